-- Raising the degree keeps the curve, and its control polygon closes in on it.
local bt = require "batten"

local p = bt.params { points = { { 0, 0 }, { -0.4, 2.6 }, { 2, 3.6 }, { 4.6, 2.2 }, { 3.2, 0 } } }
local curve = bt.bezier(p.points)

local panels, before = {}, curve
for i, by in ipairs { 0, 1, 2, 3, 4, 5, 17 } do
    local raised = curve:elevate(by)
    panels[i] = bt.figure { caption = "degree " .. raised:degree() }
        :controls(before, { color = "faint" }):draw(raised):controls(raised, { color = 2 })
    before = raised
end
bt.panels(panels, { columns = 4, steps = true }):save()
