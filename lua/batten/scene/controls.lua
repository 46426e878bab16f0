-- Control polygons, control nets and cages.
local bt = require "batten"
local items = require "batten.scene.items"
local net = require "batten.diagrams.net"
local schemas = require "batten.scene.schemas"
local style = require "batten.figure.style"

local controls = {}

---@class batten.Net
---@field points batten.Points
---@field lines batten.Curve[]
---@field scripts? fun(index: integer): string

---@param curve batten.Curve
---@return batten.Net
local function of_curve(curve)
    local points = curve:points()
    local count = #points - (curve:is_periodic() and curve:degree() or 0)
    points = table.move(points, 1, count, 1, {})
    return { points = points, lines = { count > 1 and bt.polyline(points, { closed = curve:is_periodic() }) or nil } }
end

---@param surface batten.Surface
---@return batten.Net
local function of_surface(surface)
    local grid, points, lines = surface:points(), {}, {}
    local rows = #grid - (surface:is_periodic "u" and surface:degree "u" or 0)
    local columns = #grid[1] - (surface:is_periodic "v" and surface:degree "v" or 0)
    for i = 1, rows do
        local row = table.move(grid[i], 1, columns, 1, {})
        table.move(row, 1, columns, #points + 1, points)
        lines[#lines + 1] = columns > 1 and bt.polyline(row, { closed = surface:is_periodic "v" }) or nil
    end
    for j = 1, rows > 1 and columns or 0 do
        local column = {}
        for i = 1, rows do
            column[i] = grid[i][j]
        end
        lines[#lines + 1] = bt.polyline(column, { closed = surface:is_periodic "u" })
    end
    local form = math.max(rows, columns) > 10 and "_{%d,%d}" or "_{%d%d}"
    local function scripts(index)
        return form:format((index - 1) // columns, (index - 1) % columns)
    end
    return { points = points, lines = lines, scripts = scripts }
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

---@param scene batten.SceneNode
---@param object any
---@param look? table
function controls.draw(scene, object, look)
    local objects = items.sort("controls", object)
    look = style.read("controls", look, schemas.CONTROLS)
    for _, kind in ipairs { { "curve", of_curve }, { "surface", of_surface }, { "mesh", of_mesh } } do
        for _, each in ipairs(objects[kind[1]]) do
            local found = kind[2](each)
            local line, dot = net.looks(look, #found.points)
            -- Grey would be lost against a shaded body.
            line.color, line.opacity = look.color or "ink", look.opacity or not look.color and 0.7 or nil
            line.layer, line.hidden, line.legend = nil, look.hidden, look.legend
            dot.hidden, dot.labels, dot.unmarked, dot.outward = look.hidden, look.labels, look.dots == false, true
            items.curves(scene, look.polygon ~= false and found.lines or {}, line)
            items.dots(scene, "controls", bt.array(found.points), dot, found.scripts)
        end
    end
end

return controls
