-- The natural spline hardly notices when the radii are moved at random by half a percent.
local bt = require "batten"

local p = bt.params { noise = { default = 0.005, min = 0, max = 0.2, help = "of the radius" } }

local panels = {}
for i, count in ipairs { 3, 5, 11, 21 } do
    math.randomseed(7)
    local exact, points = {}, {}
    for k = 1, count do
        local angle = math.pi * ((2 * k - 1) / count - 0.5)
        exact[k] = bt.vec(math.cos(angle), math.sin(angle))
        points[k] = (1 + p.noise * (2 * math.random() - 1)) * exact[k]
    end
    local before, curve, shift = bt.interpolate(exact), bt.interpolate(points), 0
    for _, u in ipairs(bt.linspace(0, count - 1, 401)) do
        shift = math.max(shift, (curve:at(u) - before:at(u)):length())
    end
    panels[i] = bt.figure { caption = ("%d points\ncurve moves %.2f%%"):format(count, 100 * shift) }
        :draw(bt.circle({ 0, 0 }, 1), { color = "faint", width = "medium" }):draw(curve):dots(points)
end
local title = ("radii moved at random within ±%g%%"):format(100 * p.noise)
bt.panels(panels, { columns = 4, title = title, steps = true }):save()
