-- How time and memory grow with the job, and two bounds on memory.
local problems = require "problems"
local race = require "race"

local growth = {}

-- From 10 to 100 times the size, linear cost grows 10-fold, and quadratic cost 100-fold. Leaving the processor's
-- caches accounts for some of the room between them.
growth.MOST_TIME, growth.MOST_MEMORY = 30, 15

local function case(name, title, size, problem)
    return { name = "grow-" .. name, title = title, size = size, problem = problem }
end

growth.cases = {
    case("points", "Control points, with 10 samples each", 10000, function(size)
        return problems.sample(size, 10 * size)
    end),
    case("samples", "Samples of a 1000-point cubic", 100000, function(size)
        return problems.sample(1000, size)
    end),
    case("surface", "Samples of a bicubic surface", 100000, function(size)
        return problems.surface(math.floor(math.sqrt(size)))
    end),
    case("natural", "Points of a natural spline", 10000, problems.natural),
    case("knots", "Knots inserted, and control points", 10000, problems.refine),
    case("length", "Control points, for arc length", 200, problems.length),
    case("nearest", "Nearest-point queries, and control points", 200, function(size)
        return problems.nearest(size, size)
    end),
    case("crossings", "Control points of two crossing curves", 200, problems.intersect),
    case("faces", "Quads, subdivided twice", 1024, function(size)
        return problems.subdivide(size, 2)
    end),
    case("labels", "Labels in one PDF", 100, problems.labels),
    case("curves", "Curves in one PDF", 100, problems.curves),
}

--- {seconds, bytes} at 1, 10 and 100 times the size, and whether the last step is within bounds.
function growth.run(item)
    local row = { title = item.title, size = item.size }
    for i, factor in ipairs { 1, 10, 100 } do
        local seconds, bytes = race.alone(item.problem, factor * item.size)
        row[i] = { seconds = seconds, bytes = bytes }
    end
    -- Below a megabyte, the peak is mostly the allocator's slack.
    row.met = row[3].seconds <= growth.MOST_TIME * row[2].seconds
        and row[3].bytes <= growth.MOST_MEMORY * math.max(row[2].bytes, 1e6)
    return row
end

local function million_points(samples)
    return function()
        local _, bytes = race.alone(problems.sample, 1000000, samples)
        return bytes, 3 * (32e6 + 24 * samples)
    end
end

local function steady_loop()
    local _, short = race.alone(problems.point_loop, 100000)
    local _, long = race.alone(problems.point_loop, 10000000)
    return long, short + 1e6
end

--- Each `run` gives the bytes used and the bytes allowed.
growth.bounds = {
    {
        name = "memory-million", title = "A million-point 3D cubic and a million samples",
        rule = "3 times the data and results", run = million_points(1000000),
    },
    {
        name = "memory-dense", title = "The same with five million samples",
        rule = "3 times the data and results", run = million_points(5000000),
    },
    { name = "memory-loop", title = "Ten million calls of curve:at", rule = "100,000 calls + 1 MB", run = steady_loop },
}

return growth
