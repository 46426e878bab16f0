local bt = require "batten"
local check = require "check"
local curves = require "curves"
local relatives = require "relatives"

local example = curves.example

check.test("inserting 3/2 into the example curve", function()
    local expected = { { 0, 1 }, { 2, 3 }, { 17 / 4, 15 / 4 }, { 6, 5 / 2 }, { 27 / 4, 1 / 2 }, { 6, -1 }, { 6, -2 } }
    check.near(example:insert_knot(1.5):points(), expected, 0)
    check.near(example:refine({ 1.5 }):points(), expected, 0)
end)

check.test("the example curve as three Béziers", function()
    local pieces = example:beziers()
    check.equal(#pieces, 3)
    check.near(pieces[1]:points(), { { 0, 1 }, { 2, 3 }, { 7 / 2, 7 / 2 }, { 55 / 12, 13 / 4 } }, 2e-15)
    check.near(pieces[2]:points(), { { 55 / 12, 13 / 4 }, { 17 / 3, 3 }, { 19 / 3, 2 }, { 77 / 12, 1 } }, 2e-15)
    check.near(pieces[3]:points(), { { 77 / 12, 1 }, { 13 / 2, 0 }, { 6, -1 }, { 6, -2 } }, 2e-15)
    check.near({ pieces[2]:domain() }, { 1, 2 }, 0)
end)

check.test("inserting at the end of an unclamped domain", function()
    local curve = bt.bspline({ { 0, 0 }, { 1, 1 }, { 2, 1 }, { 3, 0 } }, { degree = 2, knots = "uniform" })
    local expected = { { 0, 0 }, { 1, 1 }, { 2, 1 }, { 2.5, 0.5 }, { 3, 0 } }
    check.near(curve:insert_knot(4):points(), expected, 0)
    check.near(curve:refine({ 4 }):points(), expected, 0)
    curves.same_shape(curve:insert_knot(4, 2):insert_knot(2, 2):subdivide(), curve)
end)

check.test("splitting beside a knot", function()
    local k = 0.24999999999999975
    local knots = { 0, 0, 0, 0, 0, 0, k, k, k, 0.75, 0.75, 0.75, 1, 1, 1, 1, 1, 1 }
    local curve = bt.bspline(curves.random_points(12, 2), { degree = 5, knots = knots })
    for _, piece in ipairs { curve:split(0.2499999955077846) } do
        curves.same_shape(piece, curve, 1e-14)
    end
end)

check.test("knot operations keep the shape", function()
    for round = 1, 150 do
        local curve = curves.random { degree = round == 1 and 100 or nil }
        local a, b = curve:domain()
        local u, v = curves.random_parameter(curve), curves.random_parameter(curve)
        for _, changed in ipairs {
            curve:insert_knot(u, math.random(curve:degree() + 1)),
            curve:refine { v, u, v },
            curve:subdivide(2),
            curve:reverse():reverse(),
            curve:reparametrize(-7, 100):reparametrize(a, b),
        } do
            curves.same_shape(changed, curve)
            check.equal(changed:is_periodic(), curve:is_periodic())
        end
        curves.same_shape(curve:segment(math.min(u, v), math.max(u, v)), curve)
        for _, piece in ipairs(curve:beziers()) do
            curves.same_shape(piece, curve)
        end
        check.near(curve:reverse():at(a + b - u), curve:at(u))
        check.near(curve:refine({ u }):points(), curve:insert_knot(u):points())
    end
end)

check.test("a knot inserted at a periodic seam keeps the curve closed", function()
    for _ = 1, 40 do
        local curve = curves.random { ends = "periodic" }
        for _, seam in ipairs { curve:domain() } do
            for times = 1, curve:degree() do
                curves.same_shape(curve:insert_knot(seam, times), curve)
            end
        end
    end
end)

check.test("a segment extends the end polynomials, or repeats a periodic curve", function()
    local parabola = bt.bspline({ 0, 0, 0.5, 1 }, { degree = 2 }):segment(-1, 3)
    check.near({ parabola:at(-1), parabola:at(0.3), parabola:at(3) }, { 1, 0.09, 9 })
    for _ = 1, 30 do
        local curve = curves.random { ends = "periodic" }
        local a, b = curve:domain()
        curves.same_shape(curve:segment(a - 1.3 * (b - a), b + 0.4 * (b - a)), curve)
    end
    local square = bt.polyline({ { 0, 0 }, { 1, 0 }, { 1, 1 }, { 0, 1 } }, { closed = true })
    curves.same_shape(square:segment(3.5, 9), square)
end)

check.test("impossible knots are refused", function()
    check.fails("would exceed degree + 1 = 4", function()
        example:insert_knot(1, 4)
    end)
    check.fails("outside the domain", function()
        example:refine { 1, 4 }
    end)
    check.fails("above the limit", function()
        example:subdivide(40)
    end)
    check.fails("an end of the domain", function()
        example:split(3)
    end)
end)

check.test("the hard cases of knots hold scaled, moved, turned and reversed", function()
    local unclamped = bt.bspline({ { 0, 0 }, { 1, 1 }, { 2, 1 }, { 3, 0 } }, { degree = 2, knots = "uniform" })
    local k = 0.24999999999999975
    local knots = { 0, 0, 0, 0, 0, 0, k, k, k, 0.75, 0.75, 0.75, 1, 1, 1, 1, 1, 1 }
    local quintic = bt.bspline(curves.random_points(12, 2), { degree = 5, knots = knots })
    relatives.each(function(r)
        local tolerance = 1e-13 * r.scale * r.slack
        local points = r.curve(unclamped):insert_knot(r.param(unclamped, 4)):points()
        check.near(points[r.reversed and 2 or 4], r.point { 2.5, 0.5 }, tolerance)
        for _, piece in ipairs { r.curve(quintic):split(r.param(quintic, 0.2499999955077846)) } do
            curves.same_shape(piece, r.curve(quintic), tolerance)
        end
    end)
end)

check.done()
