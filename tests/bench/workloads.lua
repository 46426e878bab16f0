-- The kernel's workloads. `reach` is the least ratio to the fastest correct peer that passes, and `aim` the goal.
-- `tolerance` is how far answers may differ, as a share of their largest number. `per` divides the time shown.
local problems = require "problems"

local function sorted(numbers)
    table.sort(numbers)
    return numbers
end

-- Each library numbers vertices in its own way: compare their count and mean in each cell of a lattice.
local function by_cell(numbers)
    local cells, floor = {}, math.floor
    for i = 1, 4 * 32 * 32 * 32 do
        cells[i] = 0
    end
    for i = 1, #numbers, 3 do
        local x, y, z = numbers[i], numbers[i + 1], numbers[i + 2]
        local at = 4 * (floor(4 * x) % 32 * 1024 + floor(4 * y) % 32 * 32 + floor(4 * z) % 32)
        cells[at + 1], cells[at + 2], cells[at + 3] = cells[at + 1] + x, cells[at + 2] + y, cells[at + 3] + z
        cells[at + 4] = cells[at + 4] + 1
    end
    return cells
end

local function evaluation(name, title, reach, aim, options)
    return {
        name = name, title = title, reach = reach, aim = aim, per = { 1e6, "a point" },
        problem = { problems.evaluate, options }, peers = { "Open CASCADE", "SISL", "SciPy" }, tolerance = 1e-12,
    }
end

local PLANE_PEERS = { "Open CASCADE", "SISL", "lib2geom" }

return {
    evaluation("sorted", "Cubic, sorted parameters", 8, 15, {}),
    evaluation("random", "Cubic, random parameters", 12, 25, { random = true }),
    evaluation("rational-sorted", "Rational cubic, sorted", 5, 12, { rational = true }),
    evaluation("rational-random", "Rational cubic, random", 5, 12, { rational = true, random = true }),
    evaluation("degree7-sorted", "Degree 7, sorted", 5, 12, { degree = 7 }),
    evaluation("degree7-random", "Degree 7, random", 5, 12, { degree = 7, random = true }),
    {
        name = "surface", title = "Bicubic surface samples", reach = 6, aim = 12, per = { 1e6, "a point" },
        problem = { problems.surface, 1000 }, peers = { "Open CASCADE", "SISL", "SciPy" }, tolerance = 1e-12,
    },
    {
        name = "natural", title = "Natural spline", reach = 4, aim = 10,
        problem = { problems.natural, 1000000 }, peers = { "SciPy" }, tolerance = 1e-13,
    },
    {
        name = "refine", title = "Knot insertion", reach = 2, aim = 5,
        problem = { problems.refine, 10000 }, peers = { "Open CASCADE", "SISL" }, tolerance = 1e-10,
    },
    {
        name = "length", title = "Arc length", reach = 5, aim = 20,
        problem = { problems.length, 200 }, peers = PLANE_PEERS, tolerance = 1e-10,
    },
    {
        name = "nearest", title = "Nearest point", reach = 20, aim = 50, per = { 500, "a query" },
        problem = { problems.nearest, 200, 500 }, peers = PLANE_PEERS, tolerance = 1e-6,
    },
    {
        name = "intersect", title = "Curve intersection", reach = 1.5, aim = 5,
        problem = { problems.intersect, 200 }, peers = PLANE_PEERS, tolerance = 1e-6, normalise = sorted,
    },
    {
        name = "catmull-clark", title = "Catmull-Clark", reach = 3, aim = 10,
        problem = { problems.subdivide, 1024, 5 }, peers = { "OpenSubdiv" }, tolerance = 1e-12, normalise = by_cell,
    },
    {
        name = "at-loop", title = "Lua loop over curve:at", reach = 3, per = { 100000, "a point" },
        problem = { problems.point_loop, 100000 }, peers = { "de Boor in Lua" }, tolerance = 1e-12,
    },
}
