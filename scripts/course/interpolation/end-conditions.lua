-- The C2 spline needs two more conditions: natural, clamped or not-a-knot ends.
local bt = require "batten"

local p = bt.params { first = { 4, 0 }, last = { 4, 0.5 } }
local points = { { 0, 0 }, { 1.4, 3 }, { 3, 1.4 }, { 4.6, 3.2 }, { 5.6, 0.4 } }

local natural = bt.interpolate(points)
local clamped = bt.interpolate(points, { method = "clamped", tangents = { p.first, p.last } })
local free = bt.interpolate(points, { method = "not-a-knot" })

local function panel(title, caption, curve)
    return bt.figure { title = title, caption = caption }
        :draw(natural, { color = "faint", width = "medium" }):draw(curve):dots(points, { labels = "P" })
end

bt.panels {
    panel("natural", "$P'' = 0$ at both ends", natural),
    panel("clamped", "$P'$ given at both ends", clamped):tangents(clamped, { at = { 0, 4 }, scale = 1 / 3 }),
    panel("not-a-knot", "$P'''$ continuous at $P_1$ and $P_3$", free),
}:save()
