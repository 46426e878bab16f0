local bt = require "batten"
local check = require "check"
local curves = require "curves"
local relatives = require "relatives"

local unit = bt.circle({ 0, 0 }, 1)
local cusp = bt.bezier { { 0, 0 }, { 1, 1 }, { 0, 1 }, { 1, 0 } }
local twisted = bt.bezier { { 0, 0, 0 }, { 1 / 3, 0, 0 }, { 2 / 3, 1 / 3, 0 }, { 1, 1, 1 } } -- (t, t^2, t^3)

check.test("known lengths", function()
    local lengths = {
        [curves.example] = 11.451213881155,
        [bt.bezier { { 2685, -1251 }, { 2253, -1303 }, { 2253, -1303 } }] = 435.118374698196,
        [bt.bezier { { 0, 10 }, { -10, 10 }, { 180, 10 }, { 60, 10 } }] = 140.533888523,
        [unit] = 2 * math.pi,
        [bt.ellipse({ 0, 0 }, 2, 1)] = 9.688448220547675,
        [cusp] = 2 * math.sqrt(2) - 1,
        [cusp:elevate(20)] = 2 * math.sqrt(2) - 1,
        [bt.bezier { { 0, 0 }, { 0.5, 0 }, { 1, 1 } }] = math.sqrt(5) / 2 + math.log(2 + math.sqrt(5)) / 4,
    }
    relatives.each(function(r)
        for curve, length in pairs(lengths) do
            local given_digits = length == 140.533888523 and 1e-11 or 1e-12
            check.near(r.curve(curve):length() / r.scale / length, 1, given_digits * r.slack, tostring(curve))
        end
    end)
    check.near(bt.bezier { 0, 2, 0 }:length(), 2)
    check.near(unit:length(0.75, 2.25), 3 * math.pi)
    check.equal(bt.bezier { { 1, 1 }, { 1, 1 } }:length(), 0)
end)

check.test("length agrees with chords, does not depend on the form, and has an inverse", function()
    for round = 1, 80 do
        local curve = curves.random(round % 2 == 0 and { degree = 3, dimension = 2, rational = false } or nil)
        local length, u, start = curve:length(), curves.random_parameter(curve), curve:domain()
        check.near(curve:elevate():insert_knot(u):length() / length, 1)
        if curve:dimension() > 1 then -- Flattening may skip a turn back along a line.
            check.near(bt.polyline(curve:flatten(1e-6)):length() / length, 1, 1e-5)
        end
        local part = length * math.random()
        check.near(curve:length(start, curve:param_at_length(part)), part, 1e-12 * length)
        local params = curve:params_by_length(6)
        check.near(curve:length(params[3], params[4]), length / 5, 1e-12 * length)
        check.near(curve:sample_by_length(6), curve:at_many(params))
    end
end)

check.test("tangents with weights, and at a handle on an end", function()
    local weighted = bt.bezier({ { 0, 0 }, { 3, 0 }, { 3, 3 } }, { weights = { 1, 0.707, 1 } })
    local stopping = bt.bezier { { 2685, -1251 }, { 2253, -1303 }, { 2253, -1303 } }
    relatives.each(function(r)
        local tangent = r.curve(weighted):tangent(r.param(weighted, 0.25)) * r.sign
        check.near(math.deg(math.atan(tangent.y, tangent.x) - r.angle), 21.599608814, 1e-9 * r.slack)
        local chord = (r.point { 2253, -1303 } - r.point { 2685, -1251 }):unit()
        check.near(r.curve(stopping):tangent(r.param(stopping, 1)) * r.sign, chord, 1e-12 * r.slack)
    end)
end)

check.test("a circle's normal, curvature and osculating circle", function()
    relatives.each(function(r)
        local circle, center = r.curve(unit), r.point { 0, 0 }
        for _, u in ipairs { 0, 0.1, 0.25, 1 } do
            check.near(circle:curvature(u) * r.scale, r.sign, 1e-13 * r.slack)
            check.near(circle:normal(u) * r.sign, (center - circle:at(u)):unit(), 1e-13 * r.slack)
            check.near({ circle:osculating_circle(u) }, { center, r.scale }, 1e-13 * r.slack * r.scale)
        end
    end)
end)

check.test("curvature, torsion and frames agree with the derivatives", function()
    check.near({ twisted:curvature(0), twisted:torsion(0), twisted:torsion(1) }, { 2, 3, 3 / 19 })
    for _ = 1, 100 do
        local curve = curves.random { dimension = 3, degree = math.random(3, 7) }
        local u = curves.random_parameter(curve)
        local first, second, third = curve:derivative(u), curve:derivative(u, 2), curve:derivative(u, 3)
        local cross = first:cross(second)
        check.near(curve:curvature(u) * first:length() ^ 3 / cross:length(), 1, 1e-9)
        check.near(curve:torsion(u) * cross:dot(cross) / cross:dot(third), 1, 1e-7)
        check.near({ curve:frame(u) }, { first:unit(), cross:cross(first):unit(), cross:unit() }, 1e-9)
    end
end)

check.test("a rotation-minimising frame falls behind Frenet's by the integral of torsion", function()
    local angle, steps = 0, 1000
    for i = 0, steps do
        local simpson = (i == 0 or i == steps) and 1 or 2 + i % 2 * 2
        angle = angle + simpson * twisted:torsion(i / steps) * twisted:derivative(i / steps):length() / (3 * steps)
    end
    local _, normal, binormal = twisted:frame(1)
    local _, carried = twisted:frame(1, { method = "rotation-minimizing" })
    check.near(carried, normal * math.cos(angle) - binormal * math.sin(angle), 1e-11)
    for _ = 1, 20 do
        local loop = curves.random { dimension = 3, ends = "periodic", degree = 4 }:subdivide()
        local a, b = loop:domain()
        local options = { method = "rotation-minimizing" }
        check.near({ loop:frame(b - 1e-9, options) }, { loop:frame(a, options) }, 1e-6)
    end
end)

check.test("inflections", function()
    local wave = bt.bezier { { 0, 0 }, { 1, 1 }, { 2, -1 }, { 3, 0 } }
    relatives.each(function(r)
        check.near(r.curve(wave):inflections(), { 0.5 }, 1e-12 * r.slack)
        check.near(r.curve(unit):inflections(), {})
        check.near(r.curve(bt.bezier { { 0, 0 }, { 1, 1 }, { 5, 5 }, { 6, 6 } }):inflections(), {})
    end)
    check.near(bt.bezier { 0, 1, 1, 2 }:inflections(), { 0.5 })
    for _ = 1, 100 do
        local curve = curves.random { dimension = 2, degree = math.random(3, 7) }
        curve = curve:beziers()[1]
        local params, a, b = curve:inflections(), curve:domain()
        for i, u in ipairs(params) do
            local before, after = (u + (params[i - 1] or a)) / 2, (u + (params[i + 1] or b)) / 2
            assert(curve:curvature(before) * curve:curvature(after) < 0)
        end
        check.equal(curve:curvature(a) * curve:curvature(b) < 0, #params % 2 == 1)
    end
end)

check.test("area", function()
    relatives.each(function(r)
        check.near(r.curve(bt.ellipse({ 1, 2 }, 2, 1)):area() / r.scale ^ 2, 2 * math.pi * r.sign, 1e-13 * r.slack)
        local parabola = bt.bezier { { 1, 0 }, { 0, 2 }, { -1, 0 } }
        check.near(r.curve(parabola):area() / r.scale ^ 2, 4 / 3 * r.sign, 1e-13 * r.slack)
    end)
    check.near(bt.polyline { { 1, 0, 0 }, { 0, 1, 0 }, { 0, 0, 1 } }:area(), math.sqrt(3) / 2)
end)

check.test("a turn is found although the speed at the end is nearly 0", function()
    local curve = bt.bezier({ { 2, 1 }, { 1, 1 }, { 2, 1 }, { 2, 1 } }, { weights = { 1, 2, 0.5, 2 } })
    for _, form in ipairs { curve, curve:reverse():elevate() } do
        check.near(form:bounds().x, 2 - form:length() / 2)
    end
end)

check.test("hull", function()
    check.near(curves.example:hull(), { { 0, 1 }, { 6, -2 }, { 7, 1 }, { 5, 4 }, { 2, 3 } })
    check.near(bt.bezier { { 1, 1 }, { 3, 3 }, { 2, 2 }, { 1, 1 } }:hull(), { { 1, 1 }, { 3, 3 } })
    check.near(bt.bezier { 2, -1, 5, 3 }:hull(), { -1, 5 })
end)

check.test("what has no value says why", function()
    check.fails("cusp", function() cusp:curvature(0.5) end)
    check.fails("never moves", function() bt.bezier { { 1, 1 }, { 1, 1 } }:tangent(0) end)
    check.fails("no circle osculates", function() bt.line({ 0, 0 }, { 1, 1 }):osculating_circle(0.5) end)
    check.fails("1D curve has no normal", function() bt.bezier { 0, 1 }:normal(0) end)
    check.fails("only if it is flat", function() twisted:area() end)
    check.fails("is a solid", function() twisted:hull() end)
    check.fails("outside", function() cusp:param_at_length(5) end)
    check.fails("comes before", function() cusp:length(0.7, 0.2) end)
end)

check.test("the tangent points forward all the way into a stop", function()
    local points = { { 0, 0 }, { 1, 0 }, { 1, 0 }, { 1, 0 }, { 1, 0 } }
    for _, options in ipairs { {}, { weights = { 1, 3, 0.7, 2, 1.1 } } } do
        relatives.each(function(r)
            local curve = r.curve(bt.bezier(points, options))
            for digits = 1, 17 do
                local expected = r.sign * bt.vec(math.cos(r.angle), math.sin(r.angle))
                local u = r.param(curve, 1 - 10 ^ -digits)
                check.near(curve:tangent(u), expected, 1e-12 * r.slack)
                check.near(curve:elevate():tangent(u), expected, 1e-12 * r.slack)
            end
        end)
    end
end)

check.test("a stop adds no inflection, however the curve is written", function()
    for _ = 1, 150 do
        local points = curves.random_points(5, 2)
        table.insert(points, 1, points[1])
        local curve = bt.bspline(points, { weights = { 0.8, 1.7, 2, 1.1, 0.8, 2.2 } })
        for _, same in ipairs { curve:elevate(), curve:subdivide(), curve:reverse():reverse() } do
            check.near(same:inflections(), curve:inflections(), 1e-7)
        end
    end
end)

check.done()
