-- A Bézier curve starts and ends on its control polygon, tangent to it, and follows its shape.
local bt = require "batten"

local p = bt.params { points = { { 0, 0 }, { 1, 3 }, { 4.5, 3.6 }, { 6, 0.6 } } }
local curve = bt.bezier(p.points)

local fig = bt.figure()
fig:draw(curve):controls(curve, { labels = "P" })
fig:label("curve $C(u)$", curve:at(0.5), { color = 1, toward = "below" })
fig:label("control polygon", p.points[2]:lerp(p.points[3], 0.5), { toward = "above" })
fig:save()
