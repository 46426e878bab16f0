-- The circle through three points of a curve tends to the osculating circle as they close in.
local bt = require "batten"

local p = bt.params { u = { default = 0.5, min = 0.3, max = 0.7 } }
local curve = bt.bezier { { 0, 0 }, { 2, 4 }, { 3.6, 4.6 }, { 5.4, 0 } }

local function centre_of(a, b, c)
    local u, v = a - b, c - b
    local w = u:dot(u) * v - v:dot(v) * u
    return b + bt.vec(w.y, -w.x) / (2 * u:cross(v))
end

local panels = {}
for i, h in ipairs { 0.3, 0.15 } do
    local points = curve:at_many { p.u - h, p.u, p.u + h }
    local centre = centre_of(points[1], points[2], points[3])
    local radius = (points[2] - centre):length()
    panels[i] = bt.figure { caption = ("points $%g$ apart in $u$: $r = %s$"):format(h, bt.tex(radius, { digits = 3 })) }
        :draw(bt.circle(centre, radius), { color = 2, width = "medium" }):draw(curve):dots(points)
        :dots(centre, { color = 2, marker = "plus" })
end

local centre, radius = curve:osculating_circle(p.u)
panels[3] = bt.figure { caption = "the limit: $r = 1/\\kappa = " .. bt.tex(radius, { digits = 3 }) .. "$" }
    :draw(bt.circle(centre, radius), { color = 2, width = "medium", fill = true }):draw(curve):dots(curve:at(p.u))
    :arrow(centre, curve:at(p.u), { width = "thin" }):label("$r$", centre:lerp(curve:at(p.u), 0.5))
    :dots(centre, { color = 2, marker = "plus" })
bt.panels(panels, { steps = true }):save()
