-- Axes along the left and lower sides of a figure's frame.
local block = require "batten.figure.block"
local check = require "batten.check"
local style = require "batten.figure.style"
local text = require "batten.figure.text"
local ticks = require "batten.figure.ticks"

local axes = {}

local STAND_OFF, TICK, SMALL, MOST_TRIED = 5, 2.5, 0.86, 400
axes.STAND_OFF = STAND_OFF
local RULE = { color = "ink", width = "hairline" }

---Numbers, or {number, text} pairs.
axes.check_ticks = style.list_of(function(name, what, value)
    local pair = type(value) == "table" and value or { value, value }
    return { at = check.number(name, what, pair[1]), text = pair[2] and text.check(name, what, pair[2]) }
end)

---Writes the texts of ticks in a row, centred below `y`, and leaves out those that find no room.
---@param canvas batten.Canvas
---@param list {x: number, text: string?, color: batten.Color?, rank: number?}[] lower ranks go first
---@param y number
---@return number bottom
function axes.write_row(canvas, list, y)
    local order, taken, bottom, ascent = {}, {}, y, 0.78 * SMALL * canvas.theme.size
    for i, tick in ipairs(list) do
        order[#order + 1] = tick.text and i or nil
    end
    table.sort(order, function(a, b)
        local first, second = list[a].rank or 0, list[b].rank or 0
        return first < second or first == second and a < b
    end)
    for n, i in ipairs(order) do
        local tick, free = list[i], n <= MOST_TRIED
        local set = free and canvas:typeset(tick.text, { scale = SMALL, color = tick.color })
        for _, other in ipairs(set and taken or {}) do
            free = free and math.abs(tick.x - other.x) > (set.width + other.set.width) / 2 + 4
        end
        if set and free then
            taken[#taken + 1], ascent = { x = tick.x, set = set }, math.max(ascent, -set.ink[2])
        end
    end
    for _, tick in ipairs(taken) do
        bottom = math.max(bottom, canvas:write(tick.set, tick.x - tick.set.width / 2, y + ascent).box[4])
    end
    return bottom
end

---@param canvas batten.Canvas
---@param figure batten.FigureNode
---@param view number[]
---@param axis integer
---@return batten.Tick[] with their places `x` and `y` on the page
local function ticks_of(canvas, figure, view, axis)
    local letter, length = ("xy"):sub(axis, axis), canvas.map.box[axis + 2]
    local log = (figure.options.log or ""):find(letter)
    local given, shown = figure.options[letter .. "ticks"] or figure.ticks[letter], {}
    local most = length / canvas.theme.size / ((axis == 1 or not figure.free) and 3.2 or 2.1)
    local choose = log and ticks.logarithmic or ticks.linear
    local list = given or choose(view[axis], view[axis + 2], most)
    if axis == 1 and not given then
        local widest = 0
        for _, tick in ipairs(list) do
            widest = math.max(widest, canvas:typeset(tick.text, { scale = SMALL }).width)
        end
        list = choose(view[1], view[3], math.min(most, length / (widest + 8)))
    end
    for _, tick in ipairs(list) do
        local at = given and log and math.log(tick.at, 10) or tick.at
        local x, y = canvas:at(at, at)
        if (axis == 1 and x or y) >= -0.01 and (axis == 1 and x or y) <= length + 0.01 then
            shown[#shown + 1] = { x = x, y = y, text = tick.text }
        end
    end
    return shown
end

---@param canvas batten.Canvas
---@param list table[]
---@param title? string
local function draw_lower(canvas, list, title)
    local width, y = canvas.map.box[3], canvas.map.box[4] + STAND_OFF
    canvas:polyline({ { 0, y }, { width, y } }, RULE)
    for _, tick in ipairs(list) do
        canvas:polyline({ { tick.x, y }, { tick.x, y + TICK } }, RULE)
    end
    local bottom = axes.write_row(canvas, list, y + TICK + 1.5)
    if title then
        local set = canvas:typeset(title, { wrap = math.max(width, 100) })
        canvas:write(set, (width - set.width) / 2, bottom + 4 - set.ink[2])
    end
end

---@param canvas batten.Canvas
---@param list table[]
---@param title? string
local function draw_left(canvas, list, title)
    local height, x, left, last = canvas.map.box[4], -STAND_OFF, -STAND_OFF - TICK, nil
    canvas:polyline({ { x, 0 }, { x, height } }, RULE)
    for _, tick in ipairs(list) do
        canvas:polyline({ { x, tick.y }, { x - TICK, tick.y } }, RULE)
        local set = tick.text and canvas:typeset(tick.text, { scale = SMALL })
        local baseline = set and tick.y + 0.33 * set.size
        if set and not (last and baseline + set.ink[4] > last[2] - 1.5 and baseline + set.ink[2] < last[4] + 1.5) then
            last = canvas:write(set, x - TICK - 2 - set.width, baseline).box
            left = math.min(left, last[1])
        end
    end
    if title then
        -- A symbol or two read better upright.
        local upright = canvas:typeset(title, {}).width < 2.2 * canvas.theme.size and not title:find("^%a%a%a")
        local set = canvas:typeset(title, { angle = not upright and math.pi / 2 or nil, wrap = math.max(height, 100) })
        canvas:write(set, left - 5 - set.ink[3], (height - set.ink[2] - set.ink[4]) / 2)
    end
end

---@param canvas batten.Canvas
---@param across table[]
---@param up table[]
local function draw_grid(canvas, across, up)
    local ends, counts, box = {}, {}, canvas.map.box
    for i = 1, #across + #up do
        local x, y = across[i] and across[i].x, up[i - #across] and up[i - #across].y
        ends[2 * i - 1], ends[2 * i], counts[i] = { x or 0, y or 0 }, { x or box[3], y or box[4] }, 2
    end
    canvas.page:trace_runs(ends, counts)
    local paint = style.line({ color = "faint", width = "hairline" }, canvas.theme)
    paint.weight = 0
    canvas.page:paint(paint)
end

---@param canvas batten.Canvas
---@param options table
local function draw_through_origin(canvas, options)
    local box, x, y = block.grow(canvas.map.box, STAND_OFF), canvas:at(0, 0)
    local look = { color = "muted", width = "hairline", arrow = true }
    if y >= box[2] and y <= box[4] then
        canvas:polyline({ { box[1], y }, { box[3] + STAND_OFF, y } }, look)
        local set = canvas:typeset(options.xlabel or "", {})
        canvas:write(set, box[3] + STAND_OFF + 2 - set.ink[1], y - (set.ink[2] + set.ink[4]) / 2)
    end
    if x >= box[1] and x <= box[3] then
        canvas:polyline({ { x, box[4] }, { x, box[2] - STAND_OFF } }, look)
        local set = canvas:typeset(options.ylabel or "", {})
        canvas:write(set, x - set.width / 2, box[2] - STAND_OFF - 2 - set.ink[4])
    end
end

---@param canvas batten.Canvas
---@param figure batten.FigureNode
---@param view number[]
function axes.draw(canvas, figure, view)
    local options = figure.options
    if not (options.axes or options.grid) then
        return
    end
    local across, up = ticks_of(canvas, figure, view, 1), ticks_of(canvas, figure, view, 2)
    canvas:in_points(function()
        if options.grid then
            canvas.ruled = true
            draw_grid(canvas, options.grid ~= "y" and across or {}, options.grid ~= "x" and up or {})
        end
        if options.axes == "origin" then
            draw_through_origin(canvas, options)
        end
        if options.axes == true or options.axes == "x" then
            draw_lower(canvas, across, options.xlabel)
        end
        if options.axes == true or options.axes == "y" then
            draw_left(canvas, up, options.ylabel)
        end
    end)
end

return axes
