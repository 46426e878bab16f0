-- Geometric continuity: a common point, then a common tangent line, then a common curvature.
local bt = require "batten"

local p = bt.params { second = { { 2.4, 3.4 }, { 3.1, 2.5 }, { 4.8, 2.9 }, { 4.6, 0 } } }
local a = bt.bezier { { 0, 0 }, { 0, 2 }, { 0.9, 3.4 }, { 2.4, 3.4 } }

local panels, shared = {}, { "one point", "one tangent line", "one curvature" }
for i, order in ipairs { "C0", "G1", "G2" } do
    local b = bt.connect(a, bt.bezier(p.second), order)
    local fig = bt.figure { caption = ("$G^%d$: %s"):format(bt.continuity(a, b).geometric, shared[i]) }
    for k, curve in ipairs { a, b } do
        fig:draw(curve, { color = k }):comb(curve, { color = k, scale = 1.4, count = 24 }):controls(curve)
    end
    panels[i] = fig
end
bt.panels(panels, { steps = true }):save()
