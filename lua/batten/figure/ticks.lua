-- Round numbers along an axis.
local bt = require "batten"
local tex = require "batten.figure.tex"

---@alias batten.Tick {at: number, text: string?}

local ticks = {}

---@param span number
---@param most number
---@return number
local function round_step(span, most)
    local power = 10 ^ math.floor(math.log(span / most, 10))
    for _, factor in ipairs { 1, 2, 5 } do
        if span / (factor * power) <= most then
            return factor * power
        end
    end
    return 10 * power
end

---@param low number
---@param high number
---@param step number
---@param name fun(value: number): string
---@return batten.Tick[]
local function multiples(low, high, step, name)
    local list, first = {}, -((-low / step + 1e-6) // 1)
    for i = 0, 400 do
        local at = (first + i) * step
        if at > high + 1e-6 * step then
            break
        end
        list[#list + 1] = { at = at, text = "$" .. name(at) .. "$" }
    end
    return list
end

---At least two, and about `most` if that is more.
---@param low number
---@param high number
---@param most number
---@return batten.Tick[]
function ticks.linear(low, high, most)
    local step = round_step(high - low, math.min(math.max(most, 2), 100))
    local decimals = math.max(0, -math.floor(math.log(step, 10) + 1e-9))
    local largest = math.max(-low, high)
    local digits = math.min(17, math.max(1, math.floor(math.log(largest / step, 10)) + 2))
    local list = multiples(low, high, step, function(value)
        if largest >= 1e6 and digits < 5 or largest < 1e-3 or decimals > 17 or largest >= 1e15 then
            return bt.tex(value, { digits = digits })
        end
        return (tex.fixed(value, decimals):gsub("%.0+$", ""))
    end)
    return #list < 2 and most < 10 and ticks.linear(low, high, most + 1) or list
end

---For an axis whose coordinates are logarithms.
---@param low number
---@param high number
---@param most number
---@return batten.Tick[]
function ticks.logarithmic(low, high, most)
    if high - low >= 2 then
        return multiples(low, high, math.max(1, round_step(high - low, math.max(most, 2.5))), function(power)
            return power == 0 and "1" or power == 1 and "10" or ("10^{%.0f}"):format(power)
        end)
    end
    local list = {}
    for power = math.floor(low), math.ceil(high) do
        for _, factor in ipairs { 1, 2, 5 } do
            local at = power + math.log(factor, 10)
            if at >= low - 1e-9 and at <= high + 1e-9 then
                list[#list + 1] = { at = at, text = "$" .. bt.tex(10 ^ at) .. "$" }
            end
        end
    end
    if #list < 2 then
        list = ticks.linear(10 ^ low, 10 ^ high, most)
        for _, tick in ipairs(list) do
            tick.at = math.log(tick.at, 10)
        end
    end
    return list
end

return ticks
