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

local guard = {
    __index = function(values, name)
        if type(name) == "string" then
            check.fail("params", "%s", native.unknown("parameter", name, values))
        end
    end,
}

---@param declarations table<string, any>
---@return table<string, any>
function params.params(declarations)
    local declared = declare(declarations)
    if run.on_params then
        run.on_params(declared)
    end
    local values = {}
    for _, parameter in ipairs(declared) do
        values[parameter.name] = script_value(parameter)
    end
    return setmetatable(values, guard)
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
        measures_by_name[name] = { name = name }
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
