-- A rational curve is a polynomial curve in homogeneous coordinates, projected from the origin to w = 1.
local bt = require "batten"

local p = bt.params { weight = { default = 2, min = 0.3, max = 4, help = "that of the middle point" } }
local points, weights = { { 0.3, 0.1 }, { 1.25, 1.35 }, { 1.75, 0.1 } }, { 2.15, p.weight, 1.7 }
local lifted = {}
for i, point in ipairs(points) do
    lifted[i] = bt.vec(point[1], point[2], 1) * weights[i]
end
local polynomial = bt.bezier(lifted)
local rational = bt.bezier(points, { weights = weights }):with_dimension(3):translate { 0, 0, 1 }
local origin, corner = bt.vec(0, 0, 0), bt.vec(2.1, -0.2, 1)
local plane = bt.polyline({ corner, { 2.1, 1.7, 1 }, { -0.3, 1.7, 1 }, { -0.3, -0.2, 1 } }, { closed = true })

local scene = bt.scene { camera = { azimuth = math.rad(-104), elevation = math.rad(26) }, width = "10cm" }
scene:axes { length = { 2, 1.3, 1.9 }, labels = { "$x$", "$y$", "$w$" } }
scene:draw(plane, { fill = "faint", fill_opacity = 0.5, color = "muted", width = "hairline" })
scene:label("$w = 1$", corner)
for _, point in ipairs(lifted) do
    scene:draw(bt.line(origin, point), { color = "muted", width = "thin" })
end
for i = 1, 6 do
    scene:draw(bt.line(origin, polynomial:at(i / 7)), { color = "orange", width = "hairline", opacity = 0.6 })
end
scene:draw(polynomial, { color = "orange", legend = "polynomial in $(x, y, w)$" })
scene:controls(polynomial, { color = "orange", labels = "$w_# (P_#, 1)$" })
scene:draw(rational, { legend = "rational: $(x / w, y / w)$" })
scene:controls(rational, { color = "blue", labels = "P" })
scene:dots(origin):save()
