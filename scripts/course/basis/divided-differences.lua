-- Divided differences of truncated powers cancel one term after another, and leave a quadratic B-spline.
local bt = require "batten"

local knots = { 0, 1, 2.5, 4 }

local function difference(order, i, factor)
    return function(u)
        return factor * bt.basis.divided_differences(knots, bt.basis.truncated_powers(knots, 2, u))[order + 1][i]
    end
end

local panels, ticks = {}, {}
for i, knot in ipairs(knots) do
    ticks[i] = { knot, ("$u_%d$"):format(i - 1) }
end
for step, caption in ipairs {
    "the powers $(u - u_i)_+^2$",
    "quadratic terms cancelled",
    "linear terms cancelled",
    "constant terms cancelled",
    "normalized by $u_3 - u_0$",
} do
    local order = math.min(step - 1, 3)
    local factor = (-1) ^ order * (step == 5 and knots[4] - knots[1] or 1)
    local view = step > 3 and { y = { 0, 0.8 } } or nil
    local plot = bt.plot { caption = caption, xticks = ticks, grid = "x", aspect = 0.75, view = view }
    for i = 1, #knots - order do
        plot:graph(difference(order, i, factor), -0.5, 5.5, { fill = step > 3 })
    end
    panels[step] = plot
end
bt.panels(panels, { share = false, steps = true }):save()
