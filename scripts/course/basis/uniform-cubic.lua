-- The four blending polynomials of a uniform cubic segment are the four pieces of one basis function.
local bt = require "batten"

local formulas = { "(1-t)^3", "(3t^3 - 6t^2 + 4)", "(-3t^3 + 3t^2 + 3t + 1)", "t^3" }
local ticks = { 0, { 1 / 6, "$1/6$" }, { 2 / 3, "$2/3$" } }

local blends = bt.plot { caption = "on one segment", yticks = ticks, grid = "y", aspect = 0.9 }
local whole = bt.plot { caption = "the whole function", yticks = ticks, grid = true, aspect = 0.505 }
for i, formula in ipairs(formulas) do
    local values = { 0, 0, 0, 0 }
    values[i] = 1
    local blend = bt.bspline(values, { knots = "uniform" })
    blends:draw(blend:reparametrize(0, 1), { legend = ("$B_%d = %s / 6$"):format(i - 1, formula) })
    whole:draw(blend:reparametrize(2 - i, 3 - i))
    whole:label(("$B_%d$"):format(i - 1), { 2.5 - i, blend:at(3.5) }, { color = i, toward = "above" })
end
bt.panels({ blends, whole }, { widths = { 1, 1.65 }, share = false }):save()
