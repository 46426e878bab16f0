-- With radii moved in and out in turn, the natural spline stays close; the Lagrange polynomial does not.
local bt = require "batten"

local p = bt.params { change = { default = 0.05, min = 0, max = 0.2, help = "of the radius" } }

local panels = {}
for i, count in ipairs { 3, 5, 11, 21 } do
    local points = {}
    for k = 1, count do
        local angle = math.pi * ((2 * k - 1) / count - 0.5)
        points[k] = (1 + (-1) ^ k * p.change) * bt.vec(math.cos(angle), math.sin(angle))
    end
    local fig = bt.figure { caption = count .. " points", view = { { -1.25, -1.35 }, { 1.25, 1.35 } } }
    fig:draw(bt.circle({ 0, 0 }, 1), { color = "faint", width = "medium" })
    if count == 21 then
        local lagrange = bt.interpolate(points, { method = "lagrange" })
        fig:draw(lagrange, { color = "muted", width = "thin", legend = "Lagrange" })
    end
    panels[i] = fig:draw(bt.interpolate(points), { color = 1, legend = "natural spline" }):dots(points)
end
local title = ("radii moved by −%g%% and +%g%% in turn"):format(100 * p.change, 100 * p.change)
bt.panels(panels, { columns = 4, gap = 2, title = title, steps = true }):save()
