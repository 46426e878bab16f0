-- Reads the LuaLS annotations of lua/meta. It needs nothing of batten, so that tools can load it too.

---A parameter, a result, a field, or one of an alias's choices.
---@class batten.DocItem
---@field name string empty if it has none
---@field type string
---@field text string
---@field optional? boolean

---@class batten.DocEntry
---@field kind "function"|"table"|"class"|"alias"
---@field name string "bt.bspline", "curve:at", "bt.basis" or "batten.Curve"
---@field lines string[] the description, in Markdown
---@field params batten.DocItem[]
---@field results batten.DocItem[]
---@field fields batten.DocItem[] of a class, or the choices of an alias
---@field overloads string[]
---@field type? string what an alias stands for
---@field parent? string the class that a class extends
---@field owner? string the class of a method

---@class batten.DocTopic
---@field title string
---@field entries batten.DocEntry[]

local parse = {}

local DEPTH = { ["("] = 1, ["{"] = 1, ["<"] = 1, ["["] = 1, [")"] = -1, ["}"] = -1, [">"] = -1, ["]"] = -1 }

---A type ends at the first space that is outside brackets and does not lead to a function's results.
---@param text string
---@return string type
---@return string rest
function parse.split_type(text)
    local depth = 0
    for at, character in text:gmatch("()(.)") do
        depth = depth + (DEPTH[character] or 0)
        if character == " " and depth == 0 and not text:sub(at - 1, at - 1):find("[:,]") then
            return text:sub(1, at - 1), text:sub(at + 1)
        end
    end
    return text, ""
end

---@param text string "name type description"
---@return batten.DocItem
local function named_item(text)
    local name, optional, rest = text:match("^([^%s?]+)(%??)%s*(.*)$")
    local kind, description = parse.split_type(rest)
    return { name = name, optional = optional ~= "", type = kind, text = description }
end

---@type table<string, fun(entry: batten.DocEntry, text: string)>
local TAGS = {
    param = function(entry, text)
        table.insert(entry.params, named_item(text))
    end,
    field = function(entry, text)
        table.insert(entry.fields, named_item(text))
    end,
    ["return"] = function(entry, text)
        local kind, rest = parse.split_type(text)
        local name, description = rest:match("^(%S*)%s*(.*)$")
        table.insert(entry.results, { name = name, type = kind, text = description })
    end,
    overload = function(entry, text)
        table.insert(entry.overloads, (text:gsub("^fun", "")))
    end,
    class = function(entry, text)
        entry.kind, entry.name, entry.parent = "class", text:match("^[%w_.]+"), text:match(":%s*([%w_.]+)")
    end,
    alias = function(entry, text)
        entry.kind, entry.name, entry.type = "alias", text:match("^(%S+)%s*(.*)$")
    end,
}

---@param comments string[] without their dashes
---@return batten.DocEntry
local function entry_of(comments)
    local entry = { lines = {}, params = {}, results = {}, fields = {}, overloads = {} }
    for _, comment in ipairs(comments) do
        local tag, text = comment:match("^@(%w+)%s*(.*)$")
        local choice, meaning = comment:match("^|%s*(%S+)%s*#?%s*(.*)$")
        if TAGS[tag] then
            TAGS[tag](entry, text)
        elseif choice and entry.kind == "alias" then
            table.insert(entry.fields, { name = choice, type = "", text = meaning })
        elseif not tag then
            table.insert(entry.lines, comment)
        end
    end
    return entry
end

---@param source string a file of lua/meta
---@return batten.DocTopic
local function read_topic(source)
    local topic = { title = source:match("\n%-%- ([^\n]+)"), entries = {} }
    local comments, classes = {}, {}
    for line in (source .. "\n\n"):gmatch("(.-)\n") do
        if line:sub(1, 3) == "---" then
            comments[#comments + 1] = line:sub(4)
        else
            local entry = entry_of(comments)
            local variable = line:match("^local ([%w_]+) = {}")
            local function_name, table_name = line:match("^function ([%w_.:]+)"), line:match("^(bt%.[%w_]+) = {}")
            if function_name or table_name then
                entry.kind, entry.name = function_name and "function" or "table", function_name or table_name
                entry.owner = classes[entry.name:match("^(.*):")]
            elseif variable then
                classes[variable] = entry.name
            end
            -- A bare @class only opens a class of another file, to add methods to it.
            if entry.kind and (entry.kind ~= "class" or entry.parent or #entry.lines + #entry.fields > 0) then
                table.insert(topic.entries, entry)
            end
            comments = {}
        end
    end
    return topic
end

---A type as the reference shows it.
---@param kind string
---@return string
function parse.short(kind)
    return (kind:gsub("batten%.", ""))
end

---How a function is called, and what it gives: "curve:split(u) -> before, after".
---@param entry batten.DocEntry
---@return string
function parse.signature(entry)
    local params, results = {}, {}
    for i, param in ipairs(entry.params) do
        params[i] = param.optional and "[" .. param.name .. "]" or param.name
    end
    for i, result in ipairs(entry.results) do
        results[i] = result.name ~= "" and result.name or parse.short(result.type)
    end
    local gives = #results > 0 and " -> " .. table.concat(results, ", ") or ""
    return ("%s(%s)%s"):format(entry.name, table.concat(params, ", "), gives)
end

-- The order in which a reader should meet the files of lua/meta. Any others come last.
local ORDER = " vec curve construct edit basis measure query offset surface mesh figure diagrams scene files params "

---@param paths string[] the files of lua/meta
---@param read fun(path: string): string
---@return batten.DocTopic[]
function parse.topics(paths, read)
    local sorted, rank, topics = table.move(paths, 1, #paths, 1, {}), {}, {}
    for _, path in ipairs(paths) do
        rank[path] = ORDER:find(" " .. path:match("([^/]*)%.lua$") .. " ", 1, true) or #ORDER
    end
    table.sort(sorted, function(a, b)
        return rank[a] < rank[b] or rank[a] == rank[b] and a < b
    end)
    for i, path in ipairs(sorted) do
        topics[i] = read_topic(read(path))
    end
    return topics
end

return parse
