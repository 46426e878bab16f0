-- Every operation on curves that are awkward in one way each.
local bt = require "batten"
local check = require "check"
local curves = require "curves"

local function awkward_curves()
    local function spline(count, options)
        return bt.bspline(curves.random_points(count, 2), options)
    end
    local a, b, near = 1163.376576706019, 1163.376593437529, 0.24999999999999975
    return {
        { "a point", bt.bezier { { 1, 2 } } },
        { "standing still", bt.bezier { { 1, 2 }, { 1, 2 }, { 1, 2 } } },
        { "steps", spline(4, { degree = 0, weights = { 1, 2, 3, 4 } }) },
        { "closed steps", spline(4, { degree = 0, closed = true }) },
        { "a closed polygon", spline(3, { degree = 1, closed = true }) },
        { "a short loop", spline(2, { degree = 5, closed = true }) },
        { "a loop with a kink at its seam", spline(6, { closed = true, knots = { 0, 0, 1, 2, 3, 4, 4 } }) },
        { "a jump", spline(6, { degree = 2, knots = { 0, 0, 0, 1, 1, 1, 2, 2, 2 } }) },
        { "repeats at unclamped ends", spline(6, { degree = 2, knots = { -1, 0, 0, 0, 1, 2, 2, 2, 3 } }) },
        { "close knots", spline(10, { knots = { 0, 0, 0, 0, a, a, a, b, b, b, 2e3, 2e3, 2e3, 2e3 } }) },
        { "knots an ulp apart", spline(6, { knots = { 0, 0, 0, 0, near, 0.25, 1, 1, 1, 1 } }) },
        { "a handle on an end", bt.bezier { { 2685, -1251 }, { 2253, -1303 }, { 2253, -1303 } } },
        { "uneven weights", spline(5, { weights = { 1, 30, 0.03, 5, 1 } }) },
        { "tiny weights", spline(5, { weights = { 1e-25, 2e-25, 3e-25, 1e-25, 1e-25 } }) },
        { "degree 30", spline(36, { degree = 30 }) },
        { "tiny", curves.example:scale(1e-90) },
        { "huge", curves.example:scale(1e90) },
        { "a brief domain", curves.example:reparametrize(0, 1e-40) },
        { "a late domain", curves.example:reparametrize(1e9, 1e9 + 3) },
        { "a far circle", bt.circle({ 1e6, -1e6 }, 1) },
    }
end

local function on_each(name, body)
    math.randomseed(1)
    for _, case in ipairs(awkward_curves()) do
        local curve, size, far = case[2], 0, 0
        for _, point in ipairs(curve:points()) do
            size, far = math.max(size, (point - curve:points()[1]):length()), math.max(far, point:length())
        end
        for _, each in ipairs { curve, curve:reverse() } do
            check.test(name .. ": " .. case[1], function() body(each, 1e-12 * size + 1e-14 * far) end)
        end
    end
end

on_each("elevate and reduce", function(curve, tolerance)
    curves.same_shape(curve:elevate():reduce(), curve, tolerance)
end)

on_each("remove each knot", function(curve, tolerance)
    local finer = curve:subdivide()
    for _, u in ipairs(finer:knots()) do
        if u >= curve:domain() and u <= select(2, curve:domain()) then
            curves.same_shape(finer:remove_knot(u, 9, { tolerance = 10 * tolerance }), curve, 11 * tolerance)
        end
    end
end)

on_each("hodograph", function(curve, tolerance)
    local a, b = curve:domain()
    for order = 1, 2 do
        for _, t in ipairs { 0, 0.13, 0.61, 1 } do
            local u = a + t * (b - a)
            local expected = curve:derivative(u, order)
            local rounding = 100 * tolerance / (b - a) ^ order
            check.near(curve:hodograph(order):at(u), expected, 1e-10 * expected:length() + rounding)
        end
    end
end)

on_each("continuity", function(curve)
    local a, b = curve:domain()
    local left, right = curve:split(a + 0.37 * (b - a))
    check.equal(bt.continuity(left, right).parametric, math.huge)
    check.equal(bt.continuity(left, right).geometric, math.huge)
    local order = math.min(curve:degree(), 2)
    assert(bt.continuity(curve, bt.connect(curve, curve, "C" .. order)).parametric >= order)
end)

on_each("subdivision", function(curve, tolerance)
    for _, piece in ipairs(curve:adaptive_subdivision(0.1)) do
        check.near(piece:points()[1], curve:at((piece:domain())), tolerance)
    end
end)

local SHARES = { 0.03, 0.31, 0.58, 0.97 }

local function param(curve, share)
    local a, b = curve:domain()
    return a + share * (b - a)
end

on_each("rebuild from what it reports", function(curve)
    for _, each in ipairs { curve, curve:elevate(), curve:subdivide(), curve:hodograph() } do
        local options = { degree = each:degree(), knots = each:knots(), weights = each:weights() }
        options.closed = each:is_periodic()
        check.near(bt.bspline(each:points(), options):points(), each:points(), 0)
    end
end)

on_each("evaluators", function(curve, tolerance)
    for _, u in ipairs(curve:knots()) do
        if u >= curve:domain() and u <= select(2, curve:domain()) then
            local levels = curve:pyramid(u)
            check.near(levels[#levels][1], curve:at(u), tolerance)
            check.near(curve:at_many(bt.linspace(u, u, 200))[200], curve:at(u), tolerance)
            check.near(curve:at(u, { method = "basis" }), curve:at(u), tolerance)
            check.near(curve:at(u, { method = "bernstein-horner" }), curve:at(u), tolerance)
        end
    end
end)

on_each("length and area", function(curve, tolerance)
    local length, middle = curve:length(), param(curve, 0.37)
    check.near(curve:elevate():length(), length, 10 * tolerance)
    check.near(curve:length(curve:domain(), middle) + curve:length(middle), length, 10 * tolerance)
    local low, high = curve:bounds()
    check.near(curve:reverse():area(), -curve:area(), 10 * tolerance * (high - low):length())
end)

on_each("searches find its own points", function(curve, tolerance)
    local low, high = curve:bounds()
    for _, share in ipairs(SHARES) do
        local point = curve:at(param(curve, share))
        check.near(select(2, curve:nearest(point)), 0, tolerance)
        assert(#curve:solve("x", point.x) > 0)
        assert(point.y >= low.y - tolerance and point.y <= high.y + tolerance)
    end
end)

on_each("lines and cubics", function(curve, tolerance)
    local low, high = curve:bounds()
    local coarse = 1e-3 * (high - low):length() + 10 * tolerance
    local polyline = bt.polyline(curve:flatten(coarse))
    for _, share in ipairs(SHARES) do
        check.near(select(2, polyline:nearest(curve:at(param(curve, share)))), 0, coarse)
    end
    for _, cubic in ipairs(curve:cubics(coarse)) do
        check.near(select(2, curve:nearest(cubic:at(param(cubic, 0.4)))), 0, coarse)
    end
end)

on_each("surfaces have it as an edge", function(curve, tolerance)
    local spatial = curve:with_dimension(3)
    curves.same_shape(bt.surface.extrude(curve, 1):subdivide():isocurve("v", 0), spatial, tolerance)
    curves.same_shape(bt.surface.revolve(spatial):isocurve("u", 0), spatial, tolerance)
    curves.same_shape(bt.surface.ruled(curve, curve:elevate()):isocurve("v", 1), spatial, tolerance)
end)

check.done()
