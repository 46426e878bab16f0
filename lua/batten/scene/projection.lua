-- A scene as its camera sees it: plane geometry, cut by visibility but not yet coloured.
local camera = require "batten.scene.camera"
local check = require "batten.check"
local items = require "batten.scene.items"
local native = require "batten.native"
local run = require "batten.run"
local solids = require "batten.scene.solids"
local space = require "batten.scene.space"

local projection = {}

-- How far an outline may move when it is simplified, as a share of the scene's size.
local TOLERANCE = 1.5e-4

-- The renderer's features.
local SILHOUETTES, BOUNDARIES, CREASES, CROSSINGS, WIRES = 1, 2, 4, 8, 16

---@class batten.Projection
---@field view userdata
---@field state string what it was made for
---@field items batten.SceneItem[]
---@field back batten.Vec the direction towards the eye
---@field size number the diagonal of the scene
---@field solids userdata[] in the order of their items
---@field numbers table<batten.SceneItem, integer> the place of an item's solid
---@field lines? batten.SeenLine[]

---@class batten.Strokes
---@field clear batten.Curve[]
---@field veiled batten.Curve[] behind translucent solids only
---@field hidden batten.Curve[]
---@field first "clear"|"veiled"|"hidden" where the start of the last curve is
---@field last "clear"|"veiled"|"hidden" where its end is

---@class batten.SeenLine
---@field item batten.SceneItem
---@field part? "isocurves"|"wire"|"outline"|"creases" of a solid
---@field strokes batten.Strokes

---The projection of the scene as it is now. It is kept until the scene changes.
---@param scene batten.SceneNode
---@return batten.Projection
function projection.of(scene)
    local turn = run.turn or { azimuth = 0, elevation = 0 }
    local state = ("%d %a %a"):format(#scene.items, turn.azimuth, turn.elevation)
    if scene.seen and scene.seen.state == state then
        return scene.seen
    end
    local whole = items.with_axes_drawn(scene)
    local center, size = space.measure(whole.box)
    local seen = { state = state, items = whole.items, size = size, solids = {}, numbers = {} }
    for _, item in ipairs(whole.items) do
        if item.kind == "solid" then
            table.insert(seen.solids, solids.make(item, size))
            seen.numbers[item] = #seen.solids
        end
    end
    local frame = camera.frame(scene.options.camera or {}, center, size, turn)
    seen.view = check.as("scene", native.view, frame, seen.solids, TOLERANCE * size)
    seen.back, scene.seen = frame.back, seen
    return seen
end

---@param seen batten.Projection
---@param points batten.Points in space
---@return {places: batten.Array, sights: ("clear"|"veiled"|"hidden")[]}
function projection.locate(seen, points)
    return check.as("scene", native.view_locate, seen.view, points)
end

---The visible part of a solid, in bands of equal light or value.
---@param seen batten.Projection
---@param item batten.SceneItem
---@param shading {bands: integer, light: batten.Vec, low: number, high: number}
---@return {rings: batten.Curve[][], base: batten.Curve[], base_band: integer}
function projection.shade(seen, item, shading)
    return check.as("scene", native.view_shade, seen.view, seen.numbers[item], shading)
end

---@param seen batten.Projection
---@param item batten.SceneItem
---@param curves batten.Curve[]
---@param part? string
local function add_curves(seen, item, curves, part)
    local strokes = check.as("scene", native.view_trace, seen.view, curves)
    table.insert(seen.lines, { item = item, part = part, strokes = strokes })
end

-- From the lightest to the heaviest. An edge that belongs to several is drawn as the heaviest.
local PARTS = { { "wire", WIRES }, { "outline", SILHOUETTES | BOUNDARIES | CROSSINGS }, { "creases", CREASES } }

---@param seen batten.Projection
---@param item batten.SceneItem
local function add_features(seen, item)
    if item.style.isocurves then
        add_curves(seen, item, solids.isocurves(item.surfaces, item.style.isocurves, seen.size), "isocurves")
    end
    for i, part in ipairs(PARTS) do
        local taken = 0
        for later = i + 1, #PARTS do
            taken = taken | (item.style[PARTS[later][1]] and PARTS[later][2] or 0)
        end
        if item.style[part[1]] then
            local strokes = check.as("scene", native.view_features, seen.view, seen.numbers[item], part[2], taken)
            table.insert(seen.lines, { item = item, part = part[1], strokes = strokes })
        end
    end
end

---All lines in painting order: those of the solids, then the curves.
---@param seen batten.Projection
---@return batten.SeenLine[]
function projection.lines(seen)
    if seen.lines then
        return seen.lines
    end
    -- Built aside, so that an error leaves no half of it behind.
    local draft = setmetatable({ lines = {} }, { __index = seen })
    for _, item in ipairs(seen.items) do
        if item.kind == "solid" then
            add_features(draft, item)
        end
    end
    for _, item in ipairs(seen.items) do
        if item.curves and item.style.arrow then
            for _, curve in ipairs(item.curves) do
                add_curves(draft, item, { curve })
            end
        elseif item.curves then
            add_curves(draft, item, item.curves)
        end
    end
    seen.lines = draft.lines
    return seen.lines
end

return projection
