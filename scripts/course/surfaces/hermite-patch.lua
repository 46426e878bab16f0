-- The sixteen vectors of a Hermite patch: a point, two tangents and a twist at each corner.
local bt = require "batten"

local p = bt.params { twist = { default = 2.5, min = -12, max = 12 } }

local twist = bt.vec(0, 0, p.twist)
local G = {
    { { 0, 0, 0 }, { 0, 4, 0.3 }, { 0, 4, 2 }, { 1, 4, 0.5 } },
    { { 4, 0, 0 }, { 4, 4, 0.3 }, { 1.5, 4, 1 }, { 1, 4, -1 } },
    { { 4, -1, 2 }, { 4, 0, 2 }, twist, twist },
    { { 4, 1, -2 }, { 4, 0, -1 }, -twist, twist },
}

local scene = bt.scene { camera = { azimuth = -1.1, elevation = 0.55 }, caption = "vectors at a third of their length" }
scene:draw(bt.surface.hermite(G), { isocurves = 6 })
for s = 0, 1 do
    for t = 0, 1 do
        local corner = bt.vec(table.unpack(G[1 + s][1 + t]))
        local function arrow(name, vector, color)
            local label = ("$Q_{%s}(%d,%d)$"):format(name, s, t)
            scene:arrow(corner, corner + bt.vec(table.unpack(vector)) / 3, { color = color, label = label })
        end
        arrow("s", G[3 + s][1 + t], "orange")
        arrow("t", G[1 + s][3 + t], "green")
        arrow("st", G[3 + s][3 + t], "purple")
        scene:dots({ corner }):label(("$Q(%d,%d)$"):format(s, t), corner)
    end
end
scene:save()
