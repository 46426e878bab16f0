-- `batten animate`: runs a script once for each frame, and saves its figures as pages with one view.
local bt = require "batten"
local document = require "batten.document"
local inspect = require "batten.cli.inspect"
local native = require "batten.native"
local options = require "batten.cli.options"
local paths = require "batten.paths"
local progress = require "batten.cli.progress"
local run = require "batten.run"
local script = require "batten.cli.script"
local settings = require "batten.params.settings"

local FRAMES, MAX_FRAMES, FPS, DPI = 51, 10000, 25, 120

---Ranges move together, so those with no step take the length of the others.
---@param all batten.Series[]
---@param frames? integer
---@return integer
local function count_frames(all, frames)
    local natural = 1
    for _, one in ipairs(all) do
        if not one.count then
            local whole_numbers = one.target.kind == "integer" and math.abs(one.to + 0.0 - one.from) + 1
            natural = math.max(natural, whole_numbers or FRAMES)
        elseif one.count > 1 and one.count ~= (frames or one.count) then
            options.refuse("%s has %d values, but there are %d frames", one.name, one.count, frames)
        elseif one.count > 1 then
            frames = one.count
        end
    end
    frames = frames or natural
    if frames > MAX_FRAMES then
        options.refuse("%.0f frames are above the limit of %d", frames, MAX_FRAMES)
    end
    for _, one in ipairs(all) do
        one.count = one.count or math.tointeger(frames)
    end
    return math.tointeger(frames) --[[@as integer]]
end

---@param live table
---@return fun() restore gives the table its present contents again
local function snapshot(live)
    local kept = {}
    for key, value in next, live do
        kept[key] = value
    end
    return function()
        for key in next, live do
            rawset(live, key, kept[key])
        end
    end
end

---@param outcome batten.Outcome
local function fail_unless_ok(outcome)
    if outcome.status ~= "ok" then
        error(outcome.status == "usage" and { usage = outcome.message } or outcome.message, 0)
    end
end

---Runs the script for each frame. Each run has its own globals and modules.
---@param job batten.Job
---@param all batten.Series[]
---@param meter batten.Progress
local function run_frames(job, all, meter)
    local left
    local running = script.start(job, function(outcome)
        left = outcome
        error("the script has ended")
    end)
    local restore_globals, restore_modules = snapshot(_G), snapshot(package.loaded)
    for frame = 1, meter.total do
        local words = {}
        job.settings, running.declared, running.declarations_left, left = {}, {}, math.maxinteger, nil
        for i, one in ipairs(all) do
            job.settings[i] = one:setting(one:at(math.min(frame, one.count)))
            words[i] = one.name .. " = " .. job.settings[i].text
        end
        math.randomseed(0)
        native.set_limits(job.time_limit, job.memory_limit)
        local outcome = running:execute_file()
        outcome = left or outcome
        outcome.message = ("frame %d (%s): %s"):format(frame, table.concat(words, ", "), outcome.message)
        fail_unless_ok(outcome)
        restore_globals()
        restore_modules()
        meter:step("", { status = "ok", output = "", errors = "" })
    end
    native.set_limits(nil, job.memory_limit)
end

---@param parsed batten.Options
---@return integer status
return function(parsed)
    parsed.formats, parsed.dpi = parsed.formats or { "gif" }, parsed.dpi or DPI
    local job = inspect.job(parsed)
    local declared = inspect.parameters(job)
    local all = inspect.series(declared, parsed.settings)
    local meter <close> = progress.new("frames", count_frames(all, parsed.frames))

    -- With a range, figures are the frames. With none, the script's own pages or steps are.
    local films, by_name, ranged = {}, {}, meter.total > 1
    ---@param figure batten.Picture
    ---@param name? string
    ---@return boolean
    function run.on_save(figure, name)
        figure = not ranged and document.steps(figure) or figure
        if (bt.type(figure) == "pages") ~= ranged then
            name = name and select(2, paths.split(name)) and paths.base(name) or name or run.name
            by_name[name] = by_name[name] or { name = name }
            films[#films + 1] = not by_name[name][1] and by_name[name] or nil
            table.insert(by_name[name], figure)
        end
        return true
    end
    bt.write = function() end
    run_frames(job, all, meter)
    if #films == 0 and not ranged then
        options.refuse("nothing moves: give -D NAME=FROM:TO\n%s", settings.listing(declared))
    elseif #films == 0 then
        error(job.path .. " saves no single figure to animate", 0)
    end

    run.on_save, run.playback = nil, { fps = parsed.fps or ranged and FPS or nil, bounce = parsed.bounce }
    for _, film in ipairs(films) do
        local pages = ranged and bt.pages(table.move(film, 1, #film, 1, {})) or film[#film]
        local status, message = script.call(pages.save, pages, film.name ~= run.name and film.name or nil)
        fail_unless_ok { status = status, message = message }
    end
    meter:conclude(#run.saved == 1 and run.saved[1] or run.output)
    return 0
end
