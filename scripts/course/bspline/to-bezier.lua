-- Inserting each inner knot until it is triple turns a cubic B-spline into Bézier curves.
local bt = require "batten"

local curve = bt.bspline({ { 0, 1 }, { 2, 3 }, { 5, 4 }, { 7, 1 }, { 6, -1 }, { 6, -2 } },
    { knots = { 0, 0, 0, 0, 1, 2, 3, 3, 3, 3 } })

local panels = { bt.figure { caption = "the B-spline" }:draw(curve):controls(curve):knots(curve):ruler(curve) }
for i, u in ipairs { 1, 1, 2, 2 } do
    local refined = curve:insert_knot(u)
    panels[i + 1] = bt.figure { caption = "insert " .. u .. (i % 2 == 0 and " again" or "") }
        :draw(curve):insertion(curve, u):ruler(refined, { new = { u } })
    curve = refined
end
panels[6] = bt.figure { caption = "three Bézier curves" }
    :segments(curve):controls(curve):ruler(curve, { colored = true })
bt.panels(panels, { steps = true }):save()
