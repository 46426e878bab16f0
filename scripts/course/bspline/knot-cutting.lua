-- Inserting one knot degree + 1 times cuts the curve in two.
local bt = require "batten"

local p = bt.params { u = { default = 0.3, min = 0.05, max = 0.95 } }
local curve = bt.bezier { { 2.2, 0 }, { -1.4, 0.6 }, { -0.2, 5.4 }, { 4.6, 5.4 }, { 6.4, 2.6 }, { 4.6, 0 } }

local panels = {}
for times, word in ipairs { "once", "twice", "three times", "four times", "five times", "six times" } do
    local before = times > 1 and curve:insert_knot(p.u, times - 1) or curve
    local after = before:insert_knot(p.u)
    panels[times] = bt.figure { caption = ("insert %s %s"):format(bt.tex(p.u), word) }
        :draw(curve):insertion(before, p.u):ruler(after, { new = { p.u } })
end
panels[6]:label("$\\times 2$", curve:at(p.u), { color = 2 })

local left, right = curve:split(p.u)
right = right:translate(0.9 * curve:tangent(p.u))
panels[7] = bt.figure { caption = "the two pieces, apart" }:draw(left):controls(left, { color = 1 })
    :draw(right, { color = 2 }):controls(right, { color = 2 }):ruler(curve:insert_knot(p.u, 6), { colored = true })
bt.panels(panels, { steps = true }):save()
