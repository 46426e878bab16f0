---@meta
-- Files

---@class batten
local bt = {}

---@alias batten.Units "mm"|"cm"|"m"|"in"|"ft"|"px"|"pt"|"pc"|"nm"|"um"|"dm"|"km"|"microinch"|"mil"|"yd"|"mi"|"us-ft"

---@class batten.ReadOptions
---@field units? batten.Units converts to these; by default SVG comes in pixels, and DXF in its own units
---@field layer? string|string[] SVG and DXF: only these layers
---@field dimension? 2|3 DXF: by default 2 if the whole drawing has z = 0
---@field format? string an extension, in place of the path's
---@field encoding? string such as "CP1251", for text that is neither UTF-8 nor UTF-16
---@field warn? false|fun(message: string) takes the warning in place of standard error

---@class batten.ReadPointsOptions
---@field columns? (string|integer)[] one to three, by name or number
---@field separator? string one character; " " means any run of spaces and tabs
---@field decimal? "."|"," the decimal mark
---@field lines? integer[] `{first}` or `{first, last}`: reads only these lines
---@field format? string an extension, in place of the path's
---@field encoding? string such as "CP1251", for names of columns in an old code page
---@field warn? false|fun(message: string) takes the warning in place of standard error

---@class batten.WriteOptions
---@field units? batten.Units what the numbers measure; by default the `units` of a list from `bt.read`, else "mm"
---@field tolerance? number for whatever the format cannot hold exactly
---@field layer? string|string[] SVG and DXF: one layer, or one for each object
---@field arcs? boolean DXF: lines and arcs only
---@field margin? number SVG: the room around the curves, 1 mm by default
---@field page? number[] SVG: `{width, height}`, with the origin at its lower left corner
---@field title? string SVG, STEP and airfoils
---@field header? boolean CSV and TSV: whether the first row names the columns (default)
---@field format? string an extension, in place of the path's
---@field warn? false|fun(message: string) takes the warning in place of standard error

---Reads the curves, surfaces and meshes of an .svg, .dxf, .obj, .bpt or .json file; a file of points
---gives one polyline. SVG and DXF come in with y up, and SVG with the origin at the page's lower left
---corner. The list's field `units` names the units, if the file has any. What is left out or assumed
---goes into one warning.
---```lua
---bt.write("disc.dxf", bt.circle({ 0, 0 }, 1), { units = "in" })
---print(bt.read("disc.dxf", { units = "mm" })[1]:at(0))
---```
---@param path string
---@param options? batten.ReadOptions
---@return (batten.Curve|batten.Surface|batten.Mesh)[]
function bt.read(path, options) end

---Reads the points of a CSV, TSV or text file, or of an airfoil (.dat), which comes in Selig order.
---It finds the encoding, separator, decimal mark and header, and takes the columns named x, y and z,
---or else the columns of numbers if there are at most three.
---```lua
---bt.write("offsets.csv", { { 0, 1, 2 }, { 3, 4, 5 } })
---print(bt.read_points("offsets.csv", { columns = { "x", "z" } })[2])
---```
---@param path string
---@param options? batten.ReadPointsOptions
---@return batten.Array
function bt.read_points(path, options) end

---The curves of SVG path data, one for each subpath that goes anywhere, with coordinates as written.
---Each line, Bézier and arc piece takes one unit of the parameter; `Z` makes the curve periodic.
---```lua
---print(bt.svg_path("M0 0 h10 a5 5 0 0 1 -10 0 z")[1]:area())
---```
---@param d string
---@return batten.Curve[]
function bt.svg_path(d) end

---Writes geometry, in the format of the extension: .svg, .dxf, .step, .stl, .obj, .bpt or .json, or
---.csv, .tsv, .txt, .xyz or .dat for points. The file appears whole or not at all.
---```lua
---local vase = bt.surface.revolve(bt.bezier { { 20, 0 }, { 45, 30 }, { 5, 60 }, { 15, 90 } })
---bt.write("vase.step", vase)
---bt.write("vase.stl", vase, { tolerance = 0.05 })
---```
---@param path string
---@param objects batten.Curve|batten.Surface|batten.Mesh|(batten.Curve|batten.Surface|batten.Mesh)[]|batten.Points
---@param options? batten.WriteOptions
function bt.write(path, objects, options) end
