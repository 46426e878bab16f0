-- A control cage: three blocks in an L. Given a sharpness, the rim of its front is a crease.
local bt = require "batten"

local OUTLINE = { { 0, 0 }, { 1, 0 }, { 2.4, 0 }, { 2.4, 1 }, { 1, 1 }, { 1, 2.4 }, { 0, 2.4 }, { 0, 1 } }
local FRONT = { { 1, 2, 5, 8 }, { 2, 3, 4, 5 }, { 8, 5, 6, 7 } }

return function(sharpness)
    local count, vertices, faces, creases = #OUTLINE, {}, {}, {}
    for i, point in ipairs(OUTLINE) do
        local next = i % count + 1
        vertices[i], vertices[count + i] = { point[1], 0, point[2] }, { point[1], 1.2, point[2] }
        faces[i] = { next, i, count + i, count + next }
        creases[i] = sharpness and { i, next, sharpness }
    end
    for _, face in ipairs(FRONT) do
        table.insert(faces, face)
        table.insert(faces, { count + face[4], count + face[3], count + face[2], count + face[1] })
    end
    return bt.mesh(vertices, faces, { creases = creases })
end
