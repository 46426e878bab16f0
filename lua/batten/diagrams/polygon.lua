-- Diagrams of control points: their polygon and their hull.
local bt = require "batten"
local check = require "batten.check"
local flat = require "batten.figure.flat"
local items = require "batten.figure.items"
local net = require "batten.diagrams.net"
local style = require "batten.figure.style"
local tables = require "batten.tables"
local units = require "batten.figure.units"

local polygon = {}

---@param name string
---@param object any a curve or points
---@return batten.Array
local function points_of(name, object)
    local kind = bt.type(object)
    if kind == "surface" or kind == "mesh" then
        check.fail(name, "draw that of a %s in a bt.scene", kind)
    elseif kind ~= "curve" then
        return units.points(name, object)
    end
    local shown = flat.curve(name, object)
    return object:dimension() == 1 and bt.array(flat.graph_points(object)) or shown:points()
end

---As a drawing program shows a path: joints on the curve, each with its handles.
---@param figure batten.FigureNode
---@param curve batten.Curve
---@param look table
local function draw_handles(figure, curve, look)
    local joints, handles, ends, counts = {}, {}, {}, {}
    for _, piece in ipairs(curve:beziers()) do
        local points = piece:points()
        local first, last, straight = points[1], points[#points], true
        for i = 2, #points - 1 do
            local gap = points[i] - first:lerp(last, (i - 1) / (#points - 1))
            straight = straight and gap:length() <= 1e-9 * (last - first):length()
        end
        tables.append(joints, { first, last })
        for i = 2, straight and 0 or #points - 1 do
            local joint = 2 * i <= #points and points[i - 1] or points[i + 1]
            handles[#handles + 1], counts[#counts + 1] = points[i], #points == 3 and 3 or 2
            table.move({ joint, points[i], first }, 1, counts[#counts], #ends + 1, ends)
        end
    end
    local line, dot = net.looks(look, #handles)
    items.runs(figure, ends, counts, false, line)
    items.dots(figure, handles, dot)
    items.dots(figure, joints, tables.copy(dot, { open = false, marker = "square" }))
end

local CONTROLS = style.schema("color width dash opacity size marker open fit legend labels", {
    colored = style.boolean,
    handles = style.boolean,
    polygon = style.boolean,
    dots = style.boolean,
})

---@param figure batten.FigureNode
---@param object batten.Curve|batten.Curve[]|batten.Points
---@param look? batten.ControlStyle
function polygon.controls(figure, object, look)
    look = style.read("controls", look, CONTROLS)
    local several = bt.type(object) == "table" and bt.type(object[1]) == "curve"
    for _, each in ipairs(several and object or { object or false }) do
        local points = points_of("controls", each or nil)
        local periodic = bt.type(each) == "curve" and each:is_periodic()
        if look.handles then
            draw_handles(figure, flat.curve("controls", each), look)
        else
            net.draw(figure, points, look, periodic)
        end
        net.label(figure, "controls", points, look, { once = periodic })
    end
end

local HULL = style.schema("color width dash fill_opacity fit legend", { each = style.boolean })

---@param figure batten.FigureNode
---@param points batten.Points
---@param look table
local function draw_hull(figure, points, look)
    if #points > 1 then
        local outline = check.as("hull", bt.polyline, points):hull()
        local defaults = { color = 2, width = "hairline", fill = true, layer = items.BACKDROP }
        items.runs(figure, outline, nil, true, tables.over(look, defaults))
    end
end

---@param figure batten.FigureNode
---@param object batten.Curve|batten.Points
---@param look? batten.HullStyle
---@return nil
function polygon.hull(figure, object, look)
    look = style.read("hull", look, HULL)
    local points = points_of("hull", object)
    if not look.each then
        return draw_hull(figure, points, look)
    end
    local knots, degree, span = check.type("hull", "the curve", object, "curve"):knots(), object:degree(), 0
    for first = 1, #points - degree do
        if knots[first + degree] < knots[first + degree + 1] then
            span = span + 1
            draw_hull(figure, table.move(points, first, first + degree, 1, {}), tables.over(look, { color = span }))
        end
    end
end

return polygon
