-- Two more handles on a NURBS curve: a weight pulls it toward one point, and close knots tighten it.
local bt = require "batten"

local p = bt.params { weight = { default = 5, min = 0.1, max = 20 }, gap = { default = 0.04, min = 0, max = 0.24 } }
local points = { { 0, 0 }, { 0.4, 2 }, { 1.8, 0.6 }, { 3.2, 3.4 }, { 4.6, 0.6 }, { 6, 2 }, { 6.4, 0 } }
local plain, colors = bt.bspline(points), { 3, 1, 2 }

local weights = bt.figure { caption = "the weight of $P_3$", legend = "below" }:controls(plain, { labels = "P" })
for i, w in ipairs { 0.2, 1, p.weight } do
    weights:draw(plain:with_weight(4, w), { color = colors[i], dash = i == 1, legend = "$w_3 = " .. bt.tex(w) .. "$" })
end

local knots = bt.figure { caption = "the inner knots $0.5 - g$, $0.5$ and $0.5 + g$", legend = "below" }
knots:controls(plain, { labels = "P" })
for i, gap in ipairs { 0.45, 0.25, p.gap } do
    local curve = bt.bspline(points, { knots = { 0, 0, 0, 0, 0.5 - gap, 0.5, 0.5 + gap, 1, 1, 1, 1 } })
    knots:draw(curve, { color = colors[i], dash = i == 1, legend = "$g = " .. bt.tex(gap) .. "$" })
end
bt.panels({ weights, knots }, { width = 460 }):save()
