-- The construction that cuts a Bézier curve also extends it, with a parameter outside [0, 1].
local bt = require "batten"

local curve = bt.bezier { { 0, 0 }, { 0.8, 3 }, { 4, 3.6 }, { 5.4, 1 } }

local function step(caption, before, from, to)
    local after = before:segment(from, to):reparametrize(0, 1)
    local fig = bt.figure { caption = caption }:draw(before, { color = "faint", width = "thick" })
    fig:controls(before, { color = "faint" }):draw(after):controls(after, { color = 2 })
    local u = from > 0 and from or to
    if to > 1 then
        fig:draw(before:segment(1, to), { color = "red" })
    end
    return fig:dots(after:at(from > 0 and 0 or 1), { color = "red", labels = { "$u = " .. u .. "$" } }), after
end

local one, cut = step("cut at $u = 0.8$", curve, 0, 0.8)
local two = step("then at $u = 0.1$", cut, 0.1, 1)
local three, extended = step("extended to $u = 1.1$", curve, 0, 1.1)
local four = step("then cut at $u = 0.1$", extended, 0.1, 1)
bt.panels({ one, two, three, four }, { steps = true }):save()
