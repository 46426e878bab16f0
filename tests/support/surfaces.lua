-- Surfaces that several tests use.
local bt = require "batten"
local check = require "check"
local curves = require "curves"

local surfaces = {}

function surfaces.sphere(radius)
    return bt.surface.revolve(bt.arc({ 0, 0 }, radius or 1, -math.pi / 2, math.pi / 2))
end

function surfaces.torus()
    return bt.surface.revolve(bt.circle({ 2, 0 }, 0.5))
end

--- `rows` by `columns` values of `entry(i, j)`, counted from 0.
function surfaces.grid(rows, columns, entry)
    local grid = {}
    for i = 1, rows do
        grid[i] = {}
        for j = 1, columns do
            grid[i][j] = entry(i - 1, j - 1)
        end
    end
    return grid
end

function surfaces.random_point()
    return bt.vec(table.unpack(curves.random_points(1, 3)[1]))
end

--- A continuous, bumpy sheet about 2 across, with the degrees and knots of two random curves.
--- `fixed` may set `degree`, `rational` and `ends`.
function surfaces.random(fixed)
    fixed = fixed or {}
    local function direction()
        local ends = fixed.ends or ({ "clamped", "unclamped" })[math.random(2)]
        return curves.random { degree = fixed.degree or math.random(4), ends = ends }
    end
    local u, v = direction(), direction()
    local rows, columns = #u:points(), #v:points()
    local rational = fixed.rational or (fixed.rational == nil and math.random() < 0.5)
    local net = surfaces.grid(rows, columns, function(i, j)
        return bt.vec(2 * i / (rows - 1) - 1, 2 * j / (columns - 1) - 1, 0) + surfaces.random_point() / (rows + columns)
    end)
    return bt.surface.bspline(net, {
        degree = { u:degree(), v:degree() },
        knots = { u:knots(), v:knots() },
        weights = rational and surfaces.grid(rows, columns, function()
            return 0.7 + math.random()
        end) or nil,
    })
end

function surfaces.random_parameters(surface)
    local u0, u1, v0, v1 = surface:domain()
    return u0 + (u1 - u0) * math.random(), v0 + (v1 - v0) * math.random()
end

--- Calls `visit(u, v)` on an even grid of the domain, edges included.
function surfaces.each(surface, count, visit)
    local u0, u1, v0, v1 = surface:domain()
    for _, u in ipairs(bt.linspace(u0, u1, count)) do
        for _, v in ipairs(bt.linspace(v0, v1, count)) do
            visit(u, v)
        end
    end
end

--- `actual` has the points of `expected` at the same parameters, all over its own domain.
function surfaces.same_shape(actual, expected)
    surfaces.each(actual, 9, function(u, v)
        check.near(actual:at(u, v), expected:at(u, v), 1e-12, ("the point at %g, %g"):format(u, v))
    end)
end

return surfaces
