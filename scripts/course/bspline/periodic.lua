-- On unclamped knots, a cubic closes once its last three control points repeat its first three.
local bt = require "batten"

local ring = {}
for i = 0, 12 do
    local angle = -math.pi / 2 - 2 * math.pi * (i - 1) / 10
    ring[i + 1] = (i < 10 and 1 or 0.5) * (i % 2 == 0 and 0.72 or 1) * bt.vec(math.cos(angle), math.sin(angle))
end
local knots = bt.linspace(-0.3, 1.3, 17)

local function panel(caption, curve, repeated)
    local fig = bt.figure { caption = caption }:draw(curve):controls(curve):ruler(curve)
    return fig:dots({ table.unpack(ring, 1, repeated) }, { color = 2 })
end

local panels = {
    panel("clamped", bt.bspline(ring), 0),
    panel("knots $-0.3, -0.2, \\dots, 1.3$", bt.bspline(ring, { knots = knots }), 0),
}
for repeated, words in ipairs { "one point", "two points", "three points" } do
    local points = table.move(ring, 1, repeated, 11, { table.unpack(ring) })
    panels[repeated + 2] = panel(words .. " repeated", bt.bspline(points, { knots = knots }), repeated)
end
bt.panels(panels, { width = 470, steps = true }):save()
