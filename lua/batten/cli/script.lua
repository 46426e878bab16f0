-- Runs a script in this Lua state: its arguments, modules, settings and limits.
local explain = require "batten.cli.explain"
local native = require "batten.native"
local paths = require "batten.paths"
local run = require "batten.run"
local tables = require "batten.tables"

---@class batten.Job
---@field path? string "-" is standard input
---@field source? string the script's text, if it has been read already
---@field args? string[]
---@field before? string[] the words of the command line before the script
---@field settings batten.Setting[]
---@field run table<string, any> fields of batten.Run
---@field time_limit? number
---@field memory_limit? number
---@field declare_only? boolean end as soon as the parameters are known
---@field lenient? boolean pass over settings that the script does not declare
---@field confined? boolean files that the script names itself go into the output folder too
---@field task? string a module whose `start(script, result)` takes over the saving of figures
---@field order? batten.Order for the task of `batten live`

---@class batten.Outcome
---@field status "ok"|"error"|"usage"|"interrupt"|"time"|"memory"|"exit"|"crash"
---@field message? string
---@field code? integer what the script gave to os.exit
---@field refused? string the setting that was wrong

---@class batten.Script
---@field job batten.Job
---@field declared batten.Parameter[]
---@field declarations_left integer calls of bt.params that the source has yet to make
---@field leave fun(outcome: batten.Outcome) ends the process from inside the script
local script = {}
script.__index = script

---The job that the options describe.
---@param parsed batten.Options
---@param path? string
---@return batten.Job
function script.job(parsed, path)
    local name = path and path ~= "-" and paths.base(path) or "figure"
    return {
        path = path,
        settings = parsed.settings,
        time_limit = parsed.time_limit,
        memory_limit = parsed.memory_limit,
        run = {
            name = name,
            output = parsed.output or run.output,
            formats = parsed.formats,
            dpi = parsed.dpi,
            theme = parsed.theme,
            turn = parsed.turn,
        },
    }
end

---@param path string
---@return string? source
---@return string? problem
function script.read(path)
    local file, problem = io.stdin, nil
    if path ~= "-" then
        file, problem = io.open(path, "rb")
    end
    if not file then
        return nil, "cannot open " .. problem
    end
    local source, cause = file:read("a")
    if path ~= "-" then
        file:close()
    end
    return source, cause and ("cannot read %s: %s"):format(path, cause)
end

---Applies the settings to the latest declaration. A name that it lacks may still be declared later.
---@param latest batten.Parameter[]
function script:apply_settings(latest)
    local settings = require "batten.params.settings"
    for _, setting in ipairs(self.job.settings) do
        local problem
        if settings.is_declared(latest, setting) then
            problem = settings.apply(latest, setting)
        elseif self.declarations_left <= 0 and not settings.is_declared(self.declared, setting) then
            problem = not self.job.lenient and settings.apply(self.declared, setting)
        end
        if problem then
            local message = problem .. "\n" .. settings.listing(self.declared)
            self.leave { status = "usage", message = message, refused = setting.name }
        end
    end
end

---@param latest batten.Parameter[]
function script:declare(latest)
    local places = {}
    for i, parameter in ipairs(self.declared) do
        places[parameter.name] = i
    end
    for _, parameter in ipairs(latest) do
        self.declared[places[parameter.name] or #self.declared + 1] = parameter
    end
    self.declarations_left = self.declarations_left - 1
    self:apply_settings(latest)
    if self.job.declare_only and self.declarations_left <= 0 then
        self.leave { status = "ok" }
    end
end

---Refuses the settings that no declaration took, once the script has run to its end.
function script:check_settings()
    self.declarations_left = 0
    if #self.job.settings > 0 then
        self:apply_settings {}
    end
end

---@param job batten.Job
local function set_arguments(job)
    local words, before = table.move(job.args or {}, 1, #(job.args or {}), 1, { [0] = job.path }), job.before or {}
    for i, word in ipairs(before) do
        words[job.path and i - #before - 1 or i - 1] = word
    end
    _G.arg = words
end

---Modules beside the script come first; through a link, beside the file that it points to as well.
---@param path string
local function add_module_path(path)
    for _, file in ipairs { native.real_path(path) or path, path } do
        local folder = file:match("^(.*)/") or "."
        if not folder:find("[;?]") then
            package.path = ("%s/?.lua;%s/?/init.lua;%s"):format(folder, folder, package.path)
        end
    end
end

---@param self batten.Script
local function watch_process_calls(self)
    local execute, system = os.execute, _G.os
    ---@param code? integer|boolean
    function system.exit(code)
        code = (code == nil or code == true) and 0 or code == false and 1 or math.tointeger(code)
        if not code then
            error("bad argument #1 to 'exit' (a whole number or a boolean expected)", 2)
        elseif code == 0 then
            self:check_settings()
            self.leave { status = "ok" }
        end
        self.leave { status = "exit", code = code, message = "ended with exit status " .. code }
    end
    -- While a command runs, Ctrl-C reaches only that command.
    ---@param ... string
    ---@return any ...
    function system.execute(...)
        local results = table.pack(execute(...))
        if results[2] == "signal" and results[3] == 2 then
            native.interrupt()
        end
        return table.unpack(results, 1, results.n)
    end
end

---Sets up the state, and starts the clock.
---@param job batten.Job
---@param leave fun(outcome: batten.Outcome)
---@return batten.Script
function script.start(job, leave)
    local self = setmetatable({ job = job, leave = leave, declared = {}, declarations_left = 0 }, script)
    tables.over(job.run, run)
    ---@param latest batten.Parameter[]
    function run.on_params(latest)
        self:declare(latest)
    end
    set_arguments(job)
    if job.path and job.path ~= "-" then
        add_module_path(job.path)
    end
    watch_process_calls(self)
    math.randomseed(0)
    native.set_limits(job.time_limit, job.memory_limit)
    return self
end

---Notes how many declarations a source holds.
---@param source string
---@return integer
function script:expect_declarations(source)
    local count = 0
    if source:find("params", 1, true) then
        count = select(2, source:gsub("%-%-[^\n]*", ""):gsub("%.params%s*[{(]", ""))
    end
    self.declarations_left = self.declarations_left + count
    return count
end

---Calls a function under the limits.
---@param fn function
---@param ... any
---@return string status
---@return any ... its results, or a message
function script.call(fn, ...)
    return native.guarded(explain, fn, ...)
end

---@param source string
---@param name string as `load` takes it
---@param ... string
---@return batten.Outcome
function script.execute(source, name, ...)
    local chunk, problem = load(source:gsub("^\xEF\xBB\xBF", ""):gsub("^#[^\n]*", ""), name, "t")
    if source:find("^\xFF\xFE") or source:find("^\xFE\xFF") then
        return { status = "error", message = name:sub(2) .. ": the script is in UTF-16; save it as UTF-8" }
    elseif not chunk then
        return { status = "error", message = explain(problem, name) }
    end
    local status, message = script.call(chunk, ...)
    return { status = status, message = status ~= "ok" and message or nil }
end

---@return batten.Outcome
function script:execute_file()
    local job = self.job
    return script.execute(job.source, job.path == "-" and "=stdin" or "@" .. job.path, table.unpack(job.args or {}))
end

return script
