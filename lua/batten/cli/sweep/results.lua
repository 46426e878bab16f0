-- Writes a sweep's results.csv, one row at a time.
local native = require "batten.native"
local tables = require "batten.tables"
local values = require "batten.params.values"

local results = {}

---Points and lists in braces, which -D reads and no spreadsheet takes for a number.
---@param value any
---@return string
local function braced(value)
    if type(value) ~= "table" then
        return values.format(value)
    end
    local parts = {}
    for i, item in ipairs(value) do
        parts[i] = braced(item)
    end
    return "{" .. table.concat(parts, ", ") .. "}"
end

---An apostrophe marks text that a spreadsheet would take for a formula, a number or a date.
---@param value any
---@return string
local function cell(value)
    local text = value == nil and "" or braced(value)
    if type(value) == "string" and (text:find("^%s*[=+@'-]") or text:find("^[\t\r]") or tonumber(text)
        or text:find("^[%d%s.,:/%%-]+$") and text:find("%d")) then
        text = "'" .. text
    end
    return text:find('[",;\t\r\n]') and '"' .. text:gsub('"', '""') .. '"' or text
end

---@param row any[]
---@param length integer
---@return string
local function line(row, length)
    for i = 1, length do
        row[i] = cell(row[i])
    end
    return table.concat(row, ",") .. "\n"
end

---Adds a record's new measures to the columns, in the script's order. Those from one line go by
---name, as a loop over `pairs` has another order in every run.
---@param names string[]
---@param record batten.Record
function results.add_measures(names, record)
    local fresh, first_at = {}, {}
    for i, measure in ipairs(record.measures) do
        first_at[measure.where] = first_at[measure.where] or i
        fresh[#fresh + 1] = not names[measure.name] and measure or nil
    end
    table.sort(fresh, function(a, b)
        return a.where == b.where and a.name < b.name or first_at[a.where] < first_at[b.where]
    end)
    for _, measure in ipairs(fresh) do
        names[#names + 1], names[measure.name] = measure.name, #names + 1
    end
end

---Every parameter, and each part of one that a -D names.
---@param plan batten.Plan
---@return string[]
local function parameter_names(plan)
    local names = {}
    for _, parameter in ipairs(plan.declared) do
        names[#names + 1] = parameter.name
        for _, one in ipairs(plan.varied) do
            names[#names + 1] = one.name:match("^(.-)%.") == parameter.name and one.name or nil
        end
    end
    return names
end

---@param parameters string[]
---@param measures string[]
---@return string[]
local function header_of(parameters, measures)
    local header, taken = { "variant" }, { variant = true, status = true, message = true }
    for _, group in ipairs { { parameters, " (parameter)" }, { measures, " (measure)" } } do
        for _, name in ipairs(group[1]) do
            while taken[name] do
                name = name .. group[2]
            end
            header[#header + 1], taken[name] = name, true
        end
    end
    return tables.append(header, { "status", "message" })
end

---@param path string
---@param plan batten.Plan
---@param journal batten.Journal
---@param measures string[] with the place of each name
function results.write(path, plan, journal, measures)
    local parameters = parameter_names(plan)
    local header, number = header_of(parameters, measures), -1
    native.write_whole(path, function()
        number = number + 1
        if number == 0 or number > plan.count then
            return number == 0 and line(header, #header) or nil
        end
        local record = journal:read(number) or error(journal:folder(number) .. " was changed by another sweep", 0)
        local row = table.move(plan:values(number, parameters), 1, #parameters, 2, { number })
        for _, measure in ipairs(record.measures) do
            row[1 + #parameters + measures[measure.name]] = measure.value
        end
        row[#header - 1], row[#header] = record.status, record.message
        return line(row, #header)
    end)
end

return results
