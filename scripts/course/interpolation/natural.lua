-- The natural spline's curvature is continuous and vanishes at the ends; that of Catmull-Rom jumps at each point.
local bt = require "batten"

local p = bt.params { points = { { 0, 0 }, { 1, 2.2 }, { 3.4, 2.4 }, { 5, 0.6 }, { 7.6, 1 } } }

local panels = {}
for i, case in ipairs { { "natural", "natural spline" }, { "catmull-rom", "Catmull-Rom" } } do
    local curve = bt.interpolate(p.points, { method = case[1] })
    local caption = ("%s: $C^%d$"):format(case[2], curve:continuity(1).parametric)
    panels[i] = bt.figure { caption = caption }:draw(curve):comb(curve, { scale = 0.9 }):dots(p.points)
end
bt.panels(panels):save()
