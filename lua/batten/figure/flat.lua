-- Curves as a figure shows them: in the plane, and a 1D curve as its graph.
local bt = require "batten"
local check = require "batten.check"
local native = require "batten.native"
local tables = require "batten.tables"

local flat = {}

---The control points of a 1D curve over their Greville abscissae, which make its graph.
---@param curve batten.Curve
---@return number[][]
function flat.graph_points(curve)
    local knots, degree, points = curve:knots(), curve:degree(), {}
    for i, value in ipairs(curve:points()) do
        local sum = 0
        for k = 1, degree do
            sum = sum + knots[i + k]
        end
        points[i] = { degree > 0 and sum / degree or (knots[i] + knots[i + 1]) / 2, value }
    end
    return points
end

---@param curve batten.Curve
---@return batten.Curve
local function graph_of(curve)
    if curve:weights() then
        local from, to = curve:domain()
        local params, points = bt.linspace(from, to, math.min(100000, 400 + 40 * #curve:knots())), {}
        for i, value in ipairs(curve:at_many(params)) do
            points[i] = { params[i], value }
        end
        return bt.bspline(points, { degree = 1 }):reparametrize(from, to)
    end
    curve = curve:degree() == 0 and curve:elevate() or curve
    return bt.bspline(flat.graph_points(curve), { degree = curve:degree(), knots = curve:knots() })
end

---@param low batten.Vec
---@param high batten.Vec
---@return boolean
local function is_level(low, high)
    return high.z - low.z <= 1e-12 * (high - low):length()
end

---@param name string the function that the script called
---@param value any
---@return batten.Curve
function flat.curve(name, value)
    local kind = bt.type(value)
    if kind == "surface" or kind == "mesh" then
        check.fail(name, "a %s is 3D; draw it in a bt.scene", kind)
    elseif kind == "function" then
        check.fail(name, "it takes a curve; fig:graph(f, a, b) draws a function")
    end
    local dimension = check.as(name, check.type(name, "the curve", value, "curve").dimension, value)
    if dimension == 3 then
        if not is_level(value:bounds()) then
            check.fail(name, "the curve is 3D; draw it in a bt.scene, or from above with curve:with_dimension(2)")
        end
        return value:with_dimension(2)
    end
    return dimension == 1 and graph_of(value) or value
end

---@param surface batten.Surface
---@return batten.Curve[]? nothing unless it is level
local function rim_of(surface)
    local points = {}
    for _, row in ipairs(surface:points()) do
        tables.append(points, row)
    end
    if not is_level(native.space_bounds(points)) then
        return nil
    end
    local u0, u1, v0, v1 = surface:domain()
    return { bt.join {
        surface:isocurve("v", v0), surface:isocurve("u", u1),
        surface:isocurve("v", v1):reverse(), surface:isocurve("u", u0):reverse(),
    } }
end

---@param mesh batten.Mesh
---@return batten.Curve[]? nothing unless it is level
local function faces_of(mesh)
    if not is_level(mesh:bounds()) then
        return nil
    end
    local vertices, faces = mesh:vertices(), {}
    for i, face in ipairs(mesh:faces()) do
        local corners = {}
        for k, index in ipairs(face) do
            corners[k] = vertices[index]
        end
        faces[i] = bt.polyline(corners, { closed = true })
    end
    return faces
end

local OUTLINES = { surface = rim_of, mesh = faces_of }

---The curves that show an object or a list of them: of a level surface its rim, and of a level mesh its faces.
---@param name string
---@param value any
---@return batten.Curve[]
function flat.curves(name, value)
    local curves = {}
    for _, object in ipairs(bt.type(value) == "table" and value or { value or false }) do
        local kind = bt.type(object)
        if kind == "table" or kind == "vec" or kind == "array" or kind == "number" then
            check.fail(name, "it takes curves; join points with bt.polyline, or mark them with fig:dots")
        end
        local outline = OUTLINES[kind] and check.as(name, OUTLINES[kind], object)
        for _, curve in ipairs(outline or { object }) do
            curves[#curves + 1] = flat.curve(name, curve or value)
        end
    end
    return curves
end

---The different knots from `from` to `to`, and how often each occurs.
---@param knots batten.Numbers
---@param from? number
---@param to? number
---@return {at: number, count: integer}[]
function flat.breaks(knots, from, to)
    local breaks = {}
    for _, knot in ipairs(knots) do
        if #breaks > 0 and breaks[#breaks].at == knot then
            breaks[#breaks].count = breaks[#breaks].count + 1
        elseif knot >= (from or knot) and knot <= (to or knot) then
            breaks[#breaks + 1] = { at = knot, count = 1 }
        end
    end
    return breaks
end

---A knot as math: a short decimal, or else a simple fraction.
---@param knot number
---@param fraction? boolean prefers the fraction
---@return string
---@return number plainness the denominator; the lower, the rounder the number
local function knot_name(knot, fraction)
    knot = math.abs(knot) < 1e-15 and 0 or knot
    local above, below = bt.tex(knot, { fractions = true }):match("^(.*)}{(%d+)}$")
    local plainness = tonumber(below) or math.abs(knot - (knot + 0.5) // 1) < 1e-12 and 1 or 1e4
    local exact = above and (fraction or 1000 % plainness ~= 0) and plainness <= 32
    return exact and above:gsub("\\frac{", "") .. "/" .. below or bt.tex(knot), plainness
end

---Names the breaks alike: if one has no exact decimal, all are fractions.
---@param breaks {at: number, count: integer}[]
---@return {at: number, count: integer, name: string, plainness: number}[] breaks
function flat.named(breaks)
    local fractions = false
    for _, knot in ipairs(breaks) do
        local _, below = knot_name(knot.at)
        fractions = fractions or below <= 32 and 100000 % below ~= 0
    end
    for _, knot in ipairs(breaks) do
        knot.name, knot.plainness = knot_name(knot.at, fractions)
    end
    return breaks
end

---The diagonal of the curve's box.
---@param curve batten.Curve
---@return number
function flat.size(curve)
    local low, high = curve:bounds()
    return (high - low):length()
end

return flat
