-- The interactive prompt.
local bt = require "batten"
local files = require "batten.cli.files"
local native = require "batten.native"
local script = require "batten.cli.script"

local stdin, stdout, stderr = io.stdin, io.stdout, io.stderr
local MAX_ITEMS, MAX_DEPTH = 50, 3

---Adds the names that can follow `value.` to a set.
---@param value any
---@param names table<string, true>
local function collect_names(value, names)
    for _ = 1, MAX_DEPTH + 1 do
        for name in next, type(value) == "table" and value or {} do
            if type(name) == "string" and name:find("^[%a_][%w_]*$") and not name:find("^__") then
                names[name] = true
            end
        end
        local meta = debug.getmetatable(value)
        -- batten's objects keep their methods in the first slot, whatever their __index is.
        value = meta and (rawget(meta, 1) or rawget(meta, "__index"))
    end
end

---@param word string such as "bt.sur" or "curve:ins"
---@return string[]
local function complete(word)
    local path, start = word:match("^(.-)([%w_]*)$")
    local value, names, matches = _G, {}, {}
    for name in path:gmatch("[^.:]+") do
        value = value[name]
    end
    collect_names(value, names)
    for name in pairs(names) do
        matches[#matches + 1] = name:sub(1, #start) == start and path .. name or nil
    end
    table.sort(matches)
    return matches
end

---A plain table is shown by its contents, as many results are lists.
---@param value any
---@param depth integer
---@return string
local function show(value, depth)
    if type(value) == "string" and depth > 0 then
        return ("%q"):format(value)
    elseif type(value) ~= "table" or getmetatable(value) and getmetatable(value).__tostring then
        return tostring(value)
    elseif depth == MAX_DEPTH then
        return "{...}"
    end
    local parts, keys, length = {}, {}, rawlen(value)
    for key in next, value do
        keys[#keys + 1] = not (math.type(key) == "integer" and key >= 1 and key <= length) and key or nil
    end
    table.sort(keys, function(a, b)
        return tostring(a) < tostring(b)
    end)
    for i = 1, math.min(length + #keys, MAX_ITEMS) do
        local key = keys[i - length]
        parts[i] = key and ("%s = %s"):format(key, show(value[key], depth + 1)) or show(value[i], depth + 1)
    end
    parts[#parts + 1] = length + #keys > MAX_ITEMS and ("... %d more"):format(length + #keys - MAX_ITEMS) or nil
    return "{" .. table.concat(parts, ", ") .. "}"
end

---@param chunk function
local function evaluate(chunk)
    local results = table.pack(chunk())
    for i = 1, results.n do
        stdout:write(show(results[i], 0), i < results.n and "\t" or "\n")
    end
end

---A `local` would be gone by the next line, so it becomes a global and pasted examples work.
---@param text string
---@return function?
---@return string? problem
local function compile(text)
    return load("return " .. text, "=stdin", "t")
        or load(text:gsub("^%s*local%s+", ""), "=stdin", "t")
        or load(text, "=stdin", "t"), select(2, load(text, "=stdin", "t"))
end

---@return string?
local function history_path()
    local home, state = os.getenv("HOME"), os.getenv("XDG_STATE_HOME")
    local folder = state and state ~= "" and state .. "/batten" or home and home .. "/.local/state/batten"
    return folder and pcall(files.make_folders, folder) and folder .. "/history" or nil
end

---@param at_terminal boolean
---@return fun(prompt: string): string|false|nil line false after Ctrl-C
local function line_reader(at_terminal)
    local edits = at_terminal and native.terminal_columns(1) and native.has_editor()
    local history = edits and history_path() or nil
    return function(prompt)
        stdout:flush()
        native.set_limits(nil, nil, at_terminal)
        if edits then
            return native.edit_line(prompt, complete, history)
        end
        stderr:write(at_terminal and prompt or "")
        local line, problem = stdin:read("l")
        return line or at_terminal and problem and false or nil
    end
end

---`help NAME` and `exit`, unless the user has given those words a meaning.
---@param line string
---@return function?
local function command_in(line)
    local word, rest = line:match("^%s*(%a+)(.*)$")
    local name = word and rawget(_G, word) == nil and rest:match("^[%s(\"']*([%w_.:]*)[%s)\"']*$")
    if name == "" and (word == "exit" or word == "quit") then
        return os.exit
    end
    return name and word == "help" and function()
        local text, problem = require("batten.reference").lookup(name ~= "" and name or nil)
        stdout:write((text or error(problem, 0)):match("^(.-)\n?$"), "\n")
    end or nil
end

---Reads lines until they make a whole statement.
---@param read_line fun(prompt: string): string|false|nil
---@return function|false|nil chunk false if it is wrong or abandoned; nil at the end of the input
---@return string? problem
local function read_statement(read_line)
    local text, problem
    while true do
        local line = read_line(text and ">> " or "> ")
        if not line then
            return (line == false or text) and false, line == nil and problem or nil
        end
        local chunk = not text and command_in(line)
        if chunk then
            return chunk
        end
        text = text and text .. "\n" .. line or line
        chunk, problem = compile(text)
        if chunk or not problem:find("<eof>$") then
            return chunk or false, problem
        end
    end
end

---@param job batten.Job its limits hold for each statement
---@return integer status at a terminal 0; otherwise 1 if any statement failed
return function(job)
    local at_terminal, failed = native.terminal_columns(0) ~= nil, false
    local read_line = line_reader(at_terminal)
    if at_terminal then
        stderr:write("batten ", bt.version, ". `bt` is loaded. Tab completes a name, `help NAME` describes it, and ",
            "Ctrl-D leaves.\n")
    end
    while true do
        local chunk, problem = read_statement(read_line)
        local status = "error"
        if chunk == nil then
            stderr:write(at_terminal and "\n" or "")
            return failed and not at_terminal and 1 or 0
        elseif chunk then
            native.set_limits(job.time_limit, job.memory_limit, at_terminal)
            status, problem = script.call(evaluate, chunk)
        end
        if status ~= "ok" then
            failed = true
            stderr:write(problem or "", "\n")
        end
        if status ~= "ok" and status ~= "error" and not at_terminal then
            return 1
        end
    end
end
