-- Mapping the control points by an affine map maps the whole curve.
local bt = require "batten"

local p = bt.params { angle = { default = 1, min = -3.1, max = 3.1 }, shear = { default = 1, min = -2, max = 2 } }
local curve = bt.bezier { { 0.6, 0.3 }, { 0.9, 1.9 }, { 2.2, 2.1 }, { 2.8, 0.5 } }

local panels = {}
for i, case in ipairs {
    { "translation", curve:translate { 1.8, 1.2 } },
    { "scaling", curve:scale(1.6) },
    { "shear", curve:transform { { 1, p.shear, 0 }, { 0, 1, 0 }, { 0, 0, 1 } } },
    { "rotation", curve:rotate(p.angle) },
} do
    local fig, image = bt.figure { caption = case[1], axes = "origin" }, case[2]
    fig:draw(curve, { color = "faint" }):controls(curve, { color = "faint" }):draw(image):controls(image)
    panels[i] = fig:dots({ 0, 0 }, { size = 0.8 })
end
bt.panels(panels):save()
