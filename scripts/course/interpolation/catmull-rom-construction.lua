-- Each Catmull-Rom tangent is parallel to the chord between the point's neighbours, and gives the inner Bézier points.
local bt = require "batten"

local p = bt.params { points = { { 0.6, -1 }, { 1.4, 2.8 }, { 4.6, 3 }, { 5.6, -0.8 } } }
local P = p.points
local curve = bt.interpolate(P, { method = "catmull-rom" })
local middle = curve:segment(1, 2)
local B = middle:points()

local tangents = bt.figure { caption = "$P'_i = \\frac12 (P_{i+1} - P_{i-1})$" }
local bezier = bt.figure { caption = "$B_1 = P_1 + \\frac13 P'_1$ and $B_2 = P_2 - \\frac13 P'_2$" }
for k = 2, 3 do
    for _, fig in ipairs { tangents, bezier } do
        fig:draw(bt.line(P[k - 1], P[k + 1]), { color = k, width = "thin", dash = true })
    end
    tangents:arrow(P[k], P[k] + curve:derivative(k - 1), { color = k, label = ("$P'_%d$"):format(k - 1) })
    bezier:lines({ P[k], B[k] }, { color = k, width = "medium" })
end
for _, fig in ipairs { tangents, bezier } do
    fig:draw(curve, { color = "faint" }):draw(middle):dots(P, { labels = "P" })
end
bezier:controls(middle, { labels = { false, "$B_1$", "$B_2$" } })
bt.panels({ tangents, bezier }, { steps = true }):save()
