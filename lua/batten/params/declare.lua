-- Checks the table given to bt.params, and turns it into plain data.
local bt = require "batten"
local check = require "batten.check"
local values = require "batten.params.values"

---@class batten.Parameter
---@field name string
---@field kind "number"|"integer"|"boolean"|"choice"|"text"|"point"|"points"|"numbers"
---@field default any points are plain lists of coordinates
---@field value any
---@field min? number|number[] one for each coordinate, for points
---@field max? number|number[]
---@field step? number
---@field choices? (string|number)[]
---@field dimension? integer
---@field help? string

local FIELDS = check.names "default min max step integer choices list help"
local SIMPLE_KINDS = { number = "number", boolean = "boolean", string = "text" }

---@param name string
---@param format string
---@param ... any
local function fail(name, format, ...)
    check.fail("params", "'%s': %s", name, format:format(...))
end

---@param name string
---@param field string
---@param value any
---@return number
local function number_of(name, field, value)
    return check.number("params", ("the %s of '%s'"):format(field, name), value)
end

---@param name string
---@param field string
---@param value any
---@return number[]
local function point_of(name, field, value)
    local ok, point = pcall(bt.vec, value)
    check.that("params", ("the %s of '%s'"):format(field, name), value, ok, "made of finite 2D or 3D points")
    return { point[1], point[2], #point == 3 and point[3] or nil }
end

---@param name string
---@param spec table<string, any>
---@return string
local function kind_of(name, spec)
    local default = spec.default
    if spec.choices ~= nil then
        return "choice"
    elseif SIMPLE_KINDS[type(default)] then
        return spec.integer and type(default) == "number" and "integer" or SIMPLE_KINDS[type(default)]
    elseif default == nil or type(default) == "table" and next(default) == nil then
        fail(name, "it needs a default")
    end
    local listed = type(default) == "table" or bt.type(default) == "array" or bt.type(default) == "vec"
    check.that("params", ("the default of '%s'"):format(name), default, listed,
        "a number, a boolean, text, a point or a list")
    if #default > 0 and type(default[1]) ~= "number" then
        return "points"
    end
    return (spec.list or #default == 1 or #default > 3) and "numbers" or "point"
end

---@param name string
---@param choices any
---@return (string|number)[]
local function choices_of(name, choices)
    local what = ("the choices of '%s'"):format(name)
    check.that("params", what, choices, type(choices) == "table" and #choices > 0, "a list that is not empty")
    local copy = {}
    for i, choice in ipairs(choices) do
        local plain = type(choice) == "string" or type(choice) == "number" and choice - choice == 0
        copy[i] = check.that("params", what, choice, plain, "texts or finite numbers")
    end
    return copy
end

---@param parameter batten.Parameter
---@param default any
local function set_default(parameter, default)
    local name, kind = parameter.name, parameter.kind
    if kind == "point" then
        default = point_of(name, "default", default)
        parameter.dimension = #default
    elseif kind == "points" or kind == "numbers" then
        local list = {}
        for i = 1, #default do
            list[i] = (kind == "points" and point_of or number_of)(name, "default", default[i])
        end
        default = list
        parameter.dimension = kind == "points" and #list[1] or nil
    elseif kind == "number" or kind == "integer" then
        number_of(name, "default", default)
        default = kind == "integer" and math.tointeger(default) or default
    elseif kind == "choice" and default == nil then
        default = parameter.choices[1]
    end
    parameter.default, parameter.value = default, default
end

---@param parameter batten.Parameter
---@param field string
---@param bound any
---@return number|number[]|nil
local function bound_of(parameter, field, bound)
    local name, dimension = parameter.name, parameter.dimension
    if bound == nil or not dimension then
        return bound ~= nil and number_of(name, field, bound) or nil
    elseif type(bound) == "number" then
        return { number_of(name, field, bound), bound, dimension == 3 and bound or nil }
    end
    local corner = point_of(name, field, bound)
    if #corner ~= dimension then
        fail(name, "the %s needs %d coordinates, got %d", field, dimension, #corner)
    end
    return corner
end

---@param parameter batten.Parameter
---@param spec table<string, any>
local function set_range(parameter, spec)
    local name, kind = parameter.name, parameter.kind
    if (spec.min or spec.max or spec.step) and (kind == "boolean" or kind == "choice" or kind == "text") then
        fail(name, "only numbers and points take min, max or step")
    elseif spec.integer and kind ~= "integer" then
        fail(name, "only a single number can be an integer")
    end
    parameter.min, parameter.max = bound_of(parameter, "min", spec.min), bound_of(parameter, "max", spec.max)
    parameter.step = spec.step ~= nil and check.positive("params", ("the step of '%s'"):format(name), spec.step) or nil
    for axis = 1, parameter.dimension or 1 do
        local min, max = values.bounds(parameter, axis)
        if min and max and min > max then
            fail(name, "min %s is above max %s", values.format(min), values.format(max))
        end
    end
end

---A table of named fields is a declaration; anything else is a default by itself.
---@param spec any
---@return table<string, any>
local function fields_of(spec)
    for key in pairs(type(spec) == "table" and spec.x == nil and spec or {}) do
        if type(key) == "string" then
            return check.options("params", spec, FIELDS)
        end
    end
    return { default = spec }
end

---@param name any
---@param given any
---@return batten.Parameter
local function parameter_of(name, given)
    check.that("params", "a parameter's name", name, type(name) == "string" and name:match("^[%a_][%w_]*$"),
        "letters, digits and underscores")
    local spec = fields_of(given)
    local parameter = { name = name, kind = kind_of(name, spec) }
    parameter.choices = spec.choices ~= nil and choices_of(name, spec.choices) or nil
    parameter.help = spec.help ~= nil and check.type("params", "the help", spec.help, "string") or nil
    set_default(parameter, spec.default)
    set_range(parameter, spec)
    local problem = values.problem(parameter, parameter.default)
    if problem then
        fail(name, "the default %s", problem)
    end
    return parameter
end

---@param declarations any
---@return batten.Parameter[] in order of name
return function(declarations)
    local names = {}
    for name in pairs(check.type("params", "the declaration", declarations, "table")) do
        names[#names + 1] = name
    end
    table.sort(names, function(a, b)
        return tostring(a) < tostring(b)
    end)
    local declared = {}
    for i, name in ipairs(names) do
        declared[i] = parameter_of(name, declarations[name])
    end
    return declared
end
