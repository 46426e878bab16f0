---@meta
-- Diagrams

---@class batten.Figure
local fig = {}

---@class batten.ControlStyle: batten.DotStyle
---@field width? batten.Length|string
---@field dash? boolean|string|batten.Length[]
---@field colored? boolean each point has the colour of its basis function
---@field handles? boolean shows each Bézier piece's ends and handles, as a drawing program does
---@field polygon? boolean false leaves out the lines
---@field dots? boolean false leaves out the markers

---The control points and polygon of a curve or of each in a list, or any points as such. Points that coincide share
---one label.
---@param curve batten.Curve|batten.Curve[]|batten.Points
---@param style? batten.ControlStyle
---@return batten.Figure
function fig:controls(curve, style) end

---@class batten.KnotStyle: batten.DotStyle
---@field ends? boolean false leaves out the ends

---Marks the curve at its knots. `labels = true` shows their values and multiplicities.
---@param curve batten.Curve
---@param style? batten.KnotStyle
---@return batten.Figure
function fig:knots(curve, style) end

---@class batten.SegmentStyle
---@field width? batten.Length|string
---@field dash? boolean|string|batten.Length[]
---@field opacity? number
---@field labels? batten.Labels
---@field fit? boolean

---Draws the curve with each span in a colour of its own.
---@param curve batten.Curve
---@param style? batten.SegmentStyle
---@return batten.Figure
function fig:segments(curve, style) end

---@class batten.RulerStyle
---@field at? number a parameter to point at
---@field label? string its name, "$u$" by default
---@field new? number[] knots to set off, once for each copy
---@field color? batten.Color
---@field colored? boolean spans have the colours of `segments`

---The knot vector as a ruler under the figure. Each knot is a stack as tall as its multiplicity.
---@param curve batten.Curve
---@param style? batten.RulerStyle
---@return batten.Figure
function fig:ruler(curve, style) end

---@class batten.HullStyle
---@field each? boolean one hull for each span, of its own points, in the colours of `segments`
---@field color? batten.Color
---@field width? batten.Length|string
---@field dash? boolean|string|batten.Length[]
---@field fill_opacity? number
---@field legend? string
---@field fit? boolean

---The convex hull of a curve's control points, or of any points.
---@param curve batten.Curve|batten.Points
---@param style? batten.HullStyle
---@return batten.Figure
function fig:hull(curve, style) end

---@class batten.PyramidStyle
---@field labels? boolean|string|fun(index: integer, point: batten.Vec, level: integer): string?
---@field values? boolean labels show coordinates
---@field levels? integer how many steps to show
---@field color? batten.Color of all levels

---De Casteljau's or de Boor's construction of the point at `u`, in the colours of `bt.scheme`.
---```lua
---local curve = bt.bezier { { 0, 0 }, { 1, 3 }, { 4, 3 }, { 5, 0 } }
---bt.figure():draw(curve):pyramid(curve, 0.4, { labels = "b" }):save()
---```
---@param curve batten.Curve
---@param u number
---@param style? batten.PyramidStyle
---@return batten.Figure
function fig:pyramid(curve, u, style) end

---@class batten.InsertionStyle
---@field labels? batten.Labels of the new control points
---@field ratios? boolean the shares in which each edge is cut
---@field color? batten.Color

---Boehm's insertion of the knot `u`: the old polygon, and the new one that cuts its corners. New points are filled.
---@param curve batten.Curve
---@param u number
---@param style? batten.InsertionStyle
---@return batten.Figure
function fig:insertion(curve, u, style) end

---@class batten.CombStyle
---@field count? integer about how many teeth, 70 by default
---@field scale? number a tooth's length over the curvature; give one to compare combs
---@field color? batten.Color
---@field opacity? number
---@field legend? string
---@field fit? boolean

---The curvature comb, on the outside of each bend. Without a `scale`, teeth stop at 0.4 of the curve's size.
---@param curve batten.Curve
---@param style? batten.CombStyle
---@return batten.Figure
function fig:comb(curve, style) end

---@class batten.TangentStyle
---@field at? number[] the parameters; by default the knots, or five on a single span
---@field count? integer instead, this many evenly
---@field order? integer of the derivative, 1 by default
---@field scale? number an arrow's length over the derivative's; by default they are fitted to the curve
---@field labels? batten.Labels
---@field color? batten.Color
---@field width? batten.Length|string
---@field dash? boolean|string|batten.Length[]
---@field opacity? number
---@field legend? string
---@field fit? boolean

---Derivatives as arrows from the curve.
---@param curve batten.Curve
---@param style? batten.TangentStyle
---@return batten.Figure
function fig:tangents(curve, style) end

---@class batten.HodographStyle
---@field order? integer 1 by default
---@field labels? batten.Labels
---@field color? batten.Color
---@field width? batten.Length|string
---@field dash? boolean|string|batten.Length[]
---@field legend? string

---A derivative as a curve, with its control points and their rays from the origin.
---@param curve batten.Curve
---@param style? batten.HodographStyle
---@return batten.Figure
function fig:hodograph(curve, style) end

---@class batten.BasisStyle
---@field degree? integer with a list of knots; 3 by default
---@field only? integer[] the functions to draw, from 1
---@field derivative? integer
---@field fill? boolean tints the area under each; the default at degree 0
---@field joints? boolean marks where the pieces meet
---@field labels? batten.Labels
---@field color? batten.Color of all; by default each has that of its control point
---@field width? batten.Length|string
---@field dash? boolean|string|batten.Length[]
---@field opacity? number
---@field legend? string

---The basis functions of a curve or of a list of knots, or the Bernstein polynomials of a degree. The x axis gets
---its ticks at the knots.
---```lua
---bt.plot():basis({ 0, 0, 0, 1, 2, 2, 3, 3, 3 }, { degree = 2, labels = true }):save()
---```
---@param source batten.Curve|batten.Numbers|integer
---@param style? batten.BasisStyle
---@return batten.Figure
function fig:basis(source, style) end
