-- An exact sphere and torus: a rational profile, turned about the axis on the nine points of a rational circle.
local bt = require "batten"

local p = bt.params { turn = { default = 1, min = 0.1, max = 1 }, tube = { default = 0.4, min = 0.1, max = 1 } }

local function panel(caption, profile)
    local surface = bt.surface.revolve(profile, { angle = 2 * math.pi * p.turn })
    local scene = bt.scene { caption = caption, camera = { azimuth = -1.1, elevation = 0.55 } }
    scene:draw(surface, { isocurves = "knots" })
    scene:controls(surface, { width = "hairline", size = 1.2, hidden = "dropped" })
    local meridian = surface:isocurve("u", 0)
    scene:draw(meridian, { color = "red" }):controls(meridian, { color = "red" })
    return scene:arrow({ 0, 0, -1.5 }, { 0, 0, 1.7 }, { label = "$z$" })
end

bt.panels({
    panel("a half circle gives the sphere", bt.arc({ 0, 0 }, 1, -math.pi / 2, math.pi / 2)),
    panel("a circle gives the torus", bt.circle({ 1.1, 0 }, p.tube)),
}):save()
