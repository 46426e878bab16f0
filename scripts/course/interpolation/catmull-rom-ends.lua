-- A Catmull-Rom piece needs a point on each side, so the ends are not reached unless they are repeated or joined.
local bt = require "batten"

local p = bt.params { points = { { 0.4, 0 }, { 0, 2 }, { 1.5, 3.2 }, { 2.4, 1.9 }, { 4.2, 2 }, { 3.6, 0 } } }
local points, n = p.points, #p.points

local repeated = { points[1], table.unpack(points) }
repeated[n + 2] = points[n]
local options = { method = "catmull-rom" }
local inner = bt.interpolate(points, options):segment(1, n - 2)

local function panel(caption, gained)
    return bt.figure { caption = caption }:draw(gained, { color = 2 }):draw(inner)
        :controls(points, { open = false, dash = true, labels = "P" })
end

local open = bt.interpolate(repeated, options)
local closed = bt.interpolate(points, { method = "catmull-rom", closed = true })
bt.panels({
    panel("ends not reached", {}),
    panel("ends repeated", { open:segment(1, 2), open:segment(n - 1, n) }),
    panel("closed loop", { closed:segment(0, 1), closed:segment(n - 2, n) }),
}, { steps = true }):save()
