-- The A-frame of a C2 join, and a whole C2 spline built from its apexes, the de Boor points.
local bt = require "batten"

local p = bt.params { points = { { 0, 0 }, { 0.6, 3 }, { 3.6, 3.6 }, { 4.4, 0.4 }, { 7.6, 0 }, { 8.2, 3 } } }

local frame = bt.bspline({ { 0, 0 }, { 0.4, 1.2 }, { 3, 4.6 }, { 5.6, 1.2 }, { 6, 0 } })
local left, right = table.unpack(frame:beziers())
local apex = frame:points()[3]
local one = bt.figure { caption = "$P_2$, $Q_1$ and $P_3$ are midpoints" }
one:lines({ left:points()[2], apex, right:points()[3] }, { color = "red", width = "medium" })
one:lines({ left:points()[3], right:points()[2] }, { color = "red", width = "medium" })
one:draw(left):controls(left, { labels = "P" }):dots(apex, { color = "red", labels = { "$A$" } })
one:draw(right, { color = 2 }):controls(right, { labels = { false, "$Q_1$", "$Q_2$", "$Q_3$" } })

local spline = bt.bspline(p.points, { knots = "uniform" })
local whole = bt.figure { caption = "the $B_i$ are apexes: cut their sides in three" }
whole:controls(spline, { color = "red", open = false, labels = "B" })
whole:segments(spline):controls(spline:beziers())
bt.panels({ one, whole }, { share = false, widths = { 1, 1.4 } }):save()
