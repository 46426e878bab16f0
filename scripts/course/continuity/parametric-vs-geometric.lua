-- A C1 join (red) keeps the velocity; a G1 join (black) keeps only its direction.
local bt = require "batten"

local p = bt.params { ratio = { default = 2.6, min = 0.1, max = 4, help = "of the speeds at the G1 join" } }
local a = bt.bezier { { 0, 0 }, { 0, 1.4 }, { 1, 2.2 }, { 2, 2.4 } }
local smooth = bt.connect(a, bt.bezier { { 2, 2.4 }, { 3, 2.6 }, { 5.4, 1.2 }, { 5.4, 0 } }, "C1")
local joint = a:at(1)
local fair = smooth:with_point(2, joint + p.ratio * a:derivative(1) / 3)

local fig = bt.figure()
fig:draw(a):controls(a, { labels = { false, false, "$P_2$", "$P_3$" } })
fig:draw(fair, { color = "ink", legend = ("$G^1$: $R_1 - P_3 = %g (P_3 - P_2)$"):format(p.ratio) })
fig:controls(fair, { labels = { false, "$R_1$" } })
fig:draw(smooth, { color = "red", legend = "$C^1$: $Q_1 - P_3 = P_3 - P_2$" })
fig:controls(smooth, { color = "red", labels = { false, "$Q_1$" } })
fig:save()
