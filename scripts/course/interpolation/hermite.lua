-- A Hermite cubic with its end tangents, its four basis functions, and a spline with chosen slopes.
local bt = require "batten"

local p = bt.params { first = { 0.9, 6 }, last = { 3.6, -2.7 } }

local ends = { { 0, 0 }, { 3.4, 1.2 } }
local one = bt.figure { caption = "one piece" }:draw(bt.hermite(ends, { p.first, p.last }), { color = "ink" })
one:arrow(ends[1], p.first / 3 + ends[1], { color = 3, label = "$P'_0 / 3$" })
one:arrow(ends[2], p.last / 3 + ends[2], { color = 4, label = "$P'_1 / 3$" })
one:controls(ends, { polygon = false, colored = true, labels = "P" })

local basis = bt.plot { caption = "its four basis functions", yticks = { 0, 1 }, grid = "y", aspect = 0.6 }
for i, name in ipairs { "P_0", "P_1", "P'_0", "P'_1" } do
    local data = { 0, 0, 0, 0 }
    data[i] = 1
    local h, u = bt.hermite({ data[1], data[2] }, { data[3], data[4] }), ({ 0.3, 0.7, 0.48, 0.62 })[i]
    basis:draw(h):label("$" .. name .. "$", { u, h:at(u) }, { color = i, toward = "above" })
end

local points = { { 0, 0 }, { 2, 1.5 }, { 4, 0 }, { 6.5, 1 }, { 9, 0.3 } }
local spline = bt.hermite(points, { { 1, 3 }, { 3, 0 }, { 3, 1.5 }, { 2, -3 }, { 3, 2 } })
local several = bt.figure { caption = "a $C^1$ spline with chosen slopes, drawn at a third of their length" }
several:draw(spline):tangents(spline, { scale = 1 / 3 }):dots(points, { labels = "P" })

bt.panels({ bt.panels { one, basis }, several }, { columns = 1, width = 430 }):save()
