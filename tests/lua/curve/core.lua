local bt = require "batten"
local check = require "check"
local curves = require "curves"
local relatives = require "relatives"

local example = curves.example

check.test("the example curve's point, basis and derivatives", function()
    check.equal(tostring(example:at(1.5)), "(5.875, 2.40625)")
    check.near(bt.basis.bspline(example:knots(), 3, 1.5), { 0, 1 / 32, 15 / 32, 15 / 32, 1 / 32, 0 }, 1e-16)
    check.near(example:derivative(1.5), { 15 / 8, -39 / 16 }, 1e-15)
    check.near(example:derivative(1.5, 2), { -3, -9 / 4 }, 1e-15)
    check.near(example:derivative(1.5, 4), { 0, 0 }, 0)
end)

check.test("the example curve's pyramid", function()
    local levels = example:pyramid(1.5)
    check.near(levels, {
        { { 2, 3 }, { 5, 4 }, { 7, 1 }, { 6, -1 } },
        { { 17 / 4, 15 / 4 }, { 6, 5 / 2 }, { 27 / 4, 1 / 2 } },
        { { 89 / 16, 45 / 16 }, { 99 / 16, 2 } },
        { { 47 / 8, 77 / 32 } },
    }, 0)
    check.equal(levels.first, 2)
    check.near(levels.ratios, { { 3 / 4, 1 / 2, 1 / 4 }, { 3 / 4, 1 / 4 }, { 1 / 2 } }, 0)
end)

check.test("the uniform quadratic basis, outside the domain too", function()
    for _, case in ipairs { { 0.5, 0.125 }, { 1.5, 0.75 }, { 2.5, 0.125 }, { 3, 0 } } do
        check.near(bt.basis.bspline({ 0, 1, 2, 3 }, 2, case[1]), { case[2] }, 1e-16)
    end
    check.near(bt.basis.bernstein(3, 0.25), { 27 / 64, 27 / 64, 9 / 64, 1 / 64 }, 1e-16)
    check.near(bt.basis.bernstein(3, 0, 2), { 6, -12, 6, 0 }, 0)
end)

check.test("the end of the domain comes from the left", function()
    local knots = { 0, 0, 0, 1, 2, 3, 4, 5, 5, 5 }
    check.equal(bt.basis.bspline(knots, 2, 5)[7], 1)
    check.equal(bt.basis.bspline(knots, 2, 5, 1)[7], 2)
    check.near(bt.basis.bspline({ 0, 1, 2, 3 }, 1, 2, 1), { -1, 1 }, 0)
end)

check.test("a knot comes from the right, also a few ulps away", function()
    local knots = { 0, 0, 0, 0, 0, 0.2, 0.4, 0.6, 0.8, 1, 1, 1, 1, 1 }
    local curve = bt.bspline(bt.linspace(0, 1, 9), { degree = 4, knots = knots })
    for _, u in ipairs { 0.2, 0.2 - 5e-17, 0.6 - 0.4 } do
        check.near(curve:derivative(u, 4), -26.041666667, 1e-9)
    end
end)

check.test("close knots stay two knots", function()
    local a, b = 1163.376576706019, 1163.376593437529
    local knots = { 0, 0, 0, 0, a, a, a, b, b, b, 2000, 2000, 2000, 2000 }
    local curve = bt.bspline(bt.linspace(0, 9, 10), { knots = knots })
    check.equal(#curve:beziers(), 3)
    check.near({ curve:at(a), curve:at(b) }, { 3, 6 }, 0)
end)

check.test("weights count in derivatives", function()
    local d = bt.bezier({ { 0, 0 }, { 3, 0 }, { 3, 3 } }, { weights = { 1, 0.707, 1 } }):derivative(0.25)
    check.near(math.deg(math.atan(d.y, d.x)), 21.599608814, 1e-9)
end)

check.test("each derivative is the slope of the one before", function()
    for _ = 1, 100 do
        local curve = curves.random { dimension = 2 }
        local piece = curve:beziers()[1]
        local a, b = piece:domain()
        local u, h = (a + b) / 2, (b - a) * 1e-5
        for k = 1, 4 do
            local slope = (curve:derivative(u + h, k - 1) - curve:derivative(u - h, k - 1)) / (2 * h)
            check.near(curve:derivative(u, k), slope, 1e-5 * (slope:length() + (b - a) ^ -k))
        end
    end
end)

check.test("a periodic curve wraps, and is rebuilt from what it reports", function()
    for _ = 1, 50 do
        local curve = curves.random { ends = "periodic" }
        local a, b = curve:domain()
        local u = curves.random_parameter(curve)
        check.near(curve:at(u + 2 * (b - a)), curve:at(u))
        check.near(curve:at(u - (b - a)), curve:at(u))
        check.near(curve:at(a), curve:at(b))
        local again = bt.bspline(
            curve:points(),
            { degree = curve:degree(), knots = curve:knots(), weights = curve:weights(), closed = true }
        )
        assert(again:is_periodic() and again:is_closed())
        curves.same_shape(again, curve, 0)
        local moved = curve:with_point(1, curve:points()[2]):with_weight(1, 3)
        check.near(moved:at(a), moved:at(b))
    end
end)

check.test("sample and at_many agree with de Boor at every degree", function()
    for _, degree in ipairs { 1, 2, 3, 4, 5, 7, 9, 12, 13, 30, 100 } do
        for _ = 1, degree > 13 and 1 or 6 do
            local curve = curves.random { degree = degree }
            local a, b = curve:domain()
            local even, params = curve:sample(600), bt.linspace(a, b, 600)
            for i = 1, 600, 7 do
                check.near(even[i], curve:at(params[i]), 1e-13)
                params[i] = curves.random_parameter(curve)
            end
            check.equal(curve:at_many(params, even), even)
            for i = 1, 600, 3 do
                check.near(even[i], curve:at(params[i]), 1e-13)
            end
        end
    end
end)

check.test("bounds are tight", function()
    local low, high = bt.bezier({ { 0, 0 }, { -2, -3 }, { -1, -4 }, { 0, -3 } }):bounds()
    check.near({ low.y, high.x, high.y }, { -3.375, 0, 0 }, 1e-15)
    for _ = 1, 60 do
        local curve = curves.random { dimension = 1 }
        low, high = curve:bounds()
        local least, most = math.huge, -math.huge
        for _, piece in ipairs(curve:beziers()) do
            for _, value in ipairs(piece:sample(1000)) do
                least, most = math.min(least, value), math.max(most, value)
            end
        end
        assert(low <= least + 1e-14 and high >= most - 1e-14)
        check.near({ low, high }, { least, most }, 1e-4)
    end
end)

check.test("flattening follows a curve that doubles back", function()
    local low, high = bt.polyline(bt.bezier({ { 0, 10 }, { -10, 10 }, { 180, 10 }, { 60, 10 } }):flatten(1e-3)):bounds()
    check.near({ low.x, high.x }, { -0.383376, 99.883568 }, 1e-3)
end)

check.test("a tolerance below the spacing of numbers is refused", function()
    check.fails("finer than numbers resolve", function()
        bt.bezier({ { 1e19, 0 }, { 2e19, 1e19 }, { 3e19, 0 } }):flatten(0.1)
    end)
end)

check.test("cubics keep their tolerance, and a cubic stays itself", function()
    check.equal(#example:cubics(1e-9), 3)
    for _ = 1, 20 do
        local curve = curves.random()
        for _, cubic in ipairs(curve:cubics(1e-4)) do
            assert(cubic:degree() == 3 and not cubic:weights())
            curves.same_shape(cubic, curve, 1e-4)
        end
    end
end)

check.test("transforms commute with evaluation", function()
    for _ = 1, 40 do
        local curve = curves.random { dimension = 2 }
        local u = curves.random_parameter(curve)
        local p = curve:at(u)
        check.near(curve:translate({ 1, 2 }):at(u), p + { 1, 2 })
        check.near(curve:scale({ 2, 3 }):at(u), { 2 * p.x, 3 * p.y })
        check.near(curve:rotate(math.pi / 2, { 1, 0 }):at(u), { 1 - p.y, p.x - 1 })
        check.near(curve:with_dimension(3):rotate(math.pi / 2, "x"):at(u), { p.x, 0, p.y })
        check.near(curve:transform({ { 1, 0, 0 }, { 0, 1, 0 }, { 0.3, 0, 1 } }):at(u), p / (0.3 * p.x + 1))
    end
end)

check.test("a projective map may put control points, but not the curve, past the horizon", function()
    local arch = bt.bezier { { 0, 0 }, { 1, 2 }, { 2, 0 } }
    check.near(arch:transform({ { 1, 0, 0 }, { 0, 1, 0 }, { 0, -1, 1.5 } }):at(0.5), { 2, 2 })
    check.fails("to infinity", function()
        arch:transform { { 1, 0, 0 }, { 0, 1, 0 }, { 0, -1, 0.5 } }
    end)
end)

check.test("bad input names its cause and its line", function()
    local points = example:points()
    for part, options in pairs {
        ["bspline: 6 points of degree 3 need 10 knots, got 9"] = { knots = { 0, 0, 0, 0, 1, 3, 3, 3, 3 } },
        ["knot 5 is 2 and knot 6 is 1"] = { knots = { 0, 0, 0, 0, 2, 1, 3, 3, 3, 3 } },
        ["knot 5 is not finite (NaN)"] = { knots = { 0, 0, 0, 0, 0 / 0, 1, 3, 3, 3, 3 } },
        ["exceeds degree + 1"] = { knots = { 0, 0, 0, 0, 0, 1, 3, 3, 3, 3 } },
        ["weight 2 must be positive"] = { weights = { 1, 0, 1, 1, 1, 1 } },
        ["6 points need 6 weights, got 2"] = { weights = { 1, 1 } },
        ["unknown option 'degre' (did you mean 'degree'?)"] = { degre = 2 },
        ["degree 6 needs at least 7 points"] = { degree = 6 },
        ["above the limit of 128"] = { degree = 129 },
        ["must repeat the first"] = { closed = true, knots = bt.linspace(0, 9, 10) },
    } do
        check.fails(part, function()
            bt.bspline(points, options)
        end)
    end
    for part, given in pairs {
        ["mixed dimensions: point 1 is 2D, but point 2 is 3D"] = { { 0, 0 }, { 1, 1, 1 } },
        ["point 2 is not finite (NaN)"] = { { 0, 0 }, { 1, 0 / 0 } },
        ["point 1 has no y coordinate"] = { { 0, nil, 1 }, { 1, 1, 1 } },
        ['the x of point 1 must be a number, got the text "1"'] = { { "1", 2 } },
    } do
        check.fails(part, function()
            return bt.bezier(given)
        end)
    end
    check.fails("outside the domain [0, 3]", function()
        example:at(3.001)
    end)
    check.fails("did you mean 'insert_knot'?", function()
        example:insertknot(1)
    end)
end)

check.test("the example's values and the hard cases hold scaled, moved, turned and reversed", function()
    local weighted = bt.bezier({ { 0, 0 }, { 3, 0 }, { 3, 3 } }, { weights = { 1, 0.707, 1 } })
    local doubling = bt.bezier { { 0, 10 }, { -10, 10 }, { 180, 10 }, { 60, 10 } }
    local dipping = bt.bezier { { 0, 0 }, { -2, -3 }, { -1, -4 }, { 0, -3 } }
    local line = {}
    for i = 0, 8 do
        line[i + 1] = { i / 8, 0 }
    end
    local quartic = bt.bspline(line, { degree = 4 })
    relatives.each(function(r)
        local curve, tolerance = r.curve(example), 1e-13 * r.scale * r.slack
        local function vector(x, y)
            return r.point { x, y } - r.point { 0, 0 }
        end
        check.near(curve:at(1.5), r.point { 47 / 8, 77 / 32 }, tolerance)
        check.near(curve:derivative(1.5), r.sign * vector(15 / 8, -39 / 16), tolerance)
        check.near(curve:derivative(1.5, 2), vector(-3, -9 / 4), tolerance)
        check.near(curve:insert_knot(1.5):points()[4], r.point { 6, 5 / 2 }, tolerance)
        check.near(curve:beziers()[r.reversed and 3 or 2]:points()[1], r.point { 55 / 12, 13 / 4 }, tolerance)
        local d = r.sign * r.curve(weighted):derivative(r.param(weighted, 0.25))
        check.near(math.deg(math.atan(d.y, d.x) - r.angle), 21.599608814, 1e-9 * r.slack)
        -- Reversed, the same span is to the right of its other knot.
        local fourth = r.curve(quartic):derivative(r.reversed and 0.6 or 0.2, 4)
        check.near(fourth, vector(-625 / 24, 0), 1e4 * tolerance)
        local flat = bt.polyline(r.curve(doubling):flatten(1e-3 * r.scale))
        for _, x in ipairs { -0.383376, 99.883568 } do
            check.near(select(2, flat:nearest(r.point { x, 10 })), 0, 1e-3 * r.scale)
        end
        if r.angle == 0 then
            check.near(r.curve(dipping):bounds().y, r.point({ 0, -3.375 }).y, tolerance)
        end
    end)
end)

check.test("relatives of the close knots, the end of the domain and the tolerance that is too fine", function()
    local a, b, points = 1163.376576706019, 1163.376593437529, {}
    for i = 1, 10 do
        points[i] = { i, i % 3 }
    end
    local close = bt.bspline(points, { knots = { 0, 0, 0, 0, a, a, a, b, b, b, 2000, 2000, 2000, 2000 } })
    local ending = bt.bspline({ table.unpack(points, 1, 7) }, { degree = 2, knots = { 0, 0, 0, 1, 2, 3, 4, 5, 5, 5 } })
    local distant = bt.bezier { { 1e19, 0 }, { 2e19, 1e19 }, { 3e19, 0 } }
    relatives.each(function(r)
        local tolerance = 1e-13 * r.scale * r.slack
        local pieces = r.curve(close):beziers()
        check.equal(#pieces, 3)
        check.near(pieces[2]:points()[r.reversed and 4 or 1], r.point(points[4]), tolerance)
        local u = r.param(ending, 5)
        check.near(r.curve(ending):at(u), r.point(points[7]), tolerance)
        check.near(r.curve(ending):derivative(u), 2 * r.sign * (r.point(points[7]) - r.point(points[6])), tolerance)
        check.fails("tolerance", function() r.curve(distant):flatten(0.1 * r.scale) end)
    end)
end)

check.done()
