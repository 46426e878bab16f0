-- Surfaces and meshes, made ready for the renderer as their style asks.
local bt = require "batten"
local check = require "batten.check"
local native = require "batten.native"

local solids = {}

-- Of the scene's size: a tenth of a point or so on the page.
local FINENESS = 3e-4

-- The share of the area at each end whose curvature may lie beyond the colour scale.
local OUTLIERS = 0.02

---@param surface batten.Surface
---@param direction "u"|"v"
---@param wanted integer|"knots"|number[] a number of strips, or the parameters
---@return number[]
local function isocurve_params(surface, direction, wanted)
    if type(wanted) == "table" then
        return wanted
    end
    local first, last = surface:domain(direction)
    local params = {}
    for _, t in ipairs(wanted == "knots" and surface:knots(direction) or bt.linspace(first, last, wanted + 1)) do
        if t >= first and t <= last and t ~= params[#params] then
            params[#params + 1] = t
        end
    end
    return params
end

-- Colours may vary where a surface is flat, so coloured ones get about this many spans each way.
local COLOR_SPANS = 32

---@param surfaces batten.Surface[]
---@return batten.Surface[]
local function with_more_spans(surfaces)
    local finer, wanted = {}, math.ceil(COLOR_SPANS / math.sqrt(#surfaces))
    for i, surface in ipairs(surfaces) do
        for _, direction in ipairs { "u", "v" } do
            local breaks, added = isocurve_params(surface, direction, "knots"), {}
            local parts = math.ceil(wanted / (#breaks - 1))
            for span = 2, #breaks do
                for part = 1, parts - 1 do
                    added[#added + 1] = breaks[span - 1] + (breaks[span] - breaks[span - 1]) * part / parts
                end
            end
            surface = surface:refine(direction, added)
        end
        finer[i] = surface
    end
    return finer
end

---@param value_at fun(point: batten.Vec): number
---@param mesh batten.Mesh
---@return number[]
local function values_at_vertices(value_at, mesh)
    local numbers = {}
    for i, vertex in ipairs(mesh:vertices()) do
        numbers[i] = check.number("draw", "the result of the values function", value_at(vertex))
    end
    return numbers
end

---@param item batten.SceneItem
---@return boolean
function solids.is_translucent(item)
    return (item.style.opacity or 1) < 1
end

---The renderer's solid for an item of a scene.
---@param item batten.SceneItem
---@param size number of the scene
---@return userdata
function solids.make(item, size)
    local style = item.style
    local values = style.curvature or style.values
    local source = item.mesh or values and with_more_spans(item.surfaces) or item.surfaces
    local deviation = item.mesh and 0 or style.tolerance or FINENESS * size
    if type(values) == "function" then
        source = item.mesh or check.as("draw", bt.tessellate, source, { tolerance = deviation })
        values = values_at_vertices(values, source)
    end
    -- A wireframe shows every edge already, so only the mesh's own creases stand out.
    local wired = item.mesh and style.wire
    return check.as("draw", native.solid, source, {
        flat = style.shading == "flat" or wired and style.shading == nil or false,
        translucent = solids.is_translucent(item),
        crease_angle = style.crease_angle or wired and math.pi or nil,
        deviation = deviation,
        values = values,
    })
end

---The values at the two ends of a coloured solid's scale. One for curvature has 0 in the middle.
---@param item batten.SceneItem
---@param solid userdata
---@return number low
---@return number high
function solids.range(item, solid)
    local style = item.style
    if style.range then
        return style.range[1], style.range[2]
    end
    local low, high = native.solid_range(solid, style.curvature and OUTLIERS or 0)
    local reach = math.max(-low, high)
    if style.curvature or high - low <= 1e-12 * reach then
        local middle = style.curvature and 0 or low
        reach = reach > 0 and reach or 1
        return middle - reach, middle + reach
    end
    return low, high
end

---The curves on which u, and v, are constant. An edge that two patches share comes once.
---@param surfaces batten.Surface[]
---@param wanted {u: any, v: any}
---@param size number of the scene
---@return batten.Curve[]
function solids.isocurves(surfaces, wanted, size)
    local curves, seen = {}, {}
    ---@param point batten.Vec
    ---@return string
    local function place(point)
        point = point * (1e6 / size) + bt.vec(0.37, 0.37, 0.37)
        return ("%.0f %.0f %.0f "):format(point.x // 1, point.y // 1, point.z // 1)
    end
    for _, surface in ipairs(surfaces) do
        for _, direction in ipairs { "u", "v" } do
            for _, t in ipairs(isocurve_params(surface, direction, wanted[direction] or {})) do
                local curve = check.as("draw", surface.isocurve, surface, direction, t)
                local forwards, backwards = "", ""
                for _, point in ipairs(curve:sample(5)) do
                    forwards, backwards = forwards .. place(point), place(point) .. backwards
                end
                if not (seen[forwards] or seen[backwards]) then
                    seen[forwards], curves[#curves + 1] = true, curve
                end
            end
        end
    end
    return curves
end

return solids
