-- Holds LuaLS annotations to the code under them: lua5.4 tools/check-annotations.lua FILE...
-- It checks signatures, the number of arguments in calls, and the names of types. It infers no types.

-- Debian installs luacheck, whose parser this borrows, for Lua 5.1 only.
package.path = package.path .. ";/usr/share/lua/5.1/?.lua"
local decoder = require "luacheck.decoder"
local parser = require "luacheck.parser"

local split_type = dofile(arg[0]:gsub("[^/]*$", "") .. "../lua/batten/reference/parse.lua").split_type

local BUILT_IN = " any boolean false file fun function integer nil number string table thread true unknown userdata "
local TAGS = " alias cast class diagnostic field generic meta operator overload param return type "

local problems, files, defined = {}, {}, {}

local function report(file, line, format, ...)
    problems[#problems + 1] = ("%s:%d: " .. format):format(file.path, line, ...)
end

local function read(path)
    local handle <close> = assert(io.open(path, "rb"))
    local source = handle:read("a")
    local file = { path = path, lines = {}, tree = parser.parse(decoder.decode(source)), signatures = {} }
    for line in source:gmatch("[^\n]*") do
        file.lines[#file.lines + 1] = line
    end
    return file
end

-- Calls `visit(node, parent)` on all below `node`, but not below a node for which it gives true.
local function walk(node, visit)
    for _, child in ipairs(node) do
        if type(child) == "table" and not visit(child, node) then
            walk(child, visit)
        end
    end
end

-- The text after each tag of the comment that ends above a line.
local function tags_above(file, line)
    local tags = { param = {}, ["return"] = {}, type = {}, generic = {}, overload = {} }
    for i = line - 1, 1, -1 do
        if not file.lines[i]:find("^%s*%-%-%-") then
            break
        end
        local tag, text = file.lines[i]:match("^%s*%-%-%-@(%w+)%s*(.*)")
        table.insert(tags[tag] or {}, 1, text)
    end
    return tags
end

local function most_results(definition)
    local most = 0
    walk(definition[2], function(node)
        most = node.tag == "Return" and math.max(most, #node) or most
        return node.tag == "Function"
    end)
    return most
end

local function check_function(file, definition, name)
    local tags = tags_above(file, definition.line)
    if #tags.type > 0 or not name and #tags.param + #tags["return"] == 0 then
        return
    end
    local actual, stated, least = {}, {}, 0
    for _, param in ipairs(definition[1]) do
        actual[#actual + 1] = not param.implicit and (param.tag == "Dots" and "..." or param[1]) or nil
    end
    for i, text in ipairs(tags.param) do
        local optional, rest
        stated[i], optional, rest = text:match("^([^%s?]*)(%??)%s*(.*)")
        local kind = split_type(rest)
        local takes_nil = optional ~= "" or stated[i] == "..." or kind == "any" or kind:find("%?$") or kind:find("|nil")
        least = takes_nil and least or i
    end
    local has, says = table.concat(actual, ", "), table.concat(stated, ", ")
    if has ~= says then
        report(file, definition.line, "%s takes (%s), but its @param lines say (%s)", name or "this", has, says)
    end
    local results, last = most_results(definition), tags["return"][#tags["return"]] or ""
    if results > #tags["return"] and not last:find("...", 1, true) then
        report(file, definition.line, "%s returns %d, but has %d @return", name or "this", results, #tags["return"])
    elseif results == 0 and #tags["return"] > 0 and #definition[2] > 0 then
        report(file, definition.line, "%s has @return, but returns nothing", name or "this")
    end
    if name and #tags.overload == 0 then
        -- A name with two definitions in one file is left alone.
        file.signatures[name] = file.signatures[name] == nil
            and { least = least, most = actual[#actual] == "..." and math.huge or #actual }
    end
end

local function check_functions(file)
    local named = {}
    walk(file.tree, function(node)
        if node.tag == "Function" then
            local name = not named[node.line] and (file.lines[node.line]:match("^%s*function ([%w_.:]+)")
                or file.lines[node.line]:match("^%s*local function ([%w_]+)")) or nil
            named[node.line] = true
            check_function(file, node, name)
        end
    end)
end

-- The signature behind `name(...)`, `module.name(...)` of this file, or that of a module it requires.
local function signature_finder(file, modules)
    local required, shadowed = {}, {}
    for _, line in ipairs(file.lines) do
        local variable, module = line:match('^local ([%w_]+) = require "([%w_.]+)"$')
        required[variable or ""] = modules[module]
    end
    walk(file.tree, function(node)
        for _, variable in ipairs((node.tag == "Function" or node.tag == "Forin") and node[1] or {}) do
            shadowed[variable[1]] = true
        end
    end)
    return function(callee)
        if callee.tag == "Id" then
            return not shadowed[callee[1]] and file.signatures[callee[1]], callee[1]
        elseif callee.tag == "Index" and callee[1].tag == "Id" and callee[2].tag == "String" then
            local variable, field = callee[1][1], "." .. callee[2][1]
            local module = required[variable]
            local signature = module and module.signatures[module.exported .. field]
            return not shadowed[variable] and (signature or file.signatures[variable .. field]), variable .. field
        end
    end
end

local function check_calls(file, modules)
    local find = signature_finder(file, modules)
    walk(file.tree, function(node)
        if node.tag ~= "Call" then
            return
        end
        local signature, name = find(node[1])
        local count, last = #node - 1, #node > 1 and node[#node].tag
        local open = last == "Call" or last == "Invoke" or last == "Dots"
        if signature and (count > signature.most or count < signature.least and not open) then
            report(file, node.line, "%s takes %d to %g arguments, not %d", name, signature.least, signature.most, count)
        end
    end)
end

local function define_types(file)
    for i, line in ipairs(file.lines) do
        local tag, name = line:match("^%s*%-%-%-@(%w+) ([%w_.]+)")
        -- In lua/meta a bare @class reopens one, to add methods.
        local reopens = tag == "class" and file.lines[1]:find("^%-%-%-@meta") and line:find(name .. "$")
            and not (file.lines[i - 1]:find("^%-%-%-") or file.lines[i + 1]:find("^%-%-%-"))
        if (tag == "class" or tag == "alias") and not reopens then
            if defined[name] then
                report(file, i, "%s is already defined at %s", name, defined[name])
            end
            defined[name] = file.path .. ":" .. i
        end
    end
end

local TYPE_AFTER = { param = "^%S+%s*(.*)", field = "^%S+%s*(.*)", alias = "^%S+%s*(.*)", class = "^[^:]*:?%s*(.*)",
    operator = "^%w+(.*)", ["return"] = ".*", type = ".*", overload = ".*" }

local function check_types(file)
    local generics = {}
    for i, line in ipairs(file.lines) do
        local tag, text = line:match("^%s*%-%-%-@(%w+)%s*(.*)")
        local kind = TYPE_AFTER[tag] and split_type(text:match(TYPE_AFTER[tag]) or "") or line:match("@as (.-)%]%]")
        if tag and not TAGS:find(" " .. tag .. " ", 1, true) then
            report(file, i, "unknown tag @%s", tag)
        elseif kind == "" and tag ~= "class" and tag ~= "alias" then
            report(file, i, "@%s has no type", tag)
        end
        for name in (tag == "generic" and text:gsub(":[^,]*", "") or ""):gmatch("%w+") do
            generics[name] = true
        end
        for name in (kind or ""):gsub('"[^"]*"', ""):gsub("[%w_]+%??:", ""):gmatch("%a[%w_.]*") do
            if not (defined[name] or generics[name] or BUILT_IN:find(" " .. name .. " ", 1, true)) then
                report(file, i, "no type is called %s", name)
            end
        end
    end
end

local modules = {}
for i, path in ipairs(arg) do
    local file = read(path)
    local last = file.tree[#file.tree] or {}
    file.exported = last.tag == "Return" and last[1].tag == "Id" and last[1][1] or ""
    files[i], modules[path:gsub("^.*lua/", ""):gsub("%.lua$", ""):gsub("/", ".")] = file, file
    define_types(file)
    check_functions(file)
end
for _, file in ipairs(files) do
    check_types(file)
    check_calls(file, modules)
end
for _, problem in ipairs(problems) do
    print(problem)
end
os.exit(#problems == 0)
