-- Equal steps in the parameter are not equal steps along the curve.
local bt = require "batten"

local p = bt.params {
    steps = { default = 16, min = 2, max = 60, integer = true },
    points = { { 0, 0 }, { -0.1, 0.6 }, { 0.8, 6 }, { 7, 0.4 } },
}
local curve = bt.bezier(p.points)
local step = bt.tex(curve:length() / p.steps, { digits = 3 })

bt.panels {
    bt.figure { caption = ("equal steps in $u$, of $1/%d$"):format(p.steps) }
        :draw(curve):dots(curve:sample(p.steps + 1), { color = 2 }),
    bt.figure { caption = "equal steps in length, of $" .. step .. "$" }
        :draw(curve):dots(curve:sample_by_length(p.steps + 1), { color = 2 }),
}:save()
