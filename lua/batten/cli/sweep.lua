-- `batten sweep`: runs the variants that are not done yet, and sums them all up.
local files = require "batten.cli.files"
local inspect = require "batten.cli.inspect"
local journal_of = require("batten.cli.sweep.journal").new
local options = require "batten.cli.options"
local pictures = require "batten.cli.sweep.pictures"
local plan_of = require "batten.cli.sweep.plan"
local pool = require "batten.cli.pool"
local progress = require "batten.cli.progress"
local results = require "batten.cli.sweep.results"

local MESSAGES_SHOWN, MAX_MEASURES = 10, 10000

---The variants on the contact sheet need a PNG, whatever the formats.
---@param formats? string[]
---@return string[]?
local function with_png(formats)
    local lacks = formats and not table.concat(formats, " "):find("png")
    return lacks and table.move(formats, 1, #formats, 2, { "png" }) or formats
end

---@param parsed batten.Options
---@param job batten.Job
---@param plan batten.Plan
---@param journal batten.Journal
---@return batten.Progress
local function run_variants(parsed, job, plan, journal)
    local shard = parsed.shard or { index = 1, count = 1 }
    local total, done, failed = 0, 0, 0
    for number = shard.index, plan.count, shard.count do
        if parsed.restart then
            journal:forget(number)
        end
        local record = journal:read(number)
        total, done = total + 1, done + (record and 1 or 0)
        failed = failed + (record and record.status ~= "ok" and 1 or 0)
    end
    if done < total then
        os.remove(journal.output .. "/results.csv")
    end
    if done > 0 then
        io.stderr:write(("resuming: %d of %d variants are done\n"):format(done, total))
    end
    local workers <close> = pool.new(parsed.jobs)
    local meter <close> = progress.new("variants", total, done)
    local on_sheet = pictures.on_sheet(plan)
    meter.failed = failed
    ---@param ... string
    function workers.spill(...)
        meter:relay(...)
    end
    for number = shard.index, plan.count, shard.count do
        if done == 0 or not journal:read(number) then
            journal:forget(number)
            files.make_folders(journal:folder(number))
            local variant = inspect.vary(job, { settings = plan:settings(number), confined = true },
                { output = journal:folder(number), formats = on_sheet[number] and with_png(job.run.formats) })
            workers:submit(variant, function(result)
                if result.status == "interrupt" then
                    error("interrupted", 0)
                end
                journal:write(number, result)
                meter:step(("variant %d (%s)"):format(number, plan:caption(number)), result,
                    meter.failed - failed >= MESSAGES_SHOWN)
            end)
        end
    end
    workers:finish()
    return meter
end

---@param plan batten.Plan
---@param journal batten.Journal
---@return string[]? measures nothing while some variant is not done
local function survey(plan, journal)
    local measures = {}
    for number = 1, plan.count do
        local record = journal:read(number)
        if not record then
            return nil
        end
        results.add_measures(measures, record)
        if #measures > MAX_MEASURES then
            error(("the variants have more different measures than the limit of %d"):format(MAX_MEASURES), 0)
        end
    end
    return measures
end

---@param parsed batten.Options
---@return integer status
return function(parsed)
    if parsed.restart and parsed.shard then
        options.refuse("--restart cannot go with --shard; remove the output folder instead")
    end
    local job = inspect.job(parsed)
    local plan = plan_of(parsed, inspect.parameters(job))
    local journal = journal_of(job, parsed, plan.count)
    if journal:claim() then
        io.stderr:write("starting afresh: ", journal.output, " held a sweep with another script or other options\n")
    end
    local meter = run_variants(parsed, job, plan, journal)
    local measures, path = survey(plan, journal), journal.output .. "/results.csv"
    if measures then
        results.write(path, plan, journal, measures)
        journal:note_summaries { "results.csv", table.unpack(pictures.save(job, plan, journal, measures)) }
    elseif not parsed.shard then
        error(journal.output .. " was changed by another sweep", 0)
    end
    meter:conclude(measures and path or "the last shard to finish writes " .. path)
    return meter.failed > 0 and 1 or 0
end
