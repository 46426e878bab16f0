-- Geometric continuity: a common point, then a common tangent line, then a common curvature.
local bt = require "batten"

local p = bt.params { second = { { 3, 2.4 }, { 4, 1.7 }, { 5.6, 2.4 }, { 5.8, 0 } } }
local a = bt.bezier { { 0, 0 }, { 0.2, 1.4 }, { 1.4, 2.4 }, { 3, 2.4 } }

local panels = {}
for i, order in ipairs { "C0", "G1", "G2" } do
    local b = bt.connect(a, bt.bezier(p.second), order)
    local fig = bt.figure { caption = ("$G^%d$"):format(bt.continuity(a, b).geometric) }
    for k, curve in ipairs { a, b } do
        fig:draw(curve, { color = k }):comb(curve, { color = k, scale = 1.8, count = 24 }):controls(curve)
    end
    panels[i] = fig
end
bt.panels(panels, { steps = true }):save()
