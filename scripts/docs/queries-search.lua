-- Nearest points, levels, insides and intersections.
local bt = require "batten"

local loop = bt.bspline({ { 0, 0 }, { 2, 2.4 }, { 4, -0.6 }, { 4.2, 4 }, { 0, 3.6 } }, { closed = true })

local nearest = bt.figure { title = "nearest" }:draw(loop)
for _, point in ipairs { { 0, 3.4 }, { 1.8, 0.5 }, { 2.3, 2.6 }, { 4.3, 0.8 } } do
    nearest:arrow(point, loop:at((loop:nearest(point))), { color = "orange", width = "thin" }):dots(point)
end

local solve = bt.figure { title = "solve" }:draw(loop)
solve:draw(bt.line({ 0, 1.25 }, { 4.3, 1.25 }), { color = "muted", width = "thin", dash = true })
solve:dots(loop:at_many(loop:solve("y", 1.25)), { color = "orange" })

local contains = bt.figure { title = "contains" }:draw(loop)
for x = 0.15, 4.3, 0.4 do
    for y = 0.5, 3.8, 0.4 do
        contains:dots({ x, y }, { color = loop:contains { x, y } and "orange" or "faint", size = 1.3 })
    end
end

local shared = loop:segment(0.25, 0.4)
local other = bt.join { bt.line({ 0, 2.6 }, shared:at(0.25)), shared, bt.line(shared:at(0.4), { 4.3, 3.6 }) }
local meet = bt.figure { title = "intersect" }:draw(loop):draw(other, { color = "green" })
local hits, overlaps = loop:intersect(other)
for i, hit in ipairs(hits) do
    meet:dots(hit.point, { color = "orange", labels = i == 1 and { "hit" } })
end
for _, overlap in ipairs(overlaps) do
    meet:draw(loop:segment(table.unpack(overlap.u)), { color = "orange", width = "thick" })
    meet:label("overlap", loop:at((overlap.u[1] + overlap.u[2]) / 2))
end

bt.panels({ nearest, solve, contains, meet }, { columns = 4, width = "18cm" }):save()
