-- A piece is flat when its polygon is hardly longer than its chord; only the other pieces are halved again.
local bt = require "batten"

local p = bt.params { flatness = { default = 0.02, min = 0.001, max = 0.3 } }

local function test(height)
    local piece = bt.bezier { { 0, 0 }, { 2, height }, { 5, height }, { 7, 0 } }
    local chord = bt.line(piece:at(0), piece:at(1))
    local ratio = bt.polyline(piece:points()):length() / chord:length()
    local caption = ("polygon / chord $= %.3f$: %s"):format(ratio, ratio > 1 + p.flatness and "halve it" or "flat")
    return bt.figure { caption = caption }:draw(chord, { color = 2, width = "medium" }):draw(piece):controls(piece)
end

local curve = bt.bezier { { 0, 0 }, { 1, 0 }, { 2, 0 }, { 3, 0 }, { 4, 0 }, { 5, 0 }, { 11, 0 }, { 7, 4 }, { 6, 2 } }
local corners = { curve:at(0) }
for i, piece in ipairs(curve:adaptive_subdivision(p.flatness)) do
    corners[i + 1] = piece:at(select(2, piece:domain()))
end

local function steps(kind, points)
    local path, gap = bt.polyline(points), 0
    for _, point in ipairs(curve:sample(400)) do
        gap = math.max(gap, select(2, path:nearest(point)))
    end
    return bt.figure { caption = ("%d %s steps: off by %.2f"):format(#points - 1, kind, gap) }
        :draw(curve, { color = "faint", width = "thick" }):draw(path, { width = "medium" }):dots(points)
end
bt.panels({ test(2.2), test(0.5), steps("even", curve:sample(#corners)), steps("adaptive", corners) }):save()
