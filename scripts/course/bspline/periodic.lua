-- On unclamped knots, a cubic closes once its last three control points repeat its first three.
local bt = require "batten"

local star = { [11] = { 1.1, -1 }, [12] = { 0.3, -1.4 }, [13] = { -0.6, -1.3 } }
for i = 1, 10 do
    local angle = -math.pi / 2 - math.pi * (i - 2) / 5
    star[i] = (i % 2 == 0 and 0.42 or 1) * bt.vec(math.cos(angle), math.sin(angle))
end
local knots = bt.linspace(-0.3, 1.3, 17)
local names = { "$P_0$", "$P_1$", "$P_2$", [11] = "$P_{10}$", [12] = "$P_{11}$", [13] = "$P_{12}$" }

local function panel(caption, curve, repeated)
    local fig = bt.figure { caption = caption }:draw(curve):controls(curve, { labels = names }):ruler(curve)
    return fig:dots({ table.unpack(star, 1, repeated) }, { color = 2 })
end

local panels = {
    panel("clamped", bt.bspline(star), 0),
    panel("knots $-0.3, -0.2, \\dots, 1.3$", bt.bspline(star, { knots = knots }), 0),
}
for repeated, words in ipairs { "one point repeated", "two points repeated", "three: it closes" } do
    local points = table.move(star, 1, repeated, 11, { table.unpack(star) })
    panels[repeated + 2] = panel(words, bt.bspline(points, { knots = knots }), repeated)
end
bt.panels(panels, { steps = true }):save()
