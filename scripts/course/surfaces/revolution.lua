-- An exact sphere and torus: a rational profile, turned about the axis on the nine points of a rational circle.
local bt = require "batten"

local p = bt.params { turn = { default = 1, min = 0.1, max = 1 }, tube = { default = 0.4, min = 0.1, max = 1 } }

local function panel(title, profile)
    local surface = bt.surface.revolve(profile, { angle = 2 * math.pi * p.turn })
    local scene = bt.scene { title = title, camera = { azimuth = -1.1, elevation = 0.55 } }
    scene:draw(surface, { isocurves = "knots" }):controls(surface, { color = "muted", hidden = "dropped" })
    local meridian = surface:isocurve("u", 0)
    scene:draw(meridian, { color = "red" }):controls(meridian, { color = "red" })
    return scene:arrow({ 0, 0, -1.5 }, { 0, 0, 1.7 }, { label = "$z$" })
end

bt.panels({
    panel("Sphere", bt.arc({ 0, 0 }, 1, -math.pi / 2, math.pi / 2)),
    panel("Torus", bt.circle({ 1.1, 0 }, p.tube)),
}):save()
