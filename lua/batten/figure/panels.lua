-- bt.panels and bt.pages.
local check = require "batten.check"
local class = require "batten.figure.class"
local grid = require "batten.figure.grid"
local node = require "batten.figure.node"
local style = require "batten.figure.style"
local units = require "batten.figure.units"

local panels = {}

local MOST, DEEPEST = 10000, 16

local new_panels, new_pages = class("panels", {}), class("pages", {})

local PANEL_OPTIONS = node.schema {
    columns = style.integer(1, MOST),
    rows = style.integer(1, MOST),
    gap = units.length,
    widths = style.list_of(check.positive),
    share = style.or_boolean(style.one_of(check.names "x scale")),
}

---@param name string
---@param objects any
---@param checker batten.Checker
---@return table[]
local function read_objects(name, objects, checker)
    local count = check.length(name, check.type(name, "the figures", objects, "table"))
    if count < 1 or count > MOST then
        check.fail(name, "it takes a list of 1 to %d figures, got %d", MOST, count)
    end
    local list = {}
    for i = 1, count do
        list[i] = checker(name, "item " .. i, objects[i])
    end
    return list
end

---@param nodes batten.Node[]
---@param room batten.Room
---@return batten.Block[]
local function arrange(nodes, room)
    local pages = {}
    for i, each in ipairs(nodes) do
        pages[i] = each.children
    end
    return grid.arrange(pages, nodes[1].options, room)
end

---@param figures (table|false)[]
---@param options? table
---@return table
function panels.panels(figures, options)
    options = style.read("panels", options, PANEL_OPTIONS)
    local depth, total = 1, 0
    local children = read_objects("panels", figures, function(name, what, value)
        local child = node.of(value) or {}
        depth, total = math.max(depth, (child.depth or 0) + 1), total + (child.total or 1)
        return value ~= false and node.check(name, what, value)
    end)
    if depth > DEEPEST or total > MOST then
        check.fail("panels", "panels may nest %d deep and hold %d figures in all", DEEPEST, MOST)
    end
    local likeness = ("%d %s %s"):format(#children, options.columns, options.rows)
    return new_panels {
        options = options, children = children, arrange = arrange, likeness = likeness, depth = depth, total = total,
    }
end

local PAGE_OPTIONS = node.schema { fps = check.positive, bounce = style.boolean }
PAGE_OPTIONS.steps, PAGE_OPTIONS.title, PAGE_OPTIONS.caption = nil, nil, nil

---@param figures table[]
---@param options? table
---@return table
function panels.pages(figures, options)
    return new_pages {
        frames = read_objects("pages", figures, node.check),
        options = style.read("pages", options, PAGE_OPTIONS),
    }
end

return panels
