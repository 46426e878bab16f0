-- The 21 perturbed points of a circle, joined by lines and by cubic pieces.
local bt = require "batten"

local p = bt.params { noise = { default = 0.005, min = 0, max = 0.2, help = "of the radius" } }

math.randomseed(7)
local points = {}
for k = 1, 21 do
    local angle, radius = math.pi * (2 * k - 1) / 21, 1 + p.noise * (2 * math.random() - 1)
    points[k] = radius * bt.vec(math.cos(angle), math.sin(angle))
end

local function panel(caption, curve)
    local fig = bt.figure { caption = caption }
    for i, piece in ipairs(curve:beziers()) do
        fig:draw(piece, { color = 2 - i % 2 })
    end
    return fig:dots(points)
end

bt.panels({
    panel("20 lines: $C^0$", bt.polyline(points)),
    panel("20 cubic pieces: $C^2$", bt.interpolate(points)),
}, { gap = 30 }):save()
