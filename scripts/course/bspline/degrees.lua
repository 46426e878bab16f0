-- The same 13 control points with rising degree: the curve gets smoother, and further from its polygon.
local bt = require "batten"

local p = bt.params {
    points = {
        { 0, 0 }, { -0.6, 2 }, { 0.4, 4.4 }, { 1.6, 2.4 }, { 2.4, 5 }, { 4, 5.2 }, { 3.4, 2.8 },
        { 5.8, 4 }, { 6.4, 1.8 }, { 4.2, 1.6 }, { 5.2, -0.2 }, { 3, -0.4 }, { 2.2, 1.2 },
    },
}

local panels = {}
for i, degree in ipairs { 1, 2, 3, 4, 6, 10, 12 } do
    local curve = bt.bspline(p.points, { degree = degree })
    panels[i] = bt.figure { caption = "degree " .. degree .. (degree == 12 and ": Bézier" or "") }
        :draw(curve):controls(curve)
end
bt.panels(panels, { columns = 4, steps = true }):save()
