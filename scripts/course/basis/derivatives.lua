-- A cubic basis function and its derivatives: each is one degree lower and one order less smooth.
local bt = require "batten"

local p = bt.params { knot = { default = 2, min = 1, max = 3, help = "the middle one of 0, 1, 2, 3, 4" } }

local panels = {}
for k = 0, 3 do
    local pieces = ({ "cubic", "quadratic", "linear", "constant" })[k + 1]
    local caption = ("$N%s(u)$: %s pieces"):format(("'"):rep(k), pieces)
    panels[k + 1] = bt.plot { caption = caption, grid = "x", aspect = 0.5 }
        :basis({ 0, 1, p.knot, 3, 4 }, { only = { 1 }, derivative = k, color = k + 1, fill = true, joints = k < 3 })
end
bt.panels(panels, { share = "x", steps = true }):save()
