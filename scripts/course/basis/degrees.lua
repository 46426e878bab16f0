-- Six basis functions on [0, 5], on clamped even knots, from degree 0 to degree 5.
local bt = require "batten"

local panels = {}
for degree = 0, 5 do
    local curve = bt.bspline({ 0, 0, 0, 0, 0, 0 }, { degree = degree }):reparametrize(0, 5)
    panels[degree + 1] = bt.plot { caption = "degree " .. degree, aspect = 0.42, yticks = { 0, 0.5, 1 } }
        :basis(curve, { labels = true })
end
bt.panels(panels, { columns = 2, steps = true }):save()
