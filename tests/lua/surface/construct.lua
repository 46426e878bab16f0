-- Surfaces from curves, corner data and grids.
local bt = require "batten"
local check = require "check"
local curves = require "curves"
local surfaces = require "surfaces"

local surface = bt.surface

--- The point at the share `t` of the domain, in space.
local function along(curve, t)
    local a, b = curve:domain()
    local point = curve:at(math.min(a + (b - a) * t, b))
    return bt.vec(point[1], point[2], #point == 3 and point[3] or 0)
end

local function random_curve()
    return curves.random { dimension = math.random(2, 3), degree = math.random(4) }
end

check.test("a revolved sphere and torus are exact", function()
    for _, p in ipairs(surfaces.sphere():sample(101, 101)) do
        check.near(p:length(), 1, 1e-14)
    end
    for _, p in ipairs(surfaces.torus():sample(101, 101)) do
        check.near(math.sqrt((math.sqrt(p.x ^ 2 + p.y ^ 2) - 2) ^ 2 + p.z ^ 2), 0.5, 1e-14)
    end
end)

check.test("revolving turns the profile about any axis", function()
    for _ = 1, 20 do
        local profile, angle = curves.random { dimension = 3 }, 12 * math.random() - 6
        local axis = { direction = surfaces.random_point(), point = surfaces.random_point() }
        local swept, v = surface.revolve(profile, { axis = axis, angle = angle }), curves.random_parameter(profile)
        for _, u in ipairs { 0, 0.5, 1 } do
            check.near(swept:at(u, v), profile:rotate(u * angle, axis):at(v))
        end
    end
    local profile = bt.line({ 2, 3 }, { 2, 4 })
    check.near(surface.revolve(profile):at(0.25, 0), { 0, 2, 3 }, 0)
    check.near(surface.revolve(profile, { axis = "y" }):at(0, 0), { 2, 3, 0 }, 0)
    check.near(surface.revolve(profile, { axis = "x" }):at(0, 0), { 3, 2, 0 }, 0)
end)

check.test("a Hermite patch has its corner points, tangents and twists", function()
    local geometry = surfaces.grid(4, 4, surfaces.random_point)
    local patch = surface.hermite(geometry)
    for i = 0, 3 do
        for j = 0, 3 do
            check.near(patch:derivative(i % 2, j % 2, i // 2, j // 2), geometry[i + 1][j + 1], 1e-13)
        end
    end
end)

check.test("ruled and extruded surfaces follow their formulas", function()
    for _ = 1, 60 do
        local a, b, offset = random_curve(), random_curve(), surfaces.random_point()
        local ruled, extruded = surface.ruled(a, b), surface.extrude(a, offset)
        local first, last = a:domain()
        surfaces.each(ruled, 6, function(u, v)
            check.near(ruled:at(u, v), (1 - v) * along(a, u) + v * along(b, u))
            check.near(extruded:at(first + u * (last - first), v), along(a, u) + v * offset)
        end)
    end
    local frustum = surface.ruled(bt.circle({ 0, 0 }, 2), bt.circle({ 0, 0, 1 }, 1))
    check.equal(frustum:degree("u") == 2 and frustum:is_periodic("u"), true)
    check.near(surface.extrude(bt.line({ 0, 0 }, { 1, 0 }), 5):at(1, 1), { 1, 0, 5 }, 0)
end)

check.test("knots that differ by rounding leave no sliver", function()
    local points = curves.random_points(11, 2)
    local ruled = surface.ruled(bt.polyline(points), bt.polyline(points):reparametrize(0.1, 0.8))
    check.equal(#ruled:points(), 11)
end)

local function edge(from, to)
    local curve = curves.random { dimension = 3, degree = math.random(4), ends = "clamped" }
    return curve:with_point(1, from):with_point(#curve:points(), to)
end

check.test("a Coons patch has its boundaries, and Coons's formula inside", function()
    for trial = 1, 40 do
        local c = surfaces.grid(2, 2, surfaces.random_point)
        local bottom, top = edge(c[1][1], c[2][1]), edge(c[1][2], c[2][2])
        local left, right = edge(c[1][1], c[1][2]), edge(c[2][1], c[2][2])
        local cubic = trial % 2 == 0
        local given = { bottom, top, left, right, { blend = cubic and "cubic" or nil } }
        for k = 1, 4 do
            given[k] = math.random() < 0.3 and given[k]:reverse() or given[k]
        end
        local patch = surface.coons(table.unpack(given))
        for _, t in ipairs(bt.linspace(0, 1, 17)) do
            check.near({ patch:at(t, 0), patch:at(t, 1) }, { along(bottom, t), along(top, t) })
            check.near({ patch:at(0, t), patch:at(1, t) }, { along(left, t), along(right, t) })
        end
        local function mix(a, b, t)
            return a + (b - a) * (cubic and t * t * (3 - 2 * t) or t)
        end
        surfaces.each(patch, 6, function(u, v)
            local bilinear = mix(mix(c[1][1], c[2][1], u), mix(c[1][2], c[2][2], u), v)
            local sum = mix(along(bottom, u), along(top, u), v) + mix(along(left, v), along(right, v), u)
            check.near(patch:at(u, v), sum - bilinear)
        end)
    end
end)

check.test("interpolation passes through the grid, and reproduces cubics", function()
    local function cubic(u, v)
        return { u, v, u ^ 3 * v - v ^ 3 + u * u * v * v }
    end
    local us, vs = { 0, 0.2, 0.3, 0.7, 1 }, { -1, 0, 0.5, 0.75, 0.9, 1 }
    local points = surfaces.grid(5, 6, function(i, j)
        return cubic(us[i + 1], vs[j + 1])
    end)
    local fitted = surface.interpolate(points, { params = { us, vs } })
    surfaces.each(fitted, 8, function(u, v)
        check.near(fitted:at(u, v), cubic(u, v))
    end)
    for _ = 1, 40 do
        local rows, columns = math.random(3, 7), math.random(3, 7)
        points = surfaces.grid(rows, columns, surfaces.random_point)
        local closed = { math.random(2) == 1, math.random(2) == 1 }
        fitted = surface.interpolate(points, { degree = { math.random(5), math.random(5) }, closed = closed })
        check.near(surfaces.grid(rows, columns, function(i, j)
            return fitted:at(i, j)
        end), points, 1e-11)
    end
    points = { { { 0, 0 }, { 0, 4 } }, { { 9, 0 }, { 9, 4 } } }
    check.near({ surface.interpolate(points, { params = { "chord", "centripetal" } }):domain() }, { 0, 9, 0, 2 })
end)

check.test("a loft has each curve as an isocurve", function()
    for trial = 1, 40 do
        local sections, closed = {}, trial % 3 == 0
        for k = 1, math.random(3, 5) do
            sections[k] = random_curve()
        end
        local lofted = surface.loft(sections, { closed = closed })
        for k, section in ipairs(sections) do
            local u = math.random()
            check.near(lofted:at(u, k - 1), along(section, u), 1e-11)
        end
        if closed then
            sections[#sections + 1] = sections[1]
            check.near({ surface.loft(sections, { closed = true }):domain() }, { lofted:domain() }, 0)
        end
    end
end)

check.test("a loft whose weights would overshoot below zero still works", function()
    local sections = {}
    for k, weight in ipairs { 1, 0.001, 0.001, 1, 0.001 } do
        sections[k] = bt.bezier({ { 0, 0, k }, { 1, 1, k }, { 2, 0, k } }, { weights = { 1, weight, 1 } })
    end
    local lofted = surface.loft(sections)
    for k, section in ipairs(sections) do
        check.near(lofted:at(0.4, k - 1), section:at(0.4))
    end
end)

local function trefoil()
    local points = {}
    for i = 1, 12 do
        local t = 2 * math.pi * i / 12
        points[i] = { math.sin(t) + 2 * math.sin(2 * t), math.cos(t) - 2 * math.cos(2 * t), -math.sin(3 * t) }
    end
    return bt.interpolate(points, { closed = true })
end

check.test("a sweep keeps the profile in the moving frame, to the tolerance", function()
    local profile = bt.bezier { { 0.2, 0, 0 }, { 0.1, 0.3, 0.1 }, { -0.2, 0.1, 0 } }
    for _, path in ipairs { trefoil(), bt.bezier { { 0, 0, 0 }, { 3, 0, 0 }, { 3, 3, 1 }, { 0, 3, 4 } } } do
        for _, tolerance in ipairs { 1e-3, 1e-6, 1e-9 } do
            local swept = surface.sweep(profile, path, { tolerance = tolerance })
            for _ = 1, 200 do
                local u, v = surfaces.random_parameters(swept)
                local tangent, normal, binormal = path:frame(v, { method = "rotation-minimizing" })
                local p = profile:at(u)
                check.near(swept:at(u, v), path:at(v) + p.x * normal + p.y * binormal + p.z * tangent, tolerance)
            end
        end
    end
end)

check.test("a sweep along a closed path has no twist at its seam", function()
    local square = bt.polyline({ { 0.2, 0 }, { 0, 0.2 }, { -0.2, 0 }, { 0, -0.2 } }, { closed = true })
    for _, scale in ipairs { 1, 1e-6, 1e6 } do
        for _, path in ipairs { trefoil(), trefoil():reverse():rotate(1, "y"), trefoil():translate { 1e6, 0, 0 } } do
            local tube = surface.sweep(square:scale(scale), path:scale(scale))
            local first, last = tube:domain("v")
            check.near(tube:at(0.5, last), tube:at(0.5, first), 1e-9 * scale)
            check.near(tube:normal(0.5, last), tube:normal(0.5, first), 1e-6)
            check.equal(tube:mesh():is_closed(), true)
        end
    end
    local ring = surface.sweep(bt.circle({ 0, 0 }, 0.5), bt.circle({ 0, 0 }, 2), { tolerance = 1e-9 })
    check.near(ring:area(), 4 * math.pi ^ 2, 1e-7)
    check.near(ring:normal(0.25, 0), { 0, 0, 1 }, 1e-9)
end)

check.test("a sweep mitres corners, also at a repeated point", function()
    local corners = { { 0, 0, 0 }, { 4, 0, 0 }, { 4, 0, 0 }, { 4, 3, 0 }, { 4, 3, 5 } }
    local pipe = surface.sweep(bt.circle({ 0, 0 }, 0.5), bt.polyline(corners))
    check.near(pipe:area(), math.pi * 12, 1e-9)
    local square = bt.polyline({ { 1, 1 }, { -1, 1 }, { -1, -1 }, { 1, -1 } }, { closed = true })
    check.near(surface.sweep(square, square:scale(5)):mesh():volume(), 2 * (12 ^ 2 - 8 ^ 2), 1e-9)
end)

check.test("bad input is named", function()
    local line, circle = bt.line({ 0, 0 }, { 1, 0 }), bt.circle({ 0, 0 }, 1)
    local left, top = bt.line({ 0, 0 }, { 0, 1 }), bt.line({ 0, 1 }, { 1, 1 })
    for message, call in pairs {
        ["must be 4 by 4, got 1 by 1"] = { "hermite", { { { 0, 0 } } } },
        ["got a 1D one"] = { "ruled", line, bt.bezier { 1, 2 } },
        ["the second curve must be a curve"] = { "ruled", line, surfaces.sphere() },
        ["the offset is zero"] = { "extrude", line, { 0, 0, 0 } },
        ["must be in radians"] = { "revolve", line, { angle = 90 } },
        ["the top and right curves must meet"] = { "coons", line, top, left, bt.line({ 1, 0 }, { 1, 1.5 }) },
        ["needs at least 2 rows"] = { "interpolate", { { { 0, 0 }, { 1, 0 } } } },
        ["needs at least 2 curves, got 0"] = { "loft", {} },
        ["curves 1 and 2 coincide"] = { "loft", { line, line, top }, { params = "chord" } },
        ["2 curves need 2 parameters, got 3"] = { "loft", { line, top }, { params = { 0, 1, 2 } } },
        ["the path never moves"] = { "sweep", circle, bt.bezier { { 1, 1 }, { 1, 1 } } },
        ["turns straight back at 1"] = { "sweep", circle, bt.polyline { { 0, 0 }, { 1, 0 }, { 0.5, 0 } } },
        ["turns too sharply near 0.5"] = { "sweep", circle, bt.bezier { { 0, 0 }, { 1, 1 }, { 0, 1 }, { 1, 0 } } },
    } do
        check.fails(message, function()
            surface[call[1]](table.unpack(call, 2))
        end)
    end
end)

check.test("a sweep turns the corner that a tripled control point makes", function()
    local points = { { 0, 0, 0 }, { 1, 0, 0 }, { 2, 0, 0 }, { 2, 0, 0 }, { 2, 0, 0 }, { 2, 1, 0 }, { 2, 2, 0 } }
    for dimension = 2, 3 do
        local tube = surface.sweep(bt.circle({ 0, 0 }, 0.1), bt.bspline(points):with_dimension(dimension))
        check.near(tube:area(), 4 * 0.2 * math.pi, 1e-6)
        check.near(tube:at(0, 0.5), { 1.9, 0.1, 0 }, 1e-9)
    end
end)

check.test("closed curves whose end weights differ give closed surfaces, which can be rebuilt", function()
    local function loop(z, last_weight)
        local points = { { 0, 0, z }, { 3, 0, z }, { 0, 3, z }, { 0, 0, z } }
        return bt.join({ bt.bezier(points, { weights = { 1, 1, 1, last_weight } }) }, { closed = true })
    end
    local loft = surface.loft { loop(0, 1), loop(1, 2), loop(2, 1.5) }
    for _, made in ipairs { loft, surface.revolve(loop(0, 2):translate { 1, 0, 0 }):transpose() } do
        check.near(made:at(1, 0.3), made:at(0, 0.3))
        local options = { degree = { made:degree() }, knots = { made:knots() }, closed = { made:is_periodic() } }
        options.weights = made:weights()
        surfaces.same_shape(surface.bspline(made:points(), options), made)
    end
    local points = { { 0, 0 }, { 3, 0 }, { 0, 3 }, { 0, 0 } }
    local tube = surface.extrude(bt.bspline(points, { degree = 2, closed = true }), 1)
    check.fails("must repeat the first", function()
        local weights = surfaces.grid(6, 2, function(i)
            return 1 + i
        end)
        surface.bspline(tube:points(), { degree = { 2, 1 }, knots = { tube:knots() }, closed = "u", weights = weights })
    end)
end)

check.done()
