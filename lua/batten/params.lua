-- bt.params, bt.measure and bt.output_path: what a script tells the run that drives it.
local bt = require "batten"
local check = require "batten.check"
local declare = require "batten.params.declare"
local native = require "batten.native"
local run = require "batten.run"

local params = {}

---@param parameter batten.Parameter
---@return any
local function script_value(parameter)
    local value = parameter.value
    if parameter.kind == "point" then
        return bt.vec(value)
    elseif type(value) ~= "table" then
        return value
    end
    local list = {}
    for i, item in ipairs(value) do
        list[i] = parameter.kind == "points" and bt.vec(item) or item
    end
    return list
end

---The table that a script reads its values from, where a misspelt name is an error.
---@param declared batten.Parameter[]
---@param keys table<string, string|integer> other keys for some of the names
---@param caller string
---@return table
function params.values_of(declared, keys, caller)
    local values = {}
    for _, parameter in ipairs(declared) do
        values[keys[parameter.name] or parameter.name] = script_value(parameter)
    end
    return setmetatable(values, {
        __index = function(_, name)
            if type(name) == "string" then
                check.fail(caller, "%s", native.unknown("parameter", name, values))
            end
        end,
    })
end

local declarations_by_values = setmetatable({}, { __mode = "k" })

---The parameters by name, if bt.params made the table.
---@param values any
---@return table<string, batten.Parameter>?
function params.declaration_of(values)
    return declarations_by_values[values]
end

---@param declarations table<string, any>
---@return table<string, any>
function params.params(declarations)
    local declared, by_name = declare(declarations), {}
    if run.on_params then
        run.on_params(declared)
    end
    for _, parameter in ipairs(declared) do
        by_name[parameter.name] = parameter
    end
    local values = params.values_of(declared, {}, "params")
    declarations_by_values[values] = by_name
    return values
end

local measures_by_name = {}

---@generic T: number|string|boolean
---@param name string
---@param value T
---@return T
function params.measure(name, value)
    check.that("measure", "the name", name, check.type("measure", "the name", name, "string") ~= "", "some text")
    local plain = type(value) == "string" or type(value) == "boolean" or type(value) == "number" and value - value == 0
    check.that("measure", ("'%s'"):format(name), value, plain, "a finite number, text or a boolean")
    if not measures_by_name[name] then
        measures_by_name[name] = { name = name, where = native.where() }
        run.measures[#run.measures + 1] = measures_by_name[name]
    end
    measures_by_name[name].value = value
    return value
end

---@param name string
---@return string
function params.output_path(name)
    return run.output .. "/" .. check.type("output_path", "the name", name, "string")
end

return params
