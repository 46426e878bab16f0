-- The two outer edges of de Casteljau's scheme are the control polygons of the two parts of the curve.
local bt = require "batten"

local p = bt.params {
    u = { default = 0.45, min = 0.05, max = 0.95 },
    points = { { 0, 0 }, { 0.6, 3.4 }, { 4.8, 4 }, { 6, 0.4 } },
}
local curve = bt.bezier(p.points)
local left, right = curve:split(p.u)

local one = bt.figure { caption = "the construction at $u = " .. bt.tex(p.u) .. "$" }
one:draw(curve):pyramid(curve, p.u, { labels = "P" })

local two = bt.figure { caption = "$L_i = P_0^i$ and $R_i = P_i^{d-i}$" }:controls(curve, { color = "faint" })
two:draw(left):controls(left, { color = 1, labels = "L" })
two:draw(right, { color = 2 }):controls(right, { color = 2, labels = "R" })
bt.panels({ one, two }, { steps = true }):save()
