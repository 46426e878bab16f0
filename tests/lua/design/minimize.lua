local bt = require "batten"
local check = require "check"
local program = require "program"

local function square(q)
    return (q.a - 0.3) ^ 2
end

if tostring(select(2, pcall(bt.minimize, square, { a = { 0, 1 } }))):find("this build has no NLopt") then
    check.done()
end

check.test("Rosenbrock's valley, in any units", function()
    for _, unit in ipairs { 1, 1e-9, 1e9 } do
        local best, value, report = bt.minimize(function(q)
            local a, b = q.a / unit, q.b / unit
            return unit * (100 * (b - a * a) ^ 2 + (1 - a) ^ 2)
        end, { a = { -2 * unit, 2 * unit }, b = { -unit, 3.5 * unit } })
        check.near({ best.a / unit, best.b / unit, value / unit }, { 1, 1, 0 }, 1e-7)
        assert(report.converged)
    end
end)

check.test("the lowest of many valleys is found, unless the search is local", function()
    local function rastrigin(q)
        local sum = 0
        for i, centre in ipairs { 2.3, -3.1 } do
            sum = sum + 10 + (q[i] - centre) ^ 2 - 10 * math.cos(2 * math.pi * (q[i] - centre))
        end
        return sum
    end
    local best = bt.minimize(rastrigin, { { -5, 5 }, { -5, 5 } })
    check.near(best, { 2.3, -3.1 }, 1e-7)
    local function wells(q) return (q.x ^ 2 - 1) ^ 2 + q.x / 10 end
    assert(bt.minimize(wells, { x = { -2, 2 } }, { start = { x = 1.2 } }).x < 0)
    assert(bt.minimize(wells, { x = { -2, 2 } }, { start = { x = 1.2 }, method = "local" }).x > 0)
end)

check.test("random quadratics, with the least point inside or on a bound", function()
    for size = 1, 8 do
        local centre, weights, bounds, expected = {}, {}, {}, {}
        for i = 1, size do
            centre[i], weights[i], bounds[i] = 3 * math.random() - 1.5, 10 ^ (2 * math.random()), { -1, 1 }
            expected[i] = math.min(math.max(centre[i], -1), 1)
        end
        check.near(bt.minimize(function(q)
            local sum = 0
            for i = 1, size do
                assert(math.abs(q[i]) <= 1, "outside the bounds")
                sum = sum + weights[i] * (q[i] - centre[i]) ^ 2
            end
            return sum
        end, bounds), expected, 1e-6)
    end
end)

check.test("kinks, and places that are forbidden", function()
    local best = bt.minimize(function(q) return math.abs(q.a - 0.31) + math.abs(q.a + q.b) end,
        { a = { -1, 1 }, b = { -1, 1 } })
    check.near({ best.a, best.b }, { 0.31, -0.31 }, 1e-8)
    best = bt.minimize(function(q) return q.a < 0.7 and math.huge or q.a end, { a = { 0, 1 } })
    check.near(best.a, 0.7, 1e-8)
end)

check.test("Hock and Schittkowski's problem 71 has both kinds of constraint", function()
    local best, value = bt.minimize(function(x) return x[1] * x[4] * (x[1] + x[2] + x[3]) + x[3] end,
        { { 1, 5 }, { 1, 5 }, { 1, 5 }, { 1, 5 } }, { constraints = {
            { function(x) return x[1] * x[2] * x[3] * x[4] end, min = 25 },
            { function(x) return x[1] ^ 2 + x[2] ^ 2 + x[3] ^ 2 + x[4] ^ 2 end, equal = 40 },
        } })
    check.near(value, 17.0140173, 1e-7)
    check.near(best, { 1, 4.7429996, 3.8211500, 1.3794083 }, 1e-6)
end)

check.test("a bare constraint is kept at or below zero", function()
    local best, value = bt.minimize(function(q) return q.x + q.y end, { x = { -2, 2 }, y = { -2, 2 } },
        { constraints = { function(q) return q.x ^ 2 + q.y ^ 2 - 1 end } })
    check.near(value, -math.sqrt(2), 1e-10)
    check.near(best.x, best.y, 1e-5)
end)

check.test("what bt.params gave serves as the bounds", function()
    local p = bt.params { n = { default = 2, min = 1, max = 40, integer = true }, scale = 3,
        mode = { choices = { "x" } }, tip = { default = { 0, 0 }, min = -5, max = 5 } }
    local best = bt.minimize(function(q) return (q.n - 17.3) ^ 2 + (q.tip - { q.n / 10, q.scale }):length() ^ 2 end, p)
    check.equal(math.type(best.n), "integer")
    check.near({ best.n, best.tip, best.scale }, { 17, { 1.7, 3 }, 3 }, 1e-6)
    check.equal(best.mode, "x")
    check.equal(p.tip, bt.vec(0, 0))
end)

check.test("the budget holds, and the answer is a point that was tried", function()
    for _, budget in ipairs { 1, 2, 7, 30 } do
        local calls = 0
        local best, value, report = bt.minimize(function(q)
            calls = calls + 1
            return square(q) + q.b ^ 4
        end, { a = { 0, 1 }, b = { -1, 2 }, fixed = { 2, 2 } }, { evaluations = budget })
        check.equal(calls, budget)
        check.equal(report.converged, false)
        check.equal(value, square(best) + best.b ^ 4)
        check.equal(best.fixed, 2)
    end
end)

check.test("an error in the objective surfaces as it is, at any stage, and ends the search", function()
    for _, fatal in ipairs { 1, 5, 60, 300 } do
        local calls, thrown = 0, {}
        local ok, problem = pcall(bt.minimize, function(q)
            calls = calls + 1
            return calls == fatal and error(thrown) or square(q)
        end, { a = { 0, 1 } })
        assert(not ok and problem == thrown and calls == fatal)
    end
    program.refuses(1, "batten --time-limit 0.1 -e 'bt.minimize(function(q) while q.a < 0.2 do end return q.a end, "
        .. "{ a = { 0, 1 } })'", "(command line):1: stopped at the time limit")
end)

check.test("searches nest", function()
    local best = bt.minimize(function(outer)
        return select(2, bt.minimize(function(q) return (q.b - outer.a) ^ 2 + square(outer) end, { b = { 0, 1 } },
            { method = "local" }))
    end, { a = { 0, 1 } }, { method = "local" })
    check.near(best.a, 0.3, 1e-7)
end)

check.test("wrong input names its cause", function()
    local box = { a = { 0, 1 } }
    check.fails("the objective at a = 0.5 must be a number, got NaN", function()
        bt.minimize(function() return 0 / 0 end, box)
    end)
    check.fails("must be a number, got nothing", function() bt.minimize(function() end, box) end)
    check.fails("unknown parameter 'b'", function() bt.minimize(function(q) return q.b end, box) end)
    check.fails("minimize: 'a': min 1 is above max 0", function() bt.minimize(square, { a = { 1, 0 } }) end)
    check.fails("must be a finite number", function() bt.minimize(square, { a = { 0, math.huge } }) end)
    check.fails("must be { min, max }", function() bt.minimize(square, { a = 1 }) end)
    check.fails("nothing can vary", function() bt.minimize(square, {}) end)
    check.fails("the start of 'a' must be", function() bt.minimize(square, box, { start = { a = 2 } }) end)
    check.fails("did you mean 'constraints'", function() bt.minimize(square, box, { constraint = {} }) end)
    check.fails("constraint 1 must be a function", function() bt.minimize(square, box, { constraints = { 1 } }) end)
    check.fails("infinite at all", function() bt.minimize(function() return math.huge end, box) end)
    check.fails("the nearest, a = 1, misses constraint 1 by 1", function()
        bt.minimize(square, box, { constraints = { { function(q) return q.a end, min = 2 } } })
    end)
end)

check.done()
