-- Boehm's knot insertion cuts three corners of a cubic's polygon; repeating it fills a triangular table.
local bt = require "batten"

local p = bt.params { u = { default = 1.5, min = 0.05, max = 2.95, help = "the new knot" } }
local curve = bt.bspline({ { 0, 1 }, { 2, 3 }, { 5, 4 }, { 7, 1 }, { 6, -1 }, { 6, -2 } },
    { knots = { 0, 0, 0, 0, 1, 2, 3, 3, 3, 3 } })

local fig = bt.figure { caption = "inserting $u = " .. bt.tex(p.u, { fractions = true }) .. "$ once" }
fig:draw(curve):insertion(curve, p.u, { labels = "Q", ratios = true })
fig:controls(curve, { polygon = false, labels = function(i)
    local first = curve:pyramid(p.u).first
    return i > first and i < first + 3 and "$P_" .. i - 1 .. "$"
end })
fig:ruler(curve:insert_knot(p.u), { new = { p.u } })

local caption = "the table for up to three insertions"
bt.panels { fig, bt.scheme(curve, p.u, { weights = true, caption = caption }) }:save()
