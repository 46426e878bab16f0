-- The letters of a font are Bézier curves: their outlines, with the control points.
local bt = require "batten"

local p = bt.params { text = "AaBbCc", font = "Latin Modern Roman" }
local outlines = bt.glyphs(p.text, { font = p.font, bold = true })

local fig = bt.figure { width = "17cm" }
fig:draw(outlines, { fill = true, width = "medium", fill_rule = "nonzero" })
fig:controls(outlines, { handles = true, color = 2, size = 0.95, width = "hairline" })
fig:save()
