---@meta
-- 3D figures

---@class batten
local bt = {}

---A figure in space. It is fitted to the page, and what hides what is solved, when it is saved.
---@class batten.Scene: batten.Picture
local scene = {}

---@class batten.Camera
---@field azimuth? number of the eye, from the x axis towards the y axis; default -60 degrees
---@field elevation? number of the eye above the horizon; default 25 degrees
---@field perspective? boolean|number a number is the eye's distance, in diagonals of the scene; `true` is 2.2
---@field eye? batten.Point in place of the two angles; gives perspective unless that is `false`
---@field target? batten.Point default the middle of the scene
---@field up? "x"|"y"|"z"|batten.Point default "z"

---@class batten.SceneOptions: batten.PageOptions
---@field camera? batten.Camera|batten.Point|"orthographic"|"perspective"|"isometric"|"front"|"side"|"top"
---@field axes? boolean|batten.SceneAxes
---@field light? batten.Point the direction towards the light: to the right, up, and towards the eye
---@field legend? boolean|batten.Side as in a plane figure

---What becomes of the parts that lie behind a surface or a mesh.
---@alias batten.Hidden "dashed"|"faded"|"dropped"|"shown"

---@class batten.SceneLine
---@field color? batten.Color
---@field width? batten.Length
---@field dash? any as in a plane figure
---@field opacity? number
---@field hidden? batten.Hidden

---Curves take the fields of a line, `arrow`, `legend` and `fill`; their hidden parts are dashed by default.
---For surfaces and meshes `color` is that of the body, unless there is a `fill`; their own hidden lines are dropped.
---@class batten.SceneStyle: batten.SceneLine
---@field arrow? boolean|"start"|"end"|"both"
---@field legend? string
---@field fill? batten.Color|false `false` leaves line art, which still hides what is behind it
---@field fill_opacity? number of the face of a filled curve
---@field shading? "smooth"|"flat"|"none" default "smooth", or "flat" for a mesh with `wire`
---@field outline? boolean|batten.SceneLine silhouettes, boundaries, and where solids cross; default true
---@field creases? boolean|batten.SceneLine by default as the outline
---@field crease_angle? number faces that meet at a larger angle make a crease; default 0.6
---@field wire? boolean|batten.SceneLine the edges of all faces
---@field isocurves? batten.Isocurves
---@field curvature? "gaussian"|"mean" colours by it; exact on surfaces, estimated on meshes
---@field values? number[]|fun(point: batten.Vec): number colours by a number at each vertex
---@field range? number[] the values at the two ends of the colour scale
---@field colors? batten.Color[] of the scale, from low to high
---@field colorbar? boolean|string the scale's title, or `false` for no scale
---@field tolerance? number of the tessellation; default 0.0003 of the scene's diagonal

---A number of strips, "knots" or `true` for both directions, or `{u = , v = }` where each may also be a list of
---parameters. That table may have the fields of a line too.
---@alias batten.Isocurves integer|boolean|"knots"|table

---@class batten.SceneAxes: batten.SceneLine
---@field origin? batten.Point default (0, 0, 0)
---@field length? number|batten.Point by default each reaches a little beyond the scene
---@field labels? string[]|false default x, y and z

---Starts a 3D figure. It also goes in `bt.panels` and `bt.pages`.
---```lua
---local scene = bt.scene { camera = "perspective", axes = true }
---scene:draw(bt.surface.revolve(bt.circle({ 2, 0 }, 0.7)), { isocurves = 12 })
---scene:draw(bt.line({ -3, -2, -1 }, { 3, 2, 1 }), { color = "red" })
---scene:save("torus")
---```
---@param options? batten.SceneOptions
---@return batten.Scene
function bt.scene(options) end

---Draws a curve, a surface, a mesh or a list of them. The surfaces of a list are welded into one solid.
---Plane curves lie at z = 0. A `fill` makes closed curves into flat faces.
---@param object batten.Curve|batten.Surface|batten.Mesh|(batten.Curve|batten.Surface|batten.Mesh)[]
---@param style? batten.SceneStyle
---@return batten.Scene
function scene:draw(object, style) end

---Draws the control polygon of a curve, the net of a surface or the edges of a mesh, with dots at the points.
---`labels = "P"` names them P_0, P_1, ... or P_00, P_01, ...; a list gives the texts.
---It also takes the points themselves, as a row or a grid.
---@param object batten.Curve|batten.Surface|batten.Mesh|batten.Points|any[]
---@param style? batten.SceneLine|{labels?: string|string[], dots?: boolean, polygon?: boolean}|batten.DotStyle
---@return batten.Scene
function scene:controls(object, style) end

---Marks a curve at its knots. `labels = true` shows their values.
---@param curve batten.Curve
---@param style? batten.DotStyle|{hidden?: batten.Hidden}
---@return batten.Scene
function scene:knots(curve, style) end

---Tints the outline of the control points' convex hull, as the camera sees it. It lies behind all else.
---@param object batten.Curve|batten.Surface|batten.Mesh
---@param style? {color?: batten.Color, width?: batten.Length, dash?: any, fill_opacity?: number}
---@return batten.Scene
function scene:hull(object, style) end

---De Casteljau's or de Boor's construction of the point at `u`.
---@param curve batten.Curve
---@param u number
---@param style? batten.PyramidStyle|{hidden?: batten.Hidden}
---@return batten.Scene
function scene:pyramid(curve, u, style) end

---The curvature comb, with its teeth in the osculating planes. Its hidden parts are dropped by default.
---@param curve batten.Curve
---@param style? batten.CombStyle|{hidden?: batten.Hidden}
---@return batten.Scene
function scene:comb(curve, style) end

---Derivatives as arrows.
---@param curve batten.Curve
---@param style? batten.TangentStyle|{hidden?: batten.Hidden}
---@return batten.Scene
function scene:tangents(curve, style) end

---Marks points, with the style of a plane figure's dots and `hidden`. Hidden ones are faded by default.
---@param points batten.Points
---@param style? batten.DotStyle|{hidden?: batten.Hidden}
---@return batten.Scene
function scene:dots(points, style) end

---Draws an arrow. Its `label` goes beside the tip.
---@param from batten.Point
---@param to batten.Point
---@param style? batten.SceneLine|{label?: string, legend?: string}
---@return batten.Scene
function scene:arrow(from, to, style) end

---Puts text beside a point, with the style of a plane figure's label and `hidden`. It is shown by default
---even if the point is hidden.
---@param text string
---@param point batten.Point
---@param style? batten.LabelStyle|{hidden?: batten.Hidden}
---@return batten.Scene
function scene:label(text, point, style) end

---Draws three labelled arrows along the axes.
---@param options? batten.SceneAxes
---@return batten.Scene
function scene:axes(options) end

---Every line of the drawing as a plane polyline, for a plotter or a CAD file. Lengths are true, in
---perspective at the camera's target. Lines behind translucent solids count as visible.
---```lua
---local scene = bt.scene { camera = "top" }
---local lines = scene:draw(bt.surface.revolve(bt.circle({ 2, 0 }, 0.5))):lines()
---assert(#lines.visible == 2 and #lines.hidden == 0)
---```
---@return {visible: batten.Curve[], hidden: batten.Curve[]}
function scene:lines() end

---Where a point falls in the plane of `lines`.
---@param point batten.Point
---@return batten.Vec
function scene:project(point) end

---Whether a point is in sight, behind translucent solids only, or hidden.
---@param point batten.Point
---@return "clear"|"veiled"|"hidden"
function scene:sight(point) end
