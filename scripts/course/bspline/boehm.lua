-- Boehm's knot insertion cuts the corners of a cubic's polygon; repeating it fills a triangular table.
local bt = require "batten"

local p = bt.params { u = { default = 1.5, min = 0.05, max = 2.95, help = "the new knot" } }
local curve = bt.bspline({ { 0, 1 }, { 2, 3 }, { 5, 4 }, { 7, 1 }, { 6, -1 }, { 6, -2 } },
    { knots = { 0, 0, 0, 0, 1, 2, 3, 3, 3, 3 } })
local first = curve:pyramid(p.u).first

local function name(i, _, level)
    local index = first + i + level - 3
    return level == 1 and ("$P_%d$"):format(index) or ("$Q_%d^%d$"):format(index, level - 1)
end

local fig = bt.figure { caption = "inserting $u = " .. bt.tex(p.u) .. "$ once" }
fig:draw(curve):insertion(curve, p.u, { ratios = true }):controls(curve, { polygon = false, labels = "P" })
for i, point in ipairs(curve:pyramid(p.u)[2]) do
    fig:label(name(i, point, 2), point, { color = 2, toward = "above-right" })
end
fig:ruler(curve:insert_knot(p.u), { new = { p.u } })

local caption = "$Q_i^r$ comes from insertion $r$"
bt.panels { fig, bt.scheme(curve, p.u, { labels = name, weights = true, caption = caption }) }:save()
