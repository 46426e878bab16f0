-- The worker's side of a job: runs one script in a fresh state, and describes what came of it.
local bt = require "batten"
local files = require "batten.cli.files"
local native = require "batten.native"
local paths = require "batten.paths"
local run = require "batten.run"
local script = require "batten.cli.script"
local wire = require "batten.cli.wire"

---@class batten.Result: batten.Outcome
---@field declared batten.Parameter[] with their values
---@field measures {name: string, value: any}[]
---@field saved string[] figures
---@field written string[] what bt.write made, in a confined job
---@field inputs string[] the modules and data files that it loaded
---@field figures? string[] from here to `bytes`, what the task of `batten live` adds
---@field picture? table
---@field bytes? string
---@field last? boolean the worker ends with this job
---@field output string what the script printed
---@field errors string what it wrote to standard error

local job = {}

---@type table<string, string> where each file went that a confined script wrote
local moved = {}

---Where a confined job writes a file that the script names.
---@param path any
---@return any
local function confine(path)
    if type(path) ~= "string" or path:find("^/dev/") or files.inside(path, run.output) then
        return path
    end
    local outside = path:find("^/") or ("/" .. path):find("/%.%./")
    return run.output .. "/" .. (outside and path:match("[^/]*$") or path)
end

---@param result batten.Result
local function confine_writing(result)
    local write = rawget(bt, "write")
    ---@param path string
    ---@param ... any
    ---@return any ...
    function bt.write(path, ...)
        local confined = confine(path)
        local results = table.pack(write(confined, ...))
        result.written[#result.written + 1], moved[path] = not moved[path] and confined or nil, confined
        return table.unpack(results, 1, results.n)
    end
    ---@param document batten.Picture
    ---@param name? string
    ---@return boolean?
    function run.on_save(document, name)
        local extension = name and select(2, paths.split(name))
        local is_path = name and (extension or name:find("^/") or name:find("%.%./"))
        local confined = is_path and confine(name) or name
        if confined ~= name and not extension then
            confined = confined:sub(#run.output + 2)
        end
        if confined ~= name then
            document:save(confined)
        end
        return confined ~= name
    end
end

---Notes the files that the script loads, as its results depend on them too. Those that it wrote
---itself do not count, or every run would call for another.
---@param inputs string[]
local function record_inputs(inputs)
    local search, open, own = package.searchers[2], io.open, {}
    ---@param path string
    ---@param mode? string
    ---@return file*?
    function _G.io.open(path, mode)
        own[path or ""] = own[path] or type(mode) == "string" and mode:find("[wa+]")
        return open(path, mode)
    end
    package.searchers[2] = function(name)
        inputs[#inputs + 1] = package.searchpath(name, package.path)
        return search(name)
    end
    for name, holder in pairs { read = bt, read_points = bt, dofile = _G } do
        local read = rawget(holder, name)
        holder[name] = function(path, ...)
            path = moved[path] or path
            if type(path) == "string" and not own[path] and not files.inside(path, run.output) then
                inputs[#inputs + 1] = path
            end
            local results = table.pack(read(path, ...))
            return table.unpack(results, 1, results.n)
        end
    end
end

---@param request string an encoded batten.Job
---@return string reply an encoded batten.Result
function job.serve(request)
    local given = wire.decode(request)
    local result = { measures = run.measures, saved = run.saved, written = {}, inputs = {} }
    local running
    ---@param outcome batten.Outcome
    ---@return string
    local function reply(outcome)
        result.status, result.message, result.declared = outcome.status, outcome.message, running.declared
        result.refused = outcome.refused
        return wire.encode(result)
    end
    running = script.start(given, function(outcome)
        result.last = true
        native.reply_and_exit(reply(outcome))
    end)
    record_inputs(result.inputs)
    if given.confined then
        confine_writing(result)
    end
    if given.task then
        require(given.task).start(running, result)
    end
    running:expect_declarations(given.source)
    local outcome = running:execute_file()
    if outcome.status == "ok" then
        running:check_settings()
    end
    -- A script that was stopped may have left commands running, or the heap swollen.
    result.last = outcome.status ~= "ok" and outcome.status ~= "error"
    return reply(outcome)
end

return job
