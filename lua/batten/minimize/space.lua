-- The variables of bt.minimize, each mapped onto [0, 1] so that their units do not matter.
local check = require "batten.check"
local declare = require "batten.params.declare"
local params = require "batten.params"
local values = require "batten.params.values"

---@class batten.Variable
---@field holder table with `key`, where its value is kept
---@field key any
---@field min number
---@field max number
---@field whole boolean

---@class batten.Space
---@field parameters batten.Parameter[]
---@field keys table<string, string|integer> the caller's key for each parameter
---@field variables batten.Variable[]
---@field all integer[] their numbers
---@field continuous integer[] of those that are not whole numbers
---@field start number[]
local space = {}
space.__index = space

local MAX_VARIABLES = 200

---`{min, max}` as a declaration, which starts in the middle unless it says otherwise.
---@param name string
---@param bound any
---@return table
local function declaration_of(name, bound)
    local what = ("the bounds of '%s'"):format(name)
    check.that("minimize", what, bound, type(bound) == "table" and (#bound == 2 or #bound == 0), "{ min, max }")
    local spec = { min = bound[1], max = bound[2] }
    for key, value in pairs(bound) do
        spec[key] = type(key) == "string" and value or nil
    end
    if spec.default == nil and not spec.choices then
        local middle = check.number("minimize", what, spec.min) / 2 + check.number("minimize", what, spec.max) / 2
        spec.default = spec.integer and math.floor(middle + 0.5) or middle
    end
    return spec
end

---@param bounds any
---@return batten.Parameter[]
---@return table<string, string|integer> keys
local function parameters_of(bounds)
    local declarations, keys, declared = {}, {}, params.declaration_of(bounds)
    for key, bound in pairs(check.type("minimize", "the bounds", bounds, "table")) do
        local name = math.type(key) == "integer" and ("_%d"):format(key) or key
        keys[name] = key
        if declared and declared[key] then
            local parameter = declared[key]
            declarations[name] = { default = bound, min = parameter.min, max = parameter.max,
                choices = parameter.choices, integer = parameter.kind == "integer", list = parameter.kind == "numbers" }
        else
            declarations[name] = declaration_of(tostring(key), bound)
        end
    end
    return check.as("minimize", declare, declarations), keys
end

---Gives the parameters their starting values, checked like defaults.
---@param self batten.Space
---@param start any
local function set_start(self, start)
    local by_key = {}
    for _, parameter in ipairs(self.parameters) do
        by_key[self.keys[parameter.name]] = parameter
    end
    for key, value in pairs(check.type("minimize", "the start", start, "table")) do
        local parameter = by_key[key] or check.choice("minimize", "variable", tostring(key), by_key)
        local spec = { default = value, integer = parameter.kind == "integer", list = parameter.kind == "numbers" }
        local given = check.as("minimize", declare, { [parameter.name] = spec })[1]
        local alike = given.kind == parameter.kind or parameter.kind == "choice"
        if not alike or values.problem(parameter, given.value) then
            check.fail("minimize", "the start of '%s' must be %s", key, values.describe(parameter))
        end
        parameter.value = given.value
    end
end

---Adds a variable for each number at `holder[key]` that has room between two bounds.
---@param self batten.Space
---@param parameter batten.Parameter
---@param holder table
---@param key any
local function add_variables(self, parameter, holder, key)
    local value = holder[key]
    for i = 1, type(value) == "table" and #value or 0 do
        add_variables(self, parameter, value, i)
    end
    local min, max = values.bounds(parameter, key)
    local whole = parameter.kind == "integer"
    if type(value) ~= "number" or not min or not max then
        return
    elseif max + 0.0 - min > 1e100 or whole and math.max(-min, max) > 2 ^ 52 then
        check.fail("minimize", "the bounds of '%s' are too far apart", self.keys[parameter.name])
    end
    self.bounded = true
    if whole then
        min, max = math.ceil(min), math.floor(max)
    end
    if min < max then
        local number = #self.variables + 1
        self.variables[number] = { holder = holder, key = key, min = min, max = max, whole = whole }
        self.all[number] = number
        self.continuous[#self.continuous + 1] = not whole and number or nil
        self.start[number] = whole and (value - min + 0.5) / (max - min + 1) or (value - min) / (max - min)
    end
end

---The table that the objective gets for a point of the unit box.
---@param x number[]
---@return table
function space:values(x)
    for i, variable in ipairs(self.variables) do
        local min, max = variable.min, variable.max
        local value = variable.whole and min + math.floor(x[i] * (max - min + 1)) or (1 - x[i]) * min + x[i] * max
        variable.holder[variable.key] = math.min(math.max(value, min), max)
    end
    return params.values_of(self.parameters, self.keys, "minimize")
end

---Such as "a = 1, b = 2", for a message.
---@param x number[]
---@return string
function space:describe(x)
    local parts = {}
    self:values(x)
    for i, parameter in ipairs(self.parameters) do
        parts[i] = ("%s = %s"):format(self.keys[parameter.name], values.format(parameter.value))
    end
    return table.concat(parts, ", ")
end

---The points that differ from `x` by one in one whole-number variable.
---@param x number[]
---@return number[][]
function space:neighbours(x)
    local found = {}
    for i, variable in ipairs(self.variables) do
        local count = variable.max - variable.min + 1
        for _, change in ipairs(variable.whole and { -1, 1 } or {}) do
            local index = math.min(math.floor(x[i] * count), count - 1) + change
            if index >= 0 and index < count then
                found[#found + 1] = table.move(x, 1, #x, 1, {})
                found[#found][i] = (index + 0.5) / count
            end
        end
    end
    return found
end

---@param bounds any
---@param start any
---@return batten.Space
return function(bounds, start)
    local self = setmetatable({ variables = {}, all = {}, continuous = {}, start = {} }, space)
    self.parameters, self.keys = parameters_of(bounds)
    set_start(self, start == nil and {} or start)
    for _, parameter in ipairs(self.parameters) do
        add_variables(self, parameter, parameter, "value")
    end
    if not self.bounded then
        check.fail("minimize", "nothing can vary: give bounds such as { a = { 0, 1 } }")
    elseif #self.variables > MAX_VARIABLES then
        check.fail("minimize", "%d variables are above the limit of %d", #self.variables, MAX_VARIABLES)
    end
    return self
end
