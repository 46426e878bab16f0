-- Diagrams of the corner-cutting algorithms: de Casteljau's, de Boor's and Boehm's.
local bt = require "batten"
local check = require "batten.check"
local flat = require "batten.figure.flat"
local items = require "batten.figure.items"
local levels_of = require "batten.diagrams.levels"
local net = require "batten.diagrams.net"
local style = require "batten.figure.style"
local tables = require "batten.tables"

local construction = {}

local PYRAMID = style.schema("color labels", { levels = style.integer(0, 128), values = style.boolean })

---@param figure batten.FigureNode
---@param curve batten.Curve
---@param u number
---@param options? batten.PyramidStyle
function construction.pyramid(figure, curve, u, options)
    options = style.read("pyramid", options, PYRAMID)
    local levels = levels_of("pyramid", flat.curve("pyramid", curve), u, options)
    for k = 1, math.min(#levels, (options.levels or #levels) + 1) do
        local level, last = levels[k], k == #levels
        local color = k > 1 and (options.color or level.color) or nil
        if last then
            items.dots(figure, level.points, { color = color, shrink = 1.3, layer = items.CURVE + 1 })
        else
            net.draw(figure, level.points, { color = color, open = k == 1, width = k > 1 and "medium" or nil })
        end
        net.label(figure, "pyramid", level.points, { labels = level.names, color = color }, {})
    end
end

local INSERTION = style.schema("color labels", { ratios = style.boolean })

---@param figure batten.FigureNode
---@param curve batten.Curve
---@param u number
---@param options? batten.InsertionStyle
function construction.insertion(figure, curve, u, options)
    options = tables.over(style.read("insertion", options, INSERTION), { color = 2 })
    curve = flat.curve("insertion", curve)
    local refined = check.as("insertion", curve.insert_knot, curve, u)
    local unmatched, fresh = {}, {}
    for _, point in ipairs(curve:points()) do
        unmatched[items.key(point)] = (unmatched[items.key(point)] or 0) + 1
    end
    for _, point in ipairs(refined:points()) do
        local key = items.key(point)
        unmatched[key] = (unmatched[key] or 0) - 1
        fresh[#fresh + 1] = unmatched[key] < 0 and point or nil
    end
    net.draw(figure, curve:points(), { color = options.ratios and "muted" or "faint" })
    net.draw(figure, refined:points(), { color = options.color })
    items.dots(figure, fresh, { color = options.color })
    net.label(figure, "insertion", refined:points(), options, { once = curve:is_periodic() })
    local pyramid = curve:pyramid(u)
    for i, ratio in ipairs(options.ratios and pyramid.ratios[1] or {}) do
        local from, cut, to = pyramid[1][i], pyramid[2][i], pyramid[1][i + 1]
        local left = bt.vec(from.y - to.y, to.x - from.x)
        local outward = left:dot(net.outward(pyramid[1], i) + net.outward(pyramid[1], i + 1)) < 0 and -left or left
        for _, part in ipairs(ratio > 0 and ratio < 1 and { { from, ratio }, { to, 1 - ratio } } or {}) do
            local source = "$" .. bt.tex(part[2], { fractions = true, digits = 2 }) .. "$"
            items.label(figure, source, cut:lerp(part[1], 0.5), { toward = outward, gap = 2, scale = 0.85 })
        end
    end
end

return construction
