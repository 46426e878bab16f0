-- The worker's side of a job: runs one script in a fresh state, and describes what came of it.
local bt = require "batten"
local files = require "batten.cli.files"
local native = require "batten.native"
local run = require "batten.run"
local script = require "batten.cli.script"
local wire = require "batten.cli.wire"

---@class batten.Job
---@field confined? boolean files that the script names itself go into the output folder too
---@field task? string a module whose `start(job, result)` takes over the saving of figures

---@class batten.Result: batten.Outcome
---@field declared batten.Parameter[] with their values
---@field measures {name: string, value: any}[]
---@field saved string[] figures
---@field written string[] what bt.write made, in a confined job
---@field modules string[] the files that `require` loaded
---@field last? boolean the worker ends with this job
---@field output string what the script printed
---@field errors string what it wrote to standard error

local job = {}

---Where a confined job writes a file that the script names.
---@param path any
---@return any
function job.confine(path)
    if type(path) ~= "string" or path:find("^/dev/") or files.inside(path, run.output) then
        return path
    end
    local outside = path:find("^/") or ("/" .. path):find("/%.%./")
    return run.output .. "/" .. (outside and path:match("[^/]*$") or path)
end

---@param result batten.Result
local function confine_writing(result)
    local write = rawget(bt, "write")
    function bt.write(path, ...)
        path = job.confine(path)
        local results = table.pack(write(path, ...))
        result.written[#result.written + 1] = path
        return table.unpack(results, 1, results.n)
    end
end

---@param modules string[]
local function record_modules(modules)
    local search = package.searchers[2]
    package.searchers[2] = function(name)
        modules[#modules + 1] = package.searchpath(name, package.path)
        return search(name)
    end
end

---@param request string an encoded batten.Job
---@return string reply an encoded batten.Result
function job.serve(request)
    local given = wire.decode(request)
    local result = { measures = run.measures, saved = run.saved, written = {}, modules = {} }
    local running
    local function reply(outcome)
        result.status, result.message, result.declared = outcome.status, outcome.message, running.declared
        return wire.encode(result)
    end
    running = script.start(given, function(outcome)
        result.last = true
        native.reply_and_exit(reply(outcome))
    end)
    record_modules(result.modules)
    if given.confined then
        confine_writing(result)
    end
    if given.task then
        require(given.task).start(given, result)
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
