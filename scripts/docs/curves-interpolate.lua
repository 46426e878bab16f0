-- Six interpolation methods on the same points.
local bt = require "batten"

local points = { { 0, 0 }, { 1.5, 0 }, { 3, 0.1 }, { 3.6, 2.2 }, { 5, 2.4 }, { 6.5, 2.4 }, { 7, 0.6 } }
local panels = {}
for i, method in ipairs { "natural", "catmull-rom", "cardinal", "monotone", "hobby", "lagrange" } do
    local tension = method == "cardinal" and 0.7 or nil
    panels[i] = bt.figure { title = method .. (tension and ", tension " .. tension or "") }
        :draw(bt.interpolate(points, { method = method, tension = tension }))
        :dots(points, { color = "ink" })
end
bt.panels(panels, { columns = 3, width = "18cm" }):save()
