-- Each B-spline blends two of the degree below, with a rising and a falling ramp.
local bt = require "batten"

local knots = { 0, 1, 2, 3, 4 }

local panels = { bt.plot { caption = "degree 0", yticks = { 0, 1 }, aspect = 0.45 } }
panels[1]:basis(knots, { degree = 0, only = { 1 }, color = 1, fill = true, labels = true })
for d = 1, 3 do
    local caption = ("degree %d: $N_0^%d = \\frac{u}{%d} N_0^%d + \\frac{%d - u}{%d} N_1^%d$")
        :format(d, d, d, d - 1, d + 1, d, d - 1)
    local plot = bt.plot { caption = caption, yticks = { 0, 1 }, aspect = 0.45 }
    for i, ramp in ipairs { { { 0, 0 }, { d, 1 } }, { { 1, 1 }, { d + 1, 0 } } } do
        plot:basis(knots, { degree = d - 1, only = { i }, color = i + 1, width = "medium", fill = false })
        plot:lines(ramp, { color = i + 1, width = "thin", dash = true })
    end
    panels[d + 1] = plot:basis(knots, { degree = d, only = { 1 }, color = 1, fill = true, labels = true })
end
bt.panels(panels, { steps = true }):save()
