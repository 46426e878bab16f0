-- The four blending polynomials of a uniform cubic segment are the four pieces of one basis function.
local bt = require "batten"

local formulas = { "(1-t)^3", "(3t^3 - 6t^2 + 4)", "(-3t^3 + 3t^2 + 3t + 1)", "t^3" }
local ticks = { 0, { 1 / 6, "$1/6$" }, { 2 / 3, "$2/3$" } }

local blends = bt.plot { caption = "on one segment, $0 \\le t \\le 1$", yticks = ticks, grid = "y" }
local whole = bt.plot { caption = "the whole function", yticks = ticks, grid = true }
for i, formula in ipairs(formulas) do
    local values = { 0, 0, 0, 0 }
    values[i] = 1
    local blend = bt.bspline(values, { knots = "uniform" })
    blends:draw(blend:reparametrize(0, 1), { legend = ("$B_%d = %s / 6$"):format(i - 1, formula) })
    local name, t = ("$B_%d$"):format(i - 1), i <= 2 and 0.2 or 0.8
    blends:label(name, { t, blend:at(3 + t) }, { color = i, toward = i % 3 == 1 and "above" or "below" })
    whole:draw(blend:reparametrize(2 - i, 3 - i))
    whole:label(name, { 2.5 - i, blend:at(3.5) }, { color = i, toward = "above" })
end
bt.panels({ blends, whole }, { widths = { 1, 1.65 }, width = 440, height = 190 }):save()
