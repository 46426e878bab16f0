-- De Boor's algorithm on the worked example, with its values.
local bt = require "batten"

local p = bt.params { u = { default = 1.5, min = 0, max = 3 } }
local curve = bt.bspline({ { 0, 1 }, { 2, 3 }, { 5, 4 }, { 7, 1 }, { 6, -1 }, { 6, -2 } },
    { knots = { 0, 0, 0, 0, 1, 2, 3, 3, 3, 3 } })

local function stage(level)
    local fig = bt.figure { axes = true, grid = true, width = 320 }:draw(curve):controls(curve, { labels = "P" })
    fig:pyramid(curve, p.u, { labels = "P", levels = level })
    fig:ruler(curve, { at = p.u, label = "$u = " .. bt.tex(p.u, { fractions = true }) .. "$" })
    return { fig, bt.scheme(curve, p.u, { values = true, levels = level }) }
end

-- Upright for a page of notes, and side by side for slides.
local steps = {}
for level = 0, 3 do
    steps[level + 1] = bt.panels(stage(level))
end
bt.panels(stage(3), { columns = 1, steps = steps }):save()
