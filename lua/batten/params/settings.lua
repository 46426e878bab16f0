-- Applies the -D settings of a run to the parameters that its script declares.
local native = require "batten.native"
local values = require "batten.params.values"

---@class batten.Setting
---@field name string a parameter, or a part of one such as "tip.x" or "points.2"
---@field text string

local settings = {}

local AXES = { x = 1, y = 2, z = 3 }

---The lines that --help and errors show.
---@param declared batten.Parameter[]
---@return string
function settings.listing(declared)
    if #declared == 0 then
        return "The script declares no parameters."
    end
    local width, lines = 0, { "Parameters, set with -D NAME=VALUE:" }
    for _, parameter in ipairs(declared) do
        width = math.max(width, #parameter.name)
    end
    for _, parameter in ipairs(declared) do
        lines[#lines + 1] = ("  %s%s  %s%s (default %s)"):format(parameter.name, (" "):rep(width - #parameter.name),
            parameter.help and parameter.help .. ": " or "", values.describe(parameter),
            values.format(parameter.default))
    end
    return table.concat(lines, "\n")
end

---One item of a list or coordinate of a point, as if it were declared by itself.
---@param whole batten.Parameter
---@param key string
---@return batten.Parameter?
---@return integer? index
local function part_of(whole, key)
    local index = whole.kind == "point" and AXES[key] or key:find("^%d+$") and math.tointeger(tonumber(key))
    local value = type(whole.value) == "table" and index and whole.value[index]
    if not value then
        return nil
    end
    local part = { name = whole.name .. "." .. key, kind = "number", value = value, step = whole.step }
    if whole.kind == "points" then
        part.kind, part.dimension, part.min, part.max = "point", whole.dimension, whole.min, whole.max
    else
        part.min, part.max = values.bounds(whole, index)
    end
    return part, index
end

---Finds what a setting's name stands for.
---@param declared batten.Parameter[]
---@param name string
---@return batten.Parameter? target
---@return string|fun(value: any) assign or, with no target, a message
function settings.resolve(declared, name)
    local by_name = {}
    for _, parameter in ipairs(declared) do
        by_name[parameter.name] = parameter
    end
    local root = name:match("^[^.]*")
    local target = by_name[root]
    if not target then
        return nil, native.unknown("parameter", root, by_name)
    end
    ---@param value any
    local function assign(value)
        by_name[root].value = value
    end
    for key in name:gmatch("%.([^.]*)") do
        local whole, assign_whole = target, assign
        local part, index = part_of(whole, key)
        if not part then
            return nil, ("%s has no part %s"):format(whole.name, values.quote(key))
        end
        target, assign = part, function(value)
            local copy = table.move(whole.value, 1, #whole.value, 1, {})
            copy[index] = value
            assign_whole(copy)
        end
    end
    return target, assign
end

---@param declared batten.Parameter[]
---@param setting batten.Setting
---@return string? problem
function settings.apply(declared, setting)
    local target, assign = settings.resolve(declared, setting.name)
    if not target then
        return assign --[[@as string]]
    end
    local value, problem = values.parse(target, setting.text)
    if value == nil then
        return setting.name .. " " .. problem
    end
    assign(value)
end

---@param declared batten.Parameter[]
---@param setting batten.Setting
---@return boolean
function settings.is_declared(declared, setting)
    return settings.resolve(declared, setting.name:match("^[^.]*")) ~= nil
end

return settings
