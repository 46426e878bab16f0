-- The curve lies in the convex hull of its control points, and no line cuts it more often than it cuts their polygon.
local bt = require "batten"

local p = bt.params {
    points = { { 0, 0.4 }, { 0.8, 3.6 }, { 2.4, 0.7 }, { 3.8, 4 }, { 5.2, -0.6 }, { 6.4, 1.2 } },
    line = { { -0.4, 1.85 }, { 6.8, 1.6 } },
}
local curve, line = bt.bezier(p.points), bt.polyline(p.line)
local on_curve, on_polygon = line:intersect(curve), line:intersect(bt.polyline(p.points))

local hull = bt.figure { caption = "the convex hull" }:hull(curve):draw(curve):controls(curve, { labels = "P" })

local cuts = bt.figure { caption = ("%d crossings with the curve, %d with its polygon"):format(#on_curve, #on_polygon) }
cuts:draw(line, { color = "red", width = "medium" }):draw(curve):controls(curve)
for _, hit in ipairs(on_polygon) do
    cuts:dots(hit.point, { color = "ink", marker = "cross" })
end
for _, hit in ipairs(on_curve) do
    cuts:dots(hit.point, { color = "red" })
end
bt.panels { hull, cuts }:save()
