-- bt.scheme: a triangle of values, each made from two of the level before.
local block = require "batten.figure.block"
local bt = require "batten"
local canvas = require "batten.figure.canvas"
local check = require "batten.check"
local class = require "batten.figure.class"
local levels_of = require "batten.diagrams.levels"
local node = require "batten.figure.node"
local style = require "batten.figure.style"
local text = require "batten.figure.text"
local units = require "batten.figure.units"

local scheme = {}

local MOST_LEVELS = 129

local new_scheme = class("scheme", {})
local OPTIONS = node.schema(style.schema("labels", {
    direction = style.one_of(check.names "right down"),
    values = style.boolean,
    levels = style.integer(0, MOST_LEVELS),
    colors = style.list_of(units.color),
    weights = function(name, what, value)
        local ok = type(value) == "boolean" or type(value) == "function"
        return check.that(name, what, value, ok, "true or a function")
    end,
}))

---The distances between levels, and between the entries of one.
---@param levels table[]
---@param down boolean
---@param size number
---@return number[] starts of each level's middle
---@return number across
local function spacing(levels, down, size)
    local starts, across, before = {}, 0, 0
    for k, level in ipairs(levels) do
        local width, height, weight_width, weight_height = 0, size, 0, 0
        for _, entry in ipairs(level) do
            width, height = math.max(width, entry.set.width), math.max(height, entry.set.ink[4] - entry.set.ink[2])
            for _, set in pairs(entry.weight_sets) do
                weight_width = math.max(weight_width, set.width)
                weight_height = math.max(weight_height, set.ink[4] - set.ink[2])
            end
        end
        local thick, long, weight_thick, weight_long = width, height, weight_width, weight_height
        if down then
            thick, long, weight_thick, weight_long = height, width, weight_height, weight_width
        end
        local arrow = math.max((down and 1.5 or 2.4) * size, weight_thick + 3.2 * size * math.min(weight_thick, 1))
        starts[k] = k > 1 and starts[k - 1] + (before + thick) / 2 + arrow or 0
        across = math.max(across, long + (down and 2.2 or 1.2) * size)
        across = math.max(across, weight_long > 0 and 2 * weight_long + 2.6 * size or 0)
        before = thick
    end
    return starts, across
end

---Where the line from an entry's middle along (dx, dy) leaves its text.
---@param entry table
---@param dx number
---@param dy number
---@return number[]
local function edge_of(entry, dx, dy)
    local ink = entry.set.ink
    local t = math.min((entry.set.width / 2 + 4) / math.abs(dx), ((ink[4] - ink[2]) / 2 + 3.5) / math.abs(dy))
    return { entry.x + t * dx, entry.y + t * dy }
end

---@param drawing batten.Canvas
---@param parent table
---@param entry table
---@param weight? batten.Typeset
---@param down boolean
local function draw_arrow(drawing, parent, entry, weight, down)
    local dx, dy = entry.x - parent.x, entry.y - parent.y
    local from, to = edge_of(parent, dx, dy), edge_of(entry, -dx, -dy)
    if not down then
        from = { parent.x + parent.set.width / 2 + 2, parent.y + 0.12 * dy }
        to = { entry.x - entry.set.width / 2 - 2, entry.y - 0.12 * dy }
    end
    drawing:polyline({ from, to }, { color = entry.arrow_color or "muted", width = "hairline", arrow = true })
    if weight then
        local x, y, ink = (from[1] + to[1]) / 2, (from[2] + to[2]) / 2, weight.ink
        local box = { x - weight.width / 2 - 1, y - (ink[4] - ink[2]) / 2 - 1.5, x + weight.width / 2 + 1,
            y + (ink[4] - ink[2]) / 2 + 1.5 }
        drawing:rectangle(box, { color = false, fill = "paper" })
        drawing:write(weight, x - weight.width / 2, y - (ink[2] + ink[4]) / 2)
    end
end

---@param own table
---@param theme batten.Theme
---@return batten.Block
local function draw(own, theme)
    local drawing, levels, down = canvas.new(theme), own.levels, own.options.direction == "down"
    local shown = (own.options.levels or #levels) + 1
    for k, level in ipairs(levels) do
        local faint = k > shown and "faint" or nil
        for _, entry in ipairs(level) do
            entry.set, entry.arrow_color = drawing:typeset(entry.text, { color = faint or level.color }), faint
            entry.weight_sets = {}
            for side, weight in pairs(entry.weights) do
                entry.weight_sets[side] = drawing:typeset(weight, { scale = 0.85, color = faint })
            end
        end
    end
    local starts, across = spacing(levels, down, theme.size)
    for k, level in ipairs(levels) do
        for i, entry in ipairs(level) do
            local offset = (i - (#level + 1) / 2) * across
            entry.x, entry.y = down and offset or starts[k], down and starts[k] or offset
            drawing:write(entry.set, entry.x - entry.set.width / 2, entry.y + 0.3 * theme.size)
            for side = 1, k > 1 and 2 or 0 do
                local parent = levels[k - 1][i + side - (#level < #levels[k - 1] and 1 or 2)]
                if parent then
                    draw_arrow(drawing, parent, entry, entry.weight_sets[side], down)
                end
            end
        end
    end
    return block.crop(drawing)
end

---@param rows table[] each with `names`, and perhaps `color` and `ratios`
---@param options table
---@return table[]
local function read_levels(rows, options)
    local levels, colors = {}, options.colors or {}
    check.integer("scheme", "the number of levels", #rows, 1, MOST_LEVELS)
    for k, row in ipairs(rows) do
        levels[k] = { color = #colors > 0 and colors[(k - 1) % #colors + 1] or row.color }
        local count = check.integer("scheme", "the length of a level", #row.names, 1, MOST_LEVELS)
        if k > 1 and math.abs(count - #levels[k - 1]) ~= 1 then
            check.fail("scheme", "level %d must have one entry more or fewer than level %d", k, k - 1)
        end
        for i = 1, count do
            local weights = {}
            if k > 1 and type(options.weights) == "function" then
                weights = { options.weights(k, i) }
            elseif options.weights and row.ratios then
                for side, weight in ipairs { 1 - row.ratios[i], row.ratios[i] } do
                    weights[side] = "$" .. bt.tex(weight, { fractions = true, digits = 2 }) .. "$"
                end
            end
            levels[k][i] = { text = text.check("scheme", "an entry", row.names[i] or ""), weights = {} }
            for side = 1, 2 do
                levels[k][i].weights[side] = weights[side] and text.check("scheme", "a weight", weights[side]) or nil
            end
        end
    end
    return levels
end

---@param source batten.Curve|(string|number)[][]
---@param u? number|table with levels, the options
---@param options? table
---@return table
function scheme.scheme(source, u, options)
    local rows = {}
    if bt.type(source) == "curve" then
        options = style.read("scheme", options, OPTIONS)
        options.labels = options.labels or options.labels == nil or not options.values
        rows = levels_of("scheme", source, u --[[@as number]], options)
    else
        options = style.read("scheme", u, OPTIONS)
        for k, names in ipairs(check.type("scheme", "the levels", source, "table")) do
            rows[k] = { names = check.type("scheme", "a level", names, "table") }
        end
    end
    return new_scheme(node.natural({ options = options, levels = read_levels(rows, options) }, draw))
end

return scheme
