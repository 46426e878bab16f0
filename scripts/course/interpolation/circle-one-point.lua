-- One point is moved far: the whole natural spline changes, but the effect fades within a few points.
local bt = require "batten"

local p = bt.params { radius = { default = 1.6, min = 0.2, max = 2.5, help = "of the moved point" } }

local panels = {}
for i, count in ipairs { 3, 5, 11, 21 } do
    local points, moved = {}, (count + 1) // 2
    for k = 1, count do
        local angle = math.pi * ((2 * k - 1) / count - 0.5)
        points[k] = bt.vec(math.cos(angle), math.sin(angle))
    end
    local fig = bt.figure { caption = count .. " points" }
    fig:draw(bt.interpolate(points), { color = "faint", legend = "before" })
    fig:dots(points[moved], { color = "muted" }):arrow(points[moved], p.radius * points[moved], { color = "red" })
    points[moved] = p.radius * points[moved]
    fig:draw(bt.interpolate(points), { color = 1, legend = "after" }):dots(points)
    panels[i] = fig:dots(points[moved], { color = "red" })
end
bt.panels(panels, { columns = 4, width = 450, steps = true }):save()
