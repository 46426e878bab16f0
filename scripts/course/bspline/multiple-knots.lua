-- At a triple knot a cubic passes through a control point, and may have a corner.
local bt = require "batten"

local points = {
    { 0, 0 }, { -0.6, 2 }, { 0.4, 4.4 }, { 1.6, 2.4 }, { 2.4, 5 }, { 4, 5.2 }, { 3.4, 2.8 },
    { 5.8, 4 }, { 6.4, 1.8 }, { 4.2, 1.6 }, { 5.2, -0.2 }, { 3, -0.4 }, { 2.2, 1.2 }, { 1.2, -0.4 },
}

local panels = {}
for i, inner in ipairs {
    { 0.1, 0.2, 0.5, 0.5, 0.5, 0.7, 0.9, 0.9, 0.9 },
    { 0.1, 0.1, 0.1, 0.5, 0.5, 0.5, 0.9, 0.9, 0.9 },
    { 0.1, 0.1, 0.1, 0.4, 0.4, 0.4, 0.8, 0.8, 0.8, 0.9 },
} do
    local knots = table.move(inner, 1, #inner, 5, { 0, 0, 0, 0 })
    table.move({ 1, 1, 1, 1 }, 1, 4, #knots + 1, knots)
    local curve = bt.bspline({ table.unpack(points, 1, #knots - 4) }, { knots = knots })
    panels[i] = bt.figure { caption = ("%d points; inner knots\n$%s$"):format(#knots - 4, bt.tex(inner)) }
        :segments(curve):controls(curve):ruler(curve, { colored = true })
        :dots(curve:at_many(inner), { marker = "diamond" })
end
bt.panels(panels, { steps = true }):save()
