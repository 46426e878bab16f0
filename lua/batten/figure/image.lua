-- bt.image: a PNG file as a panel.
local block = require "batten.figure.block"
local check = require "batten.check"
local class = require "batten.figure.class"
local node = require "batten.figure.node"
local style = require "batten.figure.style"

local image = {}

local OPTIONS, new_image = node.schema {}, class("image", {})

---@param nodes batten.Node[]
---@param room batten.Room
---@return batten.Block[]
local function arrange(nodes, room)
    local blocks = {}
    for i, each in ipairs(nodes) do
        local scale = math.min(math.max(room.width, 1) / each.columns, math.max(room.height, 1) / each.rows)
        blocks[i] = block.new(scale * each.columns, scale * each.rows)
        blocks[i].page:add_image(each.path, { 0, 0, blocks[i].width, blocks[i].height })
    end
    return blocks
end

---@param path string
---@param options? table
---@return table
function image.image(path, options)
    local file, problem = io.open(check.type("image", "the path", path, "string"), "rb")
    if not file then
        check.fail("image", "cannot open %s", problem)
    end
    local header = file:read(24) or ""
    file:close()
    local columns, rows = 0, 0
    if #header == 24 and header:sub(1, 8) == "\x89PNG\r\n\x1a\n" then
        columns, rows = string.unpack(">I4I4", header, 17)
    end
    if math.min(columns, rows) < 1 or math.max(columns, rows) > 32767 or columns * rows > 250e6 then
        check.fail("image", "%s is not a PNG picture of at most 32767 pixels a side and 250 million in all", path)
    end
    options = style.read("image", options, OPTIONS)
    return new_image { options = options, path = path, columns = columns, rows = rows, arrange = arrange }
end

return image
