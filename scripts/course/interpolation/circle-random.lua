-- The natural spline hardly notices when the radii are moved at random by half a percent.
local bt = require "batten"

local p = bt.params { noise = { default = 0.005, min = 0, max = 0.2, help = "of the radius" } }

local panels = {}
for i, count in ipairs { 3, 5, 11, 21 } do
    math.randomseed(7)
    local points = {}
    for k, angle in ipairs(bt.linspace(0, 2 * math.pi * (1 - 1 / count), count)) do
        points[k] = (1 + p.noise * (2 * math.random() - 1)) * bt.vec(math.cos(angle), math.sin(angle))
    end
    panels[i] = bt.figure { caption = count .. " points" }
        :draw(bt.circle({ 0, 0 }, 1), { color = "faint", width = "medium" }):draw(bt.interpolate(points)):dots(points)
end
bt.panels(panels, { columns = 4, title = ("radii moved at random within ±%g%%"):format(100 * p.noise) }):save()
