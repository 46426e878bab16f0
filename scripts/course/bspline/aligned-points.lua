-- A triple knot takes the curve through a control point; aligning its neighbours removes the corner.
local bt = require "batten"

local p = bt.params { handle = { 1.2, 0 } }
local points = { { 0, 0 }, { 0.4, 2.2 }, { 2, 1.2 }, { 3.2, 3 }, { 4.4, 1.2 }, { 6, 2.2 }, { 6.4, 0 } }
local corner = bt.bspline(points, { knots = { 0, 0, 0, 0, 1, 1, 1, 2, 2, 2, 2 } })
local smooth = corner:with_point(3, points[4] - p.handle):with_point(5, points[4] + p.handle)

local function panel(caption, curve)
    local fig = bt.figure { caption = ("%s: $C^%d$"):format(caption, curve:continuity(1).parametric) }
    fig:draw(curve):controls(curve, { labels = "P" }):ruler(curve)
    return fig:controls({ table.unpack(curve:points(), 3, 5) }, { color = 2, width = "medium", open = false })
end

bt.panels { panel("through $P_3$", corner), panel("$P_3$ midway between $P_2$ and $P_4$", smooth) }:save()
