-- With its control points on a circle, a Bézier curve approaches the circle only slowly.
local bt = require "batten"

local p = bt.params { count = { default = 21, min = 12, max = 100, integer = true, help = "in the last panel" } }

local panels = {}
for i, count in ipairs { 3, 5, 11, p.count } do
    local points = {}
    for k = 1, count do
        local angle = math.pi * ((2 * k - 1) / count - 0.5)
        points[k] = { math.cos(angle), math.sin(angle) }
    end
    local curve = bt.bezier(points)
    local fig = bt.figure { caption = ("%d points, degree %d"):format(count, curve:degree()) }
    fig:draw(bt.circle({ 0, 0 }, 1), { color = "faint", width = "medium" })
    panels[i] = fig:draw(curve):controls(curve)
end
bt.panels(panels, { columns = 4, steps = true }):save()
