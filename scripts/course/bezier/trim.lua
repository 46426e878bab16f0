-- Trimming a curve between its crossings with two others takes two of de Casteljau's constructions.
local bt = require "batten"

local curve = bt.bezier { { 0, 0 }, { 0.6, 4 }, { 5.6, 4.4 }, { 7, 0.4 } }
local left = bt.bezier { { 0, 2.3 }, { 1.7, 2.1 }, { 2.2, 0 } }
local right = bt.bezier { { 6.6, 3.7 }, { 4.8, 2.4 }, { 5, 0 } }

local u1 = curve:intersect(right)[1].u
local first = curve:segment(0, u1):reparametrize(0, 1)
local u0 = first:intersect(left)[1].u
local second = first:segment(u0, 1)

local function step(caption, kept, ends)
    local fig = bt.figure { caption = caption }:draw({ left, right }, { color = "ink", width = "medium" })
    return fig:draw(curve, { color = "faint" }):draw(kept):controls(kept, { labels = ends })
end

bt.panels({
    step(("1. construct $I_1$, at $u = %.3f$"):format(u1), curve):pyramid(curve, u1):label("$I_1$", curve:at(u1)),
    step("2. keep the polygon of the first part", first, { [4] = "$I_1$" }),
    step(("3. construct $I_0$, at $u^* = %.3f$"):format(u0), first):pyramid(first, u0):label("$I_0$", first:at(u0)),
    step("4. keep the polygon of the second part", second, { "$I_0$", [4] = "$I_1$" }),
}, { steps = true }):save()
