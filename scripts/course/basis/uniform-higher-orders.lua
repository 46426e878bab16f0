-- Uniform basis functions of one order are shifts of each other; order k has k pieces of degree k - 1.
local bt = require "batten"

local panels = {}
for order = 2, 4 do
    local names = "$N_{#," .. order .. "}$"
    local caption = ("order %d: %d pieces of degree %d"):format(order, order, order - 1)
    panels[order - 1] = bt.plot { caption = caption, yticks = { 0, 0.5, 1 }, aspect = 0.2 }
        :basis({ 0, 1, 2, 3, 4, 5 }, { degree = order - 1, only = { 1, 2 }, joints = true, labels = names })
end
bt.panels(panels, { columns = 1, steps = true }):save()
