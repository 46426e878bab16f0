local bt = require "batten"
local check = require "check"
local curves = require "curves"

local SMOOTH = math.huge

local function orders(continuity)
    return { continuity.parametric, continuity.geometric }
end

local function expect_joint(a, b, parametric, geometric)
    curves.everywhere(function(place)
        check.near(orders(bt.continuity(place(a), place(b))), { parametric, geometric })
        check.near(orders(bt.continuity(place(b):reverse(), place(a):reverse())), { parametric, geometric })
    end)
end

local FIRST = bt.bezier { { 0, 0 }, { 1, 2 }, { 3, 3 }, { 4, 1 } }
local SECOND = bt.bezier { { 5, 0 }, { 6, 1 }, { 8, -1 }, { 9, 2 }, { 11, 0 } }

check.test("the worked joins of Béziers of equal degree", function()
    local p = bt.array(curves.random_points(6, 3))
    local q = bt.connect(bt.bezier(p), bt.bezier(curves.random_points(6, 3)), "C3"):points()
    check.near({ q[1], q[2], q[3] }, { p[6], 2 * p[6] - p[5], p[4] + 4 * (p[6] - p[5]) })
    check.near(q[4], 8 * p[6] - 12 * p[5] + 6 * p[4] - p[3])
end)

check.test("each order is reported, and no higher one", function()
    expect_joint(FIRST, SECOND, -1, -1)
    for k = 0, 3 do
        expect_joint(FIRST, bt.connect(FIRST, SECOND, "C" .. k), k, k)
        expect_joint(FIRST, bt.connect(FIRST, SECOND, "C" .. k):reparametrize(0, 3), 0, k)
    end
    expect_joint(FIRST, bt.connect(FIRST, SECOND, "C4"), SMOOTH, SMOOTH)
    expect_joint(FIRST, bt.connect(FIRST, SECOND, "G1"), 0, 1)
    expect_joint(FIRST, bt.connect(FIRST, SECOND, "G2"), 0, 2)
end)

check.test("lines, arcs, cusps and handles of no length", function()
    local line = bt.line({ 1, -1 }, { 1, 0 })
    expect_joint(line, bt.line({ 1, 0 }, { 1, 5 }), 0, SMOOTH)
    expect_joint(line, line:reverse(), 0, 0)
    expect_joint(line, bt.arc({ 0, 0 }, 1, 0, 1), 0, 1)
    expect_joint(bt.arc({ 0, 0 }, 1, -0.3, 0), bt.arc({ 0, 0 }, 1, 0, 1):elevate(), 0, SMOOTH)
    expect_joint(line, bt.bezier { { 1, 0 }, { 1, 0 }, { 1, 1 }, { 3, 2 } }, 0, 1)
    expect_joint(line, bt.bezier { { 1, 0 }, { 1, 0 }, { 1, 1 } }, 0, SMOOTH)
    local cusp = bt.bezier { { 0, 0 }, { 1, 1 }, { 0, 1 }, { 1, 0 } }
    check.near(orders(cusp:continuity(0.5)), { SMOOTH, 0 })
    local zigzag = bt.interpolate({ { 0, 0 }, { 1, 1 }, { 2, 0 } }, { method = "cardinal", tension = 1 })
    check.near(orders(zigzag:continuity(1)), { 1, 0 })
    check.near(orders(bt.circle({ 3, 4 }, 2):continuity(0)), { 1, SMOOTH })
end)

check.test("a knot of multiplicity m leaves order degree - m, unless it was inserted", function()
    for _ = 1, 100 do
        local curve = curves.random { dimension = 3, degree = math.random(5) }
        local knots, degree = curve:knots(), curve:degree()
        local u, expected = knots[math.random(degree + 2, #curve:points())], degree
        for _, knot in ipairs(knots) do
            expected = expected - (knot == u and 1 or 0)
        end
        check.near(orders(curve:continuity(u)), { expected, expected })
        check.near(orders(curve:elevate():continuity(u)), { expected, expected })
        u = curves.random_parameter(curve)
        check.near(orders(curve:continuity(u)), { SMOOTH, SMOOTH })
        check.near(orders(curve:insert_knot(u, degree + 1):continuity(u)), { SMOOTH, SMOOTH })
        check.near(orders(bt.continuity(curve:split(u))), { SMOOTH, SMOOTH })
    end
end)

check.test("the interpolation methods have their stated orders", function()
    local points = curves.random_points(7, 2)
    local stated = { natural = { 2, 2 }, ["catmull-rom"] = { 1, 1 }, hobby = { 0, 1 } }
    for method, expected in pairs(stated) do
        local loop = bt.interpolate(points, { method = method, closed = true })
        check.near({ orders(loop:continuity(0)), orders(loop:continuity(3)) }, { expected, expected })
    end
    check.equal(bt.interpolate(points, { method = "not-a-knot" }):continuity(1).parametric, SMOOTH)
end)

check.test("any two curves can be connected", function()
    for _ = 1, 150 do
        local dimension = math.random(2, 3)
        local a = curves.random { dimension = dimension }
        local b = curves.random { dimension = dimension, degree = math.random(2, 6) }
        local finish, start = select(2, a:domain()), b:domain()
        local order = math.random(0, b:degree())
        local moved = bt.connect(a, b, "C" .. order)
        for k = 0, order do
            local expected = a:derivative(finish, k)
            check.near(moved:derivative(start, k), expected, 1e-7 * (1 + expected:length()))
        end
        assert(bt.continuity(a, moved).parametric >= order)
        moved = bt.connect(a, b, "G2")
        check.near(moved:tangent(start), a:tangent(finish), 1e-10)
        check.near(moved:curvature(start), a:curvature(finish), 1e-8 * (1 + math.abs(a:curvature(finish))))
        assert(bt.continuity(a, moved).geometric >= 2)
        check.near(bt.connect(a, moved, "G2"):points(), moved:points(), 1e-8)
    end
end)

check.test("a tolerance forgives rounded control points", function()
    local b = bt.connect(FIRST, SECOND, "C2")
    b = b:with_point(2, b:points()[2] + { 1e-5, 0 })
    check.equal(bt.continuity(FIRST, b).parametric, 0)
    check.equal(bt.continuity(FIRST, b, { tolerance = 1e-4 }).parametric, 2)
end)

check.test("bad input is named", function()
    check.fails("end of an open curve", function() FIRST:continuity(0) end)
    check.fails("second is 1D", function() bt.continuity(FIRST, bt.line(0, 1)) end)
    check.fails("elevate it first", function() bt.connect(SECOND, FIRST, "C4") end)
    check.fails("G3 cannot", function() bt.connect(FIRST, SECOND, "G3") end)
    for _, name in ipairs { "", "C", "C-1", "C2x", "C99999999999" } do
        check.fails("the continuity must be", function() bt.connect(FIRST, SECOND, name) end)
    end
    check.fails("no direction", function() bt.connect(bt.line({ 1, 1 }, { 1, 1 }), SECOND, "G1") end)
    check.fails("no speed", function() bt.connect(FIRST:with_point(3, { 4, 1 }), SECOND, "G2") end)
end)

check.test("a simple knot of a high degree is not one shape", function()
    for _, degree in ipairs { 9, 12, 17, 20 } do
        local curve = bt.bspline(curves.random_points(degree + 3, 2), { degree = degree, knots = "uniform" })
        check.near(orders(curve:continuity(degree + 1)), { degree - 1, degree - 1 })
        if degree == 9 then
            check.near(orders(bt.continuity(curve:split(degree + 1))), { degree - 1, degree - 1 })
        end
    end
end)

check.test("a straight side that stops is as smooth as the other is straight", function()
    local stopping = bt.bezier { { -1, 0 }, { 0, 0 }, { 0, 0 } }
    local bending = bt.bezier { { 0, 0 }, { 1, 1 }, { 2, 1 }, { 3, 2 } }
    expect_joint(stopping, bt.connect(stopping, bending, "G1"), 0, 1)
    expect_joint(stopping, bt.connect(stopping, bending, "G2"), 0, 2)
end)

check.done()
