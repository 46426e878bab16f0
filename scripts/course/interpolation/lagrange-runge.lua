-- One polynomial through 21 slightly perturbed points of a circle swings wildly near its ends.
local bt = require "batten"

local p = bt.params { noise = { default = 0.005, min = 0, max = 0.02, help = "of the radius" } }

local panels = {}
for i, noise in ipairs { 0, p.noise } do
    math.randomseed(7)
    local points = {}
    for k = 0, 20 do
        local angle, radius = 2 * math.pi * k / 21, 1 + noise * (2 * math.random() - 1)
        points[k + 1] = radius * bt.vec(math.cos(angle), math.sin(angle))
    end
    local caption = noise == 0 and "points on the circle" or ("radii off by at most %g%%"):format(100 * noise)
    panels[i] = bt.figure { view = { { -1.7, -1.15 }, { 1.7, 1.15 } }, caption = caption }
        :draw(bt.interpolate(points, { method = "lagrange" })):dots(points)
end
bt.panels(panels, { title = "Lagrange interpolation of degree 20" }):save()
