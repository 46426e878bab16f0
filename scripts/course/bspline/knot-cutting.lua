-- Inserting one knot degree + 1 times cuts the curve in two.
local bt = require "batten"

local p = bt.params { u = { default = 0.3, min = 0.05, max = 0.95 } }
local curve = bt.bezier { { 0, 0 }, { -0.8, 3.4 }, { 2, 4.6 }, { 4.6, 3.6 }, { 3, 0.2 }, { 5.8, 0.4 } }

local panels = {}
for times, word in ipairs { "once", "twice", "three times", "four times", "five times", "six times" } do
    local before = times > 1 and curve:insert_knot(p.u, times - 1) or curve
    local after = before:insert_knot(p.u)
    panels[times] = bt.figure { caption = ("insert %s %s"):format(bt.tex(p.u), word) }
        :draw(curve):insertion(before, p.u):ruler(after, { new = { p.u } })
end

local left, right = curve:split(p.u)
right = right:translate(0.7 * curve:tangent(p.u))
panels[7] = bt.figure { caption = "the two pieces, apart" }:draw(left):controls(left, { color = 1 })
    :draw(right, { color = 3 }):controls(right, { color = 3 }):ruler(curve:insert_knot(p.u, 6))
bt.panels(panels, { width = 480, steps = true }):save()
