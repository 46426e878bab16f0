-- Meshes that several tests use.
local bt = require "batten"

local meshes = {}

function meshes.cube(creases)
    local vertices = {}
    for i = 0, 7 do
        vertices[i + 1] = { i % 2 * 2 - 1, i // 2 % 2 * 2 - 1, i // 4 * 2 - 1 }
    end
    local faces = { { 1, 3, 4, 2 }, { 5, 6, 8, 7 }, { 1, 2, 6, 5 }, { 2, 4, 8, 6 }, { 4, 3, 7, 8 }, { 3, 1, 5, 7 } }
    return bt.mesh(vertices, faces, { creases = creases })
end

--- `rows` by `columns` quads through `place(i, j)`, counted from 0; `closed` joins both pairs of sides.
function meshes.grid(rows, columns, place, closed)
    local height, width = closed and rows or rows + 1, closed and columns or columns + 1
    local function number(i, j)
        return i % height * width + j % width + 1
    end
    local vertices, faces = {}, {}
    for i = 0, height - 1 do
        for j = 0, width - 1 do
            vertices[number(i, j)] = place(i, j)
            if i < rows and j < columns then
                faces[#faces + 1] = { number(i, j), number(i + 1, j), number(i + 1, j + 1), number(i, j + 1) }
            end
        end
    end
    return bt.mesh(vertices, faces)
end

function meshes.torus(rows, columns)
    return meshes.grid(rows, columns, function(i, j)
        local u, v = 2 * math.pi * i / rows, 2 * math.pi * j / columns
        local radius = 2 + 0.8 * math.cos(v)
        return { radius * math.cos(u), radius * math.sin(u), 0.8 * math.sin(v) }
    end, true)
end

--- The mesh with its vertices shaken, and a crease on about `share` of its edges and a few vertices.
function meshes.roughen(mesh, share, sharpnesses)
    local vertices, creases = {}, {}
    local choices = sharpnesses or { 0.25, 0.75, 1, 1.5, 2, 2.25, 4.5, 10, 10 }
    for i, vertex in ipairs(mesh:vertices()) do
        vertices[i] = vertex + bt.vec(math.random(), math.random(), math.random()) * 0.3
        if math.random() < share / 3 then
            creases[#creases + 1] = { i, i, choices[math.random(#choices)] }
        end
    end
    for _, face in ipairs(mesh:faces()) do
        for i, from in ipairs(face) do
            if math.random() < share / 2 then
                creases[#creases + 1] = { from, face[i % #face + 1], choices[math.random(#choices)] }
            end
        end
    end
    return bt.mesh(vertices, mesh:faces(), { creases = creases })
end

return meshes
