-- Fits to noisy points, to an outline with corners, and to a function.
local bt = require "batten"

math.randomseed(1)

local function fitted(title, source, count, noise, options)
    local points = source:sample_by_length(count):list()
    for i, point in ipairs(points) do
        points[i] = point + bt.vec(math.random() - 0.5, math.random() - 0.5) * noise
    end
    local curve = bt.fit(points, options)
    return bt.figure { title = title }
        :draw(curve)
        :dots(points, { color = "orange", size = 0.9 })
        :controls(curve)
end

local wave = bt.bezier { { 0, 0 }, { 1.5, 6 }, { 2.5, -3 }, { 4, 3 } }
local shield = bt.join {
    bt.bezier { { 2, 3.2 }, { 1, 2.6 }, { 0.4, 3 } },
    bt.bezier { { 0.4, 3 }, { 0.2, 0.8 }, { 2, -0.2 } },
    bt.bezier { { 2, -0.2 }, { 3.8, 0.8 }, { 3.6, 3 } },
    bt.bezier { { 3.6, 3 }, { 3, 2.6 }, { 2, 3.2 } },
}
local spiral = bt.approximate(function(u)
    return bt.vec(2, 1.3) + bt.vec(math.cos(u), math.sin(u)) * (u / 7)
end, 0, 15, { tolerance = 0.01 })

bt.panels({
    fitted("bt.fit, count 7", wave, 50, 0.2, { count = 7 }),
    fitted("bt.fit, tolerance 0.05", shield, 90, 0.005, { tolerance = 0.05, closed = true }),
    bt.figure { title = "bt.approximate" }:draw(spiral):controls(spiral),
}, { columns = 3, width = "18cm" }):save()
