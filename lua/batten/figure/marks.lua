-- The plain drawing methods of a figure.
local block = require "batten.figure.block"
local bt = require "batten"
local check = require "batten.check"
local flat = require "batten.figure.flat"
local graph = require "batten.figure.graph"
local items = require "batten.figure.items"
local labels = require "batten.figure.labels"
local legend = require "batten.figure.legend"
local style = require "batten.figure.style"
local tables = require "batten.tables"
local text = require "batten.figure.text"
local units = require "batten.figure.units"

local marks = {}

local LINE = "color width dash opacity arrow sharp fit legend"
local SHAPE = style.schema(LINE .. " fill fill_opacity fill_rule")

---@param figure batten.FigureNode
---@param object batten.Curve|batten.Curve[]
---@param look? batten.Style
function marks.draw(figure, object, look)
    items.curves(figure, flat.curves("draw", object), items.with_color(figure, style.read("draw", look, SHAPE)))
end

for name, close in pairs { lines = false, polygons = true } do
    ---@param figure batten.FigureNode
    ---@param points batten.Points
    ---@param counts? batten.Numbers
    ---@param look? batten.Style
    marks[name] = function(figure, points, counts, look)
        if look == nil and type(counts) == "table" and #counts == 0 and next(counts) then
            counts, look = nil, counts --[[@as batten.Style]]
        end
        points = units.points(name, points)
        counts = counts and check.as(name, bt.array, counts)
        local total = counts and 0 or #points
        for _, count in ipairs(counts or {}) do
            total = total + check.integer(name, "a count", count, 0, #points)
        end
        if total ~= #points then
            check.fail(name, "the counts add up to %d, but there are %d points", total, #points)
        end
        items.runs(figure, points, counts, close, items.with_color(figure, style.read(name, look, SHAPE)))
    end
end

local DOTS = style.schema "color size marker open opacity fit legend labels"

---@param figure batten.FigureNode
---@param points batten.Points|batten.Point
---@param look? batten.DotStyle
function marks.dots(figure, points, look)
    points, look = units.points("dots", points), style.read("dots", look, DOTS)
    -- Many dots are drawn smaller, so that they do not hide what they mark.
    look.shrink = #points > 10 and 0.85 or nil
    items.dots(figure, points, look)
    for i = 1, look.labels and #points or 0 do
        local source = labels.text_for("dots", look.labels, i, points[i], "_{#}")
        local gap = look.size and look.size + 2
        items.label(figure, source, points[i], { color = look.color, fit = look.fit, gap = gap })
    end
end

local ARROW = style.schema(LINE, { label = text.check })

---@param figure batten.FigureNode
---@param from batten.Point
---@param to batten.Point
---@param look? batten.ArrowStyle
function marks.arrow(figure, from, to, look)
    from, to = units.point("arrow", "the start", from), units.point("arrow", "the end", to)
    look = tables.over(style.read("arrow", look, ARROW), { color = "ink", width = "medium", arrow = true })
    items.arrow(figure, from, to, look)
    items.label(figure, look.label, to, { color = look.color, toward = to - from, fit = look.fit })
end

---@param figure batten.FigureNode
---@param source string|number
---@param point batten.Point
---@param look? batten.LabelStyle
function marks.label(figure, source, point, look)
    source = text.check("label", "the text", source)
    items.label(figure, source, units.point("label", "the point", point), style.read("label", look, labels.SCHEMA))
end

---@param figure batten.FigureNode
---@param f fun(x: number): number?
---@param from number
---@param to number
---@param look? batten.Style
function marks.graph(figure, f, from, to, look)
    check.that("graph", "the first argument", f, type(f) == "function", "a function (fig:draw takes curves)")
    from, to = check.number("graph", "the start", from), check.number("graph", "the end", to)
    if from >= to or math.max(-from, to) > 1e100 then
        check.fail("graph", "the range must run upwards and within 1e100, but goes from %g to %g", from, to)
    end
    look = items.with_color(figure, style.read("graph", look, SHAPE))
    local log = figure.options.log or ""
    if log:find("x") then
        check.positive("graph", "the start, on a logarithmic axis,", from)
        from, to = math.log(from, 10), math.log(to, 10)
    end
    local points, counts, box = graph.sample(function(x)
        local y = f(log:find("x") and 10 ^ x or x)
        return log:find("y") and type(y) == "number" and math.log(y, 10) or y
    end, from, to)
    if box and look.fit ~= false then
        box = look.fill and log == "" and block.union(box, { from, 0, to, 0 }) or box
        figure.bounds, look.fit = block.union(figure.bounds, box), false
    end
    for _, point in ipairs(log ~= "" and points or {}) do
        point[1], point[2] = log:find("x") and 10 ^ point[1] or point[1], log:find("y") and 10 ^ point[2] or point[2]
    end
    if look.fill and #points > 0 and log == "" then
        local area = table.move(points, 1, #points, 3, { { points[#points][1], 0 }, { points[1][1], 0 } })
        items.runs(figure, area, nil, true, tables.copy(look, { width = 0, legend = false }))
    end
    look.color = look.color == nil and look.fill ~= true and look.fill or look.color
    look.fill = nil
    items.runs(figure, bt.array(points), counts, false, look)
end

local COLORBAR = {
    min = check.number,
    max = check.number,
    colors = style.list_of(units.color),
    label = text.check,
}

---@param figure batten.FigureNode
---@param options {min: number, max: number, colors: batten.Color[], label: string?}
function marks.colorbar(figure, options)
    local scale = style.read("colorbar", options, COLORBAR)
    local span = scale.min and scale.max and scale.max - scale.min
    if not (span and span > 1e-150 and span < 1e150 and scale.colors and #scale.colors > 0) then
        check.fail("colorbar", "it needs colors, and a min below its max")
    end
    table.insert(figure.strips, function(canvas, width)
        legend.draw_colorbar(canvas, scale, width)
    end)
end

return marks
