-- What everything that can be saved or put in a panel has in common.
local check = require "batten.check"
local run = require "batten.run"
local style = require "batten.figure.style"
local tables = require "batten.tables"
local text = require "batten.figure.text"
local units = require "batten.figure.units"

---@class batten.Room
---@field width number
---@field height number
---@field exact_width? boolean the block must fit; otherwise the size is a guide
---@field exact_height? boolean
---@field theme batten.Theme
---@field slots integer[] each node's place among its panels
---@field share? boolean|string
---@field top? boolean it is the page itself
---@field nested? boolean it is inside a set of panels
---@field wide? boolean a set of panels takes `width`, not its usual width

---The private side of a figure, a table, an image or a set of panels.
---@class batten.Node
---@field options table
---@field arrange? fun(nodes: batten.Node[], room: batten.Room): batten.Block[] lays out like nodes together
---@field likeness? string nodes with the same `arrange` and likeness can share a layout
---@field natural? boolean it has a size of its own
---@field frames? table[] the objects of a bt.pages
---@field flatten? fun(scene: batten.Node, theme: batten.Theme): table gives the plane figure of a scene

local node = {}

---@type table<table, batten.Node>
local nodes = setmetatable({}, { __mode = "k" })

---@param name string
---@param what string
---@param value any
---@return any value
function node.check(name, what, value)
    local ok = nodes[value] and not nodes[value].frames
    return check.that(name, what, value, ok, "a figure, plot, scene, table, scheme, image or set of panels")
end

---@param object any
---@return batten.Node?
function node.of(object)
    return nodes[object]
end

---A new object for the node, with no methods.
---@param private batten.Node
---@return table
function node.wrap(private)
    local object = {}
    nodes[object] = private
    return object
end

---The object itself, or for a scene the flat figure that shows it.
---@param object table
---@param theme batten.Theme
---@return table
function node.flatten(object, theme)
    local private = nodes[object]
    if not private.flatten then
        return object
    end
    local flat = private.flatten(private, theme)
    nodes[flat].scene = true
    return flat
end

---@type batten.Checker
local function page_length(name, what, value)
    local points = units.length(name, what, value)
    return check.that(name, what, points, points >= 1, "at least 1 point")
end

---The options of a constructor: its own, and those that all have.
---@param own table<string, batten.Checker>
---@return table<string, batten.Checker>
function node.schema(own)
    return tables.over(own, {
        width = page_length,
        height = page_length,
        title = text.check,
        caption = text.check,
        background = style.or_boolean(units.color),
        steps = style.or_boolean(style.list_of(node.check)),
        theme = function(name, _, value)
            return units.theme(name, value, run.theme)
        end,
    })
end

---@param list batten.Node[]
---@param room batten.Room
---@return batten.Block[]
local function draw_each(list, room)
    local blocks = {}
    for i, each in ipairs(list) do
        blocks[i] = each.draw(each, room.theme)
    end
    return blocks
end

---Completes a node whose size follows from its text.
---@param private table
---@param draw fun(private: table, theme: batten.Theme): batten.Block
---@return batten.Node
function node.natural(private, draw)
    private.natural, private.draw, private.arrange = true, draw, draw_each
    return private
end

return node
