-- bt.scene. Its methods only check and record; see scene/projection.lua and scene/flat.lua.
local camera = require "batten.scene.camera"
local class = require "batten.figure.class"
local controls = require "batten.scene.controls"
local diagrams = require "batten.scene.diagrams"
local flat = require "batten.scene.flat"
local items = require "batten.scene.items"
local node = require "batten.figure.node"
local projection = require "batten.scene.projection"
local schemas = require "batten.scene.schemas"
local space = require "batten.scene.space"
local style = require "batten.figure.style"
local tables = require "batten.tables"
local text = require "batten.figure.text"
local units = require "batten.figure.units"

---@class batten.SceneNode: batten.Node
---@field items batten.SceneItem[]
---@field box batten.Box
---@field seen? batten.Projection the latest

local methods = tables.over(diagrams, { controls = controls.draw })

---@param scene batten.SceneNode
---@param object any
---@param look? batten.SceneStyle
function methods.draw(scene, object, look)
    local objects = items.sort("draw", object)
    local has_solids = #objects.surface + #objects.mesh > 0
    look = style.read("draw", look, has_solids and schemas.SOLID or schemas.CURVE)
    if #objects.surface > 0 then
        items.solid(scene, { surfaces = objects.surface }, look)
    end
    for _, mesh in ipairs(objects.mesh) do
        items.solid(scene, { mesh = mesh }, look)
    end
    if look.fill and not has_solids then
        items.faces(scene, objects.curve, look)
        look.color = look.color == nil and look.fill ~= true and look.fill or look.color
    end
    items.curves(scene, objects.curve, look)
end

---@param scene batten.SceneNode
---@param points batten.Points|batten.Point
---@param look? table
function methods.dots(scene, points, look)
    points = space.points("dots", units.is_point(points) and { points } or points)
    items.dots(scene, "dots", points, style.read("dots", look, schemas.DOTS))
end

---@param scene batten.SceneNode
---@param from batten.Point
---@param to batten.Point
---@param look? table
function methods.arrow(scene, from, to, look)
    from, to = space.point("arrow", "the start", from), space.point("arrow", "the end", to)
    items.arrow(scene, from, to, style.read("arrow", look, schemas.ARROW))
end

---@param scene batten.SceneNode
---@param source string|number
---@param point batten.Point
---@param look? table
function methods.label(scene, source, point, look)
    source, point = text.check("label", "the text", source), space.point("label", "the point", point)
    items.label(scene, source, point, style.read("label", look, schemas.LABEL))
end

---@param scene batten.SceneNode
---@param look? batten.SceneAxes
function methods.axes(scene, look)
    table.insert(scene.items, { kind = "axes", style = style.read("axes", look, schemas.AXES) })
end

---@param scene batten.SceneNode
---@return {visible: batten.Curve[], hidden: batten.Curve[]}
function methods.lines(scene)
    local lines = { visible = {}, hidden = {} }
    for _, line in ipairs(projection.lines(projection.of(scene))) do
        for _, sight in ipairs { "clear", "veiled", "hidden" } do
            local from, to = line.strokes[sight], sight == "hidden" and lines.hidden or lines.visible
            tables.append(to, from)
        end
    end
    return lines
end

---@param scene batten.SceneNode
---@param point batten.Point
---@return batten.Vec
function methods.project(scene, point)
    return projection.locate(projection.of(scene), { space.point("project", "the point", point) }).places[1]
end

---@param scene batten.SceneNode
---@param point batten.Point
---@return "clear"|"veiled"|"hidden"
function methods.sight(scene, point)
    return projection.locate(projection.of(scene), { space.point("sight", "the point", point) }).sights[1]
end

local new_scene = class("scene", methods)

local OPTIONS = node.schema {
    camera = camera.read,
    axes = style.or_boolean(schemas.table_of(schemas.AXES)),
    light = space.direction,
    legend = schemas.LEGEND,
}

return {
    ---@param options? batten.SceneOptions
    ---@return batten.Scene
    scene = function(options)
        local scene = { options = style.read("scene", options, OPTIONS), items = {}, box = {}, flatten = flat.figure }
        if scene.options.axes then
            methods.axes(scene, scene.options.axes ~= true and scene.options.axes or nil)
        end
        return new_scene(scene)
    end,
}
