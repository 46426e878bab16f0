-- The pictures that sum a sweep up: a contact sheet, and plots of the measures.
local bt = require "batten"
local escape = require("batten.figure.text").escape
local hash = require "batten.cli.hash"
local run = require "batten.run"
local tables = require "batten.tables"
local values = require "batten.params.values"

local pictures = {}

local ON_SHEET, MAX_COLUMNS, CELL_WIDTH, PLOT_WIDTH = 48, 8, 135, 250
local PLOTTED_VARIANTS, PLOTTED_MEASURES, PLOTTED_PARAMETERS, MAX_LINES, MAX_TICKS = 2000, 24, 12, 8, 20
local MAX_TEXT, LARGEST = 160, 1e100

---A script's text as a label that shows it as it is.
---@param text string
---@return string
local function plain(text)
    text = (utf8.len(text) and text or text:gsub("[\x80-\xff]", "?")):gsub("%c", " ")
    local cut = utf8.len(text) > MAX_TEXT and utf8.offset(text, MAX_TEXT)
    return escape(cut and text:sub(1, cut - 1) .. "…" or text)
end

---All the variants, or a fair sample of them. An even stride would fall in step with the grid.
---@param plan batten.Plan
---@param most integer
---@return integer[] in order
local function sample(plan, most)
    local numbers = {}
    for i = 1, math.min(plan.count, most) do
        numbers[i] = hash.shuffle(0, i, plan.count)
    end
    table.sort(numbers)
    return numbers
end

---@param plan batten.Plan
---@return table<integer, true>
function pictures.on_sheet(plan)
    local set = {}
    for _, number in ipairs(sample(plan, ON_SHEET)) do
        set[number] = true
    end
    return set
end

---@param plan batten.Plan
---@param journal batten.Journal
---@return batten.Picture?
local function contact_sheet(plan, journal)
    local cells, any = {}, false
    for i, number in ipairs(sample(plan, ON_SHEET)) do
        local record = journal:read(number) --[[@as batten.Record]]
        local caption = plain(("%d: %s"):format(number, plan:caption(number))):gsub(" = ", "\u{A0}=\u{A0}")
        local found, image = pcall(bt.image, journal:folder(number) .. "/" .. (record.picture or ""),
            { caption = caption })
        local ok = record.status == "ok"
        any = any or found
        cells[i] = found and image or bt.table({ { { ok and "no picture" or "failed: " .. record.status,
            color = ok and "muted" or "red" } } }, { caption = caption })
    end
    -- In a whole grid, a row holds whole runs of the last parameter, so that its values line up.
    local last = not plan.seed and #cells == plan.count and #plan.varied > 1 and plan.varied[#plan.varied].count
    local unit = last and last <= MAX_COLUMNS and last or 1
    local columns = unit * math.max(math.ceil(math.sqrt(#cells)) // unit, 1)
    local title = plain(run.name) .. (#cells < plan.count and (": %d of %d variants"):format(#cells, plan.count) or "")
    return any and bt.panels(cells, { columns = columns, width = CELL_WIDTH * math.max(columns, 2), title = title })
        or nil
end

---Numbers lie at their values, and anything else at its place in the list.
---@param one batten.Series
---@return fun(value: any): number place
---@return table[]? ticks
local function axis_of(one)
    local places, ticks, numeric = {}, {}, true
    for i, value in ipairs(one.list or {}) do
        numeric = numeric and type(value) == "number"
        places[value], ticks[i] = i, { i, plain(values.format(value)) }
    end
    return function(value)
        return numeric and value or places[value]
    end, not numeric and #ticks <= MAX_TICKS and ticks or nil
end

---In a grid, variants that differ in one parameter alone are joined by a line.
---@param plan batten.Plan
---@param rows {chosen: table, measures: table<string, any>}[]
---@param one batten.Series
---@param name string the measure
---@return batten.Figure
local function plot_against(plan, rows, one, name)
    local place, ticks = axis_of(one)
    local joined = not plan.seed and plan.count // one.count <= MAX_LINES and plan.count <= PLOTTED_VARIANTS
    local groups = {}
    for _, row in ipairs(rows) do
        local others, value = {}, row.measures[name]
        for _, other in ipairs(joined and plan.varied or {}) do
            others[#others + 1] = other ~= one and other.name .. " = " .. values.format(row.chosen[other]) or nil
        end
        local label = table.concat(others, ", ")
        if type(value) == "number" and math.abs(value) < LARGEST then
            groups[#groups + 1] = not groups[label] and { label = label, points = {} } or nil
            groups[label] = groups[label] or groups[#groups]
            table.insert(groups[label].points, { place(row.chosen[one]), value })
        end
    end
    local plot = bt.plot { xlabel = plain(one.name), ylabel = plain(name), xticks = ticks, grid = true,
        view = ticks and { x = { 0.5, #ticks + 0.5 } } }
    for color, group in ipairs(groups) do
        local points = group.points
        table.sort(points, function(a, b)
            return a[1] < b[1]
        end)
        if joined and not ticks and #points > 1 then
            plot:lines(points, nil, { color = color, width = "medium" })
        end
        plot:dots(points, { color = color, size = #points > 60 and 1.1 or 1.8,
            legend = group.label ~= "" and plain(group.label) or nil })
    end
    return plot
end

---@param plan batten.Plan
---@param journal batten.Journal
---@return {chosen: table, measures: table<string, any>}[] rows of the variants that succeeded
---@return table<string, true> numeric the measures that can be plotted
local function rows_of(plan, journal)
    local rows, numeric = {}, {}
    for _, number in ipairs(sample(plan, PLOTTED_VARIANTS)) do
        local record, measures = journal:read(number), {}
        for _, measure in ipairs(record and record.status == "ok" and record.measures or {}) do
            measures[measure.name] = measure.value
            numeric[measure.name] = numeric[measure.name] or type(measure.value) == "number"
        end
        rows[#rows + 1] = { chosen = plan:choose(number), measures = measures }
    end
    return rows, numeric
end

---Saves the pictures, and gives their paths under the output folder.
---@param job batten.Job
---@param plan batten.Plan
---@param journal batten.Journal
---@param measures string[]
---@return string[]
function pictures.save(job, plan, journal, measures)
    tables.over(job.run, run)
    local sheet = contact_sheet(plan, journal)
    if sheet then
        sheet:save(run.output .. "/sheet.png")
    end
    local rows, numeric = rows_of(plan, journal)
    local stems, count = {}, 0
    for _, name in ipairs(#plan.varied > 0 and measures or {}) do
        if numeric[name] and count < PLOTTED_MEASURES then
            local plots = {}
            local stem = name:sub(1, MAX_TEXT):gsub("[^%w_]+", "-"):match("[%w_].*") or "measure"
            for i = 1, math.min(#plan.varied, PLOTTED_PARAMETERS) do
                plots[i] = bt.panels { plot_against(plan, rows, plan.varied[i], name) }
            end
            count = count + 1
            stem = stems[stem:lower()] and stem .. "~" .. count or stem
            stems[stem:lower()] = true
            local columns = math.min(#plots, 3)
            bt.panels(plots, { columns = columns, width = PLOT_WIDTH * columns, share = false }):save("plots/" .. stem)
        end
    end
    local paths = {}
    for i, path in ipairs(run.saved) do
        paths[i] = path:sub(#run.output + 2)
    end
    return paths
end

return pictures
