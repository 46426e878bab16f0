-- Halving every knot span: the control polygon converges quickly to the curve.
local bt = require "batten"

local p = bt.params { points = { { 0, 0 }, { 0.2, 3.2 }, { 3.8, 3.4 }, { 4.2, -0.2 }, { 8, 2 } } }
local curve = bt.bspline(p.points)

local panels = {}
for level, word in ipairs { "once", "twice", "3 times", "4 times" } do
    local fine = curve:subdivide(level)
    panels[level] = bt.figure { caption = ("halved %s: %d points"):format(word, #fine:points()) }
        :controls(curve:subdivide(level - 1), { color = "faint" })
        :draw(curve):controls(fine, { color = 2 }):ruler(fine)
end
bt.panels(panels, { steps = true }):save()
