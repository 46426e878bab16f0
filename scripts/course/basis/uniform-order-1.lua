-- The uniform basis of order 1: each function is 1 on one span, whose right end is open.
local bt = require "batten"

local panels = {}
for i = 1, 4 do
    local plot = bt.plot { caption = ("$N_{%d,1}(t)$"):format(i - 1), yticks = { 0, 1 }, aspect = 0.3 }
    plot:basis({ 0, 1, 2, 3, 4, 5 }, { degree = 0, only = { i }, fill = true })
    plot:lines({ { -0.4, 0 }, { i - 1, 0 }, { i, 0 }, { 5, 0 } }, { 2, 2 }, { color = i })
    panels[i] = plot:dots({ i - 1, 0 }, { color = i, open = true }):dots({ i, 0 }, { color = i })
end
bt.panels(panels):save()
