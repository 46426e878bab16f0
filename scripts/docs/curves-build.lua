-- Curves from control points.
local bt = require "batten"

local bezier = bt.bezier { { 0, 0 }, { 0.6, 3 }, { 3.4, 3.4 }, { 4, 0.4 } }
local loop = bt.bspline({ { 0, 0 }, { 2, 1 }, { 4, 0 }, { 3.6, 3.4 }, { 0.6, 3 } }, { closed = true })
local circle = bt.circle({ 2, 1.7 }, 1.7)

local function with_controls(title, curve)
    return bt.figure { title = title }:draw(curve):controls(curve)
end

local a, corner, b = { 0, 0 }, { 2, 3.4 }, { 4, 0 }
local conics = bt.figure { title = "bt.conic" }:controls { a, corner, b }
for i, weight in ipairs { 0.3, 1, 3 } do
    conics:draw(bt.conic(a, corner, b, weight), { color = i, legend = "weight " .. weight })
end

bt.panels({
    with_controls("bt.bezier", bezier),
    with_controls("bt.bspline, closed", loop),
    with_controls("bt.circle", circle),
    conics,
}, { columns = 4, width = "18cm" }):save()
