-- Orders of continuity at a joint: of position, of velocity and of acceleration.
local bt = require "batten"

local a, b = bt.bezier { -3, -3, 1, 2 }, bt.bezier { -1, -1.8, -2, -2 }
local rows = { "position", "velocity", "acceleration" }

local panels = {}
for column, order in ipairs { "a jump", "C0", "C1", "C2" } do
    local after = column == 1 and b or bt.connect(a, b, order)
    local pieces = { a:reparametrize(-3, 0), after:reparametrize(0, 3) }
    for row, name in ipairs(rows) do
        local plot = bt.plot {
            ylabel = column == 1 and name or nil,
            caption = row == 3 and order:gsub("C(%d)", "$C^%1$") or nil,
            axes = "y", xticks = { 0 }, yticks = { 0 }, grid = true, aspect = 0.85,
        }
        local ends = { { 0, pieces[1]:at(0) }, { 0, pieces[2]:at(0) } }
        if math.abs(ends[1][2] - ends[2][2]) > 1e-9 then
            plot:lines(ends, { color = "red", width = "medium", dash = "dotted" })
        end
        panels[4 * (row - 1) + column] = plot:draw(pieces[1], { color = 1 }):draw(pieces[2], { color = 2 }):dots(ends)
        pieces = { pieces[1]:hodograph(), pieces[2]:hodograph() }
    end
end
bt.panels(panels, { columns = 4, gap = 8 }):save()
