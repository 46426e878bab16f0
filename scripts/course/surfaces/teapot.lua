-- A teapot, shaded and as line art with its hidden lines dashed. A .bpt file as the argument replaces ours.
local bt = require "batten"

local patches
if arg[1] then
    patches = bt.read(arg[1])
else
    local teapot = dofile(arg[0]:gsub("[^/]*$", "../../data/teapot.lua", 1))
    patches = { teapot.body, teapot.lid, teapot.spout, teapot.handle }
end
local camera = { azimuth = math.rad(-70), elevation = math.rad(22) }

local shaded = bt.scene { camera = camera, caption = "shaded" }
shaded:draw(patches)

local lines = bt.scene { camera = camera, caption = "line art, with hidden lines dashed" }
lines:draw(patches, { fill = false, hidden = "dashed", isocurves = { color = "blue", hidden = "dropped" } })

bt.panels({ shaded, lines }):save()
