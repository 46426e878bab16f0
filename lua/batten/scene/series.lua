-- Scenes on the pages of a series share one box, or their cameras and axes would move from page to page.
local bt = require "batten"
local node = require "batten.figure.node"
local space = require "batten.scene.space"
local tables = require "batten.tables"

---Gives stand-ins for the scenes and the panels, so that the script's own objects stay as they are.
---@param objects table<integer, table|false> what each page has in one place
---@return table<integer, table|false>
local function share_space(objects)
    local box, slots, result = {}, {}, {}
    for page, object in pairs(objects) do
        local private = node.of(object) or {}
        if private.flatten and private.box.low then
            space.widen(box, bt.array { private.box.low, private.box.high })
        end
        for slot, child in ipairs(private.children or {}) do
            slots[slot] = slots[slot] or {}
            slots[slot][page] = child
        end
    end
    for slot, children in ipairs(slots) do
        slots[slot] = share_space(children)
    end
    for page, object in pairs(objects) do
        local private = node.of(object) or {}
        local copy = (private.flatten or private.children) and tables.copy(private)
        if private.flatten then
            copy.box, copy.seen = box, nil
        elseif private.children then
            copy.children = {}
            for slot in ipairs(private.children) do
                copy.children[slot] = slots[slot][page]
            end
        end
        result[page] = copy and node.wrap(copy) or object
    end
    return result
end

return share_space
