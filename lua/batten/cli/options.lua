-- Reads the command line.
local native = require "batten.native"
local paths = require "batten.paths"

---@class batten.Options
---@field command "run"|"figures"|"sweep"|"animate"|"live"|"doc"
---@field words string[] what is not an option; for "run", the script and its arguments
---@field before string[] the command line up to the script, for `arg`
---@field settings batten.Setting[]
---@field chunks string[] each -e
---@field output? string
---@field formats? string[]
---@field dpi? number
---@field theme? string
---@field turn? {azimuth: number, elevation: number}
---@field jobs? integer
---@field time_limit? number
---@field memory_limit? number
---@field samples? integer
---@field seed? integer
---@field shard? {index: integer, count: integer}
---@field restart? boolean
---@field frames? integer
---@field fps? number
---@field bounce? boolean
---@field port? integer
---@field interactive? boolean
---@field help? boolean
---@field version? boolean

local options = {}

options.COMMANDS = { figures = true, sweep = true, animate = true, live = true, doc = true }
local SHORT = {
    o = "--output", f = "--format", j = "--jobs", h = "--help",
    D = "--define", e = "--execute", i = "--interactive",
}

---Ends the command with exit status 2.
---@param format string
---@param ... any
function options.refuse(format, ...)
    error({ usage = format:format(...) })
end

---@param least number
---@param most number
---@param whole? boolean
---@return fun(text: string, flag: string): number
local function number(least, most, whole)
    return function(text, flag)
        local value = tonumber(text)
        value = value and (not whole and value or math.tointeger(value))
        if not value or value < least or value > most then
            options.refuse("%s needs a %snumber from %.10g to %.10g, got '%s'", flag, whole and "whole " or "",
                least, most, text)
        end
        return value
    end
end

---Gives the name, if it is a key of `known`.
---@param what string
---@param name string
---@param known table<string, any>
---@return string
function options.choice(what, name, known)
    return known[name] and name or options.refuse("%s", native.unknown(what, name, known))
end

---@type table<string, fun(text: string, flag: string): any>
local read = {}

---@param text string
---@param flag string
---@return string
function read.folder(text, flag)
    local _, extension = paths.split(text)
    if extension and paths.FORMATS[extension:lower()] then
        options.refuse("%s names a folder, not a file; -f %s picks the format", flag, extension:lower())
    end
    return text ~= "" and (text:match("^.*[^/]") or "/") or options.refuse("%s needs a folder", flag)
end

---@param text string
---@return string[]
function read.formats(text)
    local formats = {}
    for name in (text:lower() .. ","):gmatch("%s*([^,]-)%s*,") do
        if not ("," .. table.concat(formats, ",") .. ","):find("," .. name .. ",", 1, true) or name == "" then
            formats[#formats + 1] = options.choice("format", name, paths.FORMATS)
        end
    end
    return formats
end

---@param text string
---@return string
function read.theme(text)
    return options.choice("theme", text, require "batten.themes")
end

---@param text string
---@return batten.Setting
function read.setting(text)
    local name, value = text:match("^([^=]+)=(.*)$")
    return name and { name = name, text = value } or options.refuse("-D needs NAME=VALUE, got '%s'", text)
end

---@param text string
---@param flag string
---@return {azimuth: number, elevation: number}
function read.turn(text, flag)
    return require("batten.params.values").turn(text)
        or options.refuse("%s needs AZIMUTH,ELEVATION in radians, within 1000, got '%s'", flag, text)
end

---@param text string
---@param flag string
---@return table
function read.shard(text, flag)
    local index, count = text:match("^(%d+)/(%d+)$")
    if not index then
        options.refuse("%s needs I/N, such as 2/8, got '%s'", flag, text)
    end
    count = number(1, 1e4, true)(count, flag .. " I/N: N")
    return { index = number(1, count, true)(index, flag .. " I/N: I"), count = count }
end

-- With no `read`, an option is a switch. `only` lists the commands that take it.
local OPTIONS = {
    ["--output"] = { key = "output", read = read.folder },
    ["--format"] = { key = "formats", read = read.formats },
    ["--dpi"] = { key = "dpi", read = number(1, 10000) },
    ["--theme"] = { key = "theme", read = read.theme },
    ["--turn"] = { key = "turn", read = read.turn },
    ["--define"] = { key = "settings", read = read.setting, repeats = true },
    ["--jobs"] = { key = "jobs", read = number(1, 256, true) },
    ["--time-limit"] = { key = "time_limit", read = number(0.001, 1e9) },
    ["--memory-limit"] = { key = "memory_limit", read = number(1, 1e9) },
    ["--help"] = { key = "help" },
    ["--version"] = { key = "version" },
    ["--execute"] = { key = "chunks", read = tostring, repeats = true, only = "run" },
    ["--interactive"] = { key = "interactive", only = "run" },
    ["--samples"] = { key = "samples", read = number(1, 1e7, true), only = "sweep" },
    ["--seed"] = { key = "seed", read = number(0, 2 ^ 32 - 1, true), only = "sweep" },
    ["--shard"] = { key = "shard", read = read.shard, only = "sweep" },
    ["--restart"] = { key = "restart", only = "sweep" },
    ["--frames"] = { key = "frames", read = number(2, 10000, true), only = "animate" },
    ["--fps"] = { key = "fps", read = number(0.01, 50), only = "animate" },
    ["--bounce"] = { key = "bounce", only = "animate" },
    ["--port"] = { key = "port", read = number(0, 65535, true), only = "live" },
}

---Splits "--dpi=300" or "-j4".
---@param word string
---@return string flag
---@return string? value
local function split(word)
    if word:sub(1, 2) == "--" then
        return word:match("^[^=]*"), word:match("=(.*)")
    end
    local flag = SHORT[word:sub(2, 2)]
    if flag and #word > 2 then
        return OPTIONS[flag].read and flag or word, word:sub(3)
    end
    return flag or word
end

---After the script, only the general options are batten's, and "-file" is not "-f ile".
---@param word string
---@return boolean
local function belongs_to_script(word)
    local flag, value = split(word)
    local joined = value and word:sub(2, 2) ~= "-" and not word:find("^%-D.+=") and not word:find("^%-j%d+$")
    return joined or not OPTIONS[flag] or OPTIONS[flag].only ~= nil
end

---@param parsed batten.Options
---@param argv string[]
---@param at integer
---@return integer last the last word taken
local function take_option(parsed, argv, at)
    local flag, value = split(argv[at])
    local option, shown = OPTIONS[options.choice("option", flag, OPTIONS)], argv[at]:match("^%-%-[^=]*") or flag
    if option.read and not value then
        at = at + 1
        value = argv[at] or options.refuse("%s needs a value", argv[at - 1])
    elseif value and not option.read then
        options.refuse("%s takes no value", shown)
    end
    value = not option.read or option.read(value, shown)
    if option.repeats then
        table.insert(parsed[option.key], value)
    else
        parsed[option.key] = value
    end
    return at
end

---@param parsed batten.Options
local function check_command(parsed)
    for flag, option in pairs(OPTIONS) do
        local value = parsed[option.key]
        if option.only and option.only ~= parsed.command and value and not (option.repeats and #value == 0) then
            options.refuse("%s goes only with `batten %s`", flag, option.only == "run" and "[SCRIPT]" or option.only)
        end
    end
end

---@param argv string[] from index 0
---@return batten.Options
function options.parse(argv)
    local parsed = { command = "run", words = {}, settings = {}, chunks = {} }
    local words, at, literal = parsed.words, 1, false
    while argv[at] do
        local word, in_script = argv[at], parsed.command == "run" and #words > 0
        if word == "--" and not literal then
            literal = true
        elseif not literal and word:find("^%-.") and not (in_script and belongs_to_script(word)) then
            at = take_option(parsed, argv, at)
        elseif not literal and parsed.command == "run" and #words == 0 and options.COMMANDS[word] then
            parsed.command = word
        elseif not literal and at == 1 and word == "help" then
            parsed.help = true
        else
            words[#words + 1] = word
            parsed.before = parsed.before or table.move(argv, 0, at - 1, 1, {})
        end
        at = at + 1
    end
    parsed.before = parsed.before or table.move(argv, 0, #argv, 1, {})
    check_command(parsed)
    return parsed
end

return options
