-- Repeating the first point closes a natural spline with a corner; the periodic spline is C2 all round.
local bt = require "batten"

local p = bt.params { points = { { 0, 0 }, { 2, 1.9 }, { 1.6, 3.9 }, { -1.2, 4.1 }, { -2, 2 } } }

local loop = { table.unpack(p.points) }
loop[#loop + 1] = loop[1]

local function panel(name, curve)
    local order = curve:continuity(0).parametric
    return bt.figure { caption = ("%s: $C^%d$ at $P_0$"):format(name, order) }
        :draw(curve):comb(curve, { scale = 1, count = 90 }):dots(p.points, { labels = { "$P_0$" } })
end

bt.panels {
    panel("natural ends", bt.interpolate(loop)),
    panel("periodic", bt.interpolate(p.points, { closed = true })),
}:save()
