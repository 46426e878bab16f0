-- bt.figure and bt.plot.
local axes = require "batten.figure.axes"
local check = require "batten.check"
local class = require "batten.figure.class"
local frame = require "batten.figure.frame"
local labels = require "batten.figure.labels"
local node = require "batten.figure.node"
local style = require "batten.figure.style"
local tables = require "batten.tables"
local text = require "batten.figure.text"
local view = require "batten.figure.view"

local figure = {}

local OPTIONS = node.schema {
    view = view.check,
    axes = style.or_boolean(style.one_of(check.names "x y origin")),
    grid = style.or_boolean(style.one_of(check.names "x y")),
    share = style.boolean,
    xlabel = text.check,
    ylabel = text.check,
    xticks = axes.check_ticks,
    yticks = axes.check_ticks,
    legend = function(name, what, value)
        return (type(value) == "boolean" or value == "below") and value or value and labels.side(name, what, value)
    end,
}
local PLOT_OPTIONS = tables.over(OPTIONS, {
    log = style.one_of(check.names "x y xy"),
    aspect = function(name, what, value)
        return check.that(name, what, value, check.number(name, what, value) >= 0.01 and value <= 10, "from 0.01 to 10")
    end,
})

local methods = {}
for _, module in ipairs { "figure.marks", "diagrams.polygon", "diagrams.knots", "diagrams.construction",
    "diagrams.differential", "diagrams.basis" } do
    tables.over(require("batten." .. module), methods)
end

local new_figure

---@param options table
---@param free boolean
---@return batten.FigureNode
local function new_node(options, free)
    local box = options.view or {}
    local likeness = ("%s %s %s %s %s %s %s %s %s"):format(
        free, options.axes, options.log, options.aspect, options.theme, box[1], box[2], box[3], box[4])
    return {
        options = options, free = free, arrange = frame.arrange, likeness = likeness,
        items = {}, legend = {}, strips = {}, ticks = {}, marked = {}, fills = 0, colors = 0,
    }
end

---@param name string
---@param options table
---@param log? string
---@return table options with the view in logarithms, where an axis has them
local function with_log_view(name, options, log)
    for i = 1, log and options.view and 4 or 0 do
        if options.view[i] and log:find(i % 2 == 1 and "x" or "y") then
            options.view[i] = math.log(check.positive(name, "the view of a logarithmic axis", options.view[i]), 10)
        end
    end
    return options
end

---@param original batten.FigureNode
---@param changes? table
---@return table
function methods.copy(original, changes)
    changes = style.read("copy", changes, original.free and PLOT_OPTIONS or OPTIONS)
    if changes.log and changes.log ~= original.options.log then
        check.fail("copy", "a copy keeps the logarithmic axes of its original")
    end
    local options = tables.copy(original.options, with_log_view("copy", changes, original.options.log))
    local copy = new_node(options, original.free)
    for _, list in ipairs { "items", "legend", "strips", "ticks", "marked" } do
        tables.over(original[list], copy[list])
    end
    copy.bounds, copy.fills, copy.colors = original.bounds, original.fills, original.colors
    return new_figure(copy)
end

new_figure = class("figure", methods)

---@param options? table
---@return table
function figure.figure(options)
    return new_figure(new_node(style.read("figure", options, OPTIONS), false))
end

---@param options? table
---@return table
function figure.plot(options)
    options = tables.over(style.read("plot", options, PLOT_OPTIONS), { axes = true })
    return new_figure(new_node(with_log_view("plot", options, options.log), true))
end

return figure
