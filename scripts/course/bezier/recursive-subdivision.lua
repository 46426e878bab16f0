-- Halving a Bézier curve again and again: the control polygons of the pieces soon match it.
local bt = require "batten"

local p = bt.params { points = { { 0, 0 }, { -0.6, 3.6 }, { 5, 4.4 }, { 3.6, 0 } } }
local curve = bt.bezier(p.points)

local panels = {}
for level = 0, 5 do
    local pieces = curve:recursive_subdivision(level)
    local fig = bt.figure { caption = level == 0 and "the curve" or #pieces .. " pieces" }
    fig:draw(curve, { color = level > 0 and "faint" or 1 }):controls(curve, { color = level > 0 and "faint" or nil })
    for i, piece in ipairs(level > 0 and pieces or {}) do
        fig:lines(piece:points(), { color = 2 - i % 2, width = "medium" })
        fig:dots(piece:points(), { color = 2 - i % 2, size = math.max(0.8, 2.2 - 0.3 * level) })
    end
    panels[level + 1] = fig
end
bt.panels(panels, { steps = true }):save()
