-- The truncated powers: zero before the knot, a power after it, and one order smoother with each degree.
local bt = require "batten"

local panels = {}
for degree = 0, 3 do
    local smoothness = degree == 0 and "a jump" or ("$C^%d$"):format(degree - 1)
    local plot = bt.plot {
        caption = ("$(u - u_i)_+^%d$: %s"):format(degree, smoothness),
        xticks = { { 0, "$u_i$" }, { 1, "$u_i + 1$" } },
        yticks = { 0, 1 },
        aspect = 1.1,
    }
    plot:graph(function(u) return bt.basis.truncated_powers({ 0 }, degree, u)[1] end, -0.8, 1.2, { color = degree + 1 })
    plot:dots({ 0, 0 }, { color = degree + 1, open = degree == 0 })
    panels[degree + 1] = degree == 0 and plot:dots({ 0, 1 }, { color = 1 }) or plot
end
bt.panels(panels, { columns = 4 }):save()
