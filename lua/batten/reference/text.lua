-- Reference entries as text for a terminal.
local parse = require "batten.reference.parse"

local text = {}

local WIDTH = 80

---Adds `words` after `lead`, in lines that fit the terminal.
---@param out string[]
---@param lead string
---@param words string
local function wrap(out, lead, words)
    local line, indent, empty = lead, (" "):rep(#lead), true
    for word in words:gmatch("%S+") do
        if not empty and utf8.len(line) + 1 + utf8.len(word) > WIDTH then
            out[#out + 1], line, empty = line, indent, true
        end
        line, empty = line .. (empty and "" or " ") .. word, false
    end
    out[#out + 1] = line:gsub("%s+$", "")
end

---Prose is wrapped anew; examples are indented as they stand.
---@param out string[]
---@param lines string[]
local function describe(out, lines)
    for prose, code in (table.concat(lines, "\n") .. "\n```\n```"):gmatch("(.-)```%a*\n(.-)```") do
        for paragraph in (prose .. "\n\n"):gmatch("(%S.-)\n\n") do
            out[#out + 1] = ""
            wrap(out, "  ", paragraph)
        end
        if code ~= "" then
            out[#out + 1] = code:gsub("([^\n]*)\n", "\n      %1")
        end
    end
end

---@param out string[]
---@param heading string
---@param items batten.DocItem[]
local function list(out, heading, items)
    local column = 0
    for _, item in ipairs(items) do
        column = math.max(column, item.name ~= "" and #item.name + 2 or 0)
    end
    if #items > 0 then
        out[#out + 1] = "\n" .. heading
    end
    for _, item in ipairs(items) do
        local colon = item.type ~= "" and item.text ~= "" and ": " or ""
        wrap(out, "  " .. item.name .. (" "):rep(column - #item.name), parse.short(item.type) .. colon .. item.text)
    end
end

---The fields of a class, and then those that it inherits.
---@param class batten.DocEntry
---@param named table<string, batten.DocEntry>
---@return batten.DocItem[]
local function all_fields(class, named)
    local fields, seen = {}, {}
    while class do
        for _, field in ipairs(class.fields) do
            fields[#fields + 1], seen[field.name] = not seen[field.name] and field or nil, true
        end
        class = named[class.parent]
    end
    return fields
end

---Lists the fields of the tables, and the choices, that the items' types name.
---@param out string[]
---@param items batten.DocItem[]
---@param named table<string, batten.DocEntry>
---@param shown table<string, boolean> types not to list
local function expand(out, items, named, shown)
    for _, item in ipairs(items) do
        for name in item.type:gmatch("batten%.[%w_]+") do
            if named[name] and not shown[name] then
                shown[name] = true
                local fields = all_fields(named[name], named)
                list(out, parse.short(name) .. ":", fields)
                expand(out, fields, named, shown)
            end
        end
    end
end

---@param out string[]
---@param heading string
---@param names string[]
local function name_list(out, heading, names)
    if #names > 0 then
        out[#out + 1] = "\n" .. heading
        wrap(out, "  ", table.concat(names, ", "))
    end
end

---@param entry batten.DocEntry
---@param index batten.DocIndex
---@return string
function text.entry(entry, index)
    local out, shown = {}, setmetatable({}, { __index = index.members })
    if entry.kind == "function" then
        out[1] = parse.signature(entry)
    else
        out[1] = parse.short(entry.name .. ((entry.type or "") ~= "" and " = " .. entry.type or ""))
    end
    for _, overload in ipairs(entry.overloads) do
        out[#out + 1] = entry.name .. parse.short(overload)
    end
    describe(out, entry.lines)
    local fields = all_fields(entry, index.named)
    list(out, "Parameters:", entry.params)
    list(out, "Results:", entry.results)
    list(out, entry.kind == "alias" and "Choices:" or "Fields:", fields)
    for _, items in ipairs { entry.params, entry.results, fields } do
        expand(out, items, index.named, shown)
    end
    name_list(out, entry.kind == "class" and "Methods:" or "Functions:", index.members[entry.name] or {})
    name_list(out, "Inherited:", index.members[entry.parent] or {})
    return table.concat(out, "\n") .. "\n"
end

---@param names string[]
---@return string
function text.see_also(names)
    local out = {}
    name_list(out, "See also:", names)
    return #out > 0 and table.concat(out, "\n") .. "\n" or ""
end

---Every function, by topic.
---@param topics batten.DocTopic[]
---@return string
function text.contents(topics)
    local out = { "`batten doc NAME` describes a function, a method or a type: bspline, curve:at, Style." }
    for _, topic in ipairs(topics) do
        local names = {}
        for _, entry in ipairs(topic.entries) do
            names[#names + 1] = entry.kind == "function" and entry.name or nil
        end
        name_list(out, topic.title, names)
    end
    return table.concat(out, "\n") .. "\n"
end

return text
