-- A teapot's spout as triangles: even steps in the parameters, and fewer that adapt to it and fit as well.
local bt = require "batten"

local p = bt.params { divisions = { default = 14, min = 4, max = 40, integer = true } }
local spout = dofile(arg[0]:gsub("[^/]*$", "../../data/teapot.lua", 1)).spout

-- How far the middles of a mesh's edges are from the surface.
local function gap_of(mesh)
    local vertices, gap = mesh:vertices(), 0
    for _, face in ipairs(mesh:faces()) do
        for i = 1, 3 do
            gap = math.max(gap, select(3, spout:nearest(vertices[face[i]]:lerp(vertices[face[i % 3 + 1]], 0.5))))
        end
    end
    return gap
end

local function panel(kind, mesh)
    local caption = ("%s\n%d triangles, off by %.3f"):format(kind, select(2, mesh:counts()), gap_of(mesh))
    local camera = { azimuth = math.rad(-72), elevation = math.rad(18) }
    return bt.scene({ camera = camera, caption = caption }):draw(mesh, { wire = true })
end

local even = spout:mesh({ divisions = p.divisions }):triangulate()
local tolerance = gap_of(even)
bt.panels({ panel("even", even), panel("adaptive", spout:mesh { tolerance = tolerance }) }, { steps = true }):save()
