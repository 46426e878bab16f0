-- A Catmull-Rom piece needs a point on each side, so the ends are not reached unless they are repeated or joined.
local bt = require "batten"

local p = bt.params { points = { { 0.4, 0 }, { 0, 2 }, { 1.5, 3.2 }, { 2.2, 1.7 }, { 3.8, 2.2 }, { 3.2, 0 } } }
local points, n = p.points, #p.points

local repeated = { points[1], table.unpack(points) }
repeated[n + 2] = points[n]
local options = { method = "catmull-rom" }

local panels = {}
for i, case in ipairs {
    { "ends not reached", bt.interpolate(points, options):segment(1, n - 2) },
    { "ends repeated", bt.interpolate(repeated, options):segment(1, n) },
    { "closed loop", bt.interpolate(points, { method = "catmull-rom", closed = true }) },
} do
    panels[i] = bt.figure { caption = case[1] }:draw(case[2])
        :controls(points, { open = false, dash = true, labels = "P" })
end
bt.panels(panels):save()
