-- The same two curves, connected more and more smoothly.
local bt = require "batten"

local first = bt.bezier { { 0, 0 }, { 0.2, 1.4 }, { 1.4, 2.4 }, { 3, 2.4 } }
local second = bt.bezier { { 3, 2.4 }, { 4.2, 1.8 }, { 5.2, 0.2 }, { 5, -0.6 } }

local panels = {}
for i, order in ipairs { "C0", "G1", "G2" } do
    panels[i] = bt.figure { title = order }
    for color, curve in ipairs { first, bt.connect(first, second, order) } do
        panels[i]:comb(curve, { color = color, scale = 1.2, count = 25 }):draw(curve, { color = color })
    end
end
bt.panels(panels, { columns = 3, width = "18cm" }):save()
