-- OBJ, patches, STL and STEP.
local bt = require "batten"
local check = require "check"
local files = require "files"

local CORNERS = "v 0 0 0\nv 1 0 0 1\nv 0 1 0 .5 .5 .5\nv 0 0 \\\n1\n"
local sphere = bt.surface.revolve(bt.arc({ 0, 0 }, 2, -math.pi / 2, math.pi / 2))

check.test("OBJ has every face form, negative indices, creases and lines", function()
    local objects, warning = files.read("a.OBJ", "mtllib a.mtl\no a\n" .. CORNERS .. "vt 0 0\nvn 0 0 1\n"
        .. "f 1 3 2 # base\nf 1/1 2/1 4/1\nf 2//1 3//1 4//9\nf -2/1/-1 -4/1/-1 -1/1/-1\n"
        .. "t crease 2/1/0 0 1 2.5\nl 1 2 4\np 1\n")
    check.near(objects[1]:faces(), { { 1, 3, 2 }, { 1, 2, 4 }, { 2, 3, 4 }, { 3, 1, 4 } }, 0)
    check.near(objects[1]:creases(), { { 1, 2, 2.5 } }, 0)
    check.near(objects[2]:points(), { { 0, 0, 0 }, { 1, 0, 0 }, { 0, 0, 1 } }, 0)
    check.contains(warning, "skipped 1 'p'; left out the normals")
    local text, path = files.write("b.obj", { objects[1], objects[1]:translate { 2, 0, 0 } })
    check.contains(text, "vn 0 0 -1\n")
    check.near(bt.read(path)[1]:volume(), 1 / 3)
    check.near(bt.read(path)[1]:creases(), { { 1, 2, 2.5 }, { 5, 6, 2.5 } }, 0)
    files.refuses("a.obj", CORNERS .. "f 1 2 9", "a.obj:6: there is no vertex 9")
    files.refuses("a.obj", CORNERS .. "f 0 1 2", "a.obj:6: there is no vertex 0")
    objects, warning = files.read("a.obj", CORNERS .. "f 1 2\nf 2 3 4")
    check.near(objects[1]:faces(), { { 2, 3, 4 } }, 0)
    check.contains(warning, "line 6: left out a face of fewer than 3 vertices")
    files.refuses("a.obj", "v 1 nan 2", "a.obj:1: 'nan' is not a number")
end)

check.test("the dialects of patches", function()
    local rows, from_one, from_zero = {}, {}, {}
    for i = 0, 15 do
        rows[i + 1], from_one[i + 1], from_zero[i + 1] = ("%d %d %d.5"):format(i // 4, i % 4, i), i + 1, i
    end
    local points = table.concat(rows, "\n") .. "\n"
    for _, text in ipairs {
        "1\n3 3\n" .. points,
        "# a patch\r\nSaddle\r\n3 3 // degrees\r\n" .. points:gsub("%.", ","),
        "1\n4 4\n" .. points,
        "1\n" .. points:gsub("(.-)\n(.-)\n(.-)\n(.-)\n", "%1  %2  %3  %4\n"),
        "1\n" .. table.concat(from_one, ",") .. "\n16\n" .. points:gsub(" ", ","),
        "16\n" .. points .. "1\n" .. table.concat(from_zero, " "),
    } do
        check.near(files.read("a.bpt", text)[1]:at(1, 0), { 3, 0, 12.5 }, 0, text)
    end
    files.refuses("a.bpt", "2\n3 3\n" .. points, "a.bpt:1: this says 2 patches, but 1 follow")
    files.refuses("a.bpt", "1\n3 2\n" .. points, "a.bpt:2: a patch of degrees 3 and 2 needs 12 points, got 16")
    local area = 0
    for _, patch in ipairs(bt.read(select(2, files.write("b.bpt", sphere, { warn = false })))) do
        area = area + patch:area()
    end
    check.near(area, 16 * math.pi, 1e-8)
end)

check.test("the STL of a closed surface is closed and faces outwards", function()
    local bytes = files.write("a.stl", sphere, { tolerance = 0.01 })
    local count, edges, volume = string.unpack("<I4", bytes, 81), {}, 0
    check.equal(#bytes, 84 + 50 * count)
    for at = 97, #bytes, 50 do
        local corners = {}
        for i = 0, 2 do
            local x, y, z = string.unpack("<fff", bytes, at + 12 * i)
            local from, to = at + 12 * i, at + 12 * ((i + 1) % 3)
            corners[i + 1] = bt.vec(x, y, z)
            edges[bytes:sub(from, from + 11) .. bytes:sub(to, to + 11)] = true
        end
        volume = volume + corners[1]:dot(corners[2]:cross(corners[3])) / 6
    end
    for edge in pairs(edges) do
        check.equal(edges[edge:sub(13) .. edge:sub(1, 12)], true)
    end
    check.near(volume, 32 * math.pi / 3, 16 * math.pi * 0.01)
end)

check.test("STEP has units, exact splines and no loose references", function()
    local text = files.write("a.step", { sphere, bt.line({ 0, 0 }, { 1e-7, 2 }) }, { units = "in", title = "it's é" })
    for _, part in ipairs { "CONVERSION_BASED_UNIT('INCH'", "LENGTH_MEASURE(25.4)", "(1.E-07,2.,0.)",
        "RATIONAL_B_SPLINE_SURFACE", "ADVANCED_FACE", [[PRODUCT('it''s \X2\00E9\X0\']] } do
        check.contains(text, part)
    end
    for number in text:gmatch("#%d+") do
        check.contains(text, "\n" .. number .. "=")
    end
end)

check.done()
