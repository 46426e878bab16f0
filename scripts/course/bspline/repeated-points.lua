-- Repeating a control point pulls a uniform cubic toward it; a triple point is reached.
local bt = require "batten"

local base = { { 0, 0 }, { 0.6, 1.8 }, { 2, 0.6 }, { 3.2, 3.2 }, { 4.4, 0.6 }, { 5.8, 1.8 }, { 6.4, 0 } }

local function panel(caption, times)
    local points, labels = {}, {}
    for i, point in ipairs(base) do
        labels[i] = times[i] and "$\\times " .. times[i] .. "$"
        for _ = 1, times[i] or 1 do
            points[#points + 1] = point
        end
    end
    local curve = bt.bspline(points, { knots = "uniform" })
    return bt.figure { caption = caption }:draw(curve):knots(curve):controls(base, { labels = labels })
end

bt.panels({
    panel("a single point", {}),
    panel("a double point", { [4] = 2 }),
    panel("a triple point", { [4] = 3 }),
    panel("tripled ends", { [1] = 3, [7] = 3 }),
}, { steps = true }):save()
