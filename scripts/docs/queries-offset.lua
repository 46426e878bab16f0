-- Offsets and arcs.
local bt = require "batten"

local arrow = bt.polyline({ { 0.7, 0.5 }, { 2, 1.2 }, { 3.3, 0.5 }, { 2, 2.8 } }, { closed = true })
local joins = bt.figure { title = "join" }:draw(arrow, { color = "ink" })
for i, join in ipairs { "bevel", "round", "miter" } do
    joins:draw(arrow:offset(-0.14 * i, { join = join }), { color = i, width = "thin", sharp = true, legend = join })
end

local valley = bt.bezier { { 0, 3.4 }, { 2, -3.4 }, { 4, 3.4 } }
local loops = bt.figure { title = "loops removed" }:draw(valley, { color = "ink" })
loops:draw(valley:offset(1.3, { keep_loops = true }), { color = "muted", width = "thin", dash = true })
loops:draw(valley:offset(1.3), { color = "purple" })

local bone = bt.bspline(
    { { -0.4, -0.8 }, { 2, 1.6 }, { 4.4, -0.4 }, { 4.4, 3.6 }, { 2, 1.8 }, { -0.4, 4.2 } },
    { closed = true }
)
local pocket = bt.figure { title = "offsets" }:draw(bone, { color = "ink" })
for distance = 0.15, 1.2, 0.15 do
    for _, part in ipairs(bone:offsets(distance)) do
        pocket:draw(part, { color = "purple", width = "thin" })
    end
end

local arcs = bt.figure { title = "arcs" }
for i, arc in ipairs(bone:arcs(0.02)) do
    arcs:draw(arc, { color = i % 2 == 0 and "purple" or "cyan" }):dots(arc:at(0), { color = "ink", size = 1.2 })
end

bt.panels({ joins, loops, pocket, arcs }, { columns = 4, width = "18cm" }):save()
