-- Orders of continuity at a joint: of position, of velocity and of acceleration.
local bt = require "batten"

local a = bt.bezier { { 0, 0 }, { 0.2, 1.4 }, { 1, 2.2 }, { 2, 2.3 } }
local b = bt.bezier { { 2.5, 1.5 }, { 2.6, 1 }, { 3.9, 2.4 }, { 4.3, 0 } }

local panels = {}
for i, order in ipairs { "a jump", "C0", "C1", "C2" } do
    local after = i == 1 and b or bt.connect(a, b, order)
    panels[i] = bt.figure { title = i == 1 and order or "$C^" .. i - 2 .. "$" }:draw(a):draw(after, { color = 2 })
    panels[i]:dots { a:at(1), after:at(0) }
    for k, name in ipairs { "velocity $y'$", "acceleration $y''$" } do
        local view = { y = k == 1 and { -8, 5 } or { -25, 20 } }
        local plot = bt.plot { ylabel = i == 1 and name or nil, view = view, xticks = { 0, 1, 2 }, aspect = 0.8 }
        for piece, curve in ipairs { a, after } do
            plot:graph(function(u) return curve:derivative(u - piece + 1, k).y end, piece - 1, piece)
        end
        panels[4 * k + i] = plot
    end
end
bt.panels(panels, { columns = 4, gap = 8, width = 460 }):save()
