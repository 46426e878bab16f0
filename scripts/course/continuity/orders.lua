-- Orders of continuity at a joint: of position, of velocity and of acceleration.
local bt = require "batten"

local a = bt.bezier { { 0, 0 }, { 0.2, 1.4 }, { 1, 2.2 }, { 2, 2.3 } }
local b = bt.bezier { { 2.5, 1.5 }, { 2.6, 1 }, { 3.9, 2.4 }, { 4.3, 0 } }

local rows = { {}, {}, {} }
for i, order in ipairs { "a jump", "C0", "C1", "C2" } do
    local after = i == 1 and b or bt.connect(a, b, order)
    rows[1][i] = bt.figure { title = order:gsub("C(%d)", "$C^%1$") .. "" }:draw(a):draw(after, { color = 2 })
    rows[1][i]:dots(a:at(1), { color = 1 }):dots(after:at(0), { color = 2, size = i > 1 and 1.2 or nil })
    for k, name in ipairs { "velocity $y'$", "acceleration $y''$" } do
        local plot = bt.plot { ylabel = i == 1 and name or nil, xticks = { 0, 1, 2 }, aspect = 0.8 }
        for piece, curve in ipairs { a, after } do
            plot:graph(function(u) return curve:derivative(u - piece + 1, k).y end, piece - 1, piece)
        end
        rows[k + 1][i] = plot
    end
end
for k, row in ipairs(rows) do
    rows[k] = bt.panels(row, { columns = 4, gap = 4 })
end
bt.panels(rows, { columns = 1, width = 450 }):save()
