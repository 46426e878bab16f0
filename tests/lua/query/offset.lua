local bt = require "batten"
local check = require "check"
local curves = require "curves"
local relatives = require "relatives"

local function polygon(points)
    return bt.polyline(points, { closed = true })
end

local function gap(curve, point)
    return (select(2, curve:nearest(point)))
end

-- The parts are at the distance from the curve, and hold every true offset point that is.
local function check_offset(curve, distance, tolerance)
    local parts, size = curve:offsets(distance, { tolerance = tolerance }), math.abs(distance)
    for _, part in ipairs(parts) do
        for _, point in ipairs(part:sample(301)) do
            check.near(gap(curve, point), size, tolerance, "the distance")
        end
    end
    local a, b = curve:domain()
    for i = 0.5, 300 do
        local u = a + (b - a) * i / 300
        local point, least = curve:at(u) + curve:normal(u) * distance, math.huge
        if gap(curve, point) > size * (1 - 1e-13) then
            for _, part in ipairs(parts) do
                least = math.min(least, gap(part, point))
            end
            check.near(least, 0, tolerance, "the distance from the true offset at " .. u)
        end
    end
    return parts
end

local square = polygon { { 0, 0 }, { 2, 0 }, { 2, 2 }, { 0, 2 } }
local ell = polygon { { 0, 0 }, { 4, 0 }, { 4, 2 }, { 2, 2 }, { 2, 4 }, { 0, 4 } }

check.test("exact areas for each join", function()
    local pi, rounded = math.pi, square:offset(-1)
    local cases = {
        { bt.circle({ 1, 2 }, 2), 0.5, "round", pi * 2.25 },
        { bt.circle({ 1, 2 }, 2), -100, "miter", pi * 102 ^ 2 },
        { square, -1, "round", 12 + pi },
        { square, -1, "miter", 16 },
        { square, -1, "bevel", 14 },
        { square, 0.25, "round", 2.25 },
        { rounded, 1, "round", 4 },
        { rounded, 1.5, "round", 1 },
        { ell, 0.5, "miter", 5 },
        { ell, 0.5, "round", 5.25 - pi / 16 },
        { ell, -0.5, "bevel", 20.375 },
    }
    relatives.each(function(r)
        for i, case in ipairs(cases) do
            local parts = r.curve(case[1]):offsets(case[2] * r.scale * r.sign, { join = case[3] })
            assert(#parts == 1 and parts[1]:is_closed(), "case " .. i)
            check.near(parts[1]:area() / r.scale ^ 2 / case[4], r.sign, 1e-13 * r.slack, "case " .. i)
        end
    end)
end)

check.test("a polygon stays a polygon, and a long miter is cut off", function()
    local mitered = square:offset(-1, { join = "miter" })
    check.near(mitered:points(), { { -1, -1 }, { 3, -1 }, { 3, 3 }, { -1, 3 }, { -1, -1 } })
    check.near(mitered:knots(), { 0, 0, 1, 2, 3, 4, 4 })
    local spike = bt.polyline { { 0, 0.1 }, { 10, 0 }, { 0, -0.1 } }
    check.near(select(2, spike:offset(1, { join = "miter" }):bounds()).x, 14)
    check.near(select(2, spike:offset(1, { join = "miter", miter_limit = 2 }):bounds()).x, 12)
end)

check.test("a smooth curve's offset keeps its parameter", function()
    local offset = curves.example:offset(0.3, { tolerance = 1e-8 })
    for _, u in ipairs(bt.linspace(0, 3, 200)) do
        check.near(offset:at(u), curves.example:at(u) + curves.example:normal(u) * 0.3, 1e-8)
    end
    curves.same_shape(curves.example:offset(0), curves.example)
end)

check.test("zero speed at an end", function()
    local curve = bt.bezier { { 51, 0 }, { -0.0859375, 161.640625 }, { 0, 164 }, { 0, 164 } }
    relatives.each(function(r)
        local image, distance = r.curve(curve), -8 * r.scale * r.sign
        local parts = check_offset(image, distance, 1e-4 * r.scale)
        check.equal(#parts, 1)
        for _, point in ipairs(parts[1]:sample(100)) do
            local u = image:nearest(point)
            assert((point - image:at(u)):dot(image:normal(u)) * distance > 0, "the wrong side")
        end
    end)
end)

check.test("loops at tight bends are removed, however small", function()
    local ellipse = bt.ellipse({ 0, 0 }, 2, 1)
    relatives.each(function(r)
        for _, distance in ipairs { 0.4, 0.5, 0.5001, 0.51, 0.8, 0.999 } do
            local parts = check_offset(r.curve(ellipse), distance * r.scale * r.sign, 1e-6 * r.scale)
            assert(#parts == 1 and parts[1]:is_closed() and #parts[1]:self_intersections() == 0, distance)
        end
    end)
    local parabola = bt.bezier { { -2, 4 }, { 0, -4 }, { 2, 4 } }
    check.equal(#parabola:offset(1, { keep_loops = true }):self_intersections(), 1)
    check.equal(#parabola:offset(1):self_intersections(), 0)
end)

check.test("inner corners of any angle", function()
    for exponent = 0, 12 do
        local angle = 2 * 10 ^ -exponent
        local bent = bt.bezier { { 0, 0 }, { 1, 0 }, { 2, 1 } }:rotate(angle)
        for _, second in ipairs { bent, bt.line({ 0, 0 }, { 2, 0 }):rotate(angle) } do
            local parts = check_offset(bt.join { bt.bezier { { -2, -1 }, { -1, 0 }, { 0, 0 } }, second }, 0.2, 1e-6)
            assert(#parts == 1 and #parts[1]:self_intersections() == 0, angle)
        end
    end
end)

check.test("an offset may fall apart, enclose a hole or vanish", function()
    local dumbbell = polygon {
        { 0, 0 }, { 4, 0 }, { 4, 1.5 }, { 6, 1.5 }, { 6, 0 }, { 9, 0 },
        { 9, 4 }, { 6, 4 }, { 6, 2.5 }, { 4, 2.5 }, { 4, 4 }, { 0, 4 },
    }
    local flask = polygon {
        { 0, 0 }, { 6, 0 }, { 6, 6 }, { 3.5, 6 }, { 3.5, 5 }, { 5, 5 },
        { 5, 1 }, { 1, 1 }, { 1, 5 }, { 2.5, 5 }, { 2.5, 6 }, { 0, 6 },
    }
    relatives.each(function(r)
        local unit = r.scale * r.sign
        check.equal(#check_offset(r.curve(dumbbell), unit, 1e-7 * r.scale), 2)
        check.equal(#check_offset(r.curve(dumbbell), 0.5 * unit, 1e-7 * r.scale), 1)
        local first, second = r.curve(dumbbell):offset(unit, { join = "miter" })
        check.near({ first:area() / r.scale / unit, second:area() / r.scale / unit }, { 4, 2 }, 1e-12 * r.slack)
        first, second = r.curve(flask):offset(-unit, { join = "miter" })
        check.near({ first:area() / r.scale / unit, second:area() / r.scale / unit }, { 64, -4 }, 1e-12 * r.slack)
        check.equal(#r.curve(square):offsets(unit), 0)
        check.equal(#r.curve(bt.circle({ 0, 0 }, 1)):offsets(unit), 0)
        check.equal(#r.curve(bt.circle({ 0, 0 }, 1)):offsets(3 * unit), 0)
    end)
end)

check.test("cusps and doubling back", function()
    local cusp = bt.bezier { { 0, 0 }, { 1, 1 }, { 0, 1 }, { 1, 0 } }
    relatives.each(function(r)
        for _, distance in ipairs { 0.1, -0.1 } do
            check.equal(#check_offset(r.curve(cusp), distance * r.scale, 1e-6 * r.scale), 1)
        end
        local back = r.curve(bt.polyline { { 0, 0 }, { 2, 0 }, { 0, 0 } }):offset(r.scale)
        check.near(back:length() / r.scale, 4 + 2 * math.pi, 1e-12 * r.slack)
    end)
end)

check.test("random curves keep the tolerance and lose nothing", function()
    for round = 1, 100 do
        local curve = curves.random { dimension = 2, degree = round % 25 == 0 and 16 or nil }
        check_offset(curve, (math.random(2) * 2 - 3) * 10 ^ (-2.5 * math.random()), 10 ^ -math.random(3, 7))
    end
end)

check.test("curves that retrace themselves, near the origin and far from it", function()
    for _ = 1, 40 do
        local curve = curves.on_lattice():rotate(math.random()):translate { 1e6 * math.random(0, 1), 0 }
        for _, part in ipairs(curve:offsets(0.1, { tolerance = 1e-5 })) do
            for _, point in ipairs(part:sample(101)) do
                check.near(gap(curve, point), 0.1, 1e-5)
            end
        end
    end
    local retraced = bt.polyline { { 3, 3 }, { 3, 0 }, { 3, 1 }, { 2, 2 }, { 3, 2 } }
    check_offset(retraced:rotate(1):translate { 1e6, -1e6 }, -3, 1e-5)
end)

check.test("a sharp tip is placed within the tolerance", function()
    local leaf = bt.bspline({ { -4, 0 }, { 0, -0.7 }, { 4, 0 }, { 0, 0.7 } }, { closed = true })
    local _, high = leaf:bounds()
    local distance = 0.99 * high.y
    local _, tip = leaf:offset(distance, { tolerance = 1e-3 }):bounds()
    assert(gap(leaf, { tip.x - 1e-3, 0 }) > distance and gap(leaf, { tip.x + 1e-3, 0 }) < distance)
end)

check.test("offsets of simple loops are simple loops", function()
    for round = 1, 150 do
        local points, count = {}, math.random(5, 20)
        for i = 1, count do
            local angle, radius = 2 * math.pi * i / count, 0.3 + math.random()
            points[i] = { radius * math.cos(angle), radius * math.sin(angle) }
        end
        local curve = bt.bspline(points, { degree = math.random(3), closed = true })
        local options = { join = ({ "round", "miter", "bevel" })[round % 3 + 1] }
        for _, part in ipairs(curve:offsets(math.random() - 0.5, options)) do
            assert(part:is_closed() and #part:self_intersections() == 0, round)
        end
    end
end)

check.test("so are those of outlines on a grid, where miters coincide and reach through walls", function()
    for round = 1, 300 do
        local points = { { 0, 0 } }
        for x = 8, 1, -1 do
            local y = math.random(1, 6)
            table.insert(points, 2, { 9 - x, y })
            table.insert(points, 2, { 9 - x + math.random(0, 1), y })
        end
        table.insert(points, 2, { 9, 0 })
        local curve, distance = polygon(points):rotate(round % 2), ({ 0.3, 0.7, 1.1, -0.3, -0.7, -1.3 })[math.random(6)]
        local join = ({ "round", "miter", "bevel" })[round % 3 + 1]
        for _, part in ipairs(curve:offsets(distance, { join = join })) do
            assert(part:is_closed() and #select(2, part:self_intersections()) == 0, round)
            for _, point in ipairs(part:sample(50)) do
                check.equal(curve:contains(point), distance > 0, "the side in round " .. round)
                assert(join == "bevel" or gap(curve, point) > math.abs(distance) - 1e-12, round)
            end
        end
    end
end)

check.test("bad input", function()
    check.fails("1D curve has no offset", function() bt.bezier { 0, 1 }:offset(1) end)
    check.fails("no left or right", function() bt.circle({ 0, 0, 0 }, 1):offset(1) end)
    check.fails("never moves", function() bt.bezier { { 1, 1 }, { 1, 1 } }:offset(1) end)
    check.fails("nothing is left", function() square:offset(5) end)
    check.fails("miter", function() square:offset(1, { join = "mitre" }) end)
    check.fails("from 1 to 1000", function() square:offset(1, { miter_limit = 0.5 }) end)
    check.fails("times the curve's size", function() square:offset(1e30) end)
    check.fails("finer than", function() square:offset(1, { tolerance = 1e-18 }) end)
end)

check.done()
