-- Trimming a curve between its crossings with two others: find them, and split twice.
local bt = require "batten"

local curve = bt.bezier { { 0, 0 }, { 1.4, 4 }, { 5, 4 }, { 7, 0.4 } }
local others = {
    bt.bezier { { 0, 3.2 }, { 1.8, 2.2 }, { 1.6, -0.2 } },
    bt.bezier { { 6.6, 3.6 }, { 4.4, 2.6 }, { 5.2, 0 } },
}
local first, second = curve:intersect(others[1])[1], curve:intersect(others[2])[1]

local function step(caption, kept)
    return bt.figure { caption = caption }:draw(others, { color = 3, width = "medium" })
        :draw(curve, { color = "faint" }):draw(kept):controls(kept)
end
local u1, u2 = "$u_1 = " .. bt.tex(first.u, { digits = 3 }) .. "$", "$u_2 = " .. bt.tex(second.u, { digits = 3 }) .. "$"

bt.panels({
    step("1. the curve and two others", curve),
    step("2. the crossings", curve):dots({ first.point, second.point }, { color = "red", labels = { u1, u2 } }),
    step("3. split at $u_1$, and keep the end", curve:segment(first.u, 1)),
    step("4. split at $u_2$, and keep the start", curve:segment(first.u, second.u)),
}, { steps = true }):save()
