-- Diagrams of knots: their marks on the curve, the segments between them, and their ruler.
local axes = require "batten.figure.axes"
local check = require "batten.check"
local flat = require "batten.figure.flat"
local items = require "batten.figure.items"
local labels = require "batten.figure.labels"
local style = require "batten.figure.style"
local tables = require "batten.tables"
local text = require "batten.figure.text"

local knots = {}

local MARKS = style.schema("color size marker open fit legend labels", { ends = style.boolean })

---@param figure batten.FigureNode
---@param curve batten.Curve
---@param look? batten.KnotStyle
function knots.knots(figure, curve, look)
    look = tables.over(style.read("knots", look, MARKS), { marker = "diamond", shrink = 0.95 })
    local shown, points = flat.curve("knots", curve), {}
    local breaks = flat.named(flat.breaks(curve:knots(), curve:domain()))
    local skip = look.ends == false and 1 or 0
    look.shrink = #breaks > 16 and 0.7 or look.shrink
    for i = 1 + skip, #breaks - (curve:is_closed() and 1 or skip) do
        local knot, source = breaks[i], nil
        points[#points + 1] = shown:at(knot.at)
        if look.labels == true then
            local times = knot.count > 1 and i > 1 and i < #breaks and ("^{\\times%d}"):format(knot.count) or ""
            source = ("${%s}%s$"):format(knot.name, times)
        elseif look.labels then
            source = labels.text_for("knots", look.labels, i, points[#points], "_{#}")
        end
        items.label(figure, source, points[#points], { color = look.color, scale = 0.9, fit = look.fit })
    end
    -- Where the curve meets a control point, that point's marker wins.
    look.layer = items.BACKDROP
    items.dots(figure, points, look)
end

local SEGMENTS = style.schema "width dash opacity fit labels"

---@param figure batten.FigureNode
---@param curve batten.Curve
---@param look? batten.SegmentStyle
function knots.segments(figure, curve, look)
    look = style.read("segments", look, SEGMENTS)
    for i, piece in ipairs(flat.curve("segments", curve):beziers()) do
        local from, to = piece:domain()
        local middle = piece:at((from + to) / 2)
        items.curves(figure, { piece }, tables.over(look, { color = i }))
        local source = labels.text_for("segments", look.labels == true and "C" or look.labels, i, middle, "_{#}")
        items.label(figure, source, middle, { color = i, gap = 3, fit = look.fit })
    end
end

---@param canvas batten.Canvas
---@param ruler table
---@param x_of fun(u: number): number
local function draw_ruler_line(canvas, ruler, x_of)
    local breaks, span = ruler.breaks, 0
    canvas:polyline({ { x_of(breaks[1].at), 0 }, { x_of(breaks[#breaks].at), 0 } }, { color = "muted", width = "thin" })
    for i = 2, #breaks do
        if breaks[i - 1].at >= ruler.from and breaks[i].at <= ruler.to then
            span = span + 1
            local look = { color = ruler.colored and span or ruler.color or 1, sharp = true }
            look.width = not ruler.colored and "medium" or nil
            canvas:polyline({ { x_of(breaks[i - 1].at), 0 }, { x_of(breaks[i].at), 0 } }, look)
        end
    end
end

---Each knot is a stack of markers, as tall as its multiplicity up to 12.
---@param canvas batten.Canvas
---@param ruler table
---@param width number
local function draw_ruler(canvas, ruler, width)
    local breaks, radius = ruler.breaks, 0.72 * canvas.theme.marker
    local low, high = breaks[1].at, breaks[#breaks].at
    local length = math.min(math.max(0.92 * width, 70), 260 * canvas.theme.zoom)
    ---@param u number
    ---@return number
    local function x_of(u)
        return (width - length) / 2 + length * ((u - low) / (high - low))
    end
    draw_ruler_line(canvas, ruler, x_of)
    local row, old, new = {}, {}, {}
    for i, knot in ipairs(breaks) do
        local x, fresh = x_of(knot.at), ruler.fresh[knot.at] or 0
        for level = 1, math.min(knot.count, 12) do
            table.insert(level > math.min(knot.count, 12) - fresh and new or old, { x, -(level - 1) * 2.3 * radius })
        end
        local vital = knot.at == ruler.from or knot.at == ruler.to or fresh > 0 and #ruler.new <= 2
        row[i] = { x = x, text = "$" .. knot.name .. "$", color = fresh > 0 and 2 or nil }
        row[i].rank = vital and 0 or (i == 1 or i == #breaks) and 0.5 or knot.plainness / knot.count
        -- On a crowded ruler only the plainest numbers are written.
        row[i].text = (row[i].rank <= 5 or #breaks <= 9) and row[i].text or nil
    end
    radius = math.max(0.6, math.min(radius, 0.27 * length / #breaks))
    canvas:dots(old, { size = radius, marker = "diamond" })
    canvas:dots(new, { size = radius, marker = "diamond", color = 2 })
    if ruler.at then
        local x = x_of(math.min(math.max(ruler.at, low), high))
        local set = canvas:typeset(ruler.label or "$u$", { color = "red", scale = 0.9 })
        canvas:polyline({ { x, -10 }, { x, -1 } }, { color = "red", width = "thin", arrow = true })
        local top = 0
        for _, marker in ipairs(tables.append(old, new)) do
            top = math.abs(marker[1] - x) < set.width / 2 + 2 * radius and math.min(top, marker[2] - radius) or top
        end
        canvas:write(set, x - set.width / 2, math.min(top, -10) - 2 - set.ink[4])
    end
    axes.write_row(canvas, row, radius + 3)
end

local RULER = style.schema("color", {
    at = check.number,
    label = text.check,
    new = style.list_of(check.number),
    colored = style.boolean,
})

---@param figure batten.FigureNode
---@param curve batten.Curve
---@param options? batten.RulerStyle
function knots.ruler(figure, curve, options)
    local ruler = style.read("ruler", options, RULER)
    check.type("ruler", "the curve", curve, "curve")
    ruler.breaks = flat.named(flat.breaks(check.as("ruler", curve.knots, curve)))
    ruler.from, ruler.to = curve:domain()
    ruler.fresh = {}
    for _, knot in ipairs(ruler.new or {}) do
        ruler.fresh[knot] = (ruler.fresh[knot] or 0) + 1
    end
    table.insert(figure.strips, function(canvas, width)
        draw_ruler(canvas, ruler, width)
    end)
end

return knots
