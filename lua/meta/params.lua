---@meta
-- Parameters and optimising

---@class batten
local bt = {}

---One parameter. Its kind follows from `default`: a number, a boolean, text, a point, a list of points or a
---list of numbers.
---@class batten.Declaration
---@field default? any needed, unless there are `choices`: then it is the first of them
---@field min? number|batten.Point the least value; for points, a corner of their box
---@field max? number|batten.Point the greatest value
---@field step? number the step of its slider, and of a sweep that gives none; other values are still accepted
---@field integer? boolean whole numbers only
---@field choices? (string|number)[] the only values allowed
---@field list? boolean two or three numbers are a list, not a point
---@field help? string shown by `--help` and in `batten live`

---Declares the script's parameters and gives their values: the defaults, or what `-D`, `batten sweep`,
---`batten animate` or `batten live` has set. Points come back as vecs. A bare value is short for
---`{ default = value }`.
---```lua
---local p = bt.params {
---    teeth = { default = 24, min = 8, max = 80, integer = true },
---    tip = { default = { 3, 1 } },
---    join = { choices = { "round", "miter" }, help = "the corners of the offset" },
---    closed = false,
---}
---assert(p.teeth == 24 and p.tip.x == 3 and p.join == "round" and not p.closed)
---```
---@param declarations table<string, batten.Declaration|number|boolean|string|batten.Point|batten.Points>
---@return table<string, any>
function bt.params(declarations) end

---Records a result of the script, and gives it back. It becomes a column of a sweep's `results.csv` and a line in
---`batten live`; a plain run prints it to standard error at the end. A second value replaces the first.
---```lua
---local height = bt.measure("height", bt.bezier { { 0, 0 }, { 1, 2 }, { 2, 0 } }:at(0.5).y)
---assert(height == 1)
---```
---@generic T: number|string|boolean
---@param name string
---@param value T
---@return T
function bt.measure(name, value) end

---The path of a file in this run's output folder: that of `--output`, or in a sweep the variant's own.
---```lua
---assert(bt.output_path("cam.dxf") == "output/cam.dxf")
---```
---@param name string
---@return string
function bt.output_path(name) end

---A constraint of `bt.minimize`: a function whose value must not be above 0, or a table such as
---`{ volume, equal = 750 }` or `{ thickness, min = 2, max = 3 }`.
---@alias batten.MinimizeConstraint (fun(q: table): number)|{[1]: function, min: number?, max: number?, equal: number?}

---@class batten.MinimizeOptions
---@field constraints? batten.MinimizeConstraint[] each is kept to a millionth of its usual change, or it is an error
---@field start? table<string, any> where to begin; by default each `default`, or the middle of each range
---@field method? "global"|"local" "global" (default) surveys the whole box too; "local" only goes downhill
---@field tolerance? number the least step, as a share of each range (1e-10)
---@field evaluations? integer the most calls of the objective (5000 for each variable, and 5000 more)

---Finds the values within `bounds` at which `objective` is least, through NLopt. Each bound is `{ min, max }` or a
---declaration as in `bt.params`. `bounds` may also be what `bt.params` gave: its numbers and points that have both
---a `min` and a `max` vary, and the rest are passed as they are. The objective needs no derivatives, and may give
---`math.huge` where a design is impossible. The same call gives the same answer every time.
---```lua
---local function tin(q) return 2 * math.pi * q.r * (q.r + q.h) end
---local function volume(q) return math.pi * q.r ^ 2 * q.h end
---local best = bt.minimize(tin, { r = { 1, 10 }, h = { 1, 20 } }, { constraints = { { volume, equal = 330 } } })
---assert(math.abs(best.h - 2 * best.r) < 1e-4)
---```
---@param objective fun(q: table<string, any>): number
---@param bounds table<string, number[]|batten.Declaration>
---@param options? batten.MinimizeOptions
---@return table<string, any> best
---@return number value the objective there
---@return {evaluations: integer, converged: boolean} report
function bt.minimize(objective, bounds, options) end
