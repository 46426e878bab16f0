-- Forward differences walk along the cubic 2t³ - 3t² + 3t with three additions a step.
local bt = require "batten"

local p = bt.params { steps = { default = 100, min = 8, max = 400, integer = true } }
local curve = bt.bezier { 0, 1, 1, 2 }

local rows, points = {}, {}
for i, row in ipairs(curve:difference_table(p.steps)) do
    points[i] = { (i - 1) / p.steps, row[1] }
    if i <= 5 or i >= p.steps then
        local cells = { i - 1 }
        for k, value in ipairs(row) do
            cells[k + 1] = { ("$%.6f$"):format(value), color = k == 1 and 1 or i == 1 and 2 or nil }
        end
        rows[#rows + 1] = cells
    elseif i == 6 then
        rows[6] = { "$\\vdots$" }
    end
end

local plot = bt.plot { xlabel = "$t$", aspect = 0.8, caption = "$f(t) = 2t^3 - 3t^2 + 3t$" }
plot:controls(curve):dots(points, { color = 1, size = 1 })
local header = { "$n$", "$f$", "$\\Delta f$", "$\\Delta^2 f$", "$\\Delta^3 f$" }
local rule = "$f_{n+1} = f_n + \\Delta f_n$, and so in each column"
local sheet = bt.table(rows, { header = header, align = "r", caption = rule })
bt.panels { plot, sheet }:save()
