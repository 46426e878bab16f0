-- Each segment of a cubic B-spline lies in the convex hull of its own four control points.
local bt = require "batten"

local p = bt.params {
    points = { { 0, 0.6 }, { 0.8, 3.4 }, { 3.2, 3.8 }, { 3.8, 0.2 }, { 6.4, 0 }, { 6.8, 3.2 }, { 9, 3.4 } },
}
local curve = bt.bspline(p.points)

local panels = {}
for i, segment in ipairs(curve:beziers()) do
    local fig = bt.figure { caption = ("$S_%d$ in the hull of $P_%d, \\dots, P_%d$"):format(i - 1, i - 1, i + 2) }
    fig:hull({ table.unpack(p.points, i, i + 3) }, { color = i })
    panels[i] = fig:draw(curve, { color = "faint" }):draw(segment, { color = i }):controls(curve, { labels = "P" })
        :dots(segment:sample(2), { color = i, marker = "diamond" })
end
bt.panels(panels, { steps = true }):save()
