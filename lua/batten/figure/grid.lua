-- Rows and columns of nodes with their titles, captions and legend. A figure alone is a grid of one.
--
-- It works on all the pages of a document at once, so that they come out with one layout.
local block = require "batten.figure.block"
local canvas = require "batten.figure.canvas"
local legend = require "batten.figure.legend"
local node = require "batten.figure.node"
local tables = require "batten.tables"

---@class batten.Cell
---@field node batten.Node
---@field slot integer
---@field row integer
---@field column integer
---@field title? batten.Block
---@field body batten.Block
---@field key? batten.Block a legend of its own
---@field caption? batten.Block

local grid = {}

-- In points, in print.
local ALONE, STACKED, SIDE_BY_SIDE, TALLEST, GAP = 300, 320, 430, 215, 16
local COLUMNS_FOR = { 1, 2, 3, 2, 3, 3, 4, 4 }
-- The parts of a cell from the top, and the gap that each keeps on the side of the body.
local BANDS, BAND_GAP = { "title", "body", "key", "caption" }, { 7, 0, 8, 6 }

---@param cell batten.Cell
---@param room batten.Room
---@param width number
---@param height number
---@return batten.Room
local function room_for(cell, room, width, height)
    local own = cell.node.options
    local exact_width, exact_height = room.exact_width or own.width, room.exact_height or own.height
    if not room.top then
        width, height = own.width or width, own.height or height
    end
    -- A size that is given on one side only leaves the other free, within reason.
    if own.width and not exact_height and not cell.node.free then
        height = 1.5 * width
    elseif own.height and not exact_width and not cell.node.free then
        width = math.max(width, 3 * height)
    end
    return {
        width = width, height = height, exact_width = exact_width and true, exact_height = exact_height and true,
        theme = own.theme or room.theme, slots = {}, wide = room.exact_width or own.width or room.nested,
    }
end

---@param cells batten.Cell[]
---@param room_of fun(cell: batten.Cell): batten.Room
---@param share boolean|string
local function arrange_bodies(cells, room_of, share)
    local groups, by_key = {}, {}
    for _, cell in ipairs(cells) do
        local room, own = room_of(cell), cell.node
        local place = share and own.free ~= nil and own.options.share ~= false and "shared" or cell.slot
        local key = ("%p %s %s %a %a"):format(own.arrange, own.likeness, place, room.width, room.height)
        if not by_key[key] then
            room.share = share
            by_key[key] = { room = room, cells = {}, nodes = {} }
            groups[#groups + 1] = by_key[key]
        end
        local group, count = by_key[key], #by_key[key].cells + 1
        group.cells[count], group.nodes[count], group.room.slots[count] = cell, own, cell.slot
    end
    for _, group in ipairs(groups) do
        for i, body in ipairs(group.nodes[1].arrange(group.nodes, group.room)) do
            group.cells[i].body = body
        end
    end
end

---@param cell batten.Cell
---@param theme batten.Theme
---@param width number
local function add_texts(cell, theme, width)
    local own = cell.node.options
    cell.title = own.title and canvas.paragraph(theme, own.title, { scale = 1.08, wrap = width })
    cell.caption = own.caption and canvas.paragraph(theme, own.caption, { scale = 0.96, wrap = width })
end

---@param cells batten.Cell[]
---@param rows integer
---@return number[][] heights of each row's bands, with the gap above; `total` is their sum
local function band_heights(cells, rows)
    local heights = {}
    for row = 1, rows do
        heights[row] = { 0, 0, 0, 0, total = 0 }
    end
    for _, cell in ipairs(cells) do
        local row = heights[cell.row]
        for band, part in ipairs(BANDS) do
            local height = cell[part] and cell[part].height + BAND_GAP[band] or 0
            row.total = row.total + math.max(0, height - row[band])
            row[band] = math.max(row[band], height)
        end
    end
    return heights
end

---Columns of tables and schemes take what they need, and the others share the rest.
---@param cells batten.Cell[]
---@param shape table
---@param total number
---@return number[]
local function column_rooms(cells, shape, total)
    local fixed, flexible, widths, weight = {}, {}, {}, 0
    for _, cell in ipairs(cells) do
        local own = cell.body and cell.body.width or shape.columns > 1 and cell.node.options.width
        flexible[cell.column] = flexible[cell.column] or not own
        fixed[cell.column] = math.max(fixed[cell.column] or 0, own or 0)
    end
    total = total - shape.gap * (shape.columns - 1)
    for column = 1, shape.columns do
        weight = weight + (flexible[column] and (shape.widths[column] or 1) or 0)
        total = total - (not flexible[column] and fixed[column] or 0)
    end
    for column = 1, shape.columns do
        local share = flexible[column] and total * (shape.widths[column] or 1) / weight
        widths[column] = math.max(share or fixed[column] or 0, shape.exact and 1 or 70)
    end
    return widths
end

---@param cells batten.Cell[] of one page
---@param shape table
---@param widths number[]
---@param heights number[][]
---@return batten.Block
local function assemble(cells, shape, widths, heights)
    local lefts, tops = { 0 }, { 0 }
    for column, width in ipairs(widths) do
        lefts[column + 1] = lefts[column] + width + shape.gap
    end
    for row, bands in ipairs(heights) do
        tops[row + 1] = tops[row] + bands.total + shape.row_gap
    end
    local whole = block.new(lefts[#lefts] - shape.gap, tops[#tops] - shape.row_gap)
    local short_row = (lefts[#lefts] - lefts[(shape.count - 1) % shape.columns + 2]) / 2
    for _, cell in ipairs(cells) do
        local left, y = lefts[cell.column] + (cell.row == #heights and short_row or 0), tops[cell.row]
        for band, name in ipairs(BANDS) do
            local part, height = cell[name], heights[cell.row][band]
            if part then
                local down = name == "body" and (height - part.height) / 2 or band > 2 and BAND_GAP[band] or 0
                -- Text is centred on the frame, not on the frame with its axis.
                local spare = (widths[cell.column] - part.width) / 2
                local lean = name ~= "body" and math.max(-spare, math.min(spare, cell.body.lean or 0)) or 0
                block.put(whole, part, left + spare + lean, y + down)
            end
            y = y + height
        end
    end
    return whole
end

---@param cells batten.Cell[]
---@param theme batten.Theme
---@param width number
---@param own_only? boolean takes the legends that stay with their panel, and not the others
---@return batten.Block?
local function legend_of(cells, theme, width, own_only)
    local entries = {}
    for _, cell in ipairs(cells) do
        local place = cell.node.options.legend
        local outside = place == nil or legend.is_outside(place)
        local own = outside and (place == "below") == (own_only or false) and cell.node.legend or {}
        tables.append(entries, own)
    end
    return #entries > 0 and legend.block(entries, theme, width) or nil
end

---@param count integer
---@param options table
---@param room batten.Room
---@return table
local function shape_of(count, options, room)
    local columns = options.columns or options.rows and math.ceil(count / options.rows)
        or COLUMNS_FOR[count] or math.ceil(math.sqrt(count))
    columns = math.min(columns, count)
    local gap, zoom = options.gap or GAP * room.theme.zoom, room.theme.zoom
    local usual = count == 1 and ALONE or columns == 1 and STACKED or math.max(SIDE_BY_SIDE, 72 * columns)
    return {
        count = count, columns = columns, rows = math.ceil(count / columns), gap = gap, row_gap = 0.85 * gap,
        widths = options.widths or {}, exact = room.exact_width, width = room.wide and room.width or usual * zoom,
    }
end

---@param pages (table|false)[][] the objects of each page, equally many
---@param shape table
---@param theme batten.Theme
---@param apart? boolean each page is a panel of its own, not a state of one panel
---@return batten.Cell[] all
---@return batten.Cell[][] by_page
local function cells_of(pages, shape, theme, apart)
    local all, by_page = {}, {}
    for page, objects in ipairs(pages) do
        by_page[page] = {}
        for slot, object in ipairs(objects) do
            if object then
                local row, column = (slot - 1) // shape.columns + 1, (slot - 1) % shape.columns + 1
                local flat = node.of(node.flatten(object, theme))
                all[#all + 1] = { node = flat, slot = apart and page or slot, row = row, column = column }
                table.insert(by_page[page], all[#all])
            end
        end
    end
    return all, by_page
end

---@param cells batten.Cell[]
---@param natural boolean
---@return batten.Cell[]
local function those(cells, natural)
    local chosen = {}
    for _, cell in ipairs(cells) do
        chosen[#chosen + 1] = (cell.node.natural or false) == natural and cell or nil
    end
    return chosen
end

---@param pages (table|false)[][]
---@param options table of the panels
---@param room batten.Room
---@return batten.Block[] one for each page, all of one size
function grid.arrange(pages, options, room)
    local theme, shape = room.theme, shape_of(#pages[1], options, room)
    local cells, by_page = cells_of(pages, shape, theme, options.apart)
    arrange_bodies(those(cells, true), function(cell)
        return room_for(cell, room, shape.width, TALLEST)
    end, false)
    local rooms, keys = column_rooms(cells, shape, shape.width), {}
    for page, own in ipairs(by_page) do
        keys[page] = legend_of(own, theme, shape.width)
        if shape.count == 1 and own[1] then
            own[1].key, keys[page] = keys[page], nil
        end
    end
    for _, cell in ipairs(cells) do
        cell.key = cell.key or legend_of({ cell }, theme, rooms[cell.column], true)
        add_texts(cell, cell.node.options.theme or theme, math.max(rooms[cell.column], cell.node.options.width or 0))
    end
    local key_width, key_height = block.largest(keys)
    key_height = key_height > 0 and key_height + BAND_GAP[3] or 0

    local spare = room.height - key_height - shape.row_gap * (shape.rows - 1)
    for _, bands in ipairs(band_heights(cells, shape.rows)) do
        spare = spare - bands.total + bands[2]
    end
    local inner = setmetatable({ nested = not room.top }, { __index = room })
    arrange_bodies(those(cells, false), function(cell)
        local width = rooms[cell.column]
        local usual = shape.columns == 1 and shape.rows > 1 and 0.36 * width or math.min(TALLEST * theme.zoom, width)
        local height = room.exact_height and spare / shape.rows or room.exact_width and room.top and width or usual
        return room_for(cell, inner, width, height)
    end, options.share == nil or options.share)

    local widths, heights, blocks = {}, band_heights(cells, shape.rows), {}
    for column = 1, shape.columns do
        widths[column] = room.exact_width and rooms[column] or 0
    end
    for _, cell in ipairs(cells) do
        local widest = block.largest { cell.title, cell.body, cell.key, cell.caption }
        widths[cell.column] = math.max(widths[cell.column], widest)
    end
    for page, own in ipairs(by_page) do
        local panels, key = assemble(own, shape, widths, heights), keys[page]
        blocks[page] = panels
        if key_height > 0 then
            blocks[page] = block.new(math.max(panels.width, key_width), panels.height + key_height)
            block.put(blocks[page], panels, (blocks[page].width - panels.width) / 2, 0)
        end
        if key then
            block.put(blocks[page], key, (blocks[page].width - key.width) / 2, panels.height + BAND_GAP[3])
        end
    end
    return blocks
end

return grid
