-- Four ways to make a surface from curves, with those curves drawn on it.
local bt = require "batten"

local function panel(title, surface, curves)
    local scene = bt.scene { title = title }
    scene:draw(surface)
    return scene:draw(curves, { color = "red", hidden = "dropped" })
end

local low, high = bt.circle({ 0, 0, 0 }, 1), bt.circle({ 0, 0, 2 }, 1):rotate(2)
local profile = bt.interpolate { { 0.5, 0, 0 }, { 0.9, 0, 0.7 }, { 0.4, 0, 1.6 }, { 0.6, 0, 2.2 } }:rotate(0.2)
local ribs = {}
for k, radii in ipairs { { 1, 0.5 }, { 0.5, 0.5 }, { 0.5, 0.9 }, { 0.7, 0.7 } } do
    ribs[k] = bt.ellipse({ 0, 0, 0.7 * k }, radii[1], radii[2])
end
local path = bt.bezier { { 0, 0, 0 }, { 3, 0, 0 }, { -1, 1, 2 }, { 2, 1, 2.5 } }
local square = bt.polyline({ { 0.2, 0.2 }, { -0.2, 0.2 }, { -0.2, -0.2 }, { 0.2, -0.2 } }, { closed = true })
local duct = bt.surface.sweep(square, path)

bt.panels({
    panel("ruled", bt.surface.ruled(low, high), { low, high }),
    panel("revolve", bt.surface.revolve(profile), profile),
    panel("loft", bt.surface.loft(ribs), ribs),
    panel("sweep", duct, duct:isocurve("v", 0)),
}, { columns = 4, share = false }):save()
