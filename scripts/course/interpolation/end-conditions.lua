-- The C2 spline needs two more conditions: natural, clamped or not-a-knot ends.
local bt = require "batten"

local p = bt.params { first = { -3.5, 4 }, last = { -3.5, -4 } }
local points = { { 0, 0 }, { 1.6, 4 }, { 3.4, 1.6 }, { 5.2, 4 }, { 6.8, 0.8 } }

local natural = bt.interpolate(points)
local clamped = bt.interpolate(points, { method = "clamped", tangents = { p.first, p.last } })
local free = bt.interpolate(points, { method = "not-a-knot" })

local function panel(caption, curve)
    return bt.figure { caption = caption }
        :draw(natural, { color = "faint", legend = "natural" }):draw(curve):dots(points, { labels = "P" })
end

bt.panels({
    panel("natural\n$P'' = 0$ at both ends", natural),
    panel("clamped\n$P'$ given at both ends", clamped)
        :tangents(clamped, { at = { 0, 4 }, scale = 1 / 3, legend = "$P' / 3$" }),
    panel("not-a-knot\n$P'''$ continuous at $P_1$ and $P_3$", free),
}, { steps = true }):save()
