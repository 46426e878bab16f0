-- The A-frame of a C2 join, and a whole C2 spline built from its apexes, the de Boor points.
local bt = require "batten"

local p = bt.params { points = { { 0, 0 }, { 0.6, 3.6 }, { 4, 4.2 }, { 4.6, 0.2 }, { 8, 0 }, { 8.2, 3.6 } } }
local FRAME = { color = "red", width = "thin" }

local frame = bt.bspline({ { 0.4, -0.4 }, { 0.4, 1.2 }, { 3, 4.6 }, { 5.6, 1.2 }, { 5.6, -0.4 } })
local left, right = table.unpack(frame:beziers())
local P, Q, apex = left:points(), right:points(), frame:points()[3]
local one = bt.figure { caption = "$P_2$, $P_3$ and $Q_1$ are midpoints" }
one:lines({ P[2], apex, Q[3], P[3], Q[2] }, { 3, 2 }, FRAME):dots(apex, { color = "red", labels = { "$A$" } })
one:segments(frame):controls(left, { labels = "P" }):controls(right, { labels = { false, "$Q_1$", "$Q_2$", "$Q_3$" } })

local spline, B = bt.bspline(p.points, { knots = "uniform" }), p.points
local whole = bt.figure { caption = "cut the sides in three, and halve the crossbars" }
whole:controls(spline, { color = "red", open = false, labels = "B" })
for i = 2, #B - 1 do
    local bar = { B[i]:lerp(B[i - 1], 1 / 3), B[i]:lerp(B[i + 1], 1 / 3) }
    whole:lines(bar, FRAME):dots(bar, { open = true })
end
whole:segments(spline):knots(spline, { marker = "circle", open = true })
bt.panels({ one, whole }, { share = false, widths = { 1, 1.6 } }):save()
