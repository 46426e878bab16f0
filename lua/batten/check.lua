-- Argument checks for the Lua library. Errors name the function and the script's line.
local bt = require "batten"
local native = require "batten.native"

local check = {}

---@param name string the function that the script called
---@param format string
---@param ... any
function check.fail(name, format, ...)
    error(native.where() .. name .. ": " .. format:format(...), 0)
end

---@param message string
function check.warn(message)
    io.stderr:write(native.where(), "warning: ", message, "\n")
end

---@param value any
---@return string
local function describe(value)
    if type(value) == "string" then
        return ('the text "%s"'):format(value:sub(1, 60))
    elseif type(value) == "number" then
        return value ~= value and "NaN" or tostring(value)
    end
    return value == nil and "nothing" or bt.type(value)
end

---Fails with "`what` must be `expected`, got ..." unless `ok`.
---@generic T
---@param name string
---@param what string
---@param value T
---@param ok any
---@param expected string
---@return T
function check.that(name, what, value, ok, expected)
    if not ok then
        check.fail(name, "%s must be %s, got %s", what, expected, describe(value))
    end
    return value
end

---@param name string
---@param what string
---@param value any
---@return number
function check.number(name, what, value)
    return check.that(name, what, value, type(value) == "number" and value - value == 0, "a finite number")
end

---@param name string
---@param what string
---@param value any
---@return number
function check.positive(name, what, value)
    return check.that(name, what, value, check.number(name, what, value) > 0, "positive")
end

---@param name string
---@param what string
---@param value any
---@param least integer
---@param most integer
---@return integer
function check.integer(name, what, value, least, most)
    local whole = type(value) == "number" and math.tointeger(value)
    local expected = ("a whole number from %d to %d"):format(least, most)
    check.that(name, what, value, whole and whole >= least and whole <= most, expected)
    return whole --[[@as integer]]
end

---@param name string
---@param what string
---@param value any
---@param kind string as bt.type names it
---@return any
function check.type(name, what, value, kind)
    return check.that(name, what, value, bt.type(value) == kind, kind == "string" and "text" or "a " .. kind)
end

---The length of a list, whatever its `__len` gives.
---@param name string
---@param list table|userdata
---@return integer
function check.length(name, list)
    return check.integer(name, "the length of a list", #list, 0, 100000000)
end

---@param known table<string, any>
---@return string names in order
local function listing(known)
    local names = {}
    for key in pairs(known) do
        names[#names + 1] = key
    end
    table.sort(names)
    return table.concat(names, ", ")
end

---Gives `known[value]`, or fails with the nearest name.
---@generic T
---@param name string
---@param what string
---@param value any
---@param known table<string, T>
---@return T
function check.choice(name, what, value, known)
    if type(value) ~= "string" then
        check.that(name, what, value, false, ("one of %s"):format(listing(known)))
    elseif known[value] == nil then
        check.fail(name, "%s", native.unknown(what, value, known))
    end
    return known[value]
end

---@param names string separated by spaces
---@return table<string, true>
function check.names(names)
    local set = {}
    for word in names:gmatch("%S+") do
        set[word] = true
    end
    return set
end

---Gives a copy of the options, after checking their names.
---@param name string
---@param options any a table or nil
---@param known table<string, any>
---@return table<string, any>
function check.options(name, options, known)
    local copy = {}
    if options ~= nil and bt.type(options) ~= "table" then
        check.fail(name, "the options must be a table, got %s (known: %s)", describe(options), listing(known))
    end
    for key, value in pairs(options or {}) do
        if type(key) ~= "string" then
            check.fail(name, "options need names, as in { name = value } (known: %s)", listing(known))
        end
        check.choice(name, "option", key, known)
        copy[key] = value
    end
    return copy
end

---Calls `fn`. An error from batten's own functions is reported under `name`, as the script never
---called them itself.
---@param name string
---@param fn function
---@param ... any
---@return any
function check.as(name, fn, ...)
    local ok, result = pcall(fn, ...)
    if ok then
        return result
    end
    local where = native.where()
    if type(result) == "string" and result:sub(1, #where) == where then
        result = where .. result:sub(#where + 1):gsub("^[%w_]+: ", name .. ": ")
    end
    error(result, 0)
end

return check
