local bt = require "batten"
local check = require "check"
local curves = require "curves"
local relatives = require "relatives"

local line = bt.line

local function check_hits(a, b, hits, tolerance)
    for i, hit in ipairs(hits) do
        check.near(a:at(hit.u), hit.point, tolerance, "the point on the first curve")
        check.near(b:at(hit.v), hit.point, tolerance, "the point on the second curve")
        assert(i == 1 or hits[i - 1].u <= hit.u, "out of order")
    end
end

-- The curves meet at exactly `points` and in `overlap_count` stretches, in every relative and order.
local function meet(first, second, points, overlap_count, tolerance)
    relatives.each(function(r)
        for _, pair in ipairs { { first, second }, { second, first } } do
            local a, b = r.curve(pair[1]), r.curve(pair[2])
            local hits, overlaps = a:intersect(b)
            check.equal(#hits, #points, "hits")
            check.equal(#overlaps, overlap_count or 0, "overlaps")
            check_hits(a, b, hits, 1e-12 * r.slack * r.scale)
            for _, point in ipairs(points) do
                local least = math.huge
                for _, hit in ipairs(hits) do
                    least = math.min(least, (hit.point - r.point(point)):length())
                end
                check.near(least / r.scale, 0, (tolerance or 1e-11) * r.slack, "the distance to a hit")
            end
            for _, overlap in ipairs(overlaps) do
                check.near(a:at_many(overlap.u), b:at_many(overlap.v), 1e-11 * r.slack * r.scale)
            end
        end
    end)
end

local unit = bt.circle({ 0, 0 }, 1)
local arch = bt.bezier { { 48, 84 }, { 100, 187 }, { 166, 37 } }
local loop = bt.bezier { { 0, 0 }, { 3, 2 }, { -1, 2 }, { 2, 0 } }
local cusp = bt.bezier { { 0, 0 }, { 1, 1 }, { 0, 1 }, { 1, 0 } }

check.test("a crossing beside a repeated point", function()
    local a = bt.bezier { { 50, 25 }, { 50, 25 }, { 122, 185 }, { 111, 185 } }
    local b = bt.bezier { { 9, 111 }, { 8, 99 }, { 136, 78 }, { 142, 58 } }
    local hit = a:intersect(b)[1]
    check.near({ hit.u, hit.v }, { 0.42179488859, 0.52002588901 }, 1e-11)
    meet(a, b, { a:at(0.42179488859) }, 0, 1e-8)
end)

check.test("hits at ends", function()
    local a, b = bt.bezier { { 10, 110 }, { 56, 94 }, { 31, 132 }, { 15, 134 } }, line({ 0, 134 }, { 515, 134 })
    check.equal(a:intersect(b)[1].u, 1)
    meet(a, b, { { 15, 134 } })
    meet(line({ 0, 0 }, { 1, 1 }), line({ 1, 1 }, { 2, 2 }), { { 1, 1 } })
    meet(line({ 0, 0 }, { 1, 1 }), line({ 1, 1 }, { 2, 0 }), { { 1, 1 } })
    meet(line({ 0, 0 }, { 1, 1 }), line({ 1.0001, 1.0001 }, { 2, 2 }), {})
    meet(arch:segment(0, 0.3), arch:segment(0.3, 1), { arch:at(0.3) })
    meet(bt.bezier { { 0, 0 }, { 0, 0 }, { 1, 1 }, { 2, 0 } }, line({ -1, 0 }, { 1, 0 }), { { 0, 0 } })
end)

check.test("two circles", function()
    local x, y = -0.560042915663, 0.828463597641
    meet(unit, bt.circle({ 0.83, 0 }, 1.6182), { { x, y }, { x, -y } })
    meet(unit, bt.circle({ 1, 1 }, 1), { { 1, 0 }, { 0, 1 } })
    meet(unit, bt.circle({ 0, 0 }, 1 + 1e-7), {})
end)

check.test("tangencies", function()
    meet(unit, bt.circle({ 2, 0 }, 1), { { 1, 0 } })
    check.equal(unit:intersect(bt.circle({ 2, 0 }, 1))[1].u, 0)
    meet(unit, bt.circle({ 1.2, 1.6 }, 1), { { 0.6, 0.8 } }, 0, 1e-10)
    meet(unit, bt.circle({ 0.3, 0.4 }, 0.5), { { 0.6, 0.8 } }, 0, 1e-10)
    meet(unit, bt.ellipse({ 0, 0 }, 2, 1), { { 0, 1 }, { 0, -1 } })
    meet(unit, line({ -1, 2 }, { 3, -1 }), { { 0.6, 0.8 } }, 0, 1e-10)
    meet(cusp, line({ 0, 0.75 }, { 1.3, 0.75 }), { { 0.5, 0.75 } })
    meet(cusp, line({ 0.5, 0 }, { 0.5, 1.3 }), { { 0.5, 0.75 } })
end)

check.test("contact of high order is one hit", function()
    for degree = 3, 7 do
        local points = {}
        for i = 0, degree do
            points[i + 1] = { -1 + 2 * i / degree, (degree - i) % 2 == 0 and 1 or -1 }
        end
        meet(bt.bezier(points):segment(0.1, 1), line({ -2, 0 }, { 3, 0 }), { { 0, 0 } }, 0, 1e-14 ^ (1 / degree))
    end
end)

check.test("near tangency is two hits or none", function()
    check.equal(#unit:intersect(line({ -2, 1 - 1e-12 }, { 3, 1 - 1e-12 })), 2)
    check.equal(#unit:intersect(line({ -2, 1 + 1e-12 }, { 3, 1 + 1e-12 })), 0)
    check.equal(#unit:intersect(bt.circle({ 0, 0 }, 1 + 1e-13):rotate(1)), 0)
    check.equal(#unit:intersect(bt.circle({ 1e-11, 2e-11 }, 1):rotate(1)), 2)
end)

check.test("overlaps", function()
    for _, curve in ipairs { arch, loop, cusp, unit, curves.example } do
        meet(curve, curve, {}, 1)
        meet(curve, curve:segment(0.3, 0.7), {}, 1)
        meet(curve, curve:elevate(2):insert_knot(0.41), {}, 1)
        meet(curve:segment(0.2, 0.6), curve:segment(0.4, 0.8):reverse(), {}, 1)
    end
    local _, overlaps = arch:intersect(arch:segment(0.25, 0.5):reverse())
    check.near({ overlaps[1].u, overlaps[1].v }, { { 0.25, 0.5 }, { 0.5, 0.25 } })
    local square = bt.polyline({ { 0, 0 }, { 2, 0 }, { 2, 2 }, { 0, 2 } }, { closed = true })
    meet(square, bt.polyline { { 1, 0 }, { 3, 0 }, { 1, 1 } }, { { 2, 0.5 } }, 1)
    meet(bt.polyline { { 0, 0 }, { 2, 0 }, { 1, 0 } }, line({ -1, 0 }, { 3, 0 }), {}, 2)
end)

check.test("an overlap across a seam is one", function()
    local hits, overlaps = unit:intersect(bt.arc({ 0, 0 }, 1, -math.pi / 2, math.pi / 2))
    check.near({ #hits, #overlaps, overlaps[1].u, overlaps[1].v }, { 0, 1, { 0.75, 1.25 }, { 0, 1 } })
    hits, overlaps = unit:intersect(unit:rotate(math.pi / 4))
    check.near({ #hits, #overlaps, overlaps[1].u, overlaps[1].v }, { 0, 1, { 0, 1 }, { 0.875, 1.875 } })
end)

check.test("curves that rest or never move", function()
    meet(bt.polyline { { 0, 0 }, { 1, 1 }, { 1, 1 }, { 1, 1 }, { 2, 3 } }, line({ 0, 2 }, { 2, 0 }), { { 1, 1 } })
    meet(bt.bezier { { 0.6, 0.8 }, { 0.6, 0.8 } }, unit, { { 0.6, 0.8 } })
    meet(bt.bezier { { 1, 2 }, { 1, 2 } }, bt.bezier { { 1, 2 } }, { { 1, 2 } })
end)

check.test("curves in space", function()
    local ring = bt.circle({ 0, 0, 0 }, 1)
    check.equal(#ring:intersect(line({ 0.6, 0.8, -1 }, { 0.6, 0.8, 2 })), 1)
    check.equal(#ring:intersect(line({ -2, 0.3, 0 }, { 2, 0.3, 0 })), 2)
    check.equal(#ring:intersect(line({ -1, 2, 0 }, { 3, -1, 0 })), 1)
    local above = line({ -2, 0.3, 1e-7 }, { 2, 0.3, 1e-7 })
    check.equal(#ring:intersect(above), 0)
    check.equal(#ring:intersect(above, { tolerance = 1e-6 }), 2)
    for _ = 1, 40 do
        local a, b = curves.random { dimension = 3 }, curves.random { dimension = 3 }
        local u, v = curves.random_parameter(a), curves.random_parameter(b)
        local hits = a:intersect(b:translate(a:at(u) - b:at(v)))
        check.near({ #hits, hits[1].u, hits[1].v }, { 1, u, v }, 1e-9)
        check.equal(#select(2, a:intersect(a:elevate())), 1)
    end
end)

check.test("self-intersections", function()
    local eight = bt.polyline({ { 0, 0 }, { 1, 1 }, { 1, -1 }, { -1, 1 }, { -1, -1 } }, { closed = true })
    local teardrop = bt.bezier { { 0, 0 }, { 2, 1 }, { -2, 1 }, { 0, 0 } }
    local back = bt.bezier { { 0, 10 }, { -10, 10 }, { 180, 10 }, { 60, 10 } }
    local six = bt.polyline { { 0, 2 }, { 0, 0 }, { 1, 0 }, { 1, 1 }, { 0, 1 } }
    local cases = { [loop] = 1, [cusp] = 0, [unit] = 0, [teardrop] = 0, [eight] = 1, [six] = 1, [back] = 0 }
    relatives.each(function(r)
        for curve, count in pairs(cases) do
            local image = r.curve(curve)
            local hits, overlaps = image:self_intersections()
            check.near({ #hits, #overlaps }, { count, curve == back and 2 or 0 }, 0, tostring(curve))
            check_hits(image, image, hits, 1e-12 * r.scale * r.slack)
        end
    end)
    local hit = loop:self_intersections()[1]
    check.near({ hit.u, hit.v }, { 0.5 - math.sqrt(21) / 14, 0.5 + math.sqrt(21) / 14 })
end)

check.test("turning back along a line, at a stop on either curve", function()
    local back = bt.bezier { { 2, 3 }, { 2, 1 }, { 2, 2 } }
    meet(back, line({ 2, 3 }, { 2, 1 }), {}, 2)
    local _, overlaps = bt.bezier { { 0, 2 }, { 0, 0 }, { 0, 3 } }:self_intersections()
    check.near({ #overlaps, overlaps[1].u, overlaps[1].v }, { 1, { 0, 0.4 }, { 0.8, 0.4 } })
end)

check.test("on a lattice, full of coincidences, the counts do not depend on position or order", function()
    for round = 1, 400 do
        local a, b = curves.on_lattice(), curves.on_lattice()
        local function counts(first, second)
            local hits, overlaps = first:intersect(second)
            local own_hits, own_overlaps = (round % 2 == 0 and first or second):self_intersections()
            return { #hits, #overlaps, #own_hits, #own_overlaps }
        end
        local expected, angle = counts(a, b), 6 * math.random()
        check.near(counts(a:rotate(angle), b:rotate(angle)), expected, 0, "round " .. round)
        local hits, overlaps = b:intersect(a)
        check.near({ #hits, #overlaps }, { expected[1], expected[2] }, 0, "round " .. round)
    end
end)

check.test("a long rest counts once", function()
    local points = { { 1, 1 } }
    for i = 2, 5000 do
        points[i] = { 0, 0 }
    end
    points[#points + 1] = { 1, -1 }
    local curve = bt.polyline(points)
    check.near({ #curve:self_intersections(), #select(2, curve:intersect(curve)) }, { 0, 1 })
end)

-- Where the polylines through dense samples cross at a clear angle.
local function brute_force(a, b)
    local function chords(curve)
        local points, list = curve:sample(241), {}
        for i = 1, #points - 1 do
            local p, q = points[i], points[i + 1]
            list[i] = { p.x, p.y, q.x - p.x, q.y - p.y }
        end
        return list
    end
    local found, second = {}, chords(b)
    for i, p in ipairs(chords(a)) do
        for j = a == b and i + 2 or 1, #second do
            local q = second[j]
            local area, x, y = p[3] * q[4] - p[4] * q[3], q[1] - p[1], q[2] - p[2]
            local s, t = (x * q[4] - y * q[3]) / area, (x * p[4] - y * p[3]) / area
            if s > 1e-9 and s < 1 and t > 0 and t < 1 - 1e-9 then
                found[#found + 1] = { (i - 1 + s) / 240, (j - 1 + t) / 240 }
            end
        end
    end
    return found
end

-- Newton's method from a rough crossing, or nothing if there is no true one.
local function polish(a, b, rough)
    local a0, a1 = a:domain()
    local b0, b1 = b:domain()
    local u, v = a0 + (a1 - a0) * rough[1], b0 + (b1 - b0) * rough[2]
    for _ = 1, 12 do
        local gap, da, db = b:at(v) - a:at(u), a:derivative(u), b:derivative(v)
        if gap:length() < 1e-14 then
            return (a ~= b or v - u > 1e-6) and u or nil, v
        end
        u, v = u + gap:cross(db) / da:cross(db), v + gap:cross(da) / da:cross(db)
        if not (u > a0 and u < a1 and v > b0 and v < b1) then
            return nil
        end
    end
end

check.test("nothing that brute force finds is missed, and nothing is reported twice", function()
    local confirmed = 0
    for round = 1, 150 do
        local a = curves.random { dimension = 2, degree = round % 25 == 0 and 24 or nil }
        local b = round % 3 == 0 and a or curves.random { dimension = 2 }
        local hits = a == b and a:self_intersections() or a:intersect(b)
        check_hits(a, b, hits, 1e-13)
        for _, rough in ipairs(brute_force(a, b)) do
            local u, v = polish(a, b, rough)
            local matches = 0
            for _, hit in ipairs(u and hits or {}) do
                matches = matches + (math.abs(hit.u - u) + math.abs(hit.v - v) < 1e-8 and 1 or 0)
            end
            check.equal(matches, u and 1 or 0, "matches in round " .. round)
            confirmed = confirmed + matches
        end
    end
    assert(confirmed > 300, confirmed)
end)

check.test("a random curve touches its tangent once, and overlaps its own segment once", function()
    for round = 1, 150 do
        local curve = curves.random { dimension = 2, degree = math.random(2, 7) }
        local u, v = curves.random_parameter(curve), curves.random_parameter(curve)
        local point, tangent, near = curve:at(u), curve:tangent(u), 0
        for _, hit in ipairs(curve:intersect(line(point - tangent, point + tangent * 0.7))) do
            near = near + (math.abs(hit.u - u) < 1e-6 and 1 or 0)
        end
        check.equal(near, 1, "touches in round " .. round)
        u, v = math.min(u, v), math.max(u, v)
        local _, overlaps = curve:intersect(curve:segment(u, v))
        check.near({ #overlaps, overlaps[1].u, overlaps[1].v }, { 1, { u, v }, { u, v } }, 1e-9, "round " .. round)
    end
end)

check.test("bad input", function()
    check.fails("cannot cross", function() bt.bezier { 0, 1 }:self_intersections() end)
    check.fails("2D, but the second is 3D", function() unit:intersect(bt.circle({ 0, 0, 0 }, 1)) end)
    check.fails("the other curve", function() unit:intersect { 1, 2 } end)
    check.fails("finer than", function() unit:intersect(unit, { tolerance = 1e-20 }) end)
end)

check.done()
