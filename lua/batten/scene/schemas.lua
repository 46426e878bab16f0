-- The options of a scene's methods.
local bt = require "batten"
local check = require "batten.check"
local labels = require "batten.figure.labels"
local space = require "batten.scene.space"
local style = require "batten.figure.style"
local tables = require "batten.tables"
local text = require "batten.figure.text"
local units = require "batten.figure.units"
local vectors = require "batten.diagrams.vectors"

local schemas = {}

local MOST_ISOCURVES = 1000
local LINE = "color width dash opacity"

---@param names string shared with plane figures
---@param own? table<string, batten.Checker>
---@return table<string, batten.Checker>
local function with_hidden(names, own)
    local schema = style.schema(names, own)
    schema.hidden = style.one_of(check.names "dashed faded dropped shown")
    return schema
end

---@param schema table<string, batten.Checker>
---@return batten.Checker
function schemas.table_of(schema)
    return function(name, what, value)
        check.that(name, what, value, bt.type(value) == "table", "true, false or a table of options")
        return style.read(name, value, schema)
    end
end

---@type batten.Checker
local function spacing(name, what, value)
    if type(value) == "number" then
        return check.integer(name, what, value, 1, MOST_ISOCURVES)
    elseif type(value) == "string" then
        return style.one_of(check.names "knots")(name, what, value)
    end
    return style.list_of(check.number)(name, what, value)
end

local ISOCURVES = with_hidden(LINE, { u = spacing, v = spacing })

---@type batten.Checker
local function isocurves(name, what, value)
    if type(value) ~= "table" then
        value = value and spacing(name, what, value == true and "knots" or value)
        return value and { u = value, v = value }
    end
    local look = style.read(name, value, ISOCURVES)
    return (look.u or look.v) and look or tables.over(look, { u = "knots", v = "knots" })
end

---@type batten.Checker
local function range(name, what, value)
    local ends = style.list_of(check.number)(name, what, value)
    local span = #ends == 2 and ends[2] - ends[1] or 0
    check.that(name, what, value, span > 1e-150 and span < 1e150, "{low, high}")
    return ends
end

local part = style.or_boolean(schemas.table_of(with_hidden(LINE)))

schemas.CURVE = with_hidden(LINE .. " arrow sharp legend fill fill_opacity")
schemas.SOLID = with_hidden(LINE .. " legend fill", {
    shading = style.one_of(check.names "smooth flat none"),
    outline = part,
    creases = part,
    wire = part,
    isocurves = isocurves,
    crease_angle = check.positive,
    tolerance = check.positive,
    curvature = style.one_of(check.names "gaussian mean"),
    values = function(name, what, value)
        return type(value) == "function" and value or check.as(name, bt.array, check.that(name, what, value,
            bt.type(value) == "table" or bt.type(value) == "array", "a list of numbers or a function"))
    end,
    range = range,
    colors = function(name, what, value)
        local colors = style.list_of(units.color)(name, what, value)
        check.that(name, what, value, #colors > 1, "two colours or more")
        return colors
    end,
    colorbar = style.or_boolean(text.check),
})
schemas.DOTS = with_hidden "color size marker open opacity legend labels"
schemas.ARROW = with_hidden(LINE .. " arrow legend", { label = text.check })
schemas.CONTROLS = with_hidden(LINE .. " size marker open legend labels", {
    polygon = style.boolean,
    dots = style.boolean,
})
schemas.HULL = style.schema "color width dash fill_opacity"
schemas.PYRAMID = with_hidden("color labels", { levels = style.integer(0, 128), values = style.boolean })
schemas.COMB = with_hidden("color opacity legend", tables.copy(vectors.COMB))
schemas.TANGENTS = with_hidden(LINE .. " legend labels", tables.copy(vectors.TANGENTS))
schemas.LABEL = with_hidden("", tables.copy(labels.SCHEMA))
schemas.LABEL.fit = nil
schemas.AXES = with_hidden(LINE, {
    origin = space.point,
    length = function(name, what, value)
        if type(value) == "number" then
            return bt.vec(1, 1, 1) * check.positive(name, what, value)
        end
        return space.point(name, what, value)
    end,
    labels = style.or_boolean(style.list_of(text.check)),
})
schemas.LEGEND = style.or_boolean(labels.side)

return schemas
