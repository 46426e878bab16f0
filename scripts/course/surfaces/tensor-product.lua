-- A patch is swept by a cubic curve whose four control points each travel along a cubic of their own.
local bt = require "batten"

local p = bt.params { t = { default = 0.65, min = 0.05, max = 1 } }

local net = {
    { { 0, 0, 0 }, { 0, 1.5, 0.7 }, { 0, 3, -0.4 }, { 0, 4.5, 0.2 } },
    { { 1.7, 0, 1.4 }, { 1.7, 1.5, 2.3 }, { 1.7, 3, 1.2 }, { 1.7, 4.5, 1.6 } },
    { { 3.7, 0, 1.4 }, { 3.7, 1.5, 2.3 }, { 3.7, 3, 1.2 }, { 3.7, 4.5, 1.6 } },
    { { 5.4, 0, 0 }, { 5.4, 1.5, 0.5 }, { 5.4, 3, -0.5 }, { 5.4, 4.5, 0 } },
}
local patch = bt.surface.bezier(net)

local scene = bt.scene { camera = { azimuth = -1.3, elevation = 0.6 } }
scene:draw(patch:segment("v", 0, p.t), { isocurves = { v = 6 } })
scene:draw(patch:isocurve("v", 1), { color = "muted", width = "thin", dash = "dotted" })
scene:controls(patch:isocurve("v", 0), { color = "muted" })
local moving, names = {}, {}
for i, row in ipairs(net) do
    local track = bt.bezier(row)
    scene:draw(track, { color = "ink", width = "medium", arrow = true })
    moving[i], names[i] = track:at(p.t), ("$G_%d(t)$"):format(i)
end
local curve = bt.bezier(moving)
scene:draw(curve, { color = "red" })
scene:controls(curve, { color = "red", labels = names })
scene:label("$Q(s, t)$", curve:at(0.5), { color = "red" })
scene:save()
