-- The variants of a sweep. Each is worked out from its number alone, so none is stored.
local hash = require "batten.cli.hash"
local inspect = require "batten.cli.inspect"
local options = require "batten.cli.options"
local series = require "batten.params.series"
local settings = require "batten.params.settings"
local values = require "batten.params.values"

---@class batten.Plan
---@field declared batten.Parameter[]
---@field all batten.Series[] one for each -D
---@field varied batten.Series[] in a grid, the last runs fastest
---@field count integer
---@field seed? integer set for a Latin hypercube
local plan = {}
plan.__index = plan

local VALUES_WITHOUT_STEP = 11

---Settings for the whole range of each bounded number and point that no -D names.
---@param declared batten.Parameter[]
---@param given batten.Series[]
---@return batten.Setting[]
local function whole_ranges(declared, given)
    local named, found = {}, {}
    for _, one in ipairs(given) do
        named[one.name] = true
    end
    for _, parameter in ipairs(declared) do
        local kind = parameter.kind
        local bounded = parameter.min and parameter.max and (kind == "number" or kind == "integer" or kind == "point")
        for axis = 1, bounded and not named[parameter.name] and (parameter.dimension or 1) or 0 do
            local name = parameter.name .. (kind == "point" and "." .. ("xyz"):sub(axis, axis) or "")
            local min, max = values.bounds(parameter, axis)
            if kind == "integer" then
                min, max = math.ceil(min), math.floor(max)
            end
            local text = values.format(min) .. ":" .. values.format(max)
            found[#found + 1] = not named[name] and { name = name, text = text } or nil
        end
    end
    return found
end

---@param list batten.Series[]
function plan:add(list)
    for _, one in ipairs(list) do
        local step = one.target.step or one.target.kind == "integer" and 1
        if not one.count and step and (not self.seed or one.target.kind == "integer") then
            local problem = one:set_step(one.target.kind == "integer" and math.ceil(step) or step)
            if problem then
                options.refuse("%s %s", one.name, problem)
            end
        elseif not one.count and (not self.seed or one.from == one.to) then
            one.count = one.from == one.to and 1 or VALUES_WITHOUT_STEP
        end
        self.all[#self.all + 1] = one
        self.varied[#self.varied + 1] = one.count ~= 1 and one or nil
    end
end

---The value of each series in a variant.
---@param number integer
---@return table<batten.Series, any>
function plan:choose(number)
    local chosen, rest = {}, number - 1
    for i = #self.all, 1, -1 do
        local one = self.all[i]
        if self.seed then
            local key = hash.mix(hash.text(one.name), self.seed)
            local share = (hash.shuffle(key, number, self.count) - 1 + hash.fraction(key, -number)) / self.count
            if one.count then
                chosen[one] = one:at(math.min(math.floor(share * one.count) + 1, one.count))
            else
                chosen[one] = one:along(share)
            end
        else
            chosen[one], rest = one:at(rest % one.count + 1), rest // one.count
        end
    end
    return chosen
end

---@param number integer
---@return batten.Setting[]
function plan:settings(number)
    local chosen, list = self:choose(number), {}
    for i, one in ipairs(self.all) do
        list[i] = one:setting(chosen[one])
    end
    return list
end

---The value of a parameter, or of a part of one, for each name.
---@param number integer
---@param names string[]
---@return any[]
function plan:values(number, names)
    for _, parameter in ipairs(self.declared) do
        parameter.value = parameter.default
    end
    for _, setting in ipairs(self:settings(number)) do
        settings.apply(self.declared, setting)
    end
    local found = {}
    for i, name in ipairs(names) do
        found[i] = settings.resolve(self.declared, name).value
    end
    return found
end

---Such as "a = 1, b = x".
---@param number integer
---@return string
function plan:caption(number)
    local chosen, parts = self:choose(number), {}
    for i, one in ipairs(self.varied) do
        local value = chosen[one]
        local rounded = self.seed and math.type(value) == "float"
        parts[i] = one.name .. " = " .. (rounded and ("%.4g"):format(value) or values.format(value))
    end
    return table.concat(parts, ", ")
end

---@param parsed batten.Options
---@param declared batten.Parameter[]
---@return batten.Plan
return function(parsed, declared)
    if parsed.seed and not parsed.samples then
        options.refuse("--seed goes only with --samples")
    end
    local self = { declared = declared, all = {}, varied = {}, seed = parsed.samples and (parsed.seed or 1) }
    setmetatable(self, plan):add(inspect.series(declared, parsed.settings))
    if parsed.samples and #self.varied == 0 then
        self:add(inspect.series(declared, whole_ranges(declared, self.all)))
    end
    if #(parsed.samples and self.varied or self.all) == 0 then
        options.refuse("nothing varies: give -D NAME=FROM:TO:STEP or -D NAME=A,B,C\n%s", settings.listing(declared))
    end
    local count = 1.0
    for _, one in ipairs(parsed.samples and {} or self.varied) do
        count = count * one.count
    end
    if count > series.MAX_COUNT then
        options.refuse("%.0f variants are above the limit of %d; try --samples", count, series.MAX_COUNT)
    end
    self.count = parsed.samples or math.tointeger(count)
    return self
end
