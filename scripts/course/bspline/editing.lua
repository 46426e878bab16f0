-- Four operations that give a B-spline again: differentiation, restriction, extension and degree elevation.
local bt = require "batten"

local p = bt.params { points = { { 0.6, 0 }, { 0, 1 }, { 0.8, 3.6 }, { 6, 3.8 }, { 7.4, 1 }, { 6.4, 0 } } }
local curve = bt.bspline(p.points):reparametrize(0, 3)

local function panel(caption, result)
    return bt.figure { caption = caption }:draw(curve, { color = "faint" }):controls(curve, { color = "faint" })
        :draw(result):controls(result, { color = 2 }):ruler(result)
end

local extended = curve:segment(-0.2, 3.2)
bt.panels({
    bt.figure { caption = "the hodograph $P'(u) / 2$, of degree 2" }:ruler(curve:hodograph(), { color = 3 })
        :hodograph(curve:scale(1 / 2), { color = 3, labels = "$P'_#$" }):label("$O$", { 0, 0 }),
    panel("restricted to $[0.5, 2.5]$", curve:segment(0.5, 2.5)),
    panel("extended to $[-0.2, 3.2]$", extended):dots(curve:sample(2), { labels = { "$u = 0$", "$u = 3$" } }),
    panel("raised to degree 4", curve:elevate()),
}, { share = "scale" }):save()
