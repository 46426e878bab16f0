-- Area, nearest points and continuity.
local bt = require "batten"
local check = require "check"
local surfaces = require "surfaces"

local surface, pi = bt.surface, math.pi

check.test("areas are those of the formulas", function()
    for _, radius in ipairs { 1, 1e-6, 1e6, 1e90 } do
        check.near(surfaces.sphere(radius):area() / radius ^ 2, 4 * pi, 1e-12)
    end
    check.near(surfaces.sphere():translate({ 1e6, 0, 0 }):area(), 4 * pi, 1e-8)
    check.near(surfaces.torus():area(), 4 * pi ^ 2, 1e-12)
    check.near(surface.revolve(bt.line({ 3, 0 }, { 0, 4 })):area(), 15 * pi, 1e-12)
    local paraboloid = surface.revolve(bt.bezier { { 0, 0 }, { 5, 0 }, { 10, 100 } })
    check.near(paraboloid:area() / (pi / 6 * (401 ^ 1.5 - 1)), 1, 1e-12)
end)

check.test("area copes with unequal weights, folds and no area", function()
    local square = { { { 0, 0 }, { 0, 1 } }, { { 1, 0 }, { 1, 1 } } }
    for _, weight in ipairs { 3, 1e4, 1e12, 1e-12 } do
        check.near(surface.bezier(square, { weights = { { 1, 1 }, { weight, 1 } } }):area(), 1, 1e-10)
    end
    check.near(surface.extrude(bt.bezier { { 0, 0 }, { 2, 0 }, { 1, 0 } }, 1):area(), 5 / 3, 1e-8)
    check.near(surface.extrude(bt.line({ 0, 0 }, { 1, 1 }), { 1, 1 }):area(), 0, 1e-14)
end)

check.test("the nearest points of a sphere and a torus", function()
    local sphere, torus = surfaces.sphere(), surfaces.torus()
    for _ = 1, 200 do
        local p = 3 * surfaces.random_point()
        local u, v, distance = sphere:nearest(p)
        check.near(distance, math.abs(p:length() - 1), 1e-14)
        check.near(sphere:at(u, v), p:unit())
        check.near(select(3, torus:nearest(p)), math.abs((p - 2 * bt.vec(p.x, p.y, 0):unit()):length() - 0.5), 1e-14)
    end
end)

check.test("nearest ends where many points tie, and at poles", function()
    local sphere, torus = surfaces.sphere(), surfaces.torus()
    check.near(select(3, sphere:nearest { 0, 0, 0 }), 1, 1e-14)
    check.near(select(3, sphere:nearest { 0, 0, 3 }), 2, 1e-14)
    check.near(select(3, sphere:nearest(sphere:at(0.3, 1 - 1e-6))), 0, 1e-14)
    check.near(select(3, torus:nearest { 0, 0, 1 }), math.sqrt(5) - 0.5, 1e-14)
    check.near(select(3, torus:nearest { 1.2, 1.6, 0 }), 0.5, 1e-14)
    for _, scale in ipairs { 1e-6, 1e6 } do
        check.near(select(3, torus:scale(scale):nearest { 3 * scale, 4 * scale, 0 }) / scale, 2.5, 1e-14)
    end
end)

check.test("no sample is nearer than the nearest point, and points of the surface find themselves", function()
    for _ = 1, 30 do
        local sheet = surfaces.random()
        local samples = sheet:sample(40, 40)
        for _ = 1, 5 do
            local p = 1.5 * surfaces.random_point()
            local u, v, distance = sheet:nearest(p)
            check.near((sheet:at(u, v) - p):length(), distance)
            for _, sample in ipairs(samples) do
                assert((sample - p):length() >= distance - 1e-13)
            end
            check.near(select(3, sheet:nearest(sheet:at(surfaces.random_parameters(sheet)))), 0, 1e-13)
        end
    end
end)

local function orders(a, b)
    local joint = bt.continuity(a, b)
    return { joint.parametric, joint.geometric }
end

local function wall(points)
    return surface.extrude(bt.bezier(points), 1)
end

check.test("continuity tells each kind of joint, however the patches are turned", function()
    local first = wall { { -3, 1 }, { -2, 1 }, { -1, 0 }, { 0, 0 } }
    for _, case in ipairs {
        { { -1, -1 }, { { 0, 0.1 }, { 1, 0 }, { 2, 1 }, { 3, 0 } } },
        { { 0, 0 }, { { 0, 0 }, { 1, 1 }, { 2, 1 }, { 3, 0 } } },
        { { 0, 0 }, { { 0, 0 }, { -1, 0 }, { -2, -1 }, { -3, -1 } } },
        { { 0, 1 }, { { 0, 0 }, { 2, 0 }, { 3, 1 }, { 4, 0 } } },
        { { 1, 1 }, { { 0, 0 }, { 1, 0 }, { 2, 2 }, { 3, 0 } } },
        { { 0, 2 }, { { 0, 0 }, { 2, 0 }, { 3, 4 }, { 4, 0 } } },
        { { 2, 2 }, { { 0, 0 }, { 1, 0 }, { 2, 1 }, { 3, 0 } } },
    } do
        local second = wall(case[2])
        for _, turned in ipairs { second, second:transpose(), second:reverse("u"), second:reverse("v") } do
            check.near(orders(first, turned), case[1], 0)
            check.near(orders(turned:scale(1e-6), first:scale(1e-6)), case[1], 0)
            check.near(orders(first:translate { 1e6, 0, 0 }, turned:translate { 1e6, 0, 0 }), case[1], 0)
        end
    end
    local joint = bt.continuity(first, wall { { 0, 0 }, { 1, 1 } })
    check.near(joint.angle, pi / 4)
    check.equal(table.concat(joint.edges, " "), "u1 u0")
    check.near(bt.continuity(first, first:translate { 3.5, -1, 0 }).gap, 0.5)
end)

check.test("the halves of a surface are as smooth as its knots", function()
    for _ = 1, 10 do
        local sheet = surfaces.random()
        check.near(orders(sheet:split("u", (surfaces.random_parameters(sheet)))), { math.huge, math.huge }, 0)
    end
    local sheet = surface.bspline(surfaces.random({ degree = 4 }):points(), { degree = 4 })
    check.near(orders(sheet:split("v", sheet:knots("v")[6])), { 3, 3 }, 0)
end)

check.test("continuity sees part of an edge, a seam, and a cap", function()
    local sphere = surfaces.sphere()
    local south, north = sphere:split("v", 0.5)
    check.near(orders(south, north:rotate(0.3)), { 0, 2 }, 0)
    check.near(orders(south, north:segment("u", 0.1, 0.3)), { 1, 2 }, 0)
    check.near(orders(sphere, sphere), { 1, 2 }, 0)
    check.near(orders(south, surface.extrude(bt.circle({ 0, 0 }, 1), 2)), { 0, 1 }, 0)
end)

check.done()
