-- Learns about a script before it is run in earnest.
local files = require "batten.cli.files"
local options = require "batten.cli.options"
local pool = require "batten.cli.pool"
local script = require "batten.cli.script"
local series = require "batten.params.series"
local settings = require "batten.params.settings"
local tables = require "batten.tables"

local inspect = {}

---Reads the job's script, so that every worker runs the same text.
---@param job batten.Job
---@return batten.Job
function inspect.read(job)
    local problem
    job.source, problem = script.read(job.path)
    return job.source and job or options.refuse("%s", problem)
end

---The job for a command that takes one script and its arguments.
---@param parsed batten.Options
---@return batten.Job
function inspect.job(parsed)
    local job = script.job(parsed, parsed.words[1] or options.refuse("%s needs a script", parsed.command))
    job.args = table.move(parsed.words, 2, #parsed.words, 1, {})
    return inspect.read(job)
end

---A copy of the job, with other values for some of its fields and of its run's.
---@param job batten.Job
---@param fields table<string, any>
---@param run_fields? table<string, any>
---@return batten.Job
function inspect.vary(job, fields, run_fields)
    local copy = tables.copy(job, fields)
    copy.run = tables.copy(job.run, run_fields)
    return copy
end

---Runs the script up to its bt.params, with its files kept out of the way.
---@param job batten.Job
---@return batten.Parameter[]
function inspect.parameters(job)
    local scratch <close> = files.scratch()
    local workers <close> = pool.new(1)
    local trial = inspect.vary(job, { settings = {}, declare_only = true, confined = true }, { output = scratch.path })
    local result = workers:run(trial)
    if result.status ~= "ok" then
        error(result.message, 0)
    end
    return result.declared
end

---Reads each -D as a range or a list.
---@param declared batten.Parameter[]
---@param given batten.Setting[]
---@return batten.Series[]
function inspect.series(declared, given)
    local list, named = {}, {}
    for i, setting in ipairs(given) do
        local one, problem = series.parse(declared, setting)
        list[i] = one or options.refuse("%s\n%s", problem, settings.listing(declared))
        named[setting.name] = not named[setting.name] or options.refuse("-D %s is given twice", setting.name)
    end
    return list
end

return inspect
