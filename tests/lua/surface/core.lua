-- Making, evaluating and refining surfaces.
local bt = require "batten"
local check = require "check"
local surfaces = require "surfaces"

local grid = surfaces.grid

-- z = x y^2 over the unit square.
local graph = bt.surface.bezier(grid(2, 3, function(i, j)
    return { i, j / 2, j == 2 and i or 0 }
end))

check.test("a graph has the values, derivatives and curvatures of its formula", function()
    surfaces.each(graph, 5, function(x, y)
        check.near(graph:at(x, y), { x, y, x * y * y }, 1e-15)
        check.near(graph:derivative(x, y, 1, 0), { 1, 0, y * y }, 1e-15)
        check.near(graph:derivative(x, y, 1, 2), { 0, 0, 2 }, 1e-14)
        check.near(graph:derivative(x, y, 2, 0), { 0, 0, 0 }, 0)
        local p, q = y * y, 2 * x * y
        local w = 1 + p * p + q * q
        check.near(graph:normal(x, y), bt.vec(-p, -q, 1):unit(), 1e-15)
        local mean = ((1 + p * p) * 2 * x - 2 * p * q * 2 * y) / (2 * w ^ 1.5)
        check.near({ graph:curvature(x, y) }, { -4 * y * y / w ^ 2, mean }, 1e-13)
    end)
end)

check.test("a surface reads back what it was made from", function()
    local net = grid(4, 3, function(i, j)
        return { i, j, i * j }
    end)
    local surface = bt.surface.bspline(net, { degree = { 2, 1 }, knots = { "uniform", { 0, 0, 2, 5, 5 } } })
    check.near(surface:points(), net, 0)
    check.near({ surface:degree() }, { 2, 1 }, 0)
    check.near({ surface:domain() }, { 2, 4, 0, 5 }, 0)
    check.near(surface:knots("u"), { 0, 1, 2, 3, 4, 5, 6 }, 0)
    check.equal(surface:weights(), nil)
    check.equal(tostring(surface), "surface (degree 2 x 1, 4 x 3 points, domain [2, 4] x [0, 5])")
    check.near(surface:with_point(2, 3, { 9, 9, 9 }):points()[2][3], { 9, 9, 9 }, 0)
    check.equal(surface:with_weight(2, 3, 4):weights()[2][3], 4)
end)

check.test("derivatives are those of the isocurves, and samples are points", function()
    for _ = 1, 40 do
        local surface = surfaces.random()
        local u, v = surfaces.random_parameters(surface)
        for k = 1, 2 do
            check.near(surface:derivative(u, v, k, 0), surface:isocurve("v", v):derivative(u, k), 1e-10)
            check.near(surface:derivative(u, v, 0, k), surface:isocurve("u", u):derivative(v, k), 1e-10)
        end
        local samples, index = surface:sample(7, 7), 0
        surfaces.each(surface, 7, function(s, t)
            index = index + 1
            check.near(samples[index], surface:at(s, t), 1e-13)
        end)
        check.equal(rawequal(surface:sample(7, 7, samples), samples), true)
    end
end)

check.test("knot operations keep the shape", function()
    for _ = 1, 25 do
        local surface = surfaces.random()
        local u, v = surfaces.random_parameters(surface)
        local before, after = surface:split("v", v)
        local changed = surface:beziers()
        for _, other in ipairs { surface:insert_knot("u", u), surface:refine("v", { v }), before, after } do
            changed[#changed + 1] = other
        end
        for _, other in ipairs { surface:elevate("u"), surface:elevate("v", 2), surface:subdivide() } do
            changed[#changed + 1] = other
        end
        for _, other in ipairs(changed) do
            surfaces.same_shape(other, surface)
        end
        local u0, u1 = surface:domain("u")
        check.near(surface:reverse("u"):at(u0 + u1 - u, v), surface:at(u, v))
        check.near(surface:transpose():normal(v, u), -surface:normal(u, v))
    end
end)

check.test("a closed direction wraps", function()
    local tube = bt.surface.bspline(
        grid(5, 2, function(i, j)
            return { math.cos(1.2 * i), math.sin(1.2 * i), j }
        end),
        { degree = { 3, 1 }, closed = "u" }
    )
    check.equal(tube:is_periodic("u") and not tube:is_periodic("v"), true)
    check.near(tube:at(2.3, 0.5), tube:at(0.3, 0.5))
    check.near(tube:derivative(1, 0, 2, 0), tube:derivative(0, 0, 2, 0))
end)

check.test("transforms map every point", function()
    local surface = surfaces.random()
    local u, v = surfaces.random_parameters(surface)
    local p = surface:at(u, v)
    check.near(surface:translate({ 1, 2, 3 }):at(u, v), p + { 1, 2, 3 })
    check.near(surface:rotate(math.pi / 2, "x"):at(u, v), { p.x, -p.z, p.y })
    check.near(surface:scale(3):at(u, v), 3 * p)
    local perspective = { { 1, 0, 0, 0 }, { 0, 1, 0, 0 }, { 0, 0, 1, 0 }, { 0.2, 0, 0, 1 } }
    check.near(surface:transform(perspective):at(u, v), p / (1 + 0.2 * p.x))
end)

check.test("a pole has the limit of the normals and curvatures", function()
    for _, radius in ipairs { 1, 1e-6, 1e6 } do
        for _, away in ipairs { 0, 1e6 } do
            local sphere = surfaces.sphere(radius):rotate(0.7, "x"):translate { away * radius, 0, 0 }
            local up, tolerance = bt.vec(0, -math.sin(0.7), math.cos(0.7)), 1e-13 * (1 + away)
            for _, u in ipairs { 0, 0.25, 0.4, 1 } do
                check.near(sphere:normal(u, 1), up, tolerance)
                check.near(sphere:normal(u, 0), -up, tolerance)
                check.near(sphere:transpose():normal(1, u), -up, tolerance)
                check.near(sphere:reverse("v"):normal(u, 0), -up, tolerance)
                local gaussian, mean = sphere:curvature(u, 1)
                check.near({ gaussian * radius ^ 2, mean * radius }, { 1, -1 }, 100 * tolerance)
            end
        end
    end
    local cone = bt.surface.revolve(bt.line({ 1, 0 }, { 0, 1 }))
    check.near(cone:normal(0, 1), bt.vec(1, 0, 1):unit())
    check.fails("no finite limit", function()
        cone:curvature(0, 1)
    end)
end)

check.test("bad input is named", function()
    local square = { { { 0, 0 }, { 0, 1 } }, { { 1, 0 }, { 1, 1 } } }
    for message, arguments in pairs {
        ["the grid has no rows"] = { {} },
        ["row 1 has 2 points, but row 2 has 1"] = { { square[1], { { 1, 0 } } } },
        ["row 2, point 1"] = { { square[1], { { 0 / 0, 0 }, { 1, 1 } } } },
        ["along u: degree 3 needs at least 4 points"] = { square, { degree = { 3, 1 } } },
        ["need as many weights"] = { square, { degree = 1, weights = { { 1, 1 } } } },
        ["did you mean 'degree'"] = { square, { degre = 1 } },
    } do
        check.fails(message, function()
            bt.surface.bspline(table.unpack(arguments))
        end)
    end
    check.fails("along v: ", function()
        graph:at(0.5, 1.5)
    end)
    check.fails("limit", function()
        graph:sample(1e6, 1e6)
    end)
    check.fails("no normal", function()
        bt.surface.bezier({ { { 0, 0 }, { 1, 0 } }, { { 2, 0 }, { 3, 0 } } }):normal(0.5, 0.5)
    end)
end)

check.done()
