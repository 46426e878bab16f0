-- Each Catmull-Rom tangent is parallel to the chord between the point's neighbours, and gives the inner Bézier points.
local bt = require "batten"

local p = bt.params { points = { { 0, 0 }, { 1.2, 2.8 }, { 5, 3.2 }, { 6, 0.2 } } }
local P = p.points
local curve = bt.interpolate(P, { method = "catmull-rom" })
local middle = curve:segment(1, 2)

local tangents = bt.figure { caption = "$P'_i = \\frac12 (P_{i+1} - P_{i-1})$" }
local bezier = bt.figure { caption = "$B_1 = P_1 + \\frac13 P'_1$ and $B_2 = P_2 - \\frac13 P'_2$" }
for i, fig in ipairs { tangents, bezier } do
    fig:draw(curve, { color = "faint" }):draw(middle):dots(P, { labels = "P" })
    for k = 2, 3 do
        fig:draw(bt.line(P[k - 1], P[k + 1]), { color = k, width = "thin", dash = true })
        if i == 1 then
            fig:arrow(P[k], P[k] + curve:derivative(k - 1), { color = k, label = ("$P'_%d$"):format(k - 1) })
        end
    end
end
bezier:controls(middle, { labels = { false, "$B_1$", "$B_2$" } })
bt.panels({ tangents, bezier }, { steps = true }):save()
