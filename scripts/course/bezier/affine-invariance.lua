-- Mapping the control points by an affine map maps the whole curve.
local bt = require "batten"

local p = bt.params { angle = { default = 0.9, min = -3.1, max = 3.1 }, shear = { default = 1.2, min = -2, max = 2 } }
local curve = bt.bezier { { 0.7, 0.8 }, { 0.9, 2 }, { 2.3, 1.7 }, { 2.5, 0.3 } }

local panels = {}
for i, case in ipairs {
    { "translation", function(t) return curve:translate { 2.3 * t, 0.85 * t } end },
    { "scaling", function(t) return curve:scale(1 + 0.75 * t) end },
    { "shear", function(t) return curve:transform { { 1, p.shear * t, 0 }, { 0, 1, 0 }, { 0, 0, 1 } } end },
    { "rotation", function(t) return curve:rotate(p.angle * t) end },
} do
    local fig, image = bt.figure { caption = case[1], axes = "origin" }, case[2]
    for k = 1, 4 do
        local track = {}
        for j, t in ipairs(bt.linspace(0, 0.96, 25)) do
            track[j] = image(t):points()[k]
        end
        fig:lines(track, { color = 2, width = "hairline", arrow = true })
    end
    panels[i] = fig:draw(curve, { color = "faint" }):controls(curve, { color = "faint" })
        :draw(image(1)):controls(image(1))
end
bt.panels(panels, { steps = true }):save()
