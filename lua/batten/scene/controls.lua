-- Control polygons, control nets and cages.
local bt = require "batten"
local check = require "batten.check"
local items = require "batten.scene.items"
local net = require "batten.diagrams.net"
local schemas = require "batten.scene.schemas"
local space = require "batten.scene.space"
local style = require "batten.figure.style"
local units = require "batten.figure.units"

local controls = {}

---@class batten.Net
---@field points batten.Points
---@field lines batten.Curve[]
---@field scripts? fun(index: integer): string

---How many points, or rows of them, are left without those that a periodic spline repeats.
---@param rows batten.Vec[][]
---@param degree integer 0 if it is not periodic
---@return integer
local function distinct_count(rows, degree)
    for repeats = degree, 1, -1 do
        local same = true
        for i = 1, repeats do
            for j, point in ipairs(rows[i]) do
                same = same and point == rows[#rows - repeats + i][j]
            end
        end
        if same then
            return #rows - repeats
        end
    end
    return #rows
end

---@param grid batten.Vec[][]
---@return batten.Vec[][]
local function transpose(grid)
    local columns = {}
    for j = 1, #grid[1] do
        columns[j] = {}
        for i, row in ipairs(grid) do
            columns[j][i] = row[j]
        end
    end
    return columns
end

---@param grid batten.Vec[][]
---@param u_degree integer 0 unless that direction is periodic
---@param v_degree integer
---@return batten.Net
local function of_grid(grid, u_degree, v_degree)
    local sides, points, lines = { grid, transpose(grid) }, {}, {}
    local counts = { distinct_count(sides[1], u_degree), distinct_count(sides[2], v_degree) }
    for side, rows in ipairs(sides) do
        local length = counts[3 - side]
        for i = 1, counts[side] do
            local row = table.move(rows[i], 1, math.min(length + 1, #rows[i]), 1, {})
            lines[#lines + 1] = #row > 1 and bt.polyline(row) or nil
            table.move(row, 1, side == 1 and length or 0, #points + 1, points)
        end
    end
    local form = math.max(table.unpack(counts)) > 10 and "_{%d,%d}" or "_{%d%d}"
    ---@param index integer
    ---@return string
    local function scripts(index)
        return form:format((index - 1) // counts[2], (index - 1) % counts[2])
    end
    return { points = points, lines = lines, scripts = #grid > 1 and scripts or nil }
end

---@param curve batten.Curve
---@return batten.Net
local function of_curve(curve)
    return of_grid({ curve:points() }, 0, curve:is_periodic() and curve:degree() or 0)
end

---@param surface batten.Surface
---@return batten.Net
local function of_surface(surface)
    ---@param direction batten.Direction
    ---@return integer
    local function repeats(direction)
        return surface:is_periodic(direction) and surface:degree(direction) or 0
    end
    return of_grid(surface:points(), repeats "u", repeats "v")
end

---@param mesh batten.Mesh
---@return batten.Net
local function of_mesh(mesh)
    local points, lines, drawn = mesh:vertices(), {}, {}
    for _, face in ipairs(mesh:faces()) do
        for i, from in ipairs(face) do
            local to = face[i % #face + 1]
            local edge = math.min(from, to) << 32 | math.max(from, to)
            if not drawn[edge] then
                drawn[edge], lines[#lines + 1] = true, bt.polyline { points[from], points[to] }
            end
        end
    end
    return { points = points, lines = lines }
end

---@param name string the function that the script called
---@param rows any[] of points
---@return batten.Net
local function of_points(name, rows)
    local grid = {}
    for i, row in ipairs(rows) do
        grid[i] = space.points(name, row)
        if #grid[i] ~= #grid[1] then
            check.fail(name, "row %d has %d points, but the first has %d", i, #grid[i], #grid[1])
        end
    end
    return of_grid(grid, 0, 0)
end

---@param value any
---@return integer how many lists deep its first point lies, or 0 if it has none
local function depth_of_points(value)
    for depth = 1, 2 do
        local kind = bt.type(value)
        value = (kind == "table" or kind == "array") and value[1]
        if value and units.is_point(value) then
            return depth
        end
    end
    return 0
end

---@param name string the function that the script called
---@param object any a curve, a surface, a mesh or a list of them; or a row or a grid of points
---@return batten.Net[]
function controls.nets(name, object)
    local depth = depth_of_points(object)
    if depth > 0 then
        return { of_points(name, depth == 1 and { object } or object) }
    end
    local objects, nets = items.sort(name, object), {}
    for _, kind in ipairs { { "curve", of_curve }, { "surface", of_surface }, { "mesh", of_mesh } } do
        for _, each in ipairs(objects[kind[1]]) do
            nets[#nets + 1] = kind[2](each)
        end
    end
    return nets
end

---@param scene batten.SceneNode
---@param object any
---@param look? table
function controls.draw(scene, object, look)
    local nets = controls.nets("controls", object)
    look = style.read("controls", look, schemas.CONTROLS)
    for i, found in ipairs(nets) do
        local line, dot = net.looks(look, #found.points)
        -- Grey would be lost against a shaded body.
        line.color, line.opacity = look.color or "ink", look.opacity or not look.color and 0.7 or nil
        line.layer, line.hidden, line.legend = nil, look.hidden, i == 1 and look.legend or nil
        dot.hidden, dot.labels, dot.unmarked, dot.outward = look.hidden, look.labels, look.dots == false, true
        items.curves(scene, look.polygon ~= false and found.lines or {}, line)
        items.dots(scene, "controls", bt.array(found.points), dot, found.scripts)
    end
end

return controls
