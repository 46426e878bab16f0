-- Laying out figures that share a frame: one scale, and the same room round it for what overhangs.
local axes = require "batten.figure.axes"
local block = require "batten.figure.block"
local canvas = require "batten.figure.canvas"
local labels = require "batten.figure.labels"
local legend = require "batten.figure.legend"
local view = require "batten.figure.view"

local frame = {}

-- In points: as far as any label strays, the gap above a strip, and the smallest frame.
local LOOSE, STRIP_GAP, SMALLEST = 400, 7, 4
-- A figure with no size of its own may pass its share of the page by this many points.
local LEEWAY, MOST_PASSES = 14, 6

---@param figure batten.FigureNode
---@return batten.Item[]
local function in_painting_order(figure)
    local items = table.move(figure.items, 1, #figure.items, 1, {})
    table.sort(items, function(a, b)
        return a.depth < b.depth or a.depth == b.depth and a.index < b.index
    end)
    return items
end

---@param figure batten.FigureNode
---@param box number[] the view
---@param size number[] of the frame
---@param theme batten.Theme
---@return batten.Canvas
local function draw_items(figure, box, size, theme)
    local map = {
        from_x = box[1], from_y = box[4], to_x = 0, to_y = 0,
        scale_x = size[1] / (box[3] - box[1]), scale_y = -size[2] / (box[4] - box[2]),
        box = { 0, 0, size[1], size[2] }, log = figure.options.log, scene = figure.scene,
        project = figure.project, dots = {},
    }
    map.window = block.grow(map.box, 600)
    local drawing, cut = canvas.new(theme, map), block.grow(map.box, theme.line)
    drawing.panels[1], drawing.marked = map, figure.marked
    axes.draw(drawing, figure, box)
    for _, item in ipairs(in_painting_order(figure)) do
        drawing.clip = (figure.options.view or item.unfitted) and cut or nil
        item.draw(drawing)
    end
    if figure.options.legend and not legend.is_outside(figure.options.legend) and #figure.legend > 0 then
        legend.draw_inside(drawing, figure.legend, figure.options.legend)
    end
    return drawing
end

---Rulers and scales go under the figure, all at one height.
---@param figures batten.FigureNode[]
---@param drawings batten.Canvas[]
---@param extent number[]
---@return number[] extent
local function add_strips(figures, drawings, extent)
    for level = 1, math.huge do
        local strips, span = {}, nil
        for i, figure in ipairs(figures) do
            if figure.strips[level] then
                strips[i] = canvas.new(drawings[i].theme)
                figure.strips[level](strips[i], drawings[i].map.box[3])
                span = block.union(span, strips[i].page:ink())
            end
        end
        if not span then
            break
        end
        local y = extent[4] + STRIP_GAP - span[2]
        for i, strip in pairs(strips) do
            block.put(drawings[i], strip, 0, y)
        end
        extent = block.union(extent, { span[1], extent[2], span[3], y + span[4] })
    end
    return extent
end

---@param figure batten.FigureNode
---@param box number[]
---@param width number
---@param height number
---@param exact_height? boolean
---@return number[] size
local function frame_size(figure, box, width, height, exact_height)
    width, height = math.max(width, SMALLEST), math.max(height, SMALLEST)
    if figure.free then
        local aspect = figure.options.aspect
        return { width, exact_height and height or aspect and aspect * width or math.min(height, 0.6 * width) }
    end
    local scale = math.min(width / (box[3] - box[1]), height / (box[4] - box[2]))
    return { scale * (box[3] - box[1]), scale * (box[4] - box[2]) }
end

---@param figures batten.FigureNode[]
---@param views number[][]
---@param size number[]
---@param area number[] where labels may go
---@param theme batten.Theme
---@return batten.Canvas[]
---@return number[] extent
---@return number strips their height
local function draw_group(figures, views, size, area, theme)
    local drawings, extent, memory = {}, { 0, 0, size[1], size[2] }, {}
    -- The last of a series is usually the fullest, so the places that it finds suit the others.
    for i = #figures, 1, -1 do
        drawings[i] = draw_items(figures[i], views[i], size, theme)
        labels.place(drawings[i], area, memory)
        extent = block.union(extent, drawings[i].page:ink())
    end
    local whole = add_strips(figures, drawings, extent)
    return drawings, whole, whole[4] - extent[4]
end

---@param figures batten.FigureNode[]
---@param room batten.Room
---@return batten.Block[]
function frame.arrange(figures, room)
    local first, theme = figures[1], room.theme
    local views = view.of_group(figures, room.slots, room.share)
    local limit, exact = { room.width, room.height }, { room.exact_width, room.exact_height }
    local has_numbers = first.options.axes == true or first.options.axes == "y"
    local over, strips = { has_numbers and 2.5 * theme.size or 0, 0, 0, 0 }, 0
    local drawings, extent
    -- Labels keep their size as the frame shrinks, so an exact size takes a few tries.
    for pass = 1, MOST_PASSES do
        local size = frame_size(first, views[1], limit[1] - over[1] - over[3], limit[2] - over[2] - over[4], exact[2])
        local area, fits = block.grow({ 0, 0, size[1], size[2] }, LOOSE), true
        for i = 1, pass > 1 and 2 or 0 do
            if exact[i] then
                local spare = math.max(0, limit[i] - size[i] - over[i] - over[i + 2]) / 2
                area[i], area[i + 2] = -over[i] - spare, size[i] + over[i + 2] + spare - (i == 2 and strips or 0)
            end
        end
        -- A label among the numbers of an axis would read as one of them.
        if has_numbers then
            area[1] = math.max(area[1], -axes.STAND_OFF)
        end
        if first.options.axes == true or first.options.axes == "x" then
            area[4] = math.min(area[4], size[2] + axes.STAND_OFF)
        end
        drawings, extent, strips = draw_group(figures, views, size, area, theme)
        for i = 1, 2 do
            if exact[i] then
                fits = fits and extent[i + 2] - extent[i] <= limit[i] + 1e-6
                local slack = pass > 1 and pass / 2 or 0
                over[i] = math.max(over[i], slack - extent[i])
                over[i + 2] = math.max(over[i + 2], slack + extent[i + 2] - size[i])
            elseif i == 1 and pass == 1 and extent[3] - extent[1] > limit[1] + LEEWAY then
                fits = false
                over[1], over[3] = math.min(-extent[1], limit[1] / 4), math.min(extent[3] - size[1], limit[1] / 4)
            end
        end
        if fits then
            break
        end
    end
    local bodies = {}
    for i, drawing in ipairs(drawings) do
        bodies[i] = block.crop(drawing, extent)
        bodies[i].lean = (drawing.map.box[3] - extent[1] - extent[3]) / 2
    end
    return bodies
end

return frame
