-- Catmull-Clark and Loop against OpenSubdiv, on meshes with boundaries, creases and pinned vertices.
local bt = require "batten"
local check = require "check"
local meshes = require "meshes"

local peer = assert(arg[1], "give the path of the peer program")

local function ask_peer(mesh, ...)
    local lines = { ("%d %d %d"):format(#mesh:vertices(), #mesh:faces(), #mesh:creases()) }
    for _, point in ipairs(mesh:vertices()) do
        lines[#lines + 1] = ("%.17g %.17g %.17g"):format(point.x, point.y, point.z)
    end
    for _, face in ipairs(mesh:faces()) do
        lines[#lines + 1] = #face
        for _, number in ipairs(face) do
            lines[#lines + 1] = number - 1
        end
    end
    for _, crease in ipairs(mesh:creases()) do
        lines[#lines + 1] = ("%d %d %.17g"):format(crease[1] - 1, crease[2] - 1, crease[3])
    end
    local input = check.write("mesh.txt", table.concat(lines, "\n"))
    local output, status = check.run(table.concat({ check.quote(peer), ... }, " ") .. " < " .. check.quote(input))
    check.equal(status, 0, output)
    local points = {}
    for x, y, z in output:gmatch("(%S+) (%S+) (%S+) ") do
        points[#points + 1] = bt.vec(tonumber(x), tonumber(y), tonumber(z))
    end
    return points
end

-- Faces of `size` points each, in order of their centres along a line that no symmetry suits.
local function sorted_faces(points, size)
    local faces = {}
    for first = 1, #points, size do
        local face = table.move(points, first, first + size - 1, 1, { key = 0 })
        for _, point in ipairs(face) do
            face.key = face.key + point:dot { 0.31, 0.57, 0.76 }
        end
        faces[#faces + 1] = face
    end
    table.sort(faces, function(a, b)
        return a.key < b.key
    end)
    return faces
end

-- The same face may start at another corner.
local function face_difference(mesh, points)
    local vertices, ours, size, largest = mesh:vertices(), {}, #mesh:faces()[1], 0
    for _, face in ipairs(mesh:faces()) do
        for _, number in ipairs(face) do
            ours[#ours + 1] = vertices[number]
        end
    end
    check.equal(#ours, #points, "corners")
    local theirs = sorted_faces(points, size)
    for number, face in ipairs(sorted_faces(ours, size)) do
        local best = math.huge
        for shift = 1, size do
            local worst = 0
            for i, point in ipairs(face) do
                worst = math.max(worst, (point - theirs[number][(i + shift) % size + 1]):length())
            end
            best = math.min(best, worst)
        end
        largest = math.max(largest, best)
    end
    return largest
end

-- Where a sharp crease ends, OpenSubdiv takes the smooth mask, which only approaches the limit.
local function crease_ends(mesh)
    local counts = {}
    for _, crease in ipairs(mesh:creases()) do
        for i = 1, crease[3] >= 10 and 2 or 0 do
            counts[crease[i]] = (counts[crease[i]] or 0) + 1
        end
    end
    return counts
end

local function shapes()
    local ball = meshes.cube():subdivide("doo-sabin")
    local faces = ball:faces()
    table.remove(faces, 1)
    local sheet = meshes.grid(4, 3, function(i, j)
        return { i, j, math.sin(i * j) }
    end)
    local pentagon = bt.mesh({ { 0, 0 }, { 2, 0 }, { 3, 2 }, { 1, 3 }, { -1, 2 } }, { { 1, 2, 3, 4, 5 } })
    local mixed = pentagon:subdivide("doo-sabin")
    return { meshes.cube(), meshes.torus(5, 4), ball, bt.mesh(ball:vertices(), faces), sheet, pentagon, mixed }
end

local function compare(scheme, sharpnesses, tolerance)
    local points, limits, ends, cases = 0, 0, 0, 0
    for _, shape in ipairs(shapes()) do
        for trial = 0, 5 do
            local corners = trial % 2 == 0 and "sharp" or "smooth"
            local base = scheme == "loop" and shape:triangulate() or shape
            local mesh = meshes.roughen(base, trial // 2 * 0.3, sharpnesses)
            local finer = mesh:subdivide(scheme, 3, { corners = corners })
            points = math.max(points, face_difference(finer, ask_peer(mesh, scheme, 3, corners, "faces")))
            local theirs, counts = ask_peer(mesh, scheme, 5, corners, "limits"), crease_ends(mesh)
            for i, point in ipairs(mesh:limit(scheme, { corners = corners }):vertices()) do
                if counts[i] == 1 then
                    ends = math.max(ends, (point - theirs[i]):length())
                else
                    limits = math.max(limits, (point - theirs[i]):length())
                end
            end
            cases = cases + 1
        end
    end
    local report = "%s, %d meshes, sharpness %s: points differ by %.2g, limits by %.2g (%.2g where a crease ends)"
    print(report:format(scheme, cases, table.concat(sharpnesses, " "), points, limits, ends))
    check.near(points, 0, tolerance, "points")
    check.near(limits, 0, tolerance, "limits")
    check.near(ends, 0, 0.01, "limits where a crease ends")
end

for _, scheme in ipairs { "catmull-clark", "loop" } do
    check.test(scheme, function()
        compare(scheme, { 1, 2, 4, 10 }, 1e-13)
        -- OpenSubdiv works out the weight that blends two rules in single precision.
        compare(scheme, { 0.25, 0.75, 1.5, 2, 2.25, 4.5, 10 }, 2 ^ -24)
    end)
end

check.done()
