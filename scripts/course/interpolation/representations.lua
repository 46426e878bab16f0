-- A circle in explicit, implicit and parametric form.
local bt = require "batten"

local p = bt.params { t = { default = 0.9, min = 0.1, max = 6.2, help = "the parameter" } }
local circle, point = bt.circle({ 0, 0 }, 1), bt.vec(math.cos(p.t), math.sin(p.t))

local function panel(caption)
    return bt.figure { axes = "origin", xlabel = "$x$", ylabel = "$y$", caption = caption }
end

local explicit = panel "explicit\n$y = \\pm\\sqrt{1 - x^2}$"
for i, sign in ipairs { 1, -1 } do
    explicit:graph(function(x) return sign * math.sqrt(1 - x * x) end, -1, 1, { color = i })
    local name = sign > 0 and "$(x, y)$" or "$(x, -y)$"
    explicit:dots({ point.x, sign * math.abs(point.y) }, { color = i, labels = { name } })
end
explicit:draw(bt.line(point, { point.x, -point.y }), { color = "muted", width = "thin", dash = true })

local implicit = panel "implicit\n$f(x, y) = x^2 + y^2 - 1 = 0$":draw(circle, { fill = true })
implicit:label("$f < 0$", { -0.45, 0.3 }, { side = "center" }):label("$f > 0$", { 0.95, -0.95 }, { side = "center" })

local parametric = panel "parametric\n$P(t) = (\\cos t, \\sin t)$"
parametric:draw(circle):draw(bt.line({ 0, 0 }, point), { color = "muted", width = "thin" })
local angle = bt.arc({ 0, 0 }, 0.45, 0, p.t)
parametric:draw(angle, { color = 2, width = "thin", arrow = true })
parametric:label("$t$", angle:at(0.5), { color = 2, toward = angle:at(0.5) })
parametric:dots(point, { color = 2, labels = { "$P(t)$" } })

bt.panels { explicit, implicit, parametric }:save()
