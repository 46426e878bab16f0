-- The diagrams of a plane figure, for curves in space.
local bt = require "batten"
local check = require "batten.check"
local controls = require "batten.scene.controls"
local flat = require "batten.figure.flat"
local items = require "batten.scene.items"
local labels = require "batten.figure.labels"
local levels_of = require "batten.diagrams.levels"
local schemas = require "batten.scene.schemas"
local style = require "batten.figure.style"
local tables = require "batten.tables"
local vectors = require "batten.diagrams.vectors"

local diagrams = {}

---@param name string
---@param curve any
---@return batten.Curve
local function in_space(name, curve)
    return items.sort(name, check.type(name, "the curve", curve, "curve")).curve[1]
end

---@param points batten.Vec[]
---@param counts integer[]
---@return batten.Curve[]
local function polylines(points, counts)
    local lines, first = {}, 1
    for _, count in ipairs(counts) do
        lines[#lines + 1] = count > 1 and bt.polyline(table.move(points, first, first + count - 1, 1, {})) or nil
        first = first + count
    end
    return lines
end

---@param scene batten.SceneNode
---@param curve batten.Curve
---@param look? table
function diagrams.knots(scene, curve, look)
    curve, look = in_space("knots", curve), style.read("knots", look, schemas.DOTS)
    local breaks, points, names = flat.named(flat.breaks(curve:knots(), curve:domain())), {}, {}
    for i = 1, #breaks - (curve:is_closed() and 1 or 0) do
        points[i], names[i] = curve:at(breaks[i].at), "$" .. breaks[i].name .. "$"
    end
    look.labels = look.labels == true and names or look.labels
    items.dots(scene, "knots", bt.array(points), tables.over(look, { marker = "diamond" }))
end

---@param scene batten.SceneNode
---@param object batten.Curve|batten.Surface
---@param look? table
function diagrams.hull(scene, object, look)
    local points = {}
    for _, net in ipairs(controls.nets("hull", object)) do
        tables.append(points, net.points)
    end
    items.hull(scene, bt.array(points), style.read("hull", look, schemas.HULL))
end

---@param scene batten.SceneNode
---@param curve batten.Curve
---@param u number
---@param options? table
function diagrams.pyramid(scene, curve, u, options)
    options = style.read("pyramid", options, schemas.PYRAMID)
    local levels = levels_of("pyramid", in_space("pyramid", curve), u, options)
    for k = 1, math.min(#levels, (options.levels or #levels) + 1) do
        local level = levels[k]
        local color = k > 1 and options.color or level.color
        items.curves(scene, polylines(level.points, { #level.points }),
            { color = k > 1 and color or "muted", width = k > 1 and "medium" or "thin", hidden = options.hidden })
        items.dots(scene, "pyramid", bt.array(level.points), {
            color = color, open = k == 1, shrink = k == #levels and 1.3 or nil, labels = level.names,
            hidden = options.hidden,
        })
    end
end

---@param scene batten.SceneNode
---@param curve batten.Curve
---@param look? table
function diagrams.comb(scene, curve, look)
    look = tables.over(style.read("comb", look, schemas.COMB), { color = 2, width = "thin", hidden = "dropped" })
    local teeth, twos, tips, counts = vectors.comb(in_space("comb", curve), look)
    items.curves(scene, polylines(teeth, twos),
        { color = look.color, width = "hairline", opacity = 0.65 * (look.opacity or 1), hidden = look.hidden })
    items.curves(scene, polylines(tips, counts), look)
end

---@param scene batten.SceneNode
---@param curve batten.Curve
---@param look? table
function diagrams.tangents(scene, curve, look)
    look = tables.over(style.read("tangents", look, schemas.TANGENTS), { color = 2 })
    for i, arrow in ipairs(vectors.tangents(in_space("tangents", curve), look)) do
        look.label = labels.text_for("tangents", look.labels == true and "T" or look.labels, i, arrow.tip, "_{#}")
        items.arrow(scene, arrow.foot, arrow.tip, look)
        look.legend = nil
    end
end

return diagrams
