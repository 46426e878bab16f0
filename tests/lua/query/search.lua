local bt = require "batten"
local check = require "check"
local curves = require "curves"
local relatives = require "relatives"

local unit = bt.circle({ 0, 0 }, 1)
local square = bt.polyline({ { 0, 0 }, { 2, 0 }, { 2, 2 }, { 0, 2 } }, { closed = true })

local function distance(a, b)
    return type(a) == "number" and math.abs(a - b) or (a - b):length()
end

local function coordinate(point, axis)
    return type(point) == "number" and point or point[axis]
end

check.test("nearest with a collinear handle", function()
    local curve = bt.bezier { { 0, 0 }, { 32.5, 20 }, { 65, 40 } }
    relatives.each(function(r)
        local u, gap = r.curve(curve):nearest(r.point { 90, 30 })
        check.equal(u, r.param(curve, 1))
        check.near(gap / r.scale, 26.925824036, 1e-9)
    end)
end)

check.test("nearest on a circle, from its centre to very far away", function()
    relatives.each(function(r)
        local circle = r.curve(unit)
        for _, radius in ipairs { 1e-3, 0.5, 1, 1 + 1e-9, 3, 1e4 } do
            for _, angle in ipairs { 0, 1e-9, 1, math.pi / 2 - 1e-9, 4, -1e-9 } do
                local x, y = math.cos(angle), math.sin(angle)
                local u, gap = circle:nearest(r.point { radius * x, radius * y })
                check.near(gap / r.scale, math.abs(radius - 1), 1e-14 * r.slack * math.max(radius, 1))
                check.near(distance(circle:at(u), r.point { x, y }) / r.scale, 0, 1e-11 * r.slack ^ 1.2)
            end
        end
        check.near(select(2, circle:nearest(r.point { 0, 0 })) / r.scale, 1, 1e-14 * r.slack)
    end)
    check.near({ unit:scale(1e-90):nearest { 0, 1e90 } }, { 0.25, 1e90 }, 1e-7)
    check.equal(unit:nearest { 2, 0 }, 0)
end)

check.test("nearest on curves that stop, jump or have uneven weights", function()
    check.near({ bt.bezier { { 0, 0 }, { 1, 1 }, { 0, 1 }, { 1, 0 } }:nearest { 0.5, 1 } }, { 0.5, 0.25 }, 1e-7)
    check.near(select(2, bt.bezier { { 1, 1 }, { 1, 1 }, { 1, 1 } }:nearest { 4, 5 }), 5)
    check.near(select(2, bt.bspline({ { 0, 0 }, { 4, 0 } }, { degree = 0 }):nearest { 1, 0 }), 1)
    local corner = bt.bezier({ { 0, 0 }, { 1, 0 }, { 1, 1 } }, { weights = { 1, 1e9, 1 } })
    check.near(select(2, corner:nearest { 0.5, -1 }), 1)
    check.near(select(2, corner:nearest { 2, 0.5 }), 1)
end)

check.test("no sample is nearer than the nearest point", function()
    for round = 1, 120 do
        local curve = curves.random { degree = round % 20 == 0 and 40 or round % 3 == 0 and 3 or nil }
        local samples = curve:sample(1000)
        for _, point in ipairs(bt.array(curves.random_points(4, curve:dimension()))) do
            local u, gap = curve:nearest(point)
            check.near(distance(curve:at(u), point), gap, 1e-13)
            for _, sample in ipairs(samples) do
                assert(distance(sample, point) >= gap - 1e-13, "a sample is nearer in round " .. round)
            end
            check.near(select(2, curve:nearest(curve:at(curves.random_parameter(curve)))), 0, 1e-13)
        end
    end
end)

check.test("solve finds crossings, touches, ends and seams once", function()
    relatives.each(function(r)
        if r.angle ~= 0 then
            return
        end
        local circle, box = r.curve(unit), r.curve(square)
        check.near(circle:solve("x", r.point { 1, 0 }.x), { 0 })
        check.near(circle:solve("y", r.point { 0, 0 }.y), { 0, 0.5 })
        check.near(circle:solve("y", r.point { 0, 1 }.y), { r.param(unit, 0.25) })
        check.near(circle:solve("y", r.point { 0, 1.000001 }.y), {})
        check.equal(#r.curve(unit:rotate(1)):solve("y", r.point { 0, 1 }.y), 1)
        check.near(box:solve("y", r.point { 0, 2 }.y), r.reversed and { 1, 2 } or { 2, 3 })
        check.near(box:solve("x", r.point { 0, 0 }.x), r.reversed and { 0, 1 } or { 0, 3 })
    end)
    check.near(curves.example:solve("x", 47 / 8), { 1.5 })
    check.near(bt.bezier { 1, -1, 1 }:solve("x", 0), { 0.5 })
    check.near(bt.bezier { -1, 1, -1, 1 }:solve("x", 0), { 0.5 }, 1e-5)
    check.near(bt.bezier { 0, 1, 0 }:solve("x", 0), { 0, 1 })
    check.near(bt.polyline { 0, 1, 1, 1, 2 }:solve("x", 1), { 1, 3 })
    check.near(bt.polyline({ { 1, 0 }, { 2, 0 }, { 1, 1 }, { 0, 0 } }, { closed = true }):solve("y", 0), { 1, 3 })
    check.near(bt.bezier { { 0, 0 }, { 1e9, 1e-9 } }:solve("y", 0.25e-9), { 0.25 })
    check.near(bt.bspline({ 0, 2 }, { degree = 0 }):solve("x", 1), {})
end)

check.test("solve finds every change of sign between samples", function()
    for _ = 1, 200 do
        local curve, value = curves.random(), math.random() - 0.5
        local axis, a, b = math.random(curve:dimension()), curve:domain()
        local found, samples = curve:solve(("xyz"):sub(axis, axis), value), curve:sample(401)
        local steps = {}
        for i, u in ipairs(found) do
            check.near(coordinate(curve:at(u), axis), value, 1e-13)
            assert(i == 1 or u > found[i - 1] + 1e-9, "repeated or out of order")
            steps[math.floor(400 * (u - a) / (b - a)) + 1] = true
        end
        for i = 1, 400 do
            assert(steps[i] or (coordinate(samples[i], axis) < value) == (coordinate(samples[i + 1], axis) < value))
        end
    end
end)

check.test("contains, level with corners, knots and tops", function()
    local diamond = bt.polyline({ { 1, 0 }, { 0, 1 }, { -1, 0 }, { 0, -1 } }, { closed = true })
    relatives.each(function(r)
        local circle, rhombus, box = r.curve(unit), r.curve(diamond), r.curve(square)
        for x = -2.125, 2.2, 0.25 do
            for y = -2, 2, 0.5 do
                check.equal(circle:contains(r.point { x, y }), x * x + y * y < 1)
                check.equal(rhombus:contains(r.point { x, y }), math.abs(x) + math.abs(y) < 1)
                check.equal(box:contains(r.point { x, y }), x > 0 and x < 2 and y >= 0)
            end
        end
        assert(circle:contains(r.point { 0.6, 0.8 }))
        assert(not circle:contains(r.point { 0.6, 0.8 + 1e-12 * r.slack }))
    end)
end)

check.test("contains follows the fill rule, and closes a gap", function()
    local corners = {}
    for i = 1, 5 do
        corners[i] = { math.cos(0.8 * math.pi * i), math.sin(0.8 * math.pi * i) }
    end
    local star = bt.polyline(corners, { closed = true })
    assert(star:contains { 0, 0 } and not star:contains({ 0, 0 }, { rule = "even-odd" }))
    local half = bt.arc({ 0, 0 }, 1, 0, math.pi)
    assert(half:contains { 0, 0.5 } and half:contains { 0.3, 0 } and not half:contains { 0, -0.1 })
end)

check.test("contains agrees with the angle that samples sweep", function()
    for _ = 1, 60 do
        local curve = curves.random { dimension = 2, ends = "periodic" }
        local samples = curve:flatten(1e-4)
        for _, point in ipairs(curves.random_points(10, 2)) do
            local angle = 0
            for i = 2, #samples do
                local a, b = samples[i - 1] - point, samples[i] - point
                angle = angle + math.atan(a:cross(b), a:dot(b))
            end
            if select(2, curve:nearest(point)) > 1e-4 then
                check.equal(curve:contains(point), math.abs(angle) > 1)
            end
        end
    end
end)

check.test("bad input", function()
    check.fails("the point", function() unit:nearest { 1, 2, 3 } end)
    check.fails("the point", function() unit:nearest { 1, 0 / 0 } end)
    check.fails("no z coordinate", function() unit:solve("z", 0) end)
    check.fails("the value", function() unit:solve("x") end)
    check.fails("only a 2D curve has an inside", function() bt.circle({ 0, 0, 0 }, 1):contains { 0, 0, 0 } end)
    check.fails("even-odd", function() unit:contains({ 0, 0 }, { rule = "evenodd" }) end)
end)

check.done()
