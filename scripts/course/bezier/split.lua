-- The two outer edges of de Casteljau's scheme are the control polygons of the two parts of the curve.
local bt = require "batten"

local p = bt.params {
    u = { default = 0.45, min = 0.05, max = 0.95 },
    points = { { 0, 0 }, { 0.6, 3.4 }, { 4.8, 4 }, { 6, 0.4 } },
}
local curve = bt.bezier(p.points)
local d, left, right = curve:degree(), curve:split(p.u)

local one = bt.figure { caption = "the construction at $u = " .. bt.tex(p.u) .. "$" }
one:draw(curve):pyramid(curve, p.u, { labels = "P" })

local two = bt.figure { caption = ("$L_i = P_0^i$ and $R_i = P_i^{%d-i}$"):format(d) }
two:controls(curve, { color = "faint" }):draw(left):draw(right, { color = 2 })
two:controls(left, { color = 1, labels = function(i) return i <= d and "$L_" .. i - 1 .. "$" end })
two:controls(right, { color = 2, labels = function(i) return i > 1 and "$R_" .. i - 1 .. "$" end })
two:dots(curve:at(p.u), { color = "red", labels = { ("$L_%d = R_0$"):format(d) } })
bt.panels({ one, two }, { steps = true }):save()
