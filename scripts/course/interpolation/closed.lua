-- Repeating the first point closes a natural spline with a corner; the periodic spline is C2 all round.
local bt = require "batten"

local p = bt.params { points = { { 0, 0 }, { 2.5, 1.3 }, { 1.8, 3.4 }, { -1.6, 3.5 }, { -2.5, 1.4 } } }

local loop = { table.unpack(p.points) }
loop[#loop + 1] = loop[1]

local function panel(name, curve)
    local order = curve:continuity(0).parametric
    return bt.figure { caption = ("%s: $C^%d$ at $P_0$"):format(name, order) }
        :draw(curve):comb(curve, { scale = 0.8, count = 90 }):dots(p.points)
        :label("$P_0$", p.points[1], { toward = "above" })
end

bt.panels {
    panel("natural ends", bt.interpolate(loop)),
    panel("periodic", bt.interpolate(p.points, { closed = true })),
}:save()
