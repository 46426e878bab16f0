-- A control point of a Bézier curve moves all of it; after knot insertion one moves only a part.
local bt = require "batten"

local p = bt.params { move = { 0.2, 1.3 } }
local bezier = bt.bezier { { 0, 0 }, { 0.4, 2.6 }, { 2.6, 3 }, { 4, 0 }, { 6.4, 0 }, { 7, 2.4 } }
local refined = bezier:refine(bt.linspace(0.05, 0.95, 19))

local function panel(caption, curve, i)
    local point, knots = curve:points()[i], curve:knots()
    local moved, from, to = curve:with_point(i, point + p.move), knots[i], knots[i + curve:degree() + 1]
    local fig = bt.figure { caption = ("%s: $[%s]$ changes"):format(caption, bt.tex { from, to }) }
    local rest = from > 0 and { moved:segment(0, from), moved:segment(to, 1) } or {}
    fig:draw(curve, { color = "faint", legend = "before" }):draw(rest, { color = 1, legend = "unchanged" })
    fig:draw(moved:segment(from, to), { color = 2, legend = "changed" })
    return fig:controls(moved):dots(point, { color = "muted" }):arrow(point, point + p.move, { color = "red" })
end

bt.panels { panel("the Bézier curve", bezier, 3), panel("knots at all twentieths", refined, 10) }:save()
