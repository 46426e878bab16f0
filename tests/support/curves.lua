-- Curves for property tests.
local bt = require "batten"
local check = require "check"

local curves = {}

--- The worked example of the course.
curves.example = bt.bspline(
    { { 0, 1 }, { 2, 3 }, { 5, 4 }, { 7, 1 }, { 6, -1 }, { 6, -2 } },
    { degree = 3, knots = { 0, 0, 0, 0, 1, 2, 3, 3, 3, 3 } }
)

function curves.random_points(count, dimension)
    local points = {}
    for i = 1, count do
        points[i] = {}
        for axis = 1, dimension do
            points[i][axis] = 2 * math.random() - 1
        end
    end
    return points
end

local function random_knots(count, most_repeats)
    local knots, repeats = { 4 * math.random() - 2 }, most_repeats
    for i = 2, count do
        repeats = (repeats < most_repeats and i < count and math.random() < 0.2) and repeats + 1 or 1
        knots[i] = knots[i - 1] + (repeats > 1 and 0 or 0.1 + math.random())
    end
    return knots
end

--- A continuous curve inside [-1, 1]. Whatever `fixed` leaves open is random: `degree`, `dimension`,
--- `rational`, and `ends` ("clamped", "unclamped" or "periodic").
function curves.random(fixed)
    fixed = fixed or {}
    local degree = fixed.degree or math.random(1, 7)
    local ends = fixed.ends or ({ "clamped", "unclamped", "periodic" })[math.random(3)]
    local count = degree + math.random(2, 8)
    local options = { degree = degree, closed = ends == "periodic" }
    if fixed.rational or (fixed.rational == nil and math.random() < 0.5) then
        options.weights = {}
        for i = 1, count do
            options.weights[i] = 0.4 + 2 * math.random()
        end
    end
    local knots = random_knots(options.closed and count + 1 or count - degree + 1, degree)
    for _ = 1, options.closed and 0 or degree do
        table.insert(knots, 1, knots[1] - (ends == "clamped" and 0 or math.random()))
        table.insert(knots, knots[#knots] + (ends == "clamped" and 0 or math.random()))
    end
    options.knots = knots
    return bt.bspline(curves.random_points(count, fixed.dimension or math.random(3)), options)
end

--- A small 2D curve with whole coordinates: it often stops, repeats points and retraces itself.
function curves.on_lattice()
    local degree, points = math.random(4), { { 0, 0 }, { 1, 2 } }
    for _ = 1, degree - 1 + math.random(0, 3) do
        table.insert(points, math.random(#points + 1), { math.random(0, 2), math.random(0, 2) })
    end
    return bt.bspline(points, { degree = degree, closed = #points > 2 and math.random(3) == 1 })
end

function curves.random_parameter(curve)
    local a, b = curve:domain()
    return a + (b - a) * math.random()
end

--- `actual` has the points of `expected` at the same parameters, all over its own domain.
function curves.same_shape(actual, expected, tolerance)
    local a, b = actual:domain()
    for _, u in ipairs(bt.linspace(a, b, 41)) do
        check.near(actual:at(u), expected:at(u), tolerance or 1e-12, "the point at " .. u)
    end
end

--- Calls `body(place, tolerance)` for a case as it stands, tiny, huge and far from the origin.
--- `place` takes a curve there, and `tolerance` is 1e-12 of the new scale, plus its rounding.
function curves.everywhere(body)
    for _, move in ipairs { { 1, 0 }, { 1e-6, 0 }, { 1e6, 0 }, { 1, 1e6 } } do
        local scale, shift = move[1], move[2]
        body(function(curve)
            return curve:scale(scale):translate { table.unpack({ shift, shift, shift }, 1, curve:dimension()) }
        end, 1e-12 * scale + 1e-14 * shift)
    end
end

--- The greatest distance between two curves at `count` equal parameters.
function curves.deviation(a, b, count)
    local params = bt.linspace(a:domain(), select(2, a:domain()), count or 1000)
    local p, q, largest = a:with_dimension(3):at_many(params), b:with_dimension(3):at_many(params), 0
    for i = 1, #params do
        largest = math.max(largest, (p[i] - q[i]):length())
    end
    return largest
end

return curves
