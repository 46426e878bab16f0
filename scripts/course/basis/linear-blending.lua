-- Each B-spline blends two of the degree below, with a rising and a falling ramp.
local bt = require "batten"

local knots, ramps = { 0, 1, 2, 3, 4 }, { "rising ramp", "falling ramp" }

local panels = {}
for d = 0, 3 do
    local rise = d == 1 and "u" or ("\\frac{u}{%d}"):format(d)
    local fall = d == 1 and "(2 - u)" or ("\\frac{%d - u}{%d}"):format(d + 1, d)
    local rule = d == 0 and "1$ on $[0, 1)" or ("%s N_0^%d + %s N_1^%d"):format(rise, d - 1, fall, d - 1)
    local plot = bt.plot { caption = ("degree %d: $N_0^%d = %s$"):format(d, d, rule), yticks = { 0, 1 }, aspect = 0.45 }
    for i, ramp in ipairs(d > 0 and { { { 0, 0 }, { d, 1 } }, { { 1, 1 }, { d + 1, 0 } } } or {}) do
        plot:basis(knots, { degree = d - 1, only = { i }, color = i + 1, width = "medium", fill = false, labels = "N" })
        plot:lines(ramp, { color = i + 1, width = "thin", dash = true, legend = ramps[i] })
    end
    panels[d + 1] = plot:basis(knots, { degree = d, only = { 1 }, color = 1, fill = true })
        :label("$N_0^" .. d .. "$", { (d + 1) / 2, 0.15 }, { color = 1, side = "center" })
end
bt.panels(panels, { steps = true }):save()
