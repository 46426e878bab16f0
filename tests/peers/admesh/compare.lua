local bt = require "batten"
local check = require "check"
local files = require "files"

local sphere = bt.surface.revolve(bt.arc({ 0, 0 }, 20, -math.pi / 2, math.pi / 2))
local tetrahedron = bt.mesh({ { 0, 0, 0 }, { 9, 0, 0 }, { 0, 9, 0 }, { 0, 0, 9 } },
    { { 1, 3, 2 }, { 1, 2, 4 }, { 2, 3, 4 }, { 3, 1, 4 } })
local smooth = tetrahedron:subdivide("catmull-clark", 4)

for name, case in pairs {
    sphere = { sphere, 32000 * math.pi / 3 },
    patches = { sphere:translate { 100, 200, 300 }:beziers(), 32000 * math.pi / 3 },
    torus = { bt.surface.revolve(bt.circle({ 30, 0 }, 10)), 6000 * math.pi ^ 2 },
    cup = { bt.surface.revolve(bt.polyline { { 0, 0 }, { 9, 0 }, { 9, 9 }, { 8, 9 }, { 8, 1 }, { 0, 1 } }),
        217 * math.pi },
    mirrored = { tetrahedron:scale { -1, 1, 1 }, 121.5 },
    subdivided = { smooth, smooth:volume() },
} do
    check.test(name, function()
        local _, path = files.write("a.stl", case[1], { tolerance = 0.01 })
        local report = check.run("admesh " .. check.quote(path))
        for _, fault in ipairs { "Total disconnected facets", "Degenerate facets", "Edges fixed", "Facets removed",
            "Facets added", "Facets reversed", "Backwards edges", "Normals fixed" } do
            check.equal(report:match(fault .. "%s*:%s*(%d+)"), "0", fault)
        end
        check.equal(report:match("Number of parts%s*:%s*(%d+)"), "1")
        check.near(report:match("Volume%s*:%s*(%S+)") / case[2], 1, 0.005, "the volume")
    end)
end

check.done()
