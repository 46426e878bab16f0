-- Frames, bending, length and area.
local bt = require "batten"

local wave = bt.bspline { { 0, 0 }, { 0.4, 3.4 }, { 2.2, 3.2 }, { 1.8, -0.4 }, { 3.8, -0.2 }, { 4, 3 } }

local frames = bt.figure { title = "tangent, normal" }:draw(wave)
for _, u in ipairs { 0.1, 0.5, 0.92 } do
    local point, tangent, normal = wave:at(u), wave:frame(u)
    frames:arrow(point, point + tangent * 0.8, { color = "orange" })
    frames:arrow(point, point + normal * 0.8, { color = "green" }):dots(point)
end

local bending = bt.figure { title = "osculating_circle" }:draw(wave)
bending:draw(bt.circle(wave:osculating_circle(0.72)), { color = "orange", width = "thin" }):dots(wave:at(0.72))
bending:dots(wave:at_many(wave:inflections()), { open = true, labels = { "inflection" } })

local spacing = bt.figure { title = "sample_by_length" }:draw(wave):dots(wave:sample_by_length(16))

local loop = bt.bspline({ { 0, 0 }, { 2, 1.4 }, { 4, 0 }, { 3.6, 3 }, { 0.6, 2.6 } }, { closed = true })
local area = bt.figure { title = "hull, area" }:draw(loop, { fill = true })
area:draw(bt.polyline(loop:hull(), { closed = true }), { color = "muted", dash = true, width = "thin" })
area:label(("%.4f"):format(loop:area()), { 2, 1.7 }, { side = "center" })

bt.panels({ frames, bending, spacing, area }, { columns = 4, width = "18cm" }):save()
