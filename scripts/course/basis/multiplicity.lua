-- Each repeat of a knot costs the cubic basis one order of continuity there.
local bt = require "batten"

local panels = {}
for i, inner in ipairs { { 1, 2, 3, 4 }, { 1, 2, 3, 3 }, { 1, 3, 3, 3 }, { 3, 3, 3, 3 } } do
    local knots = { 0, 0, 0, 0, inner[1], inner[2], inner[3], inner[4], 5, 5, 5, 5 }
    local order = bt.bspline({ 0, 3, 1, 4, 1, 5, 9, 2 }, { knots = knots }):continuity(3).parametric
    local smoothness = order < 0 and "a jump" or "$C^" .. order .. "$"
    local caption = ("inner knots $%s$: %s at 3"):format(table.concat(inner, ","), smoothness)
    panels[i] = bt.plot { caption = caption, aspect = 0.5, yticks = { 0, 0.5, 1 } }:basis(knots, { labels = "$N_#$" })
end
bt.panels(panels, { steps = true }):save()
