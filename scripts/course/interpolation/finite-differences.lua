-- Slopes from finite differences depend on the range of the parameter, when used unscaled on unit pieces.
local bt = require "batten"

local p = bt.params { points = { { 0.4, 0 }, { 0.2, 2.2 }, { 2.6, 3 }, { 3.4, 0.6 }, { 6, 1.4 } } }

local panels = {}
for i, range in ipairs { 1, 2, 5, 10 } do
    local params, slopes = bt.linspace(0, range, #p.points), {}
    local estimate = bt.interpolate(p.points, { method = "finite-difference", params = params })
    for k, u in ipairs(params) do
        slopes[k] = estimate:derivative(u)
    end
    local curve = bt.hermite(p.points, slopes)
    panels[i] = bt.figure { caption = ("slopes taken over $[0, %d]$"):format(range) }
        :draw(curve):controls(p.points, { open = false, dash = true })
end
bt.panels(panels, { steps = true }):save()
