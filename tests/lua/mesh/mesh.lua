local bt = require "batten"
local check = require "check"
local meshes = require "meshes"

local SQUARE = { { 0, 0 }, { 1, 0 }, { 1, 1 }, { 0, 1 } }

check.test("a mesh gives back what it was made of", function()
    local mesh = bt.mesh(SQUARE, { { 1, 2, 3 }, { 1, 3, 4 } }, {
        creases = { { 3, 1, 1 }, { 4, 4 }, { 1, 3, sharpness = 2.5 }, { 1, 2, math.huge } },
    })
    check.near(mesh:vertices(), { { 0, 0, 0 }, { 1, 0, 0 }, { 1, 1, 0 }, { 0, 1, 0 } }, 0)
    check.near(mesh:faces(), { { 1, 2, 3 }, { 1, 3, 4 } }, 0)
    check.near(mesh:creases(), { { 1, 2, 10 }, { 1, 3, 2.5 }, { 4, 4, 10 } }, 0)
    check.near({ mesh:counts() }, { 4, 2 }, 0)
    check.near({ mesh:bounds() }, { { 0, 0, 0 }, { 1, 1, 0 } }, 0)
    check.equal(tostring(mesh), "mesh (4 vertices, 2 triangles, creased)")
end)

check.test("area and volume hold at any scale and place", function()
    for _, scale in ipairs { 1e-6, 1, 1e6, -1 } do
        local cube = meshes.cube():rotate(1, { 1, 2, 3 }):scale(scale)
        check.near(cube:area() / scale ^ 2, 24, 1e-13)
        check.near(cube:volume() / math.abs(scale) ^ 3, 8, 1e-13)
    end
    check.near(meshes.cube():translate({ 1e9, -1e9, 1e9 }):volume(), 8, 0)
end)

check.test("the volume under a twisted quad is that under its bilinear patch", function()
    local vertices = {}
    for i, vertex in ipairs(meshes.cube():vertices()) do
        vertices[i] = i == 8 and { 1, 1, 2 } or vertex
    end
    check.near(bt.mesh(vertices, meshes.cube():faces()):volume(), 9)
end)

check.test("faces that are not convex are measured and triangulated rightly", function()
    for _ = 1, 50 do
        local points, face, area = {}, {}, 0
        local count = math.random(4, 40)
        for i = 1, count do
            local angle, radius = 2 * math.pi * i / count, 0.1 + math.random()
            points[i], face[i] = { 5 + radius * math.cos(angle), radius * math.sin(angle) }, i
        end
        for i, a in ipairs(points) do
            local b = points[i % count + 1]
            area = area + (a[1] * b[2] - a[2] * b[1]) / 2
        end
        local mesh = bt.mesh(points, { face }):rotate(6 * math.random(), { 1, 2, math.random() })
        check.near(mesh:area(), area)
        check.near(mesh:triangulate():area(), area)
        check.equal(#mesh:triangulate():faces(), count - 2)
    end
end)

check.test("open and disoriented meshes have no volume", function()
    local vertices, faces = meshes.cube():vertices(), meshes.cube():faces()
    faces[1] = { 1, 2, 4, 3 }
    local flipped = bt.mesh(vertices, faces)
    assert(flipped:is_closed() and not flipped:is_oriented())
    check.fails("look opposite ways", function()
        flipped:volume()
    end)
    table.remove(faces, 1)
    local open = bt.mesh(vertices, faces)
    assert(open:is_oriented() and not open:is_closed() and not bt.mesh({}, {}):is_closed())
    check.fails("is open at the edge between vertices 1 and 2", function()
        open:volume()
    end)
end)

check.test("a projective map keeps faces outwards, and may not pass through infinity", function()
    for _, sign in ipairs { 1, -1 } do
        local matrix = { { sign, 0, 0, 0 }, { 0, sign, 0, 0 }, { 0, 0, sign, 0 }, { 0, 0, sign / 2, sign } }
        check.near(meshes.cube():transform(matrix):volume(), 8 / 9 * (16 + 16 / 9 + 16 / 3))
    end
    check.fails("infinity", function()
        meshes.cube():transform { { 1, 0, 0, 0 }, { 0, 1, 0, 0 }, { 0, 0, 1, 0 }, { 0, 0, 2, 1 } }
    end)
end)

check.test("bad input names its cause", function()
    for message, arguments in pairs {
        ["face 1 uses vertex 0"] = { SQUARE, { { 0, 1, 2 } } },
        ["face 2 uses vertex 5"] = { SQUARE, { { 1, 2, 3 }, { 1, 3, 5 } } },
        ["face 1 needs at least 3 vertices"] = { SQUARE, { { 1, 2 } } },
        ["item 2 of face 1 must be a vertex number"] = { SQUARE, { { 1, 1.5, 3 } } },
        ["face 1 must be a list"] = { SQUARE, { 1, 2, 3 } },
        ["2 or 3 coordinates"] = { { 1, 2, 3 }, { { 1, 2, 3 } } },
        ["joins vertices 1 and 3, but no edge does"] = { SQUARE, { { 1, 2, 3, 4 } }, { creases = { { 1, 3 } } } },
        ["sharpness of crease 1"] = { SQUARE, { { 1, 2, 3 } }, { creases = { { 1, 2, 0 / 0 } } } },
        ["crease 1 must be {from, to}"] = { SQUARE, { { 1, 2, 3 } }, { creases = { { 1, 2, 3, 1 } } } },
        ["did you mean 'creases'"] = { SQUARE, {}, { crease = {} } },
    } do
        check.fails(message, function()
            bt.mesh(table.unpack(arguments))
        end)
    end
end)

check.done()
