-- The program's entry point: picks the command, and gives the exit status.
local native = require "batten.native"
local options = require "batten.cli.options"

local main = {}

---@param problem any
---@return any
local function unchanged(problem)
    return problem
end

---@param parsed batten.Options
---@return integer
local function show_reference(parsed)
    if #parsed.words > 1 then
        options.refuse("doc takes one name")
    end
    local text, message = require("batten.reference").lookup(parsed.words[1])
    if not text then
        error(message, 0)
    end
    io.stdout:write(text, text:sub(-1) == "\n" and "" or "\n")
    return 0
end

---@param argv string[]
---@return integer status
local function dispatch(argv)
    local parsed = options.parse(argv)
    if parsed.version then
        io.stdout:write("batten ", require("batten").version, " (", _VERSION, ")\n")
        return 0
    elseif parsed.help then
        return require("batten.cli.help")(parsed)
    elseif parsed.command == "run" then
        return require("batten.cli.run")(parsed)
    end
    local command = parsed.command == "doc" and show_reference or require("batten.cli." .. parsed.command)
    local status, result = native.guarded(unchanged, command, parsed)
    if status == "interrupt" and parsed.command == "live" then
        return 0
    end
    return status == "ok" and result or error(result, 0)
end

---@param argv string[] from index 0
---@return integer status
function main.main(argv)
    local stderr = io.stderr
    local ok, result = pcall(dispatch, argv)
    if ok and native.output_failed() then
        ok, result = false, "cannot write to standard output"
    end
    if ok then
        return result
    elseif type(result) == "table" then
        stderr:write("batten: ", result.usage, result.usage:find("\n") and "\n" or "\nTry `batten --help`.\n")
        return 2
    end
    stderr:write("batten: ", result, "\n")
    return 1
end

return main
