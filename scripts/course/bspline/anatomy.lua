-- A cubic B-spline on 7 control points has 4 segments, which meet at the knots.
local bt = require "batten"

local p = bt.params {
    points = { { 0, 0.6 }, { 0.8, 3.4 }, { 3.2, 3.8 }, { 3.8, 0.2 }, { 6.4, 0 }, { 6.8, 3.2 }, { 9, 3.4 } },
}
local curve = bt.bspline(p.points, { knots = "uniform" })

local fig = bt.figure()
fig:segments(curve, { labels = "S" }):controls(curve, { labels = "P" })
fig:knots(curve):ruler(curve, { colored = true })
fig:save()
