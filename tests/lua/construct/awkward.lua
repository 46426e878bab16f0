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

check.done()
