-- Finished rectangles of a page, and putting them together. Coordinates are points, with y down.
local native = require "batten.native"
local tables = require "batten.tables"

---@class batten.PanelMap page x = (x - from_x) * scale_x + to_x, and likewise y
---@field box number[] {left, top, right, bottom} of the figure's frame
---@field from_x number
---@field from_y number
---@field scale_x number
---@field scale_y number negative, as y points down on the page
---@field to_x number
---@field to_y number
---@field log? string the axes whose coordinates are logarithms: "x", "y" or "xy"
---@field scene? boolean
---@field project? fun(point: batten.Point): batten.Vec from a scene's space to its plane
---@field dots batten.Points[] what is marked, so that `batten live` knows where to put its handles

---@class batten.Block
---@field page userdata
---@field width number
---@field height number
---@field panels batten.PanelMap[]
---@field labels {text: string, box: number[], crowded: boolean?}[] every piece of text
---@field lean? number how far the middle of its frame is to the right of its own
---@field background? number[]

local block = {}
local new_page = native.page_maker()

---@param width? number
---@param height? number
---@return batten.Block
function block.new(width, height)
    return { page = new_page(), width = width or 0, height = height or 0, panels = {}, labels = {} }
end

---@param box number[]
---@param by number
---@return number[]
function block.grow(box, by)
    return { box[1] - by, box[2] - by, box[3] + by, box[4] + by }
end

---@param a? number[]
---@param b? number[]
---@return number[]?
function block.union(a, b)
    if not (a and b) then
        return a or b
    end
    return { math.min(a[1], b[1]), math.min(a[2], b[2]), math.max(a[3], b[3]), math.max(a[4], b[4]) }
end

---@param from {box: number[]}[]
---@param into table[]
---@param x number
---@param y number
local function copy_moved(from, into, x, y)
    for _, item in ipairs(from) do
        local copy = tables.copy(item)
        copy.box = { item.box[1] + x, item.box[2] + y, item.box[3] + x, item.box[4] + y }
        copy.to_x, copy.to_y = item.to_x and item.to_x + x, item.to_y and item.to_y + y
        into[#into + 1] = copy
    end
end

---@param whole batten.Block
---@param part batten.Block
---@param x number
---@param y number
function block.put(whole, part, x, y)
    whole.page:add_page(part.page, x, y)
    copy_moved(part.panels, whole.panels, x, y)
    copy_moved(part.labels, whole.labels, x, y)
end

---The part of a drawing that lies in `box`, by default all that shows.
---@param drawing batten.Block
---@param box? number[]
---@return batten.Block
function block.crop(drawing, box)
    box = box or drawing.page:ink() or { 0, 0, 0, 0 }
    local cropped = block.new(box[3] - box[1], box[4] - box[2])
    block.put(cropped, drawing, -box[1], -box[2])
    return cropped
end

---@param blocks table<any, batten.Block>
---@return number width
---@return number height
function block.largest(blocks)
    local width, height = 0, 0
    for _, each in pairs(blocks) do
        width, height = math.max(width, each.width), math.max(height, each.height)
    end
    return width, height
end

return block
