-- Divided differences of truncated powers cancel one term after another, and leave a quadratic B-spline.
local bt = require "batten"

local knots = { 0, 1, 2.5, 4 }
local ticks = { { 0, "$u_0$" }, { 1, "$u_1$" }, { 2.5, "$u_2$" }, { 4, "$u_3$" } }

local function difference(order, i, factor)
    return function(u)
        return factor * bt.basis.divided_differences(knots, bt.basis.truncated_powers(knots, 2, u))[order + 1][i]
    end
end

local panels = {}
for step, caption in ipairs {
    "truncated powers\n$f_i = (u - u_i)_+^2$",
    "quadratic terms cancelled\n$-[u_i, u_{i+1}] f$",
    "linear terms cancelled\n$[u_i, u_{i+1}, u_{i+2}] f$",
    "constant terms cancelled\n$-[u_0, u_1, u_2, u_3] f$",
    "normalized to $N_0^2$,\nby the factor $u_3 - u_0$",
} do
    local order = math.min(step - 1, 3)
    local factor = (-1) ^ order * (step == 5 and knots[4] - knots[1] or 1)
    panels[step] = bt.plot { caption = caption, xticks = ticks, grid = "x", aspect = 0.75 }
    for i = 1, #knots - order do
        panels[step]:graph(difference(order, i, factor), knots[i], 5.5, { fill = step > 3 })
    end
end
panels[5]:graph(difference(3, 1, -1), 0, 4, { color = "muted", width = "thin", dash = true })
bt.panels(panels, { share = "x", steps = true }):save()
