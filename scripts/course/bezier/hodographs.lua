-- Each derivative of a Bézier curve is a Bézier curve of one degree less, on the differences of the control points.
local bt = require "batten"

local p = bt.params {
    u = { default = 0.3, min = 0, max = 1 },
    points = { { 1, 0 }, { 0, 2 }, { 2.4, 3.6 }, { 5, 2 }, { 3.8, 0.4 } },
}
local curve = bt.bezier(p.points)

local panels = { bt.figure { caption = "the curve, of degree " .. curve:degree() } }
panels[1]:draw(curve):controls(curve, { labels = "P" }):tangents(curve, { at = { p.u }, scale = 0.25, color = "red" })
panels[1]:dots(curve:at(p.u), { color = "red" })
for k, name in ipairs { "first", "second", "third" } do
    local primes = ("'"):rep(k)
    local fig = bt.figure { caption = ("the %s hodograph, $C%s(u)$"):format(name, primes), axes = "origin" }
    fig:hodograph(curve, { order = k, color = k + 1, labels = "$P" .. primes .. "_{#}$" })
    panels[k + 1] = fig:arrow({ 0, 0 }, curve:derivative(p.u, k), { color = "red" })
end
bt.panels(panels, { share = false, width = 400, height = 340, title = "each to a scale of its own" }):save()
