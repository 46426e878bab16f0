-- Mapping the control points by an affine map maps the whole curve.
local bt = require "batten"

local p = bt.params { angle = { default = 1.1, min = -3.1, max = 3.1 }, shear = { default = 1.3, min = -2, max = 2 } }
local curve = bt.bezier { { 1, 0.4 }, { 1.2, 1.5 }, { 2.2, 1.9 }, { 2.6, 0.6 } }

local panels = {}
for i, case in ipairs {
    { "translation", function(t) return curve:translate { 2.6 * t, 1.9 * t } end },
    { "scaling", function(t) return curve:scale(1 + 1.1 * t) end },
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
