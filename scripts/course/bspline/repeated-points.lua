-- Repeating a control point pulls a uniform cubic toward it; a triple point is reached.
local bt = require "batten"

local base = { { 0, 2.2 }, { 0.2, 0.3 }, { 1.8, 0 }, { 3.2, 4.4 }, { 4.6, 0 }, { 6.2, 0.3 }, { 6.4, 2.2 } }

local function panel(caption, times)
    local points, labels = {}, {}
    for i, point in ipairs(base) do
        labels[i] = times[i] and "$\\times " .. times[i] .. "$"
        for _ = 1, times[i] or 1 do
            points[#points + 1] = point
        end
    end
    local curve = bt.bspline(points, { knots = "uniform" })
    local fig = bt.figure { caption = caption }:draw(bt.bspline(base, { knots = "uniform" }), { color = "faint" })
    return fig:draw(curve):knots(curve, { color = 1 }):controls(base, { labels = labels })
end

bt.panels({
    panel("a single point", {}),
    panel("a double point: close", { [4] = 2 }),
    panel("a triple point: reached, in a corner", { [4] = 3 }),
    panel("tripled ends: reached", { [1] = 3, [7] = 3 }),
}, { steps = true }):save()
