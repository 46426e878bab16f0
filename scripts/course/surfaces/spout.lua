-- A teapot's spout as triangles: even steps in the parameters, and fewer that adapt to it and fit as well.
local bt = require "batten"

local p = bt.params { divisions = { default = 14, min = 4, max = 40, integer = true } }
local spout = dofile(arg[0]:gsub("[^/]*$", "../../data/teapot.lua", 1)).spout
local even = spout:mesh({ divisions = p.divisions }):triangulate()

-- How far the middles of the even mesh's edges are from the surface.
local vertices, gap = even:vertices(), 0
for _, face in ipairs(even:faces()) do
    for i = 1, 3 do
        gap = math.max(gap, select(3, spout:nearest(vertices[face[i]]:lerp(vertices[face[i % 3 + 1]], 0.5))))
    end
end

local function panel(title, mesh, tolerance)
    local caption = ("%d triangles, within %.3f"):format(select(2, mesh:counts()), tolerance)
    local camera = { azimuth = math.rad(-72), elevation = math.rad(18) }
    return bt.scene({ camera = camera, title = title, caption = caption }):draw(mesh, { wire = true })
end

bt.panels({
    panel("even", even, gap),
    panel("adaptive", spout:mesh { tolerance = gap }, gap),
    panel("adaptive, finer", spout:mesh { tolerance = gap / 4 }, gap / 4),
}):save()
