local bt = require "batten"
local check = require "check"
local curves = require "curves"

check.test("elevation follows Forrest's equations", function()
    check.near(bt.bezier({ 0, 4, 8, 0 }):elevate():points(), { 0, 3, 6, 6, 0 })
    check.fails("above the limit", function() curves.example:elevate(126) end)
end)

check.test("elevation keeps the shape, and reduction undoes it", function()
    for _ = 1, 40 do
        local original = curves.random()
        curves.everywhere(function(place, tolerance)
            local curve = place(original)
            local higher = curve:elevate(2)
            check.equal(higher:degree(), curve:degree() + 2)
            curves.same_shape(higher, curve, tolerance)
            local back = higher:reduce():reduce()
            check.equal(#back:points(), #curve:points())
            check.equal(back:is_periodic(), curve:is_periodic())
            curves.same_shape(back, curve, tolerance)
        end)
    end
end)

check.test("elevation and reduction at high degree", function()
    local curve = bt.bezier(curves.random_points(40, 2))
    curves.same_shape(curve:elevate(89), curve)
    curves.same_shape(curve:elevate():reduce(), curve)
end)

check.test("the bounds of an elevated curve are unchanged", function()
    curves.everywhere(function(place, tolerance)
        local curve = place(bt.bezier { { 0, 0 }, { -2, -3 }, { -1, -4 }, { 0, -3 } })
        check.near({ curve:elevate(3):bounds() }, { curve:reverse():bounds() }, 4 * tolerance)
    end)
end)

check.test("reduction keeps its tolerance, or gives the true distance", function()
    check.fails("distance of 0.5,", function() bt.bezier({ { 0, 0 }, { 1, 1 }, { 2, 0 } }):reduce() end)
    check.fails("lowest", function() bt.bezier({ 1 }):reduce() end)
    local measured = 0
    for _ = 1, 60 do
        local curve = curves.random { degree = math.random(2, 6) }
        local _, message = pcall(curve.reduce, curve)
        local distance = tonumber(message:match("distance of ([^,]+)"))
        if distance then
            local deviation = curves.deviation(curve, curve:reduce { tolerance = 1.002 * distance }, 3000)
            assert(deviation <= 1.002 * distance and deviation > 0.97 * distance)
            measured = measured + 1
        else
            check.contains(message, "weight")
        end
    end
    assert(measured > 40)
end)

check.test("a knot's round trip gives the original points", function()
    local points = bt.linspace({ 0, 0 }, { 6, 6 }, 7)
    curves.everywhere(function(place, tolerance)
        local placed = place(bt.bspline(points, { degree = 2 }))
        for _, curve in ipairs { placed, placed:reverse(), placed:rotate(1) } do
            local back, removed = curve:insert_knot(0.5):remove_knot(0.5)
            check.equal(removed, 1)
            check.near(back:points(), curve:points(), tolerance)
        end
    end)
end)

check.test("exactly the inserted copies of a knot can be removed", function()
    for _ = 1, 60 do
        local original = curves.random()
        local u, times = curves.random_parameter(original), math.random(original:degree() + 1)
        curves.everywhere(function(place, tolerance)
            local curve = place(original)
            local back, removed = curve:insert_knot(u, times):remove_knot(u, 99)
            check.equal(removed, times)
            check.near(back:knots(), curve:knots())
            curves.same_shape(back, curve, 4 * tolerance)
        end)
    end
end)

check.test("knots that matter stay", function()
    for _, u in ipairs { 0, 1, 1.5, 3 } do
        check.equal(select(2, curves.example:remove_knot(u, 4)), 0)
    end
    local loop = bt.bspline(curves.random_points(6, 2), { closed = true })
    for _, seam in ipairs { 0, 1 } do
        local back, removed = loop:insert_knot(seam, 2):remove_knot(0, 5)
        check.equal(removed, 2)
        curves.same_shape(back, loop)
    end
    check.fails("outside the domain", function() curves.example:remove_knot(4) end)
end)

check.test("lossy removal keeps its tolerance in all", function()
    local total = 0
    for _ = 1, 150 do
        local curve, tolerance = curves.random(), 0.5 * math.random()
        local u = curve:knots()[math.random(curve:degree() + 1, #curve:points())]
        local simpler, removed = curve:remove_knot(u, 9, { tolerance = tolerance })
        check.equal(#simpler:points(), #curve:points() - removed)
        assert(curves.deviation(curve, simpler, 300) <= tolerance)
        total = total + removed
    end
    assert(total > 20)
    check.equal(select(2, curves.example:remove_knot(1, { tolerance = 10 })), 1)
end)

check.test("a hodograph is the derivative", function()
    check.near(curves.example:hodograph():at(1.5), { 15 / 8, -39 / 16 })
    check.near(curves.example:hodograph(2):at(1.5), { -3, -9 / 4 })
    check.near(bt.bezier({ 0, 1, 1, 2 }):hodograph():points(), { 3, 0, 3 })
    for trial = 1, 300 do
        local curve, order = curves.random(), math.random(0, 4)
        if trial % 3 == 0 then
            curve = curve:insert_knot(curves.random_parameter(curve), curve:degree() + 1)
        end
        local hodograph = curve:hodograph(order)
        check.near({ hodograph:domain() }, { curve:domain() }, 0)
        local low, high = hodograph:with_dimension(3):bounds()
        for _ = 1, 10 do
            local u = curves.random_parameter(curve)
            check.near(hodograph:at(u), curve:derivative(u, order), 1e-11 * (1 + low:length() + high:length()))
        end
    end
    assert(bt.circle({ 0, 0 }, 1):hodograph():is_periodic())
    assert(bt.bspline({ 0, 1, 5, 2 }, { closed = true }):hodograph(2):is_periodic())
    check.fails("above the limit", function() bt.circle({ 0, 0 }, 1):hodograph(64) end)
end)

check.test("joining undoes splitting, across degrees", function()
    for _ = 1, 60 do
        local original = curves.random()
        local u = curves.random_parameter(original)
        curves.everywhere(function(place, tolerance)
            local left, right = place(original):split(u)
            curves.same_shape(bt.join { left, right:elevate() }, place(original), tolerance)
        end)
    end
    local arc, chord = bt.arc({ 0, 0 }, 1, 0, math.pi), bt.line({ -1, 0 }, { 1, 0 })
    check.near(bt.join({ arc, chord }, { closed = true }):at(3.5), { 0, 0 })
    check.fails("curves 1 and 2 do not meet", function() bt.join { chord, chord } end)
    check.fails("no curves", function() bt.join {} end)
end)

check.test("circles, arcs and conics are exact", function()
    for _, radius in ipairs { 1e-6, 1, 1e6 } do
        for _, sweep in ipairs { 1e-3, 1, -2, math.pi, -2 * math.pi, 9 } do
            local arc = bt.arc({ 0, 0 }, radius, 0.3, 0.3 + sweep)
            check.near(arc:at(0.5) / radius, { math.cos(0.3 + sweep / 2), math.sin(0.3 + sweep / 2) }, 1e-15)
            for _, point in ipairs(arc:sample(50)) do
                check.near(point:length() / radius, 1, 2e-15)
            end
        end
    end
    for _, p in ipairs(bt.ellipse({ 1, 2, 3 }, 4, 5):sample(50)) do
        check.near({ ((p.x - 1) / 4) ^ 2 + ((p.y - 2) / 5) ^ 2, p.z }, { 1, 3 })
    end
    for _, sign in ipairs { 1, -1 } do
        local conic = bt.conic({ 1, 0 }, { 1, 1 }, { 0, 1 }, sign * math.sqrt(0.5))
        check.near(conic:at(0.5), bt.vec(1, 1):unit() * sign)
        check.near(conic:at(0.2):length(), 1)
    end
    check.fails("must be positive", function() bt.circle({ 0, 0 }, 0) end)
    check.fails("the arc is empty", function() bt.arc({ 0, 0 }, 1, 2, 2) end)
    check.fails("through infinity", function() bt.conic({ 1, 0 }, { 1, 1 }, { 0, 1 }, -1) end)
end)

check.test("Chaikin and Lane-Riesenfeld keep the uniform B-spline", function()
    check.near(bt.subdivide({ 0, 4, 0 }, "chaikin"), { 1, 3, 3, 1 })
    check.near(bt.subdivide({ 0, 4, 8, 0 }, "chaikin", { closed = true }), { 1, 3, 5, 7, 6, 2 })
    for degree = 1, 6 do
        for _, closed in ipairs { false, true } do
            local points, shape = curves.random_points(8, 2), { degree = degree, closed = closed, knots = "uniform" }
            local finer = bt.subdivide(points, "lane-riesenfeld", { degree = degree, closed = closed, levels = 3 })
            check.near(bt.bspline(finer, shape):sample(30), bt.bspline(points, shape):sample(30))
        end
    end
    check.fails("above the limit", function() bt.subdivide({ 0, 1, 2 }, "chaikin", { levels = 40 }) end)
    check.fails("needs at least 3 points", function() bt.subdivide({ 0, 1 }, "lane-riesenfeld") end)
    check.fails("did you mean 'chaikin'", function() bt.subdivide({ 0, 1 }, "chaiken") end)
end)

check.test("the four-point scheme reproduces cubics up to its ends", function()
    for count = 2, 7 do
        local curve = bt.bezier(curves.random_points(math.min(count, 4), 3))
        check.near(bt.subdivide(curve:sample(count), "four-point", { levels = 3 }), curve:sample(8 * count - 7))
    end
    check.near(bt.subdivide({ 16, 0, 0, 0 }, "four-point", { closed = true }), { 16, 9, 0, -1, 0, -1, 0, 9 })
end)

check.done()
