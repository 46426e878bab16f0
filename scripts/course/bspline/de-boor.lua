-- De Boor's algorithm on the worked example, with its values.
local bt = require "batten"

local p = bt.params { u = { default = 1.5, min = 0, max = 3 } }
local curve = bt.bspline({ { 0, 1 }, { 2, 3 }, { 5, 4 }, { 7, 1 }, { 6, -1 }, { 6, -2 } },
    { knots = { 0, 0, 0, 0, 1, 2, 3, 3, 3, 3 } })

local steps = {}
for level = 0, 3 do
    local fig = bt.figure { axes = true, grid = true, width = 330 }:draw(curve):controls(curve, { labels = "P" })
    fig:pyramid(curve, p.u, { labels = "P", levels = level })
    fig:ruler(curve, { at = p.u, label = "$u = " .. bt.tex(p.u, { fractions = true }) .. "$" })
    local values = bt.scheme(curve, p.u, { values = true, levels = level })
    steps[level + 1] = bt.panels({ fig, values }, { columns = 1, steps = level == 3 and { table.unpack(steps) } })
end
steps[4]:save()
