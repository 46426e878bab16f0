-- The natural spline through more and more points of a circle.
local bt = require "batten"

local p = bt.params { count = { default = 21, min = 12, max = 100, integer = true, help = "in the last panel" } }

local panels = {}
for i, count in ipairs { 3, 5, 11, p.count } do
    local points = {}
    for k = 1, count do
        local angle = math.pi * ((2 * k - 1) / count - 0.5)
        points[k] = bt.vec(math.cos(angle), math.sin(angle))
    end
    panels[i] = bt.figure { caption = count .. " points" }
        :draw(bt.circle({ 0, 0 }, 1), { color = "faint", width = "medium" }):draw(bt.interpolate(points))
        :dots(points)
end
bt.panels(panels, { columns = 4, steps = true }):save()
