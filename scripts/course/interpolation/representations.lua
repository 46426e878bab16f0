-- A circle in explicit, implicit and parametric form.
local bt = require "batten"

local p = bt.params { t = { default = 0.9, min = 0.1, max = 6.2, help = "the parameter" } }
local circle, point = bt.circle({ 0, 0 }, 1), bt.vec(math.cos(p.t), math.sin(p.t))

local explicit = bt.figure { axes = "origin", title = "explicit", caption = "$y = \\pm\\sqrt{1 - x^2}$" }
for i, sign in ipairs { 1, -1 } do
    explicit:graph(function(x) return sign * math.sqrt(1 - x * x) end, -1, 1, { color = i })
    explicit:dots({ point.x, sign * point.y }, { color = i })
end
explicit:draw(bt.line(point, { point.x, -point.y }), { color = "muted", width = "thin", dash = true })
explicit:label("$x$", { point.x, 0 })

local implicit = bt.figure { axes = "origin", title = "implicit", caption = "$f(x, y) = x^2 + y^2 - 1 = 0$" }
implicit:draw(circle, { fill = true })
implicit:label("$f < 0$", { -0.45, 0.3 }, { side = "center" }):label("$f > 0$", { 0.95, -0.95 }, { side = "center" })

local parametric = bt.figure { axes = "origin", title = "parametric", caption = "$P(t) = (\\cos t, \\sin t)$" }
parametric:draw(circle):draw(bt.line({ 0, 0 }, point), { color = "muted", width = "thin" })
local angle = bt.arc({ 0, 0 }, 0.45, 0, p.t)
parametric:draw(angle, { color = 2, width = "thin", arrow = true }):label("$t$", angle:at(0.5), { color = 2 })
parametric:dots(point, { color = 2, labels = { "$P(t)$" } })

bt.panels { explicit, implicit, parametric }:save()
