-- Plain data as bytes, for messages between processes and for a sweep's journal. Numbers stay exact.
local wire = {}

local FORMATS = { i = "<i8", f = "<d", s = "<s4" }
local TAGS = { integer = "i", float = "f", string = "s" }

---@param a any
---@param b any
---@return boolean
local function is_before(a, b)
    if type(a) == "number" and type(b) == "number" then
        return a < b
    end
    return type(a) .. tostring(a) < type(b) .. tostring(b)
end

---@param value any
---@param parts string[]
local function put(value, parts)
    local tag = TAGS[math.type(value) or type(value)]
    if tag then
        parts[#parts + 1] = tag .. FORMATS[tag]:pack(value)
    elseif type(value) == "table" then
        parts[#parts + 1] = "{"
        -- In order, so that equal data gives equal bytes in every run.
        local keys = {}
        for key in pairs(value) do
            keys[#keys + 1] = key
        end
        table.sort(keys, is_before)
        for _, key in ipairs(keys) do
            put(key, parts)
            put(value[key], parts)
        end
        parts[#parts + 1] = "}"
    else
        assert(type(value) == "boolean", "only plain data can be sent")
        parts[#parts + 1] = value and "T" or "F"
    end
end

---@param value table
---@return string
function wire.encode(value)
    local parts = {}
    put(value, parts)
    return table.concat(parts)
end

---@param bytes string
---@param at? integer
---@return any value
---@return integer next
function wire.decode(bytes, at)
    at = at or 1
    local tag = bytes:sub(at, at)
    if tag == "T" or tag == "F" then
        return tag == "T", at + 1
    elseif tag ~= "{" then
        return assert(FORMATS[tag], "damaged data"):unpack(bytes, at + 1)
    end
    local result = {}
    at = at + 1
    while bytes:sub(at, at) ~= "}" do
        local key, after = wire.decode(bytes, at)
        result[key], at = wire.decode(bytes, after)
    end
    return result, at + 1
end

return wire
