-- The letters of a font are Bézier curves: their outlines, with the control points.
local bt = require "batten"

local p = bt.params { text = "AaBbCc", font = "Latin Modern Sans" }
local outlines = bt.glyphs(p.text, { font = p.font })

local fig = bt.figure { width = "16cm", caption = "squares lie on the outline; circles are the handles of its cubics" }
fig:draw(outlines, { fill = true, width = "medium", fill_rule = "nonzero" })
fig:controls(outlines, { handles = true, color = 2, size = 1.3, width = "hairline" })
fig:save()
