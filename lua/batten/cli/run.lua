-- `batten script.lua`, `batten -e CODE` and the way into the prompt.
local native = require "batten.native"
local options = require "batten.cli.options"
local run = require "batten.run"
local script = require "batten.cli.script"

local stderr, exit = io.stderr, os.exit
local MOST_NAMED = 4

---Says how the run ended, and gives the exit status.
---@param outcome batten.Outcome
---@return integer
local function report(outcome)
    for _, measure in ipairs(run.measures) do
        stderr:write(measure.name, " = ", require("batten.params.values").format(measure.value), "\n")
    end
    if #run.saved > 0 and native.terminal_columns(2) then
        local more = #run.saved > MOST_NAMED and (" and %d more"):format(#run.saved - MOST_NAMED) or ""
        stderr:write("saved ", table.concat(run.saved, ", ", 1, math.min(#run.saved, MOST_NAMED)), more, "\n")
    end
    if outcome.status == "ok" or outcome.status == "exit" then
        return outcome.code or 0
    end
    stderr:write(outcome.status == "usage" and "batten: " or "", outcome.message, "\n")
    return outcome.status == "usage" and 2 or 1
end

---@param outcome batten.Outcome
local function leave(outcome)
    local status = report(outcome)
    if status == 0 and native.output_failed() then
        stderr:write("batten: cannot write to standard output\n")
        status = 1
    end
    exit(status, true)
end

---@param parsed batten.Options
---@return batten.Job
local function job_of(parsed)
    local path = parsed.words[1]
    local job = script.job(parsed, path)
    job.args, job.before = table.move(parsed.words, 2, #parsed.words, 1, {}), parsed.before
    if path then
        local problem
        job.source, problem = script.read(path)
        if not job.source then
            local hint = native.unknown("command", path, options.COMMANDS)
            options.refuse("%s%s", problem, not path:find("[./]") and "; " .. hint or "")
        end
    end
    return job
end

---@param parsed batten.Options
---@return integer status
return function(parsed)
    local job = job_of(parsed)
    local prompts = parsed.interactive or not job.path and #parsed.chunks == 0
    local running = script.start(job, leave)
    running:expect_declarations(table.concat(parsed.chunks, "\n") .. "\n" .. (job.source or ""))
    if prompts or #parsed.chunks > 0 then
        _G.bt = require "batten"
    end
    local outcome = { status = "ok" }
    for _, chunk in ipairs(parsed.chunks) do
        outcome = outcome.status == "ok" and script.execute(chunk, "=(command line)") or outcome
    end
    if job.path and outcome.status == "ok" then
        outcome = running:execute_file()
    end
    if prompts and outcome.status == "ok" then
        running.declarations_left = math.maxinteger
        return require("batten.cli.prompt")(job)
    elseif outcome.status == "ok" then
        running:check_settings()
    end
    return report(outcome)
end
