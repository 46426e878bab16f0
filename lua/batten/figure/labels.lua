-- Labels beside points: their sides, their names, and their places on the page.
local check = require "batten.check"
local native = require "batten.native"
local style = require "batten.figure.style"
local text = require "batten.figure.text"
local units = require "batten.figure.units"

local labels = {}

---Directions with y up.
---@type table<string, number[]>
local SIDES = { center = { 0, 0 }, centre = { 0, 0 } }
for _, names in ipairs {
    { "n", "s", "e", "w", "" },
    { "north", "south", "east", "west", "-" },
    { "above", "below", "right", "left", "-" },
    { "top", "bottom", "right", "left", "-" },
    { "upper", "lower", "right", "left", "-" },
} do
    for i = 1, 2 do
        SIDES[names[i]], SIDES[names[i + 2]] = { 0, 3 - 2 * i }, { 3 - 2 * i, 0 }
        for k = 1, 2 do
            SIDES[names[i] .. names[5] .. names[k + 2]] = { 3 - 2 * k, 3 - 2 * i }
        end
    end
end

---A side by name, or a direction.
---@type batten.Checker
function labels.side(name, what, value)
    if type(value) == "string" then
        return check.choice(name, what, value:lower():gsub(" ", "-"), SIDES)
    end
    check.that(name, what, value, type(value) ~= "number", 'a name such as "above", or a direction {x, y}')
    return units.point(name, what, value)
end

---The options of a label.
labels.SCHEMA = style.schema("color size fit", {
    side = labels.side,
    toward = labels.side,
    gap = units.length,
    angle = check.number,
    bold = style.boolean,
    italic = style.boolean,
    halo = style.boolean,
})

---The text for item `index`, which counts from 1, or nil.
---@param name string the function that the script called
---@param option batten.Labels
---@param index integer
---@param point any
---@param scripts string what follows a bare name, with # for the count from 0
---@return string?
function labels.text_for(name, option, index, point, scripts)
    local given = option == true and "P" or option
    if type(given) == "string" then
        local template = given:find("#", 1, true) and given or "$" .. given:gsub("%$", "") .. scripts .. "$"
        given = template:gsub("#", index - 1)
    elseif type(given) == "function" then
        given = given(index, point)
    elseif given then
        given = given[index]
    end
    return given and text.check(name, "a label", given) or nil
end

---@param direction? number[] with y up
---@return number x on the page, of a unit vector or of zero
---@return number y
local function on_page(direction)
    local longest = direction and math.max(math.abs(direction[1]), math.abs(direction[2])) or 0
    if not (direction and longest > 0 and longest < math.huge) then
        return 0, 0
    end
    local x, y = direction[1] / longest, -direction[2] / longest
    return x / math.sqrt(x * x + y * y), y / math.sqrt(x * x + y * y)
end

---@param canvas batten.Canvas
---@param spot table
local function write(canvas, spot)
    local box, set = spot.box, spot.set
    if spot.leader then
        local near, far = 0.8 * spot.gap, spot.gap + spot.reach - 1
        local ends = { { spot.x + near * spot.dx, spot.y + near * spot.dy },
            { spot.x + far * spot.dx, spot.y + far * spot.dy } }
        canvas:in_points(function()
            canvas:polyline(ends, { color = set.look.color or "ink", width = "hairline" })
        end)
    end
    canvas:write(set, box[1] - set.ink[1], box[2] - set.ink[2], spot.on_line or canvas.ruled).crowded = spot.on_solid
end

---Draws a label that has a side, and queues one that has none. One whose point is out of view is
---dropped, and so is a repeat.
---@param canvas batten.Canvas
---@param source string
---@param point batten.Vec
---@param look batten.LabelStyle
function labels.add(canvas, source, point, look)
    local x, y = canvas:at(point[1], point[2])
    local within = canvas.clip or canvas.map.window
    local key = string.pack("dd", point[1], point[2]) .. source
    if not (x >= within[1] and x <= within[3] and y >= within[2] and y <= within[4]) or canvas.waiting[key] then
        return
    end
    local set = canvas:typeset(source, look)
    local spot = { key = key, set = set, x = x, y = y, gap = look.gap or canvas.theme.marker + 2.5 }
    spot.width, spot.height = set.ink[3] - set.ink[1], set.ink[4] - set.ink[2]
    canvas.waiting[key] = true
    if look.side then
        spot.dx, spot.dy = on_page(look.side)
        spot.box = native.label_box(spot)
        write(canvas, spot)
    elseif set.text.ink then
        spot.toward_x, spot.toward_y = on_page(look.toward)
        table.insert(canvas.waiting, spot)
    end
end

---Places and draws the queued labels.
---@param canvas batten.Canvas
---@param area number[]
---@param memory table<string, table> where like labels went in the other panels and pages
function labels.place(canvas, area, memory)
    local spots = canvas.waiting
    if #spots == 0 then
        return
    end
    for _, spot in ipairs(spots) do
        local earlier = memory[spot.key] or {}
        spot.dx, spot.dy, spot.reach = earlier.dx, earlier.dy, earlier.reach
    end
    native.place_labels(canvas.page, area, spots)
    for _, spot in ipairs(spots) do
        memory[spot.key] = spot
        write(canvas, spot)
    end
end

return labels
