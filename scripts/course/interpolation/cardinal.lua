-- Cardinal splines: the tension c shortens the tangents, from Catmull-Rom at 0 to straight lines at 1.
local bt = require "batten"

local p = bt.params {
    tension = { default = 0.5, min = -2, max = 1, help = "of the middle panel" },
    points = { { 0.4, 0 }, { 0.2, 2.2 }, { 2.6, 3 }, { 3.4, 0.6 }, { 6, 1.4 } },
}

local panels = {}
for i, c in ipairs { 0, 0.25, p.tension, 0.75, 1 } do
    local curve = bt.interpolate(p.points, { method = "cardinal", tension = c })
    panels[i] = bt.figure { caption = "$c = " .. bt.tex(c) .. (c == 0 and "$: Catmull-Rom" or "$") }
        :draw(curve):tangents(curve, { at = { 1, 2, 3 }, scale = 1 }):dots(p.points)
end
bt.panels(panels, { steps = true }):save()
