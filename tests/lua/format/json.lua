local bt = require "batten"
local check = require "check"
local curves = require "curves"
local files = require "files"

local VERSION_1 = check.source .. "/tests/fixtures/version-1.json"

-- The fixture stands for files that users already have. It never changes.
check.test("version 1 still opens", function()
    local objects = bt.read(VERSION_1)
    check.equal(objects.units, "mm")
    check.near(objects[1]:at(1.5), { 5.875, 2.40625 })
    check.near(objects[2]:at(2.5), 0.825)
    check.near(objects[3]:at(0.5, 1), { 0.6, 0.8, 1 })
    check.near(objects[4]:volume(), 1 / 6)
    check.near(objects[4]:creases(), { { 1, 2, 2.5 } }, 0)
    check.equal(#objects[4]:subdivide():faces(), 12)
    check.contains(files.write("a.obj", objects[5]), "vn 0.6 0 0.8")
    check.near(bt.read(VERSION_1, { units = "cm" })[1]:at(0), { 0, 0.1 })
end)

check.test("objects come back to the last bit", function()
    local objects = { bt.line({ -0.0, 5e-324 }, { 1e100, 0.1 }), bt.circle({ 0, 0 }, 1):insert_knot(0.3) }
    for _ = 1, 150 do
        local curve = curves.random()
        objects[#objects + 1] = curve:insert_knot(curves.random_parameter(curve))
        objects[#objects + 1] = curve:elevate():reverse()
    end
    for _ = 1, 20 do
        local profile = curves.random { dimension = 2 }:translate { 3, 0 }
        objects[#objects + 1] = bt.surface.revolve(profile):subdivide()
    end
    objects[#objects + 1] = objects[#objects]:mesh { tolerance = 0.2 }
    local text, path = files.write("a.json", objects)
    local again = bt.read(path)
    for i = 1, #objects - 1 do
        local sizes = { 7, bt.type(objects[i]) == "surface" and 7 or nil }
        check.near(again[i]:sample(table.unpack(sizes)), objects[i]:sample(table.unpack(sizes)), 0, "object " .. i)
    end
    check.equal(1 / again[1]:points()[1].x, -math.huge)
    check.equal(files.write("b.json", again) == text, true)
end)

check.test("a broken file names the cause", function()
    local good = check.read(VERSION_1)
    for _, case in ipairs {
        { '"version": 1', '"version": 2', "version 2 needs a newer batten" },
        { '"batten"', '"other"', "not batten's JSON" },
        { '"degree": 3,', '"degree": 3', "a.json:9:" },
        { '"degree": 3', '"degree": 2', "object 1: the degree and knots need 7 points, got 6" },
        { "%[7, 1%]", '[7, "1"]', 'object 1: item 4 of "points"' },
        { "%[2, 0, 3%]", "[2, 0, 4]", "object 4: face 4" },
        { '"surface"', '"solid"', "unknown type 'solid'" },
    } do
        files.refuses("a.json", good:gsub(case[1], case[2]), case[3])
    end
end)

check.done()
