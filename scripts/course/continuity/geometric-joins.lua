-- Geometric continuity: a common point, then a common tangent line, then a common curvature.
local bt = require "batten"

local p = bt.params { second = { { 2.4, 3.4 }, { 3.5, 2.4 }, { 5.2, 3.3 }, { 5.2, 0 } } }
local a = bt.bezier { { 0, 0 }, { 0, 2 }, { 0.9, 3.4 }, { 2.4, 3.4 } }

local panels, shown = {}, { "a corner", "the curvature jumps", "no jump" }
for i, order in ipairs { "C0", "G1", "G2" } do
    local b = bt.connect(a, bt.bezier(p.second), order)
    local fig = bt.figure { caption = ("$G^%d$: %s"):format(bt.continuity(a, b).geometric, shown[i]) }
    for k, curve in ipairs { a, b } do
        fig:draw(curve, { color = k }):comb(curve, { color = k, scale = 1.8, count = 24 })
    end
    panels[i] = fig:controls({ a:points()[3], a:at(1), b:points()[2] }, { color = "ink" })
end
bt.panels(panels, { steps = true }):save()
