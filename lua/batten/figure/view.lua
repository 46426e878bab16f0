-- The part of the plane that a figure shows, as {x low, y low, x high, y high}.
local block = require "batten.figure.block"
local check = require "batten.check"
local units = require "batten.figure.units"

local view = {}

local AXES = check.names "x y"
local FORMS = "two corners, or { x = {from, to}, y = {from, to} }"

---Gives four numbers, of which either axis's two may be missing.
---@type batten.Checker
function view.check(name, what, value)
    local box = {}
    if check.type(name, what, value, "table").x or value.y then
        for axis, range in pairs(check.options(name, value, AXES)) do
            check.that(name, what .. "." .. axis, range, type(range) == "table" and #range == 2, "{from, to}")
            local i = axis == "x" and 1 or 2
            box[i], box[i + 2] = range[1], range[2]
        end
    elseif #value == 2 then
        box[1], box[2] = units.point(name, "a corner of the view", value[1]):unpack()
        box[3], box[4] = units.point(name, "a corner of the view", value[2]):unpack()
    else
        check.that(name, what, value, #value == 4, FORMS)
        table.move(value, 1, 4, 1, box)
    end
    for i = 1, 2 do
        if box[i] ~= nil then
            local low, high = check.number(name, "the view", box[i]), check.number(name, "the view", box[i + 2])
            if low >= high or math.max(-low, high) > 1e100 then
                check.fail(name, "the view must run upwards and within 1e100, but %s goes from %g to %g; give %s",
                    i == 1 and "x" or "y", low, high, FORMS)
            end
            box[i], box[i + 2] = low + 0.0, high + 0.0
        end
    end
    return box
end

---@param box number[]
---@param axis integer
---@return boolean
local function is_flat(box, axis)
    local low, high = box[axis], box[axis + 2]
    return high - low <= math.max(1e-150, 1e-14 * math.max(-low, high))
end

---Gives a view that has an area.
---@param bounds? number[] of what is drawn
---@param options table the figure's
---@param free boolean whether the scales may differ
---@return number[]
local function complete(bounds, options, free)
    bounds = bounds and options.axes == "origin" and block.union(bounds, { 0, 0, 0, 0 }) or bounds
    local box, given = table.move(bounds or { 0, 0, 1, 1 }, 1, 4, 1, {}), options.view or {}
    for i = 1, 4 do
        box[i] = given[i] or box[i]
    end
    for i = 1, 2 do
        local other, middle = 3 - i, (box[i] + box[i + 2]) / 2
        local half = 0
        if is_flat(box, i) and (free or is_flat(box, other)) then
            half = math.abs(middle) > 1e-150 and math.abs(middle) / 2 or 1
        elseif is_flat(box, i) then
            half = math.max((box[other + 2] - box[other]) * (options.axes and 0.1 or 1e-3), 1e-14 * math.abs(middle))
        end
        box[i], box[i + 2] = box[i] - half, box[i + 2] + half
    end
    return box
end

---The views of figures that are laid out together. Those in one slot are one panel on several pages.
---@param figures batten.FigureNode[]
---@param slots integer[]
---@param share? "x"|"scale" what the slots have in common, if not the whole view
---@return number[][]
function view.of_group(figures, slots, share)
    local all, by_slot, views, widest = nil, {}, {}, { 0, 0 }
    for i, figure in ipairs(figures) do
        all = block.union(all, figure.bounds)
        by_slot[slots[i]] = block.union(by_slot[slots[i]], figure.bounds)
    end
    for i, figure in ipairs(figures) do
        local own = type(share) == "string" and by_slot[slots[i]] or all
        own = own and share == "x" and { all[1], own[2], all[3], own[4] } or own
        views[i] = complete(own, figure.options, figure.free)
        for axis = 1, 2 do
            widest[axis] = math.max(widest[axis], views[i][axis + 2] - views[i][axis])
        end
    end
    for i, box in ipairs(views) do
        for axis = 1, (share == "scale" and 2 or share == "x" and not figures[i].free and 2 or 0) do
            local spare = (widest[axis] - (box[axis + 2] - box[axis])) / 2
            box[axis], box[axis + 2] = box[axis] - spare, box[axis + 2] + spare
        end
    end
    return views
end

return view
