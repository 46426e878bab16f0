-- Each derivative of a Bézier curve is, up to a factor, the Bézier curve on the differences of the control points.
local bt = require "batten"

local p = bt.params {
    u = { default = 0.3, min = 0, max = 1 },
    points = { { 1, 0 }, { 0, 2.4 }, { 2.4, 4 }, { 5.2, 2.8 }, { 4.4, 0.2 } },
}
local curve = bt.bezier(p.points)
local d, factor = curve:degree(), 1

local panels = { bt.figure { caption = ("the curve $P(u)$, of degree %d"):format(d) } }
panels[1]:draw(curve):controls(curve, { labels = "P" }):dots(curve:at(p.u), { color = "red" })
panels[1]:tangents(curve, { at = { p.u }, scale = 1 / d, color = "red" })
for k, name in ipairs { "first", "second", "third" } do
    local primes, fewer = ("'"):rep(k), ("'"):rep(k - 1)
    factor = factor * (d - k + 1)
    local caption = ("%s hodograph, $P%s(u) / %d$\n$P%s_i = P%s_{i+1} - P%s_i$")
    local fig = bt.figure { caption = caption:format(name, primes, factor, primes, fewer, fewer) }
    fig:hodograph(curve:scale(1 / factor), { order = k, color = k + 1, labels = "$P" .. primes .. "_{#}$" })
    panels[k + 1] = fig:arrow({ 0, 0 }, curve:derivative(p.u, k) / factor, { color = "red" }):label("$O$", { 0, 0 })
end
bt.panels(panels, { share = "scale", steps = true }):save()
