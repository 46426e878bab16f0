-- A bicubic Bézier patch, polygonised evenly in its parameters, under its sixteen control points.
local bt = require "batten"

local p = bt.params {
    divisions = { default = 10, min = 1, max = 32, integer = true },
    height = { default = 2, min = -2, max = 4 },
}

local patch = bt.surface.bezier {
    { { 0, 0, 0 }, { -0.2, 1.3, 0.9 }, { -0.2, 2.7, 1.1 }, { 0, 4, 0.8 } },
    { { 1.3, -0.2, 0.9 }, { 1.3, 1.3, p.height }, { 1.3, 2.7, p.height }, { 1.3, 4.2, 1.5 } },
    { { 2.7, -0.2, 0.9 }, { 2.7, 1.3, p.height }, { 2.7, 2.7, p.height }, { 2.7, 4.2, 1.3 } },
    { { 4, 0, 0 }, { 4.5, 1.3, 0.5 }, { 4.5, 2.7, 0.5 }, { 4, 4, 0 } },
}

local scene = bt.scene { camera = { azimuth = -1.2, elevation = 0.68 } }
scene:draw(patch:mesh { divisions = p.divisions }, { wire = { opacity = 0.5 } })
scene:controls(patch, { labels = { "$P_{00}$", [4] = "$P_{03}$", [13] = "$P_{30}$", [16] = "$P_{33}$" } })
scene:save()
