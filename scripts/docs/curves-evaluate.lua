-- Three ways to find a curve's points, drawn from the steps that the kernel gives.
local bt = require "batten"

local curve = bt.bezier { { 0, 0 }, { 0.5, 4 }, { 6, 4.5 }, { 4, 0 } }

local chords = { curve:at(0) }
for i, piece in ipairs(curve:adaptive_subdivision(0.01)) do
    chords[i + 1] = piece:points()[4]
end

bt.panels({
    bt.figure { title = "pyramid(0.4)" }:draw(curve):pyramid(curve, 0.4),
    bt.figure { title = "recursive_subdivision(2)" }:draw(curve):controls(curve:recursive_subdivision(2)),
    bt.figure { title = "adaptive_subdivision(0.01)" }:draw(bt.polyline(chords)):dots(chords, { color = "ink" }),
}, { columns = 3, width = "18cm" }):save()
