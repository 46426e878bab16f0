-- Two Bézier splines through the same joints: free handles give corners, mirrored handles give C1.
local bt = require "batten"

local p = bt.params { joints = { { 0, 0 }, { 2, 2 }, { 4.4, 0.6 }, { 7, 2 } } }
local before = { {}, { -1.1, 0 }, { -0.9, -0.3 }, { -0.8, 0.6 } }
local after = { { 0, 1 }, { 0.2, -1 }, { 0.3, 1.1 } }

local function spline(order)
    local pieces = {}
    for i = 1, #p.joints - 1 do
        local from, to = p.joints[i], p.joints[i + 1]
        pieces[i] = bt.bezier { from, from + after[i], to + before[i + 1], to }
        pieces[i] = i > 1 and bt.connect(pieces[i - 1], pieces[i], order) or pieces[i]
    end
    return bt.join(pieces)
end

local panels = {}
for i, order in ipairs { "C0", "C1" } do
    local curve = spline(order)
    local smoothness = curve:continuity(1).parametric
    panels[i] = bt.figure { caption = ("$C^%d$: %s handles"):format(smoothness, i == 1 and "free" or "mirrored") }
        :segments(curve):controls(curve, { handles = true })
end
bt.panels(panels):save()
