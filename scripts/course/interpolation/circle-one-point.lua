-- One point is moved far: the whole natural spline changes, but the effect fades within a few points.
local bt = require "batten"

local p = bt.params { radius = { default = 1.6, min = 0.2, max = 2.5, help = "of the moved point" } }

local panels = {}
for i, count in ipairs { 3, 5, 11, 21 } do
    local points, moved = {}, (count + 1) // 2
    for k, angle in ipairs(bt.linspace(0, 2 * math.pi * (1 - 1 / count), count)) do
        points[k] = bt.vec(math.cos(angle), math.sin(angle))
    end
    local fig = bt.figure { caption = count .. " points" }
    fig:draw(bt.interpolate(points), { color = "faint", legend = "before" })
    points[moved] = p.radius * points[moved]
    fig:draw(bt.interpolate(points), { color = 1, legend = "after" }):dots(points)
    panels[i] = fig:dots(points[moved], { color = "red", legend = "moved point" })
end
bt.panels(panels, { width = 340 }):save()
