-- Plain data as bytes, for messages between processes and for a sweep's journal. Numbers stay exact.
local wire = {}

local FORMATS = { i = "<i8", f = "<d", s = "<s4" }
local TAGS = { integer = "i", float = "f", string = "s" }

---@param value any
---@param parts string[]
local function put(value, parts)
    local tag = TAGS[math.type(value) or type(value)]
    if tag then
        parts[#parts + 1] = tag .. FORMATS[tag]:pack(value)
    elseif type(value) == "table" then
        parts[#parts + 1] = "{"
        for key, item in pairs(value) do
            put(key, parts)
            put(item, parts)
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
