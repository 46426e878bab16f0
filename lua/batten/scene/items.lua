-- A scene's list of things to draw. Styles here have been checked.
local bt = require "batten"
local check = require "batten.check"
local labels = require "batten.figure.labels"
local space = require "batten.scene.space"
local tables = require "batten.tables"

---@class batten.SceneItem
---@field kind "solid"|"curves"|"dots"|"hull"|"label"|"axes"
---@field style table
---@field box batten.Box
---@field surfaces? batten.Surface[]
---@field mesh? batten.Mesh
---@field curves? batten.Curve[]
---@field points? batten.Points
---@field texts? table<integer, string> the labels of the points
---@field from? batten.Vec a point that a label keeps away from

local items = {}

-- Of a face whose fill is just `true`.
local TINT = 0.2

---@param name string the function that the script called
---@param object any a curve, a surface, a mesh or a list of them
---@return {curve: batten.Curve[], surface: batten.Surface[], mesh: batten.Mesh[]}
function items.sort(name, object)
    local sorted, several = { curve = {}, surface = {}, mesh = {} }, bt.type(object) == "table"
    if several and #object == 0 and next(object) then
        check.fail(name, "it takes a list, as in { a, b }, but the table has only names")
    end
    for i = 1, several and check.length(name, object) or 1 do
        local each, what = object, "the object"
        if several then
            each, what = object[i], ("item %d"):format(i)
        end
        check.that(name, what, each, type(each) == "userdata" and sorted[bt.type(each)], "a curve, surface or mesh")
        if bt.type(each) == "curve" then
            if check.as(name, each.dimension, each) == 1 then
                check.fail(name, "%s is a 1D curve; draw its graph in a bt.plot", what)
            end
            each = each:with_dimension(3)
        end
        table.insert(sorted[bt.type(each)], each)
    end
    return sorted
end

---@param scene batten.SceneNode
---@param item batten.SceneItem
---@param objects any[] that the camera must take in
local function add(scene, item, objects)
    item.box = {}
    for _, object in ipairs(objects) do
        space.widen(item.box, object)
    end
    space.widen(scene.box, bt.array { item.box.low, item.box.high })
    table.insert(scene.items, item)
end

---@param scene batten.SceneNode
---@param shape {surfaces: batten.Surface[]?, mesh: batten.Mesh?}
---@param look table
function items.solid(scene, shape, look)
    local count = shape.mesh and shape.mesh:counts()
    if look.values and look.curvature then
        check.fail("draw", "give values or curvature, not both")
    elseif bt.type(look.values) == "array" and not count then
        check.fail("draw", "the values on a surface must be a function of the point")
    elseif bt.type(look.values) == "array" and #look.values ~= count then
        check.fail("draw", "%d vertices need as many values, got %d", count, #look.values)
    elseif look.isocurves and shape.mesh then
        check.fail("draw", "a mesh has no isocurves; wire = true draws its edges")
    end
    for _, surface in ipairs(look.isocurves and shape.surfaces or {}) do
        for _, direction in ipairs { "u", "v" } do
            local params = look.isocurves[direction]
            for _, t in ipairs(type(params) == "table" and params or {}) do
                check.as("draw", surface.isocurve, surface, direction, t)
            end
        end
    end
    look = tables.over(look, { outline = true, creases = look.outline == nil or look.outline })
    local body = look.fill ~= true and look.fill or look.color
    if type(body) == "table" and body[4] < 1 then
        look.opacity = body[4] * (look.opacity or 1)
    end
    if count ~= 0 then
        add(scene, tables.over(shape, { kind = "solid", style = look }), shape.surfaces or { shape.mesh })
    end
end

---@param scene batten.SceneNode
---@param curves batten.Curve[] in space
---@param look table
function items.curves(scene, curves, look)
    if #curves > 0 then
        add(scene, { kind = "curves", curves = curves, style = look }, curves)
    end
end

---Each curve as the rim of a flat face, in the style's fill.
---@param scene batten.SceneNode
---@param curves batten.Curve[]
---@param look table
function items.faces(scene, curves, look)
    local opacity = (look.fill_opacity or look.fill == true and TINT or 1) * (look.opacity or 1)
    local fill = look.fill ~= true and look.fill or look.color or 1
    for _, curve in ipairs(curves) do
        local corners, face = curve:flatten(), {}
        for i = 1, #corners - (curve:is_closed() and 1 or 0) do
            face[i] = i
        end
        if #face > 2 then
            items.solid(scene, { mesh = bt.mesh(corners, { face }) },
                { fill = fill, opacity = opacity, shading = "none", outline = false })
        end
    end
end

---@param scene batten.SceneNode
---@param name string the function that the script called
---@param points batten.Array
---@param look table
---@param scripts? fun(index: integer): string what follows a bare name in a label
function items.dots(scene, name, points, look, scripts)
    local texts = {}
    for i = 1, look.labels and #points or 0 do
        texts[i] = labels.text_for(name, look.labels, i, points[i], scripts and scripts(i) or "_{#}")
    end
    add(scene, { kind = "dots", points = points, texts = texts, style = look }, { points })
end

---@param scene batten.SceneNode
---@param points batten.Array
---@param look table
function items.hull(scene, points, look)
    if #points > 0 then
        add(scene, { kind = "hull", points = points, style = look }, { points })
    end
end

---@param scene batten.SceneNode
---@param source? string
---@param point batten.Vec
---@param look table
---@param from? batten.Vec
function items.label(scene, source, point, look, from)
    if source then
        local points = bt.array { point }
        add(scene, { kind = "label", points = points, texts = { source }, style = look, from = from }, { points })
    end
end

---@param scene batten.SceneNode
---@param from batten.Vec
---@param to batten.Vec
---@param look table
function items.arrow(scene, from, to, look)
    look = tables.over(look, { color = "ink", width = "medium", arrow = true })
    items.curves(scene, { from ~= to and bt.line(from, to) or nil }, look)
    items.label(scene, look.label, to, { color = look.color }, from)
end

---A copy of the scene in which axes have become arrows, now that their lengths are known.
---@param scene batten.SceneNode
---@return batten.SceneNode
function items.with_axes_drawn(scene)
    local copy = { items = {}, box = tables.copy(scene.box) }
    local center, size = space.measure(scene.box)
    for _, item in ipairs(scene.items) do
        local look = item.style
        local origin = look.origin or bt.vec(0, 0, 0)
        for axis, name in ipairs(item.kind == "axes" and { "$x$", "$y$", "$z$" } or {}) do
            local step, reach = { 0, 0, 0 }, ((scene.box.high or center) - origin)[axis]
            step[axis] = look.length and look.length[axis] or math.max(reach, 0.1 * size) + 0.15 * size
            local label = look.labels ~= false and step[axis] ~= 0
                and (type(look.labels) == "table" and look.labels[axis] or name)
            items.arrow(copy, origin, origin + step, tables.over(look, { width = "thin", label = label }))
        end
        copy.items[#copy.items + 1] = item.kind ~= "axes" and item or nil
    end
    return copy
end

return items
