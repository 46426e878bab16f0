-- The slackness scales every Catmull-Rom tangent: 1/2 is the usual spline, and 3/2 overshoots.
local bt = require "batten"

local p = bt.params {
    slackness = { default = 1.5, min = 0, max = 3 },
    points = { { 0, 0 }, { 1.4, 2.6 }, { 3.4, 0.4 }, { 5.4, 2.6 }, { 6.8, 0 } },
}

local panels = {}
for i, t in ipairs { 0.5, p.slackness } do
    local curve = bt.interpolate(p.points, { method = "cardinal", tension = 1 - 2 * t })
    panels[i] = bt.figure { caption = "slackness $\\tau = " .. bt.tex(t, { fractions = true }) .. "$" }
        :draw(curve):dots(p.points, { labels = "P" })
        :tangents(curve, { at = { 1, 2, 3 }, scale = 1 / 3, legend = "$\\frac{\\tau}{3} (P_{i+1} - P_{i-1})$" })
end
bt.panels(panels, { steps = true }):save()
