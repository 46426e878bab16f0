-- Numbers, points and knot vectors as math for labels.
local bt = require "batten"
local check = require "batten.check"

local tex = {}

---@param format string
---@param ... any
---@return string
local function in_any_locale(format, ...)
    return (format:format(...):gsub("[^%w+-]+", "."))
end

---@param value number
---@param digits integer significant ones
---@return string
local function decimal(value, digits)
    local exponent = value == 0 and 0 or math.floor(math.log(math.abs(value), 10))
    if exponent >= digits and exponent < 6 then
        return in_any_locale("%.0f", value)
    end
    local written = in_any_locale("%." .. digits .. "g", value + 0.0)
    local mantissa, power = written:match("^(.*)e(.*)$")
    if not mantissa then
        return written
    end
    local factor = mantissa == "1" and "" or mantissa == "-1" and "-" or mantissa .. "\\times"
    return ("%s10^{%d}"):format(factor, tonumber(power))
end

---The fraction that equals `value` to within rounding, if a simple one does.
---@param value number
---@return string?
local function fraction(value)
    local size = math.abs(value)
    for below = 2, size < 1e6 and size % 1 ~= 0 and 1024 or 0 do
        local above = math.floor(size * below + 0.5)
        if math.abs(above - size * below) <= 1e-12 * size * below then
            return above % below ~= 0 and ("%s\\frac{%d}{%d}"):format(value < 0 and "-" or "", above, below) or nil
        end
    end
end

---With a fixed number of decimals, so that a row of ticks lines up.
---@param value number
---@param decimals integer
---@return string
function tex.fixed(value, decimals)
    local written = in_any_locale("%." .. decimals .. "f", value)
    return written:find("^%-[0.]*$") and written:sub(2) or written
end

local OPTIONS = check.names "digits fractions"

---@param value number|batten.Vec|batten.Numbers
---@param options? {digits: integer?, fractions: boolean?}
---@return string
function tex.tex(value, options)
    options = check.options("tex", options, OPTIONS)
    local digits = check.integer("tex", "digits", options.digits or 4, 1, 17)
    ---@param x number
    ---@return string
    local function number(x)
        check.number("tex", "the value", x)
        return options.fractions and fraction(x) or decimal(x, digits)
    end
    local kind, parts = bt.type(value), {}
    if kind ~= "vec" and kind ~= "table" and kind ~= "array" then
        return number(value)
    end
    local i, count = 1, check.length("tex", value)
    while i <= count do
        local repeats = 1
        while kind ~= "vec" and i + repeats <= count and value[i + repeats] == value[i] do
            repeats = repeats + 1
        end
        repeats = repeats >= 3 and repeats or 1
        parts[#parts + 1] = repeats > 1 and ("{%s}^{\\times%d}"):format(number(value[i]), repeats) or number(value[i])
        i = i + repeats
    end
    return kind == "vec" and "(" .. table.concat(parts, ",") .. ")" or table.concat(parts, ",\\,")
end

return tex
