-- Surfaces as meshes.
local bt = require "batten"
local check = require "check"
local surfaces = require "surfaces"

local surface, pi = bt.surface, math.pi

--- Vertices less edges plus faces, and the length of the edges that have one face.
local function topology(mesh)
    local vertices, sides, edges, rim = mesh:vertices(), {}, 0, 0
    local faces, count = mesh:faces(), #vertices + 1
    for _, face in ipairs(faces) do
        for k, from in ipairs(face) do
            local side = from * count + face[k % #face + 1]
            assert(not sides[side], "two faces run the same way along an edge")
            sides[side] = true
        end
    end
    for side in pairs(sides) do
        local from, to = side // count, side % count
        local shared = sides[to * count + from]
        edges = edges + (shared and 0.5 or 1)
        rim = rim + (shared and 0 or (vertices[from] - vertices[to]):length())
    end
    return #vertices - edges + #faces, rim
end

local function check_closed(mesh, euler)
    check.equal(mesh:is_closed(), true, "closed")
    check.equal(topology(mesh), euler, "the Euler characteristic")
end

--- The greatest `distance` at the centres of triangles and of their sides.
local function deviation(mesh, distance)
    local vertices, worst = mesh:vertices(), 0
    for _, face in ipairs(mesh:faces()) do
        local a, b, c = vertices[face[1]], vertices[face[2]], vertices[face[3]]
        for _, p in ipairs { (a + b + c) / 3, (a + b) / 2, (b + c) / 2, (c + a) / 2 } do
            worst = math.max(worst, distance(p))
        end
    end
    return worst
end

check.test("the volumes of a sphere and a torus converge with the tolerance", function()
    for _, shape in ipairs { { surfaces.sphere(), 4 / 3 * pi, 2 }, { surfaces.torus(), pi ^ 2, 0 } } do
        local last = math.huge
        for _, tolerance in ipairs { 1e-1, 1e-2, 1e-3, 1e-4 } do
            local mesh = shape[1]:mesh { tolerance = tolerance }
            local miss = math.abs(mesh:volume() - shape[2])
            assert(miss < last / 3 and miss < tolerance * shape[1]:area())
            last = miss
        end
        check_closed(shape[1]:mesh(), shape[3])
        check_closed(shape[1]:mesh { tolerance = 100 }, shape[3])
    end
end)

check.test("triangles keep the tolerance, and do not waste it", function()
    local worst = deviation(surfaces.sphere():mesh { tolerance = 1e-3 }, function(p)
        return 1 - p:length()
    end)
    assert(worst <= 1e-3 and worst > 5e-4)
    for _ = 1, 8 do
        local sheet = surfaces.random()
        assert(0.01 >= deviation(sheet:mesh { tolerance = 0.01 }, function(p)
            return select(3, sheet:nearest(p))
        end))
    end
end)

check.test("a sheet has no cracks", function()
    for _ = 1, 20 do
        local sheet, outline = surfaces.random(), 0
        for _, direction in ipairs { "u", "v" } do
            for _, t in ipairs { sheet:domain(direction) } do
                outline = outline + sheet:isocurve(direction, t):length()
            end
        end
        local euler, rim = topology(sheet:mesh { tolerance = 2e-3 })
        check.equal(euler, 1)
        assert(rim <= outline + 1e-12 and rim > 0.97 * outline)
    end
end)

check.test("only what bends is divided", function()
    local flat = surface.bezier(surfaces.grid(4, 4, function(i, j)
        return { i * i, j }
    end))
    check.equal(#flat:mesh({ tolerance = 1e-9 }):faces(), 2)
    for _, p in ipairs(surface.extrude(bt.circle({ 0, 0 }, 1), 50):mesh({ tolerance = 1e-4 }):vertices()) do
        assert(math.abs(p.z) < 1e-12 or math.abs(p.z - 50) < 1e-12)
    end
end)

check.test("even divisions give quads, and triangles at poles", function()
    local sheet = surfaces.random()
    local mesh = sheet:mesh { divisions = { 5, 3 } }
    check.near({ #mesh:vertices(), #mesh:faces(), #mesh:faces()[1] }, { 24, 15, 4 }, 0)
    check.near(mesh:vertices()[3], sheet:sample(6, 4)[6])
    mesh = surfaces.sphere():mesh { divisions = { 4, 2 } }
    check_closed(mesh, 2)
    check.near(mesh:volume(), 4 / 3)
    check_closed(surfaces.torus():mesh { divisions = 7 }, 0)
end)

local function shuffled(patch)
    for _, direction in ipairs { "u", "v" } do
        patch = math.random(2) == 1 and patch:reverse(direction) or patch
    end
    patch = patch:insert_knot("u", (surfaces.random_parameters(patch)))
    return math.random(2) == 1 and patch:transpose() or patch
end

check.test("patches weld whatever their knots, directions and corners", function()
    for trial = 1, 24 do
        local scale, away = ({ 1, 1e-6, 1e6 })[trial % 3 + 1], trial % 4 == 0 and 1e6 or 0
        local south, north = surfaces.sphere():split("v", 0.2 + 0.6 * math.random())
        local east, west = north:rotate(6 * math.random()):split("u", 0.1 + 0.8 * math.random())
        local patches = { south, east, west:split("v", 0.9) }
        for k, patch in ipairs(patches) do
            patches[k] = shuffled(patch:rotate(trial, { 1, 2, 3 }):translate({ away, 0, 0 }):scale(scale))
        end
        local mesh = bt.tessellate(patches, { tolerance = 0.01 * scale })
        check_closed(mesh, 2)
        check.near(mesh:volume() / scale ^ 3, 4 / 3 * pi, 0.01 * 4 * pi)
        check_closed(bt.tessellate(patches, { divisions = 6 }), 2)
    end
end)

check.test("creases, flat caps, repeated points and inner poles close up", function()
    for volume, profile in pairs {
        [2 * pi] = { { 0, 0 }, { 1, 0 }, { 1, 0 }, { 1, 2 }, { 0, 2 } },
        [pi] = { { 0, 3 }, { 1, 0 }, { 0, 0 }, { 0, 3 } },
    } do
        local mesh = surface.revolve(bt.polyline(profile)):mesh { tolerance = 1e-4 }
        check_closed(mesh, 2)
        check.near(mesh:volume(), volume, 2e-3)
    end
end)

check.test("each shell faces outwards, and an open one as its first surface does", function()
    local sphere = surfaces.sphere()
    local pair = bt.tessellate { sphere, sphere:reverse("u"):translate { 5, 0, 0 } }
    check.near(pair:volume(), 8 / 3 * pi, 0.15)
    local bubble, torus = sphere:scale(0.25):reverse("u"), surfaces.torus()
    local function volume_with(other)
        return bt.tessellate({ other, torus:reverse("v") }, { tolerance = 1e-3 }):volume()
    end
    check.near(volume_with(bubble) - volume_with(bubble:translate { 2, 0, 0 }), 2 * sphere:mesh():volume() / 64, 2e-3)
    local square = surface.extrude(bt.line({ 0, 0 }, { 1, 0 }), { 0, -1 })
    local mesh = bt.tessellate { square, square:transpose():translate { 1, 0, 0 } }
    for _, face in ipairs(mesh:faces()) do
        local p = mesh:vertices()
        check.near((p[face[2]] - p[face[1]]):cross(p[face[3]] - p[face[1]]), { 0, 0, -1 })
    end
end)

check.test("a jump stays open, and `weld` closes a gap", function()
    local points = { { 0, 0 }, { 1, 0 }, { 1.001, 0 }, { 2, 0 } }
    local broken = bt.bspline(points, { degree = 1, knots = { 0, 0, 1, 1, 2, 2 } })
    local walls = surface.extrude(broken, 1)
    check.near(walls:mesh():area(), 1.999)
    check.equal(topology(walls:mesh()), 2)
    check.equal(topology(walls:mesh { weld = 0.002 }), 1)
end)

check.test("Newell's teapot welds into its body, lid, handle and spout", function()
    local file <close> = assert(io.open(check.sample("patches/teapot.bpt")))
    local patches, area = {}, 0
    for k = 1, file:read("n") do
        file:read("n", "n")
        patches[k] = surface.bezier(surfaces.grid(4, 4, function()
            return { file:read("n", "n", "n") }
        end))
        area = area + patches[k]:area()
    end
    local mesh = bt.tessellate(patches, { tolerance = 0.002 })
    -- Two discs and two tubes, less the one point where the handle touches the body.
    check.equal(topology(mesh), 1)
    check.near(mesh:area(), area, 0.002 * area)
end)

check.test("what cannot be meshed is refused", function()
    local lopsided = bt.bezier({ { 0, 0 }, { 1, 1 }, { 2, 0 } }, { weights = { 1e29, 1e9, 1e-29 } })
    local sphere = surfaces.sphere()
    for message, arguments in pairs {
        ["needs at least 1 surface"] = { {} },
        ["item 2 of the surfaces must be a surface"] = { { sphere, 3 } },
        ["more than the limit of 5000000 cells"] = { sphere, { tolerance = 1e-10 } },
        ["limit of 5000000"] = { sphere, { divisions = 1e4 } },
        ["finer than numbers resolve"] = { sphere:translate { 1e19, 0, 0 }, { tolerance = 0.01 } },
        ["either a tolerance, or divisions"] = { sphere, { tolerance = 0.1, divisions = 4 } },
        ["too few divisions"] = { sphere, { divisions = 1 } },
        ["the weights are too unequal"] = { surface.extrude(lopsided, 1) },
        ["there is no area"] = { surface.bezier { { { 1, 2, 3 } } } },
    } do
        check.fails(message, function()
            bt.tessellate(table.unpack(arguments))
        end)
    end
end)

check.done()
