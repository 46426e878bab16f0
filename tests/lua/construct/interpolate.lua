local bt = require "batten"
local check = require "check"
local curves = require "curves"

local METHODS = {
    "natural", "not-a-knot", "finite-difference", "catmull-rom", "cardinal", "monotone", "hobby", "lagrange", "bspline",
}
local VALUES = { 0, 1, 0, 2, 1 }

local function slopes(curve, factor)
    local list = {}
    for i = 1, #VALUES do
        list[i] = curve:derivative(i - 1) * factor
    end
    return list
end

local function uneven(count)
    local params = { 10 * math.random() - 5 }
    for i = 2, count do
        params[i] = params[i - 1] + 0.2 + math.random()
    end
    return params
end

local function passes_through(curve, points, params, tolerance)
    for i, point in ipairs(points) do
        check.near(curve:at(params and params[i] or i - 1), point, tolerance, "point " .. i)
    end
end

check.test("the worked slopes of the C2 splines", function()
    check.near(slopes(bt.interpolate(VALUES), 56), { 101, -34, 35, 62, -115 })
    check.near(slopes(bt.interpolate(VALUES, { method = "not-a-knot" }), 24), { 110, -31, 14, 47, -130 })
    check.near(slopes(bt.interpolate(VALUES, { closed = true }), 11), { 6, -3, 6, 12, -21 })
    check.near(bt.interpolate(VALUES):knots(), { 0, 0, 0, 0, 1, 2, 3, 4, 4, 4, 4 }, 0)
end)

check.test("the slopes of the local methods", function()
    for _, c in ipairs { -2, 0, 0.25, 1 } do
        local curve = bt.interpolate(VALUES, { method = "cardinal", tension = c })
        check.near(slopes(curve, 1), { 1 - c, 0, (1 - c) / 2, (1 - c) / 2, c - 1 })
    end
    local params = { 0, 1, 4 }
    check.near(bt.interpolate({ 0, 1, 16 }, { method = "finite-difference", params = params }):derivative(1), 3)
    check.near(bt.interpolate({ 0, 1, 16 }, { method = "catmull-rom", params = params }):derivative(1), 2)
end)

check.test("centripetal Catmull-Rom is Barry and Goldman's pyramid", function()
    local p, t = bt.array(curves.random_points(4, 3)), { 0 }
    for i = 2, 4 do
        t[i] = t[i - 1] + math.sqrt((p[i] - p[i - 1]):length())
    end
    local u = 0.3 * t[2] + 0.7 * t[3]
    local function blend(a, b, i, j)
        return (a * (t[j] - u) + b * (u - t[i])) / (t[j] - t[i])
    end
    local a, b, c = blend(p[1], p[2], 1, 2), blend(p[2], p[3], 2, 3), blend(p[3], p[4], 3, 4)
    local curve = bt.interpolate(p, { method = "catmull-rom", params = "centripetal" })
    check.near(curve:at(u), blend(blend(a, b, 1, 3), blend(b, c, 2, 4), 2, 3))
end)

check.test("every method passes through its points, at any scale and place", function()
    for trial = 1, 360 do
        local method, closed = METHODS[trial % #METHODS + 1], trial % 2 == 0
        local count = math.random(2, 9)
        local scale, shift = table.unpack(({ { 1, 0 }, { 1e-6, 0 }, { 1e6, 0 }, { 1, 1e6 } })[math.random(4)])
        local points = curves.random_points(count, method == "hobby" and 2 or math.random(2, 3))
        for _, point in ipairs(points) do
            for axis, value in ipairs(point) do
                point[axis] = value * scale + shift
            end
        end
        local params = uneven(count + (closed and 1 or 0))
        local degree = method == "bspline" and math.random(7) or nil
        local curve = bt.interpolate(points, { method = method, params = params, closed = closed, degree = degree })
        passes_through(curve, points, params, 1e-12 * scale + 1e-15 * shift)
        check.near({ curve:domain() }, { params[1], params[#params] }, 0)
        check.equal(curve:is_periodic(), closed)
    end
end)

check.test("end conditions hold on uneven parameters", function()
    for count = 2, 8 do
        local points, params, tangents = curves.random_points(count, 3), uneven(count), curves.random_points(2, 3)
        local natural = bt.interpolate(points, { params = params })
        local clamped = bt.interpolate(points, { params = params, method = "clamped", tangents = tangents })
        passes_through(clamped, points, params)
        for side, u in ipairs { params[1], params[count] } do
            check.near(natural:derivative(u, 2), { 0, 0, 0 })
            check.near(clamped:derivative(u), tangents[side])
        end
    end
end)

check.test("long C2 cubics keep their end conditions", function()
    for _, count in ipairs { 512, 513, 700 } do
        for _, closed in ipairs { false, true } do
            local points, params = curves.random_points(count, 3), uneven(count + (closed and 1 or 0))
            local curve = bt.interpolate(points, { method = "not-a-knot", params = params, closed = closed })
            passes_through(curve, points, params)
            check.equal(#curve:points(), count + (closed and 3 or 0))
            check.equal(curve:continuity(params[closed and 1 or count - 1]).parametric, closed and 2 or math.huge)
        end
    end
end)

check.test("steps that differ by twelve orders of magnitude", function()
    local params, values = { 0, 1e-9, 2e-9, 1e-3, 1, 1 + 1e-6, 1000 }, {}
    for i, u in ipairs(params) do
        values[i] = u
    end
    for _, method in ipairs { "natural", "catmull-rom", "monotone" } do
        local curve = bt.interpolate(values, { params = params, method = method })
        for _, u in ipairs { 1.5e-9, 1e-4, 0.5, 500 } do
            check.near(curve:at(u) / u, 1, 1e-9)
        end
    end
end)

check.test("a B-spline of degree d reproduces polynomials of degree d", function()
    for degree = 1, 9 do
        local params = uneven(15)
        local polynomial = bt.bezier(curves.random_points(degree + 1, 2)):reparametrize(params[1], params[15])
        local curve =
            bt.interpolate(polynomial:at_many(params), { method = "bspline", degree = degree, params = params })
        check.equal(#curve:points(), 15)
        curves.same_shape(curve, polynomial)
    end
end)

check.test("Hermite splines take their tangents", function()
    for _, closed in ipairs { false, true } do
        local points, tangents = curves.random_points(5, 2), curves.random_points(5, 2)
        local params = uneven(closed and 6 or 5)
        local curve = bt.hermite(points, tangents, { params = params, closed = closed })
        passes_through(curve, points, params)
        for i, u in ipairs(params) do
            check.near(curve:derivative(u), tangents[(i - 1) % 5 + 1])
        end
    end
    check.near(bt.hermite({ 0, 1 }, { 3, 6 }):points(), { 0, 1, -1, 1 })
end)

check.test("monotone data give a monotone curve", function()
    for _ = 1, 30 do
        local values = { 0 }
        for i = 2, 8 do
            values[i] = values[i - 1] + (math.random() < 0.3 and 0 or math.random() ^ 6)
        end
        local samples = bt.interpolate(values, { method = "monotone", params = uneven(8) }):sample(300)
        for i = 2, #samples do
            assert(samples[i] >= samples[i - 1] - 1e-15)
        end
    end
end)

check.test("Hobby's curve through a square is the usual four-cubic circle", function()
    local curve = bt.interpolate({ { 1, 0 }, { 0, 1 }, { -1, 0 }, { 0, -1 } }, { method = "hobby", closed = true })
    local handle = 4 * (math.sqrt(2) - 1) / 3
    check.near(curve:beziers()[1]:points(), { { 1, 0 }, { 1, handle }, { handle, 1 }, { 0, 1 } })
end)

check.test("Lagrange on the course's 21 points", function()
    for _, noise in ipairs { 0, 0.005, 0.05 } do
        local points, nodes = {}, bt.linspace(0, 20, 21)
        for i = 0, 20 do
            points[i + 1] = bt.vec(math.cos(i * math.pi / 10), math.sin(i * math.pi / 10)) * (1 + noise * (-1) ^ i)
        end
        local curve = bt.interpolate(points, { method = "lagrange" })
        check.equal(curve:degree(), 20)
        passes_through(curve, points, nodes, 1e-14)
        for _, u in ipairs(bt.linspace(0, 20, 57)) do
            local sum = bt.vec(0, 0)
            for i, point in ipairs(points) do
                for k = 0, 20 do
                    point = k == i - 1 and point or point * ((u - k) / (i - 1 - k))
                end
                sum = sum + point
            end
            check.near(curve:at(u), sum, 1e-11)
        end
    end
end)

check.test("Lagrange at the highest degree", function()
    local nodes, values = {}, {}
    for i = 0, 128 do
        nodes[i + 1] = -math.cos(math.pi * i / 128)
        values[i + 1] = 1 / (1 + 25 * nodes[i + 1] ^ 2)
    end
    local curve = bt.interpolate(values, { method = "lagrange", params = nodes })
    passes_through(curve, values, nodes)
    check.near(curve:at(0.31), 1 / (1 + 25 * 0.31 ^ 2), 1e-10)
    check.fails("above the limit", function() bt.interpolate(bt.linspace(0, 1, 130), { method = "lagrange" }) end)
end)

check.test("the fewest points", function()
    for _, method in ipairs(METHODS) do
        curves.same_shape(bt.interpolate({ { 1, 2 }, { 4, 6 } }, { method = method }), bt.line({ 1, 2 }, { 4, 6 }))
        local triangle = { { 0, 0 }, { 2, 0 }, { 1, 3 } }
        local loop = bt.interpolate(triangle, { method = method, closed = true })
        passes_through(loop, triangle, { 3, 4, 5 })
        check.fails("at least 2 points", function() bt.interpolate({ { 1, 2 } }, { method = method }) end)
    end
end)

check.test("a repeat of the first point is dropped", function()
    local expected = bt.interpolate({ 0, 1, 3 }, { closed = true }):points()
    check.near(bt.interpolate({ 0, 1, 3, 1e-16 }, { closed = true }):points(), expected, 0)
    check.near(bt.interpolate({ 0, 1, 3, 0 }, { closed = true, params = { 0, 1, 2, 3 } }):points(), expected, 0)
    check.near({ bt.interpolate({ 0, 1, 3, 0 }, { closed = true, params = { 0, 1, 2, 3, 4 } }):domain() }, { 0, 4 })
end)

check.test("bad input is named", function()
    local repeated, three = { { 0, 0 }, { 0, 0 }, { 1, 1 } }, { 0, 1, 3 }
    check.fails("points 1 and 2", function() bt.interpolate(repeated, { params = "chord" }) end)
    check.fails("points 1 and 2", function() bt.interpolate(repeated, { method = "hobby" }) end)
    check.fails("points 2 and 3", function() bt.interpolate({ 1, 1e6, 1e6 }, { params = "centripetal" }) end)
    passes_through(bt.interpolate(repeated), repeated)
    check.fails("must increase", function() bt.interpolate(three, { params = { 0, 1, 1 } }) end)
    check.fails("need 4 parameters", function() bt.interpolate(three, { params = three, closed = true }) end)
    check.fails("did you mean 'natural'", function() bt.interpolate(three, { method = "naturl" }) end)
    check.fails("first and last tangents", function() bt.interpolate(three, { method = "clamped" }) end)
    check.fails("needs the method", function() bt.interpolate(three, { tension = 1 }) end)
    check.fails("needs 2D points", function() bt.interpolate(three, { method = "hobby" }) end)
    check.fails("3 tangents are needed", function() bt.hermite(three, { 1, 2 }) end)
    check.fails("tangents are 1D", function() bt.hermite(repeated, three) end)
end)

check.done()
