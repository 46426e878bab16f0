-- The values that one -D of a sweep or an animation runs through: FROM:TO, FROM:TO:STEP or A,B,C.
local settings = require "batten.params.settings"
local values = require "batten.params.values"

---@class batten.Series
---@field name string
---@field target batten.Parameter
---@field list? any[] the values, unless it is a range
---@field from? number
---@field to? number
---@field step? number
---@field count? integer unknown for a range with no step
local series = {}
series.__index = series

series.MAX_COUNT = 10000000

---Drops the rounding error of `from + i * step`, so that 0:1:0.1 passes through 0.3.
---@param value number
---@param size number of the range's ends
---@return number
local function tidy(value, size)
    local decimals = 14 - math.floor(math.log(size, 10))
    if decimals < 0 or decimals > 99 then
        return value
    end
    return tonumber(("%." .. decimals .. "f"):format(value)) + 0.0
end

---@param step number
---@return string? problem
function series:set_step(step)
    local span = self.to + 0.0 - self.from
    if step == 0 or step < 0 and span > 0 then
        return ("cannot get from %s to %s in steps of %s"):format(self.from, self.to, step)
    end
    self.step = span < 0 and -math.abs(step) or math.abs(step)
    local steps = span / self.step + 1e-9
    if steps >= series.MAX_COUNT then
        return ("has more values than the limit of %d"):format(series.MAX_COUNT)
    end
    self.count = math.floor(steps) + 1
end

---The value a share of the way along a range.
---@param share number from 0 to 1
---@return number
function series:along(share)
    local from, to = self.from, self.to
    local value = (1 - share) * from + share * to
    if self.target.kind == "integer" then
        value = math.floor(value + 0.5)
    elseif share > 0 and share < 1 and from ~= to then
        value = tidy(value, math.max(math.abs(from), math.abs(to)))
    end
    return math.min(math.max(value, math.min(from, to)), math.max(from, to))
end

---@param i integer from 1 to `count`
---@return any
function series:at(i)
    if self.list then
        return self.list[i]
    elseif i == 1 or math.type(self.from) == "integer" and math.type(self.step) == "integer" then
        return self.from + (i - 1) * (self.step or 0)
    end
    local share = self.step and (i - 1) * self.step / (self.to - self.from) or (i - 1) / (self.count - 1)
    return self:along(share > 1 - 1e-12 and 1 or share)
end

---@param self batten.Series
---@param fields string[]
---@return string? problem
local function read_range(self, fields)
    local problem
    for i, key in ipairs { "from", "to" } do
        self[key], problem = values.parse(self.target, fields[i])
        if problem then
            return problem
        end
    end
    if not fields[3] then
        return nil
    end
    local step = values.number(fields[3])
    step = step and (self.target.kind == "integer" and math.tointeger(step) or self.target.kind == "number" and step)
    if not step or fields[4] then
        local kind = self.target.kind == "integer" and "whole numbers" or "numbers"
        return ("needs FROM:TO:STEP in %s, got %s"):format(kind, values.quote(table.concat(fields, ":")))
    end
    return self:set_step(step)
end

---A value with commas of its own, such as a point, is listed in brackets: (1,2),(3,4).
---@param self batten.Series
---@param text string
---@return string? problem
local function read_list(self, text)
    local whole = self.target.kind ~= "text" and values.parse(self.target, text) or nil
    self.list = { whole }
    for i, item in ipairs(whole == nil and values.split(text, ",") or {}) do
        local problem
        self.list[i], problem = values.parse(self.target, item)
        if problem then
            return problem
        end
    end
    self.count = #self.list
end

---@param declared batten.Parameter[]
---@param setting batten.Setting
---@return batten.Series?
---@return string? problem
function series.parse(declared, setting)
    local target, problem = settings.resolve(declared, setting.name)
    if not target then
        return nil, problem --[[@as string]]
    end
    local self = setmetatable({ name = setting.name, target = target }, series)
    local fields = values.split(setting.text, ":")
    if #fields > 1 and (target.kind == "number" or target.kind == "integer") then
        problem = read_range(self, fields)
    else
        problem = read_list(self, setting.text)
    end
    return not problem and self or nil, problem and setting.name .. " " .. problem
end

---@param value any
---@return batten.Setting
function series:setting(value)
    return { name = self.name, text = values.format(value) }
end

return series
