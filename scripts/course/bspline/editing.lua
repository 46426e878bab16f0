-- Four operations that give a B-spline again: differentiation, restriction, extension and degree elevation.
local bt = require "batten"

local curve = bt.bspline({ { 0, 1 }, { 2, 3 }, { 5, 4 }, { 7, 1 }, { 6, -1 }, { 6, -2 } },
    { knots = { 0, 0, 0, 0, 1, 2, 3, 3, 3, 3 } })

local function panel(caption, result)
    return bt.figure { caption = caption, view = { { -1.5, -3 }, { 7.5, 4.4 } } }
        :draw(curve, { color = "faint", width = "thick" }):controls(curve, { color = "faint" })
        :draw(result):controls(result, { color = 2 }):ruler(result)
end

bt.panels({
    bt.figure { caption = "the hodograph, of degree 2", axes = "origin" }
        :hodograph(curve, { labels = "$P'_#$" }):ruler(curve:hodograph()),
    panel("restricted to $[0.5, 2.5]$", curve:segment(0.5, 2.5)),
    panel("extended to $[-0.2, 3.3]$", curve:segment(-0.2, 3.3)),
    panel("raised to degree 4", curve:elevate()),
}, { height = 420 }):save()
