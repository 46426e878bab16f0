-- `batten doc`: finds entries in the annotations that are compiled into the program.
local native = require "batten.native"
local parse = require "batten.reference.parse"
local text = require "batten.reference.text"

---@class batten.DocIndex
---@field topics batten.DocTopic[]
---@field entries batten.DocEntry[]
---@field named table<string, batten.DocEntry>
---@field members table<string, string[]> the methods of each class, and the functions of each table

local reference = {}

---@return batten.DocIndex
local function read_index()
    local paths = {}
    for _, path in ipairs(native.file_paths()) do
        paths[#paths + 1] = path:match("^meta/.*%.lua$")
    end
    local index = { topics = parse.topics(paths, native.file_text), entries = {}, named = {}, members = {} }
    for _, topic in ipairs(index.topics) do
        for _, entry in ipairs(topic.entries) do
            index.entries[#index.entries + 1], index.named[entry.name] = entry, entry
            local owner = entry.owner or entry.name:match("^(bt%.[%w_]+)%.")
            if owner then
                index.members[owner] = index.members[owner] or {}
                table.insert(index.members[owner], entry.name)
            end
        end
    end
    return index
end

---Every way to write each name, in lower case: "at", "curve:at", "curve.at"; "figure:save" for "picture:save".
---@param index batten.DocIndex
---@return table<string, batten.DocEntry[]>
local function spellings(index)
    local known = {}
    ---@param spelling string
    ---@param entry batten.DocEntry
    local function add(spelling, entry)
        local entries = known[spelling:lower()] or {}
        entries[#entries + 1] = entries[#entries] ~= entry and entry or nil
        known[spelling:lower()] = entries
    end
    for _, entry in ipairs(index.entries) do
        local word, own = entry.name:match("[%w_]+$"), index.members[entry.name]
        add(word, entry)
        add(entry.name:match("^bt%.(.*)") or entry.name, entry)
        for _, receiver in ipairs(entry.kind == "class" and own and { word, own[1]:match("^[%w_]+") } or {}) do
            add(receiver, entry)
            for _, class in ipairs { entry.name, entry.parent } do
                for _, name in ipairs(index.members[class] or {}) do
                    add(receiver .. name:match(":.*"), index.named[name])
                    add(receiver .. "." .. name:match(":(.*)"), index.named[name])
                end
            end
        end
    end
    return known
end

---The text of an entry; of all that share the name, for a bare "at"; or with no name, the contents.
---@param name? string
---@return string? text
---@return string? problem with the nearest name
function reference.lookup(name)
    local index = read_index()
    if not name then
        return text.contents(index.topics)
    end
    local known = spellings(index)
    local bare = name:gsub("%(.*", ""):gsub("^bt%.", ""):gsub("^batten%.", ""):gsub("^:", ""):gsub("^bt$", "batten")
    local matches = known[bare:lower()]
    if not matches then
        return nil, native.unknown("name", bare, known)
    end
    local exact = index.named[bare] or index.named["bt." .. bare] or index.named["batten." .. bare]
    local texts, others = {}, {}
    for _, entry in ipairs(matches) do
        if entry == exact or not exact then
            texts[#texts + 1] = text.entry(entry, index)
        else
            others[#others + 1] = parse.short(entry.name)
        end
    end
    return table.concat(texts, "\n\n") .. text.see_also(others)
end

return reference
