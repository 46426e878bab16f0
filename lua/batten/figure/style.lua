-- Styles: checked when a script gives one, and turned into paint when the theme is known.
local bt = require "batten"
local check = require "batten.check"
local text = require "batten.figure.text"
local units = require "batten.figure.units"

local style = {}

-- Multiples of the theme's line.
local WIDTHS = { hairline = 0.22, thin = 0.4, medium = 0.62, normal = 1, thick = 1.5 }
-- Multiples of a unit that grows with the line; round ends lengthen each dash by the line's width.
local DASHES = { solid = {}, dashed = { 3, 2.6 }, dotted = { 0, 2 }, ["dash-dot"] = { 4, 2.2, 0, 2.2 } }
local ARROWS = check.names "start end both"
local MARKERS = check.names "circle square diamond triangle cross plus"
local FILL_RULES = check.names "even-odd nonzero"

---@alias batten.Checker fun(name: string, what: string, value: any): any

---@param known table<string, any>
---@return batten.Checker
function style.one_of(known)
    return function(name, what, value)
        check.choice(name, what, value, known)
        return value
    end
end

---@param checker batten.Checker
---@return batten.Checker
function style.or_boolean(checker)
    return function(name, what, value)
        if type(value) == "boolean" then
            return value
        end
        return checker(name, what, value)
    end
end

---@type batten.Checker
function style.boolean(name, what, value)
    return check.type(name, what, value, "boolean")
end

---@param least integer
---@param most integer
---@return batten.Checker
function style.integer(least, most)
    return function(name, what, value)
        return check.integer(name, what, value, least, most)
    end
end

---@param checker batten.Checker
---@return batten.Checker
function style.list_of(checker)
    return function(name, what, value)
        local kind, list = bt.type(value), {}
        check.that(name, what, value, kind == "table" or kind == "array", "a list")
        for i, item in ipairs(value) do
            list[i] = checker(name, "each of " .. what, item)
        end
        return list
    end
end

---@type batten.Checker
local function dash(name, what, value)
    if type(value) == "number" then
        value = { value, value }
    elseif type(value) ~= "table" then
        return style.one_of(DASHES)(name, what, value)
    end
    local lengths, sum = style.list_of(units.length)(name, what, value), 0
    for _, length in ipairs(lengths) do
        sum = sum + length
    end
    check.that(name, what, value, #lengths <= 8 and sum >= 0.2, "up to 8 lengths that add up to 0.2 points or more")
    return lengths
end

---@type batten.Checker
local function size(name, what, value)
    local points = units.length(name, what, value)
    return check.that(name, what, points, points >= 0.05 and points <= 1000, "from 0.05 to 1000 points")
end

local color_or_none = style.or_boolean(function(name, what, value)
    return value ~= "none" and units.color(name, what, value)
end)

---@type table<string, batten.Checker>
local SHARED = {
    color = function(name, what, value)
        if value ~= true then
            return color_or_none(name, what, value)
        end
    end,
    fill = color_or_none,
    opacity = units.fraction,
    fill_opacity = units.fraction,
    fill_rule = style.one_of(FILL_RULES),
    width = function(name, what, value)
        if type(value) == "string" and not value:find("%d") then
            return style.one_of(WIDTHS)(name, what, value)
        end
        return value == 0 and 0 or size(name, what, value)
    end,
    dash = style.or_boolean(dash),
    arrow = style.or_boolean(style.one_of(ARROWS)),
    sharp = style.boolean,
    fit = style.boolean,
    legend = text.check,
    marker = style.one_of(MARKERS),
    open = style.boolean,
    size = size,
    labels = function(name, what, value)
        local kind = type(value)
        local ok = kind == "boolean" or kind == "string" or kind == "table" or kind == "function"
        return check.that(name, what, value, ok, "true, a name, a list or a function")
    end,
}

---The options of one method: shared ones by name, and its own.
---@param names string
---@param own? table<string, batten.Checker>
---@return table<string, batten.Checker>
function style.schema(names, own)
    local schema = own or {}
    for key in pairs(check.names(names)) do
        schema[key] = SHARED[key]
    end
    return schema
end

---@param name string
---@param options any
---@param schema table<string, batten.Checker>
---@return table<string, any>
function style.read(name, options, schema)
    local given = check.options(name, options, schema)
    for key, value in pairs(given) do
        given[key] = schema[key](name, key, value)
    end
    return given
end

---@param look batten.Style
---@param theme batten.Theme
---@return table paint as a page takes it
function style.line(look, theme)
    local width = WIDTHS[look.width or "normal"] and WIDTHS[look.width or "normal"] * theme.line or look.width
    local color = look.color
    if color == nil then
        color = type(look.fill) ~= "boolean" and look.fill or 1
    end
    local paint = { width = width, sharp = look.sharp, even_odd = look.fill_rule ~= "nonzero" }
    paint.group, paint.group_opacity = look.group, look.group_opacity
    if color and width > 0 then
        paint.stroke = units.rgba(color, theme, look.opacity)
        paint.weight = color == "faint" and 0.4 or math.min(1, 0.4 + 0.6 * width / theme.line)
    end
    if look.fill then
        local opacity = (look.fill_opacity or look.fill == true and 0.13 or 1) * (look.opacity or 1)
        paint.fill = units.rgba(look.fill == true and (color or 1) or look.fill, theme, opacity)
    end
    local pattern = look.dash == true and DASHES.dashed or DASHES[look.dash]
    paint.dashes = pattern and {} or look.dash or nil
    for i, length in ipairs(pattern or {}) do
        paint.dashes[i] = length * (0.45 + 0.8 * width)
    end
    local head = look.arrow and 2.6 * theme.line + 2.6 * width
    paint.end_head = look.arrow ~= "start" and head or nil
    paint.start_head = (look.arrow == "start" or look.arrow == "both") and head or nil
    return paint
end

---@param look batten.DotStyle
---@param theme batten.Theme
---@return table paint
---@return number radius
function style.dot(look, theme)
    local color = units.rgba(look.color or "ink", theme, look.opacity)
    local radius = look.size or theme.marker * (look.shrink or 1)
    if look.open then
        local width = math.min(0.5 * theme.line, 0.45 * radius)
        return { symbols = true, stroke = color, width = width, fill = units.rgba("paper", theme) }, radius - width / 4
    end
    return { symbols = true, fill = color }, radius
end

return style
