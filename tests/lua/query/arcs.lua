local bt = require "batten"
local check = require "check"
local curves = require "curves"
local relatives = require "relatives"

-- Each piece is a line or a circular arc, and the chain and the curve stay near each other.
local function check_arcs(curve, tolerance, rounding)
    local arcs = curve:arcs(tolerance)
    for i, arc in ipairs(arcs) do
        if arc:degree() == 2 then
            local p, w = arc:points(), arc:weights()
            local leg = (p[2] - p[1]):length()
            check.near((p[3] - p[2]):length(), leg, rounding, "the second leg")
            check.near((p[3] - p[1]):length(), 2 * w[2] * leg, rounding, "the chord")
        else
            check.equal(arc:degree(), 1)
        end
        assert(i == 1 or arcs[i - 1]:points()[arcs[i - 1]:degree() + 1] == arc:points()[1], "a gap")
    end
    local chain = bt.join(arcs)
    for _, pair in ipairs { { curve, chain }, { chain, curve } } do
        for _, point in ipairs(pair[1]:sample(500)) do
            check.near(select(2, pair[2]:nearest(point)), 0, tolerance, "the distance")
        end
    end
    return arcs
end

local function check_tangents(arcs, tolerance)
    for i = 2, #arcs do
        check.near(arcs[i]:tangent(0), arcs[i - 1]:tangent(1), tolerance, "the tangent")
    end
end

check.test("a smooth curve gets few arcs, with shared tangents", function()
    relatives.each(function(r)
        local arcs = check_arcs(r.curve(curves.example), 1e-3 * r.scale, 1e-13 * r.slack * r.scale)
        check_tangents(arcs, 1e-12 * r.slack)
        assert(#arcs <= 22, #arcs)
    end)
    assert(#curves.example:subdivide(8):arcs(1e-3) <= 22)
end)

check.test("lines and arcs are kept", function()
    local slot = bt.join {
        bt.line({ 0, -1 }, { 3, -1 }),
        bt.arc({ 3, 0 }, 1, -math.pi / 2, math.pi / 2),
        bt.bezier { { 3, 1 }, { 2.9, 1 }, { 2.8, 1 }, { 0, 1 } },
    }
    relatives.each(function(r)
        local rounding = 1e-13 * r.slack * r.scale
        check.equal(#check_arcs(r.curve(bt.circle({ 1, 2 }, 3)), 10 * rounding, rounding), 4)
        check.equal(#r.curve(slot):arcs(), 4)
    end)
    check.near(slot:arcs()[4]:points(), { { 3, 1 }, { 0, 1 } })
end)

check.test("cusps, doubling back and repeated points", function()
    relatives.each(function(r)
        for _, points in ipairs {
            { { 0, 0 }, { 1, 1 }, { 0, 1 }, { 1, 0 } },
            { { 0, 0 }, { 1, 1 }, { 1e-5, 1 }, { 1, 0 } },
            { { 0, 1 }, { -1, 1 }, { 18, 1 }, { 6, 1 } },
            { { 0, 0 }, { 0, 0 }, { 1, 1 }, { 2, 0 }, { 2, 0 } },
        } do
            check_arcs(r.curve(bt.bezier(points)), 1e-4 * r.scale, 1e-13 * r.slack * r.scale)
        end
    end)
end)

check.test("random curves keep the tolerance", function()
    for round = 1, 80 do
        local curve = curves.random { dimension = math.random(2, 3), degree = round % 20 == 0 and 20 or nil }
        local arcs = check_arcs(curve, 10 ^ -math.random(1, 6), 1e-11)
        if curve:degree() > 1 then
            check_tangents(curve:beziers()[1]:arcs(), 1e-8)
        else
            check.equal(#arcs, #curve:beziers())
        end
    end
end)

check.test("uneven weights", function()
    for _ = 1, 30 do
        local weights = {}
        for i = 1, 7 do
            weights[i] = 10 ^ (8 * math.random() - 4)
        end
        local curve = bt.bspline(curves.random_points(7, 2), { degree = math.random(2, 4), weights = weights })
        local chain = bt.join(curve:arcs(1e-4))
        for _, point in ipairs(curve:sample_by_length(500)) do
            check.near(select(2, chain:nearest(point)), 0, 1e-4)
        end
    end
end)

check.test("a long stretch beside a sharp bend is sampled too", function()
    local curve = bt.bspline(
        { { 0.515, 0.427 }, { -0.629, -0.603 }, { -0.205, 0.146 }, { 0.493, -0.914 }, { -0.514, 0.846 },
            { 0.229, -0.03 }, { -0.53, 0.625 } },
        { degree = 2, weights = { 9507.6, 2.0865, 0.0012853, 0.00066059, 0.00069147, 1921, 4771.4 } }
    )
    for tolerance = 0.5e-4, 3e-4, 0.1e-4 do
        local chain = bt.join(curve:arcs(tolerance))
        for _, point in ipairs(curve:sample_by_length(3000)) do
            check.near(select(2, chain:nearest(point)), 0, tolerance)
        end
    end
end)

check.test("bad input", function()
    check.fails("1D curve has no arcs", function() bt.bezier { 0, 1 }:arcs() end)
    check.fails("never moves", function() bt.bezier { { 1, 1 }, { 1, 1 } }:arcs() end)
    check.fails("finer than", function() curves.example:arcs(1e-18) end)
end)

check.done()
