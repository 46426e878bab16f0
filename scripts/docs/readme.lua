local bt = require "batten"

local points = { { 2, 0 }, { 0, 1 }, { 1, 6 }, { 9, 6 }, { 10, 1 }, { 7, 0 } }
local curve = bt.bspline(points, { knots = { 0, 0, 0, 0, 1, 3, 4, 4, 4, 4 } })

local fig = bt.figure()
fig:draw(curve):controls(curve, { labels = "P" })
fig:pyramid(curve, 2, { labels = "P" }):ruler(curve, { at = 2 })
bt.panels { fig, bt.plot():basis(curve, { labels = "N" }) }:save()
