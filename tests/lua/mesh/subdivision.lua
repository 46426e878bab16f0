local bt = require "batten"
local check = require "check"
local meshes = require "meshes"

local SCHEMES = { "catmull-clark", "loop", "doo-sabin" }

local function suited(mesh, scheme)
    return scheme == "loop" and mesh:triangulate() or mesh
end

local function distance_to_nearest(point, points)
    local best = math.huge
    for _, other in ipairs(points) do
        best = math.min(best, (other - point):length())
    end
    return best
end

local function corner_points(mesh)
    local vertices, points = mesh:vertices(), {}
    for _, face in ipairs(mesh:faces()) do
        for _, number in ipairs(face) do
            points[#points + 1] = vertices[number]
        end
    end
    return points
end

local function wavy(i, j)
    return { i, j, math.sin(i * j + i) }
end

check.test("the cube's corner", function()
    check.near(meshes.cube():subdivide("catmull-clark"):vertices()[8], { 5 / 9, 5 / 9, 5 / 9 }, 1e-15)
    check.near(meshes.cube():limit():vertices()[8], { 0.5, 0.5, 0.5 }, 1e-15)
    check.near(distance_to_nearest({ 0.5, 0.5, 1 }, meshes.cube():subdivide("doo-sabin"):vertices()), 0, 0)
end)

check.test("Spot agrees with its author's mesh", function()
    local function read(name)
        return bt.read(check.sample("obj/" .. name))[1]
    end
    local ours, theirs = read("spot_control_mesh.obj"):subdivide("catmull-clark", 2), read("spot_quadrangulated.obj")
    check.near({ ours:counts() }, { 2930, 2928 }, 0)
    local slabs = {}
    for _, vertex in ipairs(ours:vertices()) do
        for slab = math.floor(vertex.z * 500 - 0.1), math.floor(vertex.z * 500 + 0.1) do
            slabs[slab] = slabs[slab] or {}
            table.insert(slabs[slab], vertex)
        end
    end
    for _, vertex in ipairs(theirs:vertices()) do
        check.near(distance_to_nearest(vertex, slabs[math.floor(vertex.z * 500)]), 0, 1e-5)
    end
end)

check.test("regular grids tend to B-spline surfaces", function()
    for scheme, degree in pairs { ["catmull-clark"] = 3, ["doo-sabin"] = 2 } do
        local weights = degree == 3 and { 1 / 6, 4 / 6, 1 / 6 } or { 1 / 8, 6 / 8, 1 / 8 }
        local inner, edge = bt.vec(0, 0, 0), bt.vec(0, 0, 0)
        for i = 1, 3 do
            edge = edge + bt.vec(wavy(i, 0)) * weights[i]
            for j = 1, 3 do
                inner = inner + bt.vec(wavy(i, j)) * weights[i] * weights[j]
            end
        end
        local limits = meshes.grid(4, 4, wavy):limit(scheme):vertices()
        check.near(limits[13], inner)
        check.near(limits[11], edge)
    end
end)

check.test("Doo-Sabin's weights on a pentagon, and Chaikin's on its boundary", function()
    local points = { { 0, 0, 1 }, { 2, 0, 0 }, { 3, 2, 0.5 }, { 1, 3, 0 }, { -1, 1, 2 } }
    local finer = bt.mesh(points, { { 1, 2, 3, 4, 5 } }):subdivide("doo-sabin")
    local expected = bt.vec(points[2]) / 4
    for i, point in ipairs(points) do
        expected = expected + bt.vec(point) * (3 + 2 * math.cos(2 * math.pi * (i - 2) / 5)) / 20
    end
    check.near(finer:vertices()[2], expected)
    check.near(distance_to_nearest({ 0.5, 0, 0.75 }, finer:vertices()), 0)
    check.near({ finer:counts() }, { 15, 11 }, 0)
    assert(finer:is_oriented())
end)

check.test("closed meshes stay closed, oriented and of the same genus", function()
    for _, scheme in ipairs(SCHEMES) do
        for euler, mesh in pairs { [2] = meshes.cube(), [0] = meshes.torus(5, 4) } do
            local finer = suited(mesh, scheme):subdivide(scheme, 3)
            local vertices, faces = finer:counts()
            assert(finer:is_closed() and finer:is_oriented() and finer:volume() > 0)
            check.equal(vertices - #corner_points(finer) / 2 + faces, euler)
        end
    end
end)

check.test("levels may be taken singly, and the limit does not depend on the level", function()
    for trial = 1, 24 do
        local scheme, corners = SCHEMES[trial % 2 + 1], trial % 4 < 2 and "sharp" or "smooth"
        local shape = trial % 3 == 0 and meshes.cube():subdivide("doo-sabin") or meshes.grid(3, 3, wavy)
        local mesh = meshes.roughen(suited(shape, scheme), 0.3)
        local finer = mesh:subdivide(scheme, 3, { corners = corners })
        local stepped = mesh:subdivide(scheme, 1, { corners = corners }):subdivide():subdivide()
        check.near(corner_points(stepped), corner_points(finer), 1e-14)
        local later = finer:limit():vertices()
        for i, point in ipairs(mesh:limit(scheme, { corners = corners }):vertices()) do
            check.near(later[i], point, 1e-13)
        end
    end
end)

check.test("creases wear off a level at a time, and sharp ones never", function()
    local creases = {}
    for _, face in ipairs(meshes.cube():faces()) do
        for i = 1, 4 do
            creases[#creases + 1] = { face[i], face[i % 4 + 1] }
        end
    end
    check.near(meshes.cube(creases):subdivide("catmull-clark", 3):limit():volume(), 8)
    local cube = meshes.cube { { 1, 2, 1.5 } }
    check.near(cube:subdivide():creases()[1][3], 0.5, 0)
    check.equal(#cube:subdivide("catmull-clark", 2):creases(), 0)
end)

local function relatives(mesh)
    return {
        mesh,
        mesh:scale(1e-6),
        mesh:scale(1e6),
        mesh:translate { 1e6, 1e6, 0 },
        mesh:scale { -1, 1, 1 },
        mesh:rotate(1),
    }
end

check.test("a lone triangle and an inner vertex of valence 2 subdivide, and stay planar", function()
    local points = { { 0, 0 }, { 2, -1 }, { 4, 0 }, { 2, 1 }, { 2, 0.1 } }
    for _, faces in ipairs { { { 1, 2, 3 } }, { { 1, 2, 3, 5 }, { 1, 5, 3, 4 } } } do
        for _, mesh in ipairs(relatives(bt.mesh(points, faces))) do
            for _, scheme in ipairs(SCHEMES) do
                local finer = suited(mesh, scheme):subdivide(scheme, 3):limit()
                local low, high = finer:bounds()
                assert(low.z == 0 and high.z == 0 and finer:is_oriented())
                assert(finer:area() > 0.4 * mesh:area() and finer:area() < 1.001 * mesh:area(), scheme)
            end
        end
    end
end)

check.test("three faces on one edge make it sharp, or a clear error", function()
    local points = { { 0, 0, 0 }, { 0, 0, 2 }, { 1, 0, 1 }, { 0, 3, 1 }, { -1, -1, 0 } }
    for _, mesh in ipairs(relatives(bt.mesh(points, { { 1, 2, 3 }, { 2, 1, 4 }, { 1, 2, 5 } }))) do
        local a, b = mesh:vertices()[1], mesh:vertices()[2]
        for i = 1, 2 do
            local finer = mesh:subdivide(SCHEMES[i], 2):vertices()
            check.near(distance_to_nearest(a * 0.75 + b * 0.25, finer) / (a - b):length(), 0)
        end
        check.fails("but 3 meet between vertices", function()
            mesh:subdivide("doo-sabin")
        end)
    end
end)

check.test("a vertex where two solids touch, and one of no face, stay in place", function()
    local points = { { 0, 0, 0 }, { 1, 0, 0 }, { 0, 1, 0 }, { 0, 0, 1 }, { -3, 0, 0 }, { 0, 0, -2 }, { 0, -1, 0 } }
    points[8] = { 5, 5, 5 }
    local faces = {}
    for _, n in ipairs { 0, 3 } do
        table.move({ { 1, n + 3, n + 2 }, { 1, n + 2, n + 4 }, { 1, n + 4, n + 3 } }, 1, 3, #faces + 1, faces)
        faces[#faces + 1] = { n + 2, n + 3, n + 4 }
    end
    for i = 1, 2 do
        local vertices = bt.mesh(points, faces):subdivide(SCHEMES[i], 2):limit():vertices()
        check.near({ vertices[1], vertices[8] }, { points[1], points[8] }, 0)
    end
end)

check.test("a vertex of huge valence and a face of huge size take linear time", function()
    local count = 30000
    local points, faces, base = { [count + 1] = { 0, 0, 1 } }, {}, {}
    for i = 1, count do
        points[i] = { math.cos(2 * math.pi * i / count), math.sin(2 * math.pi * i / count), 0 }
        faces[i], base[i] = { count + 1, i, i % count + 1 }, count + 1 - i
    end
    faces[count + 1] = base
    local cone = bt.mesh(points, faces)
    for _, scheme in ipairs(SCHEMES) do
        assert(suited(cone, scheme):subdivide(scheme):is_closed())
    end
end)

check.test("what cannot be subdivided is refused", function()
    for _, scheme in ipairs(SCHEMES) do
        for _, levels in ipairs { 12, 40, 2 ^ 31 - 1 } do
            check.fails("limit of 100000000 face corners", function()
                suited(meshes.cube(), scheme):subdivide(scheme, levels)
            end)
        end
        check.near({ bt.mesh({}, {}):subdivide(scheme, 2 ^ 30):limit():counts() }, { 0, 0 }, 0)
    end
    for message, call in pairs {
        ["face 1 has 4 vertices; triangulate"] = { meshes.cube(), "loop" },
        ["did you mean 'catmull-clark'"] = { meshes.cube(), "catmull_clark" },
        ["no rule for creases"] = { meshes.cube { { 1, 2 } }, "doo-sabin" },
        ["from vertex 2 to itself"] = { bt.mesh({ { 0, 0 }, { 1, 0 } }, { { 1, 2, 2 } }), "loop" },
    } do
        check.fails(message, function()
            call[1]:subdivide(call[2])
        end)
    end
end)

check.done()
