-- Six basis functions on [0, 5], on clamped even knots, from degree 0 to degree 5.
local bt = require "batten"

local panels = {}
for degree = 0, 5 do
    local knots = bt.bspline({ 0, 0, 0, 0, 0, 0 }, { degree = degree }):reparametrize(0, 5):knots()
    panels[degree + 1] = bt.plot { caption = "degree " .. degree, aspect = 0.36, yticks = { 0, 0.5, 1 } }
        :basis(knots, { degree = degree, labels = "N" })
end
bt.panels(panels, { columns = 2, steps = true }):save()
