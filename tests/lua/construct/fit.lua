local bt = require "batten"
local check = require "check"
local curves = require "curves"

local function noisy(points, amount)
    local result = {}
    for i, point in ipairs(points) do
        result[i] = point + bt.vec(curves.random_points(1, #point)[1]) * amount
    end
    return result
end

local function corners_of(curve)
    local corners, seen, first, last = {}, {}, curve:domain()
    for _, u in ipairs(curve:knots()) do
        local inside = u < last and (u > first or u == first and curve:is_periodic())
        if inside and not seen[u] and curve:continuity(u).geometric == 0 then
            corners[#corners + 1] = curve:at(u)
        end
        seen[u] = true
    end
    return corners
end

local function farthest(points, curve)
    local largest = 0
    for _, point in ipairs(points) do
        largest = math.max(largest, (select(2, curve:nearest(point))))
    end
    return largest
end

check.test("a fit by count solves the normal equations", function()
    check.near(bt.fit({ 0, 1, 1, 3 }, { degree = 1, count = 2 }):points(), { -0.1, 2.6 })
    for trial = 1, 60 do
        local degree, closed, total = math.random(5), trial % 2 == 0, math.random(8, 30)
        local count, points = math.random(degree + 1, total), bt.array(curves.random_points(total, 2))
        local curve = bt.fit(points, { degree = degree, count = count, closed = closed, params = "uniform" })
        check.equal(#curve:points(), count + (closed and degree or 0))
        local sums = bt.linspace({ 0, 0 }, { 0, 0 }, count)
        for i, point in ipairs(points) do
            for j, value in ipairs(bt.basis.bspline(curve:knots(), degree, i - 1)) do
                sums[(j - 1) % count + 1] = sums[(j - 1) % count + 1] + (curve:at(i - 1) - point) * value
            end
        end
        check.near(sums, bt.linspace({ 0, 0 }, { 0, 0 }, count))
        local low, high = curve:bounds()
        assert((high - low):length() < 30)
    end
end)

check.test("a fit by tolerance keeps it, on any points", function()
    for trial = 1, 200 do
        local points = curves.random { dimension = math.random(2, 3) }:sample(math.random(3, 80))
        local closed, tolerance = trial % 2 == 0, 10 ^ -math.random(1, 9)
        points = noisy(points, 10 ^ -math.random(1, 6))
        local options = { degree = math.random(5), closed = closed, tolerance = tolerance, params = "uniform" }
        local curve = bt.fit(points, options)
        check.equal(curve:is_periodic(), closed)
        check.near({ curve:domain() }, { 0, #points - (closed and 0 or 1) })
        for i, point in ipairs(points) do
            assert((curve:at(i - 1) - point):length() <= tolerance)
        end
        local low, high = curve:bounds()
        assert((high - low):length() < 8)
        options.params = nil
        assert(farthest(points, bt.fit(points, options)) <= tolerance)
    end
end)

check.test("few control points suffice, at any scale and place", function()
    curves.everywhere(function(place)
        local circle = place(bt.circle({ 0, 0 }, 1))
        local tolerance = 1e-4 * circle:length() / (2 * math.pi)
        local points = circle:sample(500)
        local curve = bt.fit(points, { tolerance = tolerance, closed = true })
        assert(#curve:points() <= 3 + 14 and #corners_of(curve) == 0)
        assert(farthest(curve:sample(1000), circle) <= 1.01 * tolerance)
    end)
    local curve = bt.fit(noisy(curves.example:sample(2000), 0.005), { tolerance = 0.02 })
    assert(#curve:points() <= 12 and #corners_of(curve) == 0)
    check.equal(#bt.fit(bt.linspace({ 0, 0 }, { 3, 1 }, 50)):points(), 4)
end)

check.test("corners are kept", function()
    local square = { { 0, 0 }, { 1, 0 }, { 1, 1 }, { 0, 1 } }
    local outline = bt.polyline(square, { closed = true })
    curves.same_shape(bt.fit(square, { closed = true }), outline, 1e-9)
    local curve = bt.fit(outline:sample(401), { closed = true })
    check.near(corners_of(curve), square, 0)
    check.equal(#curve:points(), 13)
    curve = bt.fit(outline:segment(0.5, 4.5):sample(401), { closed = true })
    check.near(corners_of(curve), { square[2], square[3], square[4], square[1] })
    curve = bt.fit(noisy(outline:sample(2001), 0.001), { tolerance = 0.004 })
    check.near(corners_of(curve), { square[2], square[3], square[4] }, 0.005)
    check.equal(#corners_of(bt.fit(outline:sample(401), { corner_angle = math.pi })), 0)
    check.equal(#corners_of(bt.fit(bt.circle({ 0, 0 }, 1):sample(9), { closed = true })), 0)
    for _, tolerance in ipairs { 1e-1, 1e-2, 1e-3 } do
        local slim = bt.ellipse({ 0, 0 }, 1, 0.06):sample(401)
        check.equal(#corners_of(bt.fit(slim, { closed = true, tolerance = tolerance })), 0)
    end
    for _, count in ipairs { 100, 103, 1002 } do
        local cut = bt.fit(outline:segment(0.5, 3.5):sample(count))
        check.near(corners_of(cut), { square[2], square[3], square[4] }, 2 / count)
    end
    local pixels = {}
    for x = 0, 200 do
        pixels[x + 1] = { x, x // 20 }
    end
    check.equal(#corners_of(bt.fit(pixels, { tolerance = 1 })), 0)
    local roof = bt.polyline { { 0, 0 }, { 1, 0 }, { 2, 0.8 } }
    check.near(corners_of(bt.fit(roof:sample(41))), { { 1, 0 } })
end)

check.test("repeated points and bad input", function()
    local repeated = { { 0, 0 }, { 0, 0 }, { 1, 1 }, { 1, 1 }, { 2, 0 }, { 2, 0 } }
    assert(farthest(repeated, bt.fit(repeated)) < 1e-12)
    assert(farthest(repeated, bt.fit(repeated, { count = 3, degree = 2 })) < 1e-12)
    check.fails("3 distinct points cannot", function() bt.fit(repeated, { count = 4 }) end)
    check.fails("at least 4", function() bt.fit(repeated, { count = 3 }) end)
    check.fails("either a count", function() bt.fit(repeated, { count = 4, tolerance = 1 }) end)
    check.fails("all the points coincide", function() bt.fit { { 1, 1 }, { 1, 1 } } end)
    check.fails("finer than numbers resolve", function() bt.fit(repeated, { tolerance = 1e-20 }) end)
end)

check.test("an approximation keeps its tolerance between its samples", function()
    local cases = {
        { math.sin, 0, 10 },
        { math.sqrt, 0, 1 },
        { math.abs, -1, 2 },
        { function(u) return 1 / (1 + 2500 * u * u) end, -1, 1.3 },
        { function(u) return math.exp(-((u - 0.37) * 2000) ^ 2) end, 0, 1 },
        { function(u) return bt.vec(math.cos(u), math.sin(u), u / 5) end, 1e6, 1e6 + 20 },
        { function(u) return bt.vec(1e6 + u * u, 1e6 + u ^ 3) end, -1, 1 },
    }
    local settings = { { tolerance = 1e-2, degree = 2 }, { tolerance = 1e-4 }, { tolerance = 1e-7, degree = 5 } }
    for index, case in ipairs(cases) do
        for _, options in ipairs(settings) do
            local f, a, b = table.unpack(case)
            local curve = bt.approximate(f, a, b, options)
            check.near({ curve:at(a), curve:at(b) }, { f(a), f(b) }, 0)
            for _, piece in ipairs(curve:beziers()) do
                for _, u in ipairs(bt.linspace(piece:domain(), select(2, piece:domain()), 60)) do
                    check.near(curve:at(u), f(u), options.tolerance, "case " .. index)
                end
            end
        end
    end
end)

check.test("an approximation is economical, and not fooled by a period", function()
    check.near(bt.approximate(function(u) return u ^ 3 end, 0, 1):points(), { 0, 0, 0, 1 })
    check.near(bt.approximate(function() return 0 end, 0, 1):points(), { 0, 0, 0, 0 })
    assert(#bt.approximate(math.sin, 0, math.pi, { tolerance = 1e-6 }):points() <= 24)
    local wave = bt.approximate(function(u) return math.sin(1024 * math.pi * u) end, 0, 1, { tolerance = 0.01 })
    check.near(wave:at(0.5 + 1 / 2048), 1, 0.01)
end)

check.test("a function that misbehaves is named", function()
    check.fails("near 0.3", function() bt.approximate(function(u) return u < 0.3 and 0 or 1 end, 0, 1) end)
    check.fails("no finite number at 0", function() bt.approximate(math.log, 0, 1) end)
    check.fails("gives nothing", function() bt.approximate(function() end, 0, 1) end)
    check.fails("a 2D point at", function() bt.approximate(function(u) return u < 0.5 and u or { u, u } end, 0, 1) end)
    check.fails("must increase", function() bt.approximate(math.sin, 1, 1) end)
    check.fails("must be a function", function() bt.approximate(1, 0, 1) end)
    local own = {}
    check.equal(select(2, pcall(bt.approximate, function(u) return u < 0.5 and u or error(own) end, 0, 1)), own)
end)

check.done()
