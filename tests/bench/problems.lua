-- Seeded inputs. Each function gives a task's name and its inputs, as flat lists of numbers.
local bt = require "batten"

local problems = {}

local function list(count, item)
    local items = {}
    for i = 1, count do
        items[i] = item(i - 1)
    end
    return items
end

local function random_list(count, low, high)
    return list(count, function()
        return low + (high - low) * math.random()
    end)
end

local function even_list(count)
    return list(count, function(i)
        return i / (count - 1)
    end)
end

-- Clamped on [0, 1], evenly spaced and then each moved by up to 30% of a span.
local function knots(count, degree)
    return list(count + degree + 1, function(i)
        return i <= degree and 0 or i >= count and 1 or (i - degree + 0.6 * math.random() - 0.3) / (count - degree)
    end)
end

local function space_curve(count, degree)
    return { points = random_list(3 * count, 0, 1), knots = knots(count, degree), degree = degree }
end

-- Control points (i + r, 10 r), with each r uniform in [0, 1).
local function wave_points(count)
    return list(2 * count, function(i)
        return i % 2 == 0 and i // 2 + math.random() or 10 * math.random()
    end)
end

local function add_wave(inputs, prefix, count)
    local flat, wave_knots, beziers = wave_points(count), knots(count, 3), {}
    local points = list(count, function(i)
        return { flat[2 * i + 1], flat[2 * i + 2] }
    end)
    for _, piece in ipairs(bt.bspline(points, { knots = wave_knots }):beziers()) do
        for _, point in ipairs(piece:points()) do
            table.move({ point:unpack() }, 1, 2, #beziers + 1, beziers)
        end
    end
    inputs[prefix .. "points"], inputs[prefix .. "knots"], inputs[prefix .. "beziers"] = flat, wave_knots, beziers
    inputs.degree = 3
    return inputs
end

function problems.evaluate(options)
    local count, samples = options.points or 1000, options.samples or 1000000
    local inputs = space_curve(count, options.degree or 3)
    inputs.weights = options.rational and random_list(count, 0.5, 2) or nil
    inputs.params = options.random and random_list(samples, 0, 1) or even_list(samples)
    return "evaluate", inputs
end

function problems.sample(count, samples)
    local inputs = space_curve(count, 3)
    inputs.samples = samples
    return "sample", inputs
end

function problems.point_loop(count)
    local inputs = space_curve(1000, 3)
    inputs.samples = count
    return "point_loop", inputs
end

function problems.surface(samples)
    local inputs = { side = 30, points = random_list(3 * 30 * 30, 0, 1), params = even_list(samples) }
    inputs.knots = knots(30, 3)
    inputs["other-knots"] = knots(30, 3)
    return "surface", inputs
end

-- The splines are compared at `params`, which cover both end spans.
function problems.natural(count)
    local params = random_list(10000, 0, count - 1)
    params[1], params[2] = 0.5, count - 1.5
    table.sort(params)
    return "natural", { points = wave_points(count), params = params }
end

function problems.refine(count)
    local inputs = space_curve(count, 3)
    inputs.params = random_list(count, 0, 1)
    table.sort(inputs.params)
    return "refine", inputs
end

function problems.length(count)
    return "length", add_wave({}, "", count)
end

function problems.nearest(count, queries)
    local inputs = add_wave({}, "", count)
    inputs.targets = list(2 * queries, function(i)
        return (i % 2 == 0 and count or 10) * math.random()
    end)
    return "nearest", inputs
end

function problems.intersect(count)
    return "intersect", add_wave(add_wave({}, "", count), "other-", count)
end

-- A shaken torus of about `count` quads, with corners counted from 0.
function problems.subdivide(count, levels)
    local side, points, quads = math.floor(math.sqrt(count) + 0.5), {}, {}
    for i = 0, side - 1 do
        for j = 0, side - 1 do
            local u, v = 2 * math.pi * i / side, 2 * math.pi * j / side
            local radius, height = 2 + math.cos(v) + 0.1 * math.random(), math.sin(v) + 0.1 * math.random()
            table.move({ radius * math.cos(u + 0.05), radius * math.sin(u + 0.05), height }, 1, 3, #points + 1, points)
            local row, next_row, right = i * side, (i + 1) % side * side, (j + 1) % side
            table.move({ row + j, next_row + j, next_row + right, row + right }, 1, 4, #quads + 1, quads)
        end
    end
    return "subdivide", { points = points, quads = quads, levels = levels }
end

function problems.labels(count)
    return "labels", { points = random_list(2 * count, 0, 1) }
end

function problems.curves(count)
    return "curves", { points = random_list(2 * 4 * count, 0, 1) }
end

return problems
