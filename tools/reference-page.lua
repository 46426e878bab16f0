-- Prints docs/reference.md. From the project's root: batten tools/reference-page.lua lua/meta/*.lua
local parse = dofile("lua/batten/reference/parse.lua")

local INTRODUCTION = [[
# Lua reference

<!-- Made from lua/meta by `./dev docs`. Edit those files, not this one. -->

`bt` is `require "batten"`. Data comes first and an optional table of options last; `[x]` may be left out.
Lists count from 1 and angles are radians. Bad input raises an error at the script's line.

`batten doc NAME` shows the same entries in a terminal. For completion and checks in an editor, add the installed
folder `share/batten/meta` to `workspace.library` in the settings of the Lua language server.
]]

local topics = parse.topics(arg, function(path)
    local file <close> = assert(io.open(path, "rb"))
    return file:read("a")
end)

local function anchor(name)
    return (name:lower():gsub("[^%w_]+", "-"))
end

local types = {}
for _, topic in ipairs(topics) do
    for _, entry in ipairs(topic.entries) do
        types[entry.name] = entry.kind == "class" or entry.kind == "alias"
    end
end

local function link(text, name)
    return ("[%s](#%s)"):format(text, anchor(name))
end

local function type_text(kind)
    return (kind:gsub("[%[%]<>*_]", "\\%0"):gsub("batten%.%w+", function(name)
        return types[name] and link(parse.short(name), name)
    end))
end

-- Outside code spans, $ would start math, \ an escape and < a tag.
local function prose(text)
    return ((text .. "``"):gsub("([^`]*)(`[^`]*`)", function(plain, code)
        return plain:gsub("[\\$<]", "\\%0") .. code
    end):sub(1, -3))
end

local function print_description(lines)
    local in_code = false
    for _, line in ipairs(lines) do
        local fence = line:find("^```") ~= nil
        print((fence and not in_code and "\n" or "") .. ((fence or in_code) and line or prose(line)))
        in_code = in_code ~= fence
    end
    io.write(#lines > 0 and "\n" or "")
end

local function print_items(lead, items)
    for _, item in ipairs(items) do
        local parts = {}
        parts[#parts + 1] = item.name ~= "" and "`" .. item.name .. "`" or nil
        parts[#parts + 1] = item.type ~= "" and "(" .. type_text(item.type) .. ")" or nil
        local text = item.name == "" and type_text(item.type) or table.concat(parts, " ")
        print("- " .. lead .. text .. (item.text ~= "" and ": " .. prose(item.text) or ""))
    end
end

local function print_entry(entry)
    local heading = entry.kind == "function" and parse.signature(entry):gsub(" %->.*", "") or parse.short(entry.name)
    print(('<a id="%s"></a>\n### `%s`\n'):format(anchor(entry.name), heading))
    for _, overload in ipairs(entry.overloads) do
        print(("Also `%s%s`.\n"):format(entry.name, parse.short(overload)))
    end
    if entry.parent or (entry.type or "") ~= "" then
        print(entry.parent and "Has all that " .. type_text(entry.parent) .. " has.\n" or type_text(entry.type) .. "\n")
    end
    print_description(entry.lines)
    print_items("", entry.params)
    print_items("", entry.fields)
    print_items("Gives ", entry.results)
    io.write(#entry.params + #entry.fields + #entry.results > 0 and "\n" or "")
end

print(INTRODUCTION)
print("| Topic | Functions and methods |\n|---|---|")
for _, topic in ipairs(topics) do
    local links = {}
    for _, entry in ipairs(topic.entries) do
        links[#links + 1] = entry.kind == "function" and link("`" .. entry.name .. "`", entry.name) or nil
    end
    print(("| %s | %s |"):format(link(topic.title, topic.title), table.concat(links, " ")))
end
print()
for _, topic in ipairs(topics) do
    print("## " .. topic.title .. "\n")
    for _, entry in ipairs(topic.entries) do
        print_entry(entry)
    end
end
