-- Each derivative of a Bézier curve is a Bézier curve of one degree less, on the differences of the control points.
local bt = require "batten"

local p = bt.params {
    u = { default = 0.3, min = 0, max = 1 },
    points = { { 0, 0 }, { 0.4, 2.6 }, { 2.6, 3.4 }, { 3.4, 0.6 }, { 5.4, 1.8 } },
}
local curve = bt.bezier(p.points)

local panels = { bt.figure { caption = "the curve, of degree " .. curve:degree() } }
panels[1]:draw(curve):controls(curve, { labels = "P" }):tangents(curve, { at = { p.u }, scale = 0.25, color = "red" })
panels[1]:dots(curve:at(p.u), { color = "red" })
for k, name in ipairs { "first", "second", "third" } do
    local primes = ("'"):rep(k)
    local fig = bt.figure { caption = ("the %s hodograph, $C%s(u)$"):format(name, primes), axes = true }
    fig:hodograph(curve, { order = k, color = k + 1, labels = "$P" .. primes .. "_{#}$" })
    panels[k + 1] = fig:arrow({ 0, 0 }, curve:derivative(p.u, k), { color = "red" })
end
bt.panels(panels, { share = false }):save()
