-- A rational curve survives perspective: project its control points, adjust their weights, and the curve follows.
local bt = require "batten"

local p = bt.params { tilt = { default = 0.3, min = 0, max = 0.6 } }
local curve = bt.bezier { { -2, 0 }, { -3, 4 }, { 3, 4 }, { 1, 0 } }
local matrix = { { 1, 0, 0 }, { 0, 1 + 3 * p.tilt, 0 }, { 0, p.tilt, 1 } }

local flat = bt.figure { caption = "in the plane" }
local seen = bt.figure { caption = "in perspective, with the new weights" }
local lines = {}
for i = -3, 3 do
    lines[#lines + 1] = bt.line({ i, 0 }, { i, 4 })
    lines[#lines + 1] = i >= -1 and bt.line({ -3, i + 1 }, { 3, i + 1 }) or nil
end
for _, line in ipairs(lines) do
    flat:draw(line, { color = "faint", width = "hairline" })
    seen:draw(line:transform(matrix), { color = "faint", width = "hairline" })
end

local image = curve:transform(matrix)
local marks = bt.linspace(1 / 8, 7 / 8, 7)
flat:draw(curve):controls(curve, { labels = "P" }):dots(curve:at_many(marks), { color = 1 })
local unweighted = bt.bezier(image:points())
seen:draw(unweighted, { color = 2, width = "medium", dash = true, legend = "the same points without weights" })
seen:draw(image, { color = 1, legend = "the image of the curve" }):dots(image:at_many(marks), { color = 1 })
local weights = image:weights() or { 1, 1, 1, 1 }
seen:controls(image, { labels = function(i) return ("$w_%d = %s$"):format(i - 1, bt.tex(weights[i])) end })
bt.panels { flat, seen }:save()
