-- A Bézier curve starts and ends on its control polygon, tangent to it, and follows its shape.
local bt = require "batten"

local p = bt.params { points = { { 0, 0 }, { 1, 3 }, { 4.5, 3.6 }, { 6, 0.6 } } }
local curve = bt.bezier(p.points)

local fig = bt.figure()
fig:draw(curve):controls(curve, { labels = { "$P_0 = P(0)$", "control point $P_1$", "$P_2$", "$P_3 = P(1)$" } })
fig:label("curve $P(u)$", curve:at(0.5), { color = 1, toward = "below" })
fig:label("control polygon", p.points[3]:lerp(p.points[4], 0.4), { toward = "right" })
fig:save()
