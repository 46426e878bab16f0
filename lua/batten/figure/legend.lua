-- Keys to a figure's marks: the legend, and the scale of a colouring.
local axes = require "batten.figure.axes"
local block = require "batten.figure.block"
local canvas = require "batten.figure.canvas"
local ticks = require "batten.figure.ticks"

---@class batten.LegendEntry
---@field text string
---@field line? batten.Style
---@field dot? batten.DotStyle

local legend = {}

local SAMPLE, GAP, BETWEEN, SMALL = 18, 4, 13, 0.92

---@param drawing batten.Canvas
---@param entry batten.LegendEntry
---@param x number
---@param y number the middle of the row
local function draw_sample(drawing, entry, x, y)
    if entry.line and entry.line.fill then
        drawing:rectangle({ x + 3, y - 3.5, x + SAMPLE - 1, y + 3.5 }, entry.line)
    elseif entry.line then
        drawing:polyline({ { x, y }, { x + SAMPLE, y } }, entry.line)
    end
    if entry.dot then
        drawing:dots({ { x + SAMPLE / (entry.line and 2 or 1.25), y } }, entry.dot)
    end
end

---The entries in as few even columns as fit `width`; a repeated text shows once.
---@param entries batten.LegendEntry[]
---@param theme batten.Theme
---@param width number
---@return batten.Block
function legend.block(entries, theme, width)
    local drawing, items, seen, pitch = canvas.new(theme), {}, {}, 1.35 * theme.size
    for _, entry in ipairs(entries) do
        if not seen[entry.text] then
            local set = drawing:typeset(entry.text, { scale = SMALL, align = 0 })
            seen[entry.text], items[#items + 1] = true, { entry = entry, set = set }
            pitch = math.max(pitch, 3 + 2 * math.max(-set.ink[2] - 0.3 * set.size, set.ink[4] + 0.3 * set.size))
        end
    end
    local columns, starts
    for rows = math.ceil(#items / 12), #items do
        columns, starts = math.ceil(#items / rows), { 0 }
        for column = 1, columns do
            local widest = 0
            for i = column, #items, columns do
                widest = math.max(widest, items[i].set.width)
            end
            starts[column + 1] = starts[column] + SAMPLE + GAP + widest + BETWEEN
        end
        if starts[columns + 1] - BETWEEN <= width or columns == 1 then
            break
        end
    end
    for i, item in ipairs(items) do
        local x, y = starts[(i - 1) % columns + 1], (i - 1) // columns * pitch
        draw_sample(drawing, item.entry, x, y)
        drawing:write(item.set, x + SAMPLE + GAP, y + 0.3 * item.set.size)
    end
    return block.crop(drawing)
end

---@param place any a figure's `legend` option
---@return boolean
function legend.is_outside(place)
    return place == true or place == "below"
end

---Draws the legend inside the frame, at a side or corner.
---@param drawing batten.Canvas
---@param entries batten.LegendEntry[]
---@param side number[] with y up
function legend.draw_inside(drawing, entries, side)
    local key, frame = legend.block(entries, drawing.theme, 0), block.grow(drawing.map.box, -4)
    ---@param direction number
    ---@return number
    local function share(direction)
        return direction > 0 and 1 or direction < 0 and 0 or 0.5
    end
    local x = frame[1] + share(side[1]) * (frame[3] - frame[1] - key.width)
    local y = frame[2] + share(-side[2]) * (frame[4] - frame[2] - key.height)
    drawing:in_points(function()
        local card = block.grow({ x, y, x + key.width, y + key.height }, 3)
        drawing:rectangle(card, { color = false, fill = "paper", fill_opacity = 0.85 })
    end)
    block.put(drawing, key, x, y)
end

---A strip of colours with its numbers, centred under a frame of `width`.
---@param drawing batten.Canvas
---@param scale {min: number, max: number, colors: batten.Color[], label: string?}
---@param width number
function legend.draw_colorbar(drawing, scale, width)
    local length, height = math.min(math.max(0.7 * width, 80), 180), 6
    local left, count = (width - length) / 2, #scale.colors
    for i, color in ipairs(scale.colors) do
        -- Each band runs on under the next, so that no seam shows.
        local right = left + length * math.min(i + 1, count) / count
        drawing:rectangle({ left + length * (i - 1) / count, 0, right, height }, { color = false, fill = color })
    end
    local list = ticks.linear(scale.min, scale.max, length / 32)
    for _, tick in ipairs(list) do
        tick.x = left + length * (tick.at - scale.min) / (scale.max - scale.min)
        drawing:polyline({ { tick.x, height }, { tick.x, height + 2.5 } }, { color = "ink", width = "hairline" })
    end
    local bottom = axes.write_row(drawing, list, height + 4)
    if scale.label then
        local set = drawing:typeset(scale.label, { scale = SMALL })
        drawing:write(set, (width - set.width) / 2, bottom + 3 - set.ink[2])
    end
end

return legend
