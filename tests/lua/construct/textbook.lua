local bt = require "batten"
local check = require "check"
local curves = require "curves"

local METHODS = { "de-boor", "de-casteljau", "basis", "horner", "bernstein-horner" }

check.test("every evaluator gives the worked point, and agrees on any curve", function()
    for _, method in ipairs(METHODS) do
        check.near(curves.example:at(1.5, { method = method }), { 47 / 8, 77 / 32 })
        for _ = 1, 40 do
            local curve = curves.random()
            for _, u in ipairs { curves.random_parameter(curve), curve:domain() } do
                check.near(curve:at(u, { method = method }), curve:at(u))
            end
        end
    end
    check.fails("did you mean 'horner'", function() curves.example:at(1, { method = "honer" }) end)
end)

check.test("at degree 40 only the power form loses its digits", function()
    local values = {}
    for i = 0, 40 do
        values[i + 1] = (-0.9) ^ i
    end
    local curve, exact = bt.bezier(values), (1 - 1.9 * 0.99) ^ 40
    for _, method in ipairs(METHODS) do
        local off = math.abs(curve:at(0.99, { method = method }) - exact)
        assert(method == "horner" and off > 1e-6 or method ~= "horner" and off < 1e-15, method)
    end
end)

check.test("the worked forward differences", function()
    local curve = bt.bezier { 0, 1, 1, 2 }
    local points, differences = curve:forward_differences(100)
    check.near(differences, { 0.029702, -0.000588, 0.000012 }, 1e-17)
    check.near({ table.unpack(points:list(), 1, 5) }, { 0, 0.029702, 0.058816, 0.087354, 0.115328 })
    check.near({ points[100], points[101], #points }, { 1.970298, 2, 101 })
    local rows = curve:difference_table(100)
    check.near(rows[2], { 0.029702, 0.029114, -0.000576, 0.000012 })
    check.near(rows[101], { 2, 0.030302, 0.000612, 0.000012 })
    check.fails("at least 1", function() curve:forward_differences(0) end)
end)

check.test("forward differences follow any curve", function()
    for _ = 1, 60 do
        local curve, steps = curves.random(), math.random(60)
        check.near(curve:forward_differences(steps), curve:sample(steps + 1), 1e-11)
    end
    local _, differences = bt.bezier({ 0, 1 }, { weights = { 1, 3 } }):forward_differences(2)
    check.near({ differences[1], differences.weights[1] }, { 1.5, 1 })
end)

check.test("recursive subdivision retraces the curve", function()
    check.near(bt.bezier({ 0, 8, 8, 0 }):recursive_subdivision()[1]:points(), { 0, 4, 6, 6 })
    for _ = 1, 10 do
        local curve = curves.random()
        local pieces = curve:recursive_subdivision(3)
        check.equal(#pieces, 8 * #curve:beziers())
        curves.same_shape(bt.join(pieces), curve)
    end
    check.fails("limit", function() curves.example:recursive_subdivision(30) end)
end)

check.test("adaptive subdivision stops at the first flat piece", function()
    local function excess(piece)
        local p = piece:points()
        return bt.polyline(p):length() / (p[#p] - p[1]):length() - 1
    end
    local curve = bt.bezier { { 0, 0 }, { 9, 1 }, { 5, 3 }, { 1, 2 } }
    local pieces = curve:adaptive_subdivision(0.01)
    curves.same_shape(bt.join(pieces), curve)
    for _, piece in ipairs(pieces) do
        local a, b = piece:domain()
        local parent = a - a % (2 * (b - a))
        assert(excess(piece) <= 0.01 and excess(curve:segment(parent, parent + 2 * (b - a))) > 0.01)
    end
    curves.everywhere(function(place)
        assert(#place(bt.bezier { { 0, 0 }, { 3, 0 }, { 1, 0 } }):adaptive_subdivision(1e-9) < 50)
    end)
    check.fails("positive", function() curve:adaptive_subdivision(0) end)
end)

check.test("Lagrange polynomials and their derivatives", function()
    check.near(bt.basis.lagrange({ 0, 1, 2 }, 0.5), { 3 / 8, 3 / 4, -1 / 8 })
    check.near(bt.basis.lagrange({ 2, 0.1, 1 }, 0.1), { 0, 1, 0 }, 0)
    check.near(bt.basis.lagrange({ -1, 0, 1 }, 0, 1), { -0.5, 0, 0.5 })
    check.near(bt.basis.lagrange({ -1, 0, 1 }, 7, 2), { 1, -2, 1 })
    check.fails("nodes 1 and 3", function() bt.basis.lagrange({ 0, 1, 0 }, 0) end)
    check.fails("above the limit", function() bt.basis.lagrange(bt.linspace(0, 1, 131), 0) end)
end)

check.test("a B-spline is a divided difference of truncated powers", function()
    for _, knots in ipairs { { 0, 1, 2, 3 }, { 0, 0.5, 2, 3, 4.5 }, { 0, 1, 1, 3 }, { 0, 0, 0, 2, 3 } } do
        local degree = #knots - 2
        for _, u in ipairs { 0.3, 1.2, 2.9 } do
            local values, repeats = {}, 0
            for i, knot in ipairs(knots) do
                repeats = knot == knots[i - 1] and repeats + 1 or 0
                values[i] = (-1) ^ repeats * bt.basis.truncated_powers(knots, degree, u, repeats)[i]
            end
            local difference = bt.basis.divided_differences(knots, values)[#knots][1]
            check.near((-1) ^ (degree + 1) * knots[#knots] * difference, bt.basis.bspline(knots, degree, u)[1])
        end
    end
    check.near(bt.basis.truncated_powers({ 0, 1, 2 }, 0, 1), { 1, 1, 0 })
end)

check.test("the table of divided differences", function()
    local cube = bt.basis.divided_differences({ 1, 1, 1, 3 }, { 1, 3, 6, 27 })
    check.near(cube, { { 1, 1, 1, 27 }, { 3, 3, 13 }, { 3, 5 }, { 1 } })
    check.near(bt.basis.divided_differences({ 0, 2 }, { { 0, 1 }, { 4, 7 } })[2], { { 2, 3 } })
    check.fails("neighbours", function() bt.basis.divided_differences({ 0, 1, 0 }, { 1, 2, 3 }) end)
    check.fails("need 2 values", function() bt.basis.divided_differences({ 0, 1 }, { 1 }) end)
    check.fails("at least 1 node", function() bt.basis.divided_differences({}, {}) end)
end)

check.test("the basis matrices", function()
    local function times(factor, form, options)
        local rows = bt.basis.matrix(form, options)
        for _, row in ipairs(rows) do
            for j = 1, 4 do
                row[j] = row[j] * factor
            end
        end
        return rows
    end
    check.near(times(1, "bezier"), { { -1, 3, -3, 1 }, { 3, -6, 3, 0 }, { -3, 3, 0, 0 }, { 1, 0, 0, 0 } })
    check.near(times(1, "hermite"), { { 2, -2, 1, 1 }, { -3, 3, -2, -1 }, { 0, 0, 1, 0 }, { 1, 0, 0, 0 } })
    check.near(times(6, "bspline"), { { -1, 3, -3, 1 }, { 3, -6, 3, 0 }, { -3, 0, 3, 0 }, { 1, 4, 1, 0 } })
    check.near(times(2, "catmull-rom"), { { -1, 3, -3, 1 }, { 2, -5, 4, -1 }, { -1, 0, 1, 0 }, { 0, 2, 0, 0 } })
    check.near(times(6, "bspline", { to = "bezier" })[4], { 0, 1, 4, 1 })
    check.near(times(2, "cardinal", { to = "hermite", tension = -2 })[3], { -3, 0, 3, 0 })
    for _, form in ipairs { "power", "bezier", "hermite", "bspline", "cardinal" } do
        local same = times(1, form, { to = form, tension = form == "cardinal" and 0.3 or nil })
        check.near(same, { { 1, 0, 0, 0 }, { 0, 1, 0, 0 }, { 0, 0, 1, 0 }, { 0, 0, 0, 1 } })
    end
    check.fails("tension 1", function() bt.basis.matrix("bezier", { to = "cardinal", tension = 1 }) end)
    check.near(bt.basis.power_matrix(4)[3], { 6, -12, 6, 0, 0 })
    check.equal(table.concat(bt.basis.binomials(4), " "), "1 4 6 4 1")
    check.equal(bt.basis.binomials(56)[29], 7648690600760440)
end)

check.done()
