-- What the page is told of a run; lua/web/live/server.js describes it from the other side.
local files = require "batten.cli.files"
local tables = require "batten.tables"
local values = require "batten.params.values"

local KEPT_OUTPUT, LINES_AROUND = 20000, 2

---@param word string
---@return string
local function shell_word(word)
    return word:find("^[%w_.,/=:+@%%-]+$") and word or "'" .. word:gsub("'", [['\'']]) .. "'"
end

---The command that makes the same figure.
---@param job batten.Job
---@param order batten.Order
---@param declared batten.Parameter[]
---@return string
local function command_of(job, order, declared)
    local words = { "batten", (job.path:gsub("^%-", "./-")) }
    local turn = order.turn or job.run.turn
    for _, parameter in ipairs(declared) do
        local text = values.format(parameter.value)
        if text ~= values.format(parameter.default) then
            tables.append(words, { "-D", parameter.name .. "=" .. text })
        end
    end
    local flags = { turn = turn and { turn.azimuth, turn.elevation }, theme = job.run.theme, dpi = job.run.dpi }
    for _, flag in ipairs { "turn", "theme", "dpi" } do
        words[#words + 1] = flags[flag] and ("--%s=%s"):format(flag, values.format(flags[flag])) or nil
    end
    table.move({ "--", table.unpack(job.args) }, 1, #job.args > 0 and #job.args + 1 or 0, #words + 1, words)
    for i, word in ipairs(words) do
        words[i] = shell_word(word)
    end
    return table.concat(words, " ")
end

---The script's lines around the one that a message names.
---@param job batten.Job
---@param message string
---@return {number: integer, text: string, blamed: boolean}[]
local function excerpt_of(job, message)
    local _, after = message:find(job.path .. ":", 1, true)
    local blamed, lines, number = tonumber(after and message:match("^%d+", after + 1) or ""), {}, 0
    for text in job.source:gmatch("([^\n]*)\n?") do
        number = number + 1
        if blamed and math.abs(number - blamed) <= LINES_AROUND then
            lines[#lines + 1] = { number = number, text = text:sub(1, 200), blamed = number == blamed }
        end
    end
    return lines
end

---@param job batten.Job
---@param order batten.Order
---@param result batten.Result
---@return table
return function(job, order, result)
    local report = {
        title = job.path,
        caption = files.caption(job.source) or "",
        parameters = result.declared,
        printed = (result.output .. result.errors):sub(-KEPT_OUTPUT),
    }
    if result.status ~= "ok" then
        local message = result.status == "usage" and result.message:match("[^\n]*") or result.message
        report.failure = { message = message, lines = excerpt_of(job, message), setting = result.refused }
        return report
    end
    local drawing = { figures = result.figures or {}, picture = result.picture, measures = {}, files = {} }
    for i, measure in ipairs(result.measures) do
        drawing.measures[i] = { name = measure.name, value = measure.value }
    end
    for i, path in ipairs(result.written) do
        drawing.files[i] = path:match("[^/]*$")
    end
    drawing.command, report.drawing = command_of(job, order, result.declared), drawing
    return report
end
