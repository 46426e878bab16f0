---@meta
-- Bases and textbook algorithms

---@class batten
local bt = {}

---@class batten.Curve
local curve = {}

---Basis functions, and changes of basis.
---@class batten.basis
bt.basis = {}

---The values at `u` in [0, 1] of the degree + 1 Bernstein polynomials.
---@param degree integer
---@param u number
---@param k? integer gives the k-th derivatives
---@return number[]
function bt.basis.bernstein(degree, u, k) end

---The values of all #knots - degree - 1 B-splines, anywhere from the first knot to the last.
---@param knots batten.Numbers
---@param degree integer
---@param u number
---@param k? integer gives the k-th derivatives
---@return number[]
function bt.basis.bspline(knots, degree, u, k) end

---The values at `u` of the polynomials that are each 1 at one node and 0 at the others.
---@param nodes batten.Numbers distinct, in any order
---@param u number
---@param k? integer gives the k-th derivatives
---@return number[]
function bt.basis.lagrange(nodes, u, k) end

---For each knot, (u - knot)^degree from the knot on, and 0 before it.
---@param knots batten.Numbers
---@param degree integer
---@param u number
---@param k? integer gives the k-th derivatives
---@return number[]
function bt.basis.truncated_powers(knots, degree, u, k) end

---Newton's table: `[k + 1][i]` is the divided difference on nodes i to i + k. Equal nodes must be
---neighbours; their values are the function's, then its first derivative, its second, and so on.
---```lua
---local cube = bt.basis.divided_differences({ 1, 1, 2, 3 }, { 1, 3, 8, 27 })
---assert(cube[4][1] == 1)
---```
---@param nodes batten.Numbers
---@param values batten.Points one for each node
---@return any[][]
function bt.basis.divided_differences(nodes, values) end

---Row `n` of Pascal's triangle.
---@param n integer from 0
---@return number[]
function bt.basis.binomials(n) end

---The rows of the matrix that takes Bézier points to the coefficients of 1, t, t², ...
---@param degree integer
---@return number[][]
function bt.basis.power_matrix(degree) end

---@alias batten.CubicForm
---| "power" # the coefficients of t³, t², t and 1
---| "bezier" # Bézier points
---| "hermite" # both ends, then both derivatives
---| "bspline" # the control points of a uniform B-spline
---| "catmull-rom" # four points in a row; the cubic joins the middle two
---| "cardinal" # the same, with `tension`

---The basis matrix M of a cubic form, for which Q(t) = (t³ t² t 1) M G; or with `to`, the matrix
---that converts to another form.
---```lua
---assert(bt.basis.matrix("bspline", { to = "bezier" })[1][2] == 2 / 3)
---```
---@param form batten.CubicForm
---@param options? {to: batten.CubicForm?, tension: number?}
---@return number[][] rows
function bt.basis.matrix(form, options) end

---Walks the curve in `n` even steps by additions alone, starting afresh on each span. On a
---rational curve the differences are those of the weighted points, with those of the weights in
---the field `weights`.
---@param n integer
---@return batten.Array points n + 1 of them
---@return any[] differences the first, second, ... difference at the start
function curve:forward_differences(n) end

---The n + 1 rows of that walk: in each the value, then its first, second, ... difference.
---@param n integer
---@return any[][]
function curve:difference_table(n) end

---The Bézier pieces left by halving each span `levels` times with de Casteljau's algorithm.
---@param levels? integer 1 by default
---@return batten.Curve[]
function curve:recursive_subdivision(levels) end

---The Bézier pieces left by halving until each control polygon is at most 1 + `flatness` times as
---long as its chord. To keep a distance instead, use `flatten`.
---@param flatness? number 0.001 by default
---@return batten.Curve[]
function curve:adaptive_subdivision(flatness) end
