-- A piece is flat when its polygon is hardly longer than its chord; only the other pieces are halved again.
local bt = require "batten"

local p = bt.params { flatness = { default = 0.03, min = 0.001, max = 0.3 } }
local curve = bt.bezier { { 0, 0 }, { 0.3, 0.1 }, { 0.6, 0.2 }, { 9, 1.6 }, { 7, 7 }, { 2, 3 } }
local pieces = curve:adaptive_subdivision(p.flatness)

local piece = bt.bezier { { 0, 0 }, { 1.6, 2.6 }, { 5, 3 }, { 7, 0.4 } }
local chord = bt.line(piece:at(0), piece:at(1))
local ratio = bt.tex(bt.polyline(piece:points()):length() / chord:length(), { digits = 3 })
local test = bt.figure { caption = "polygon / chord $= " .. ratio .. "$: not flat" }
test:draw(piece):controls(piece, { labels = "P" }):draw(chord, { color = 2, width = "medium" })

local corners = { curve:at(0) }
for i, part in ipairs(pieces) do
    corners[i + 1] = part:at(select(2, part:domain()))
end

local function panel(caption, points)
    return bt.figure { caption = caption }:draw(curve, { color = "faint", width = "thick" })
        :lines(points, { width = "medium" }):dots(points, { size = 1.7 })
end
bt.panels({
    test,
    panel(#pieces .. " even steps", curve:sample(#corners)),
    panel(#pieces .. " adaptive steps", corners),
}, { share = false }):save()
