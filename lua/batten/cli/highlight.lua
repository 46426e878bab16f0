-- Text as HTML, and Lua source as HTML with its tokens marked.
local check = require "batten.check"

local highlight = {}

local ENTITIES = { ["&"] = "&amp;", ["<"] = "&lt;", [">"] = "&gt;", ['"'] = "&quot;", ["'"] = "&#39;" }
local KEYWORDS = check.names [[and break do else elseif end false for function goto if in local nil not or repeat
    return then true until while]]

---@param text string
---@return string
function highlight.escape(text)
    return (text:gsub("[&<>\"']", ENTITIES))
end

---@param source string
---@param at integer
---@return integer? last of a [==[ long bracket ]==] that opens here
local function long_bracket_end(source, at)
    local level = source:match("^%[(=*)%[", at)
    return level and (select(2, source:find("]" .. level .. "]", at, true)) or #source)
end

---@param source string
---@param at integer
---@return integer last
local function quoted_end(source, at)
    local stops = "[\\\n" .. source:sub(at, at) .. "]"
    at = source:find(stops, at + 1)
    while at and source:sub(at, at) == "\\" do
        at = source:find(stops, source:match("^z%s*()", at + 1) or at + 2)
    end
    return at or #source
end

---@param source string
---@param at integer
---@return integer last
---@return string? class
local function token(source, at)
    if source:find("^%-%-", at) or at == 1 and source:find("^#") then
        return long_bracket_end(source, at + 2) or source:match("^[^\n]*()", at) - 1, "comment"
    elseif source:find("^[\"']", at) then
        return quoted_end(source, at), "string"
    elseif source:find("^%[=*%[", at) then
        return long_bracket_end(source, at) --[[@as integer]], "string"
    elseif source:find("^%.?%d", at) then
        return (source:match("^[%d.]+[eE][-+]%d+()", at) or source:match("^[%w.]+()", at)) - 1, "number"
    end
    local name, after = source:match("^([%a_][%w_]*)()", at)
    if name then
        return after - 1, KEYWORDS[name] and "keyword" or source:find("^ *[({\"]", after) and "call" or nil
    end
    return (source:match("^%.%.+()", at) or source:match("^%s+()", at) or at + 1) - 1
end

---@param source string
---@return string html
function highlight.lua(source)
    local parts, at = {}, 1
    while at <= #source do
        local last, class = token(source, at)
        local text = highlight.escape(source:sub(at, last))
        parts[#parts + 1] = class and ('<span class="%s">'):format(class) .. text .. "</span>" or text
        at = last + 1
    end
    return table.concat(parts)
end

return highlight
