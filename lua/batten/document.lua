-- From an object that can be saved to pages and their bytes.
local block = require "batten.figure.block"
local bt = require "batten"
local check = require "batten.check"
local grid = require "batten.figure.grid"
local native = require "batten.native"
local node = require "batten.figure.node"
local run = require "batten.run"
local share_space = require "batten.scene.series"
local tables = require "batten.tables"
local units = require "batten.figure.units"

local document = {}

local MARGIN = 4

---@param pages batten.Block[]
---@param options table
local function warn_of_crowding(pages, options)
    local count, example = 0, nil
    for _, page in ipairs(pages) do
        for _, label in ipairs(page.labels) do
            if label.crowded then
                count, example = count + 1, example or label.text
            end
        end
    end
    if count > 0 then
        check.warn(('no clear place for %d of the labels, such as "%s"; try a larger figure'):format(count, example))
    end
    local width, height = pages[1].width, pages[1].height
    if width > (options.width or width) + 0.01 or height > (options.height or height) + 0.01 then
        check.warn(("the figure's text needs more room, so the page is %.0f by %.0f points"):format(width, height))
    end
end

---@param frames table[]
---@param options table
---@param theme batten.Theme
---@return batten.Block[]
local function lay_out(frames, options, theme)
    local objects = {}
    for i, frame in ipairs(frames) do
        objects[i] = { frame }
    end
    local room = { theme = theme, top = true, wide = options.width }
    room.width, room.exact_width = math.max(1, (options.width or 0) - 2 * MARGIN), options.width
    room.height, room.exact_height = math.max(1, (options.height or 0) - 2 * MARGIN), options.height
    local pages = {}
    for i, content in ipairs(grid.arrange(objects, options.sharing or {}, room)) do
        -- Whole points: PDF readers and LaTeX round a page's size, each in its own way.
        local width = math.max(options.width or math.ceil(content.width + 2 * MARGIN), content.width)
        local height = math.max(options.height or math.ceil(content.height + 2 * MARGIN), content.height)
        if math.max(width, height) > units.MAX_LENGTH then
            check.fail("save", "the page would be %.0f by %.0f points; the limit is 14400", width, height)
        end
        pages[i] = block.new(width, height)
        block.put(pages[i], content, (width - content.width) / 2, (height - content.height) / 2)
        local background = options.background
        if background ~= false then
            pages[i].background = units.rgba(background ~= true and background or "paper", theme)
        end
    end
    return pages
end

---Lays out a figure, scene, set of panels or bt.pages. All pages have one size and one view.
---@param object table
---@param settings? {theme: string?}
---@return batten.Block[]
function document.layout(object, settings)
    local theme = units.theme("save", settings and settings.theme or run.theme, run.theme)
    local private = node.of(object) --[[@as batten.Node]]
    local frames = private.frames and share_space(private.frames) or { object }
    frames[1] = node.flatten(frames[1], private.options.theme or theme)
    local options = tables.copy(node.of(frames[1]).options, private.options)
    local pages = check.as("save", lay_out, frames, options, options.theme or theme)
    warn_of_crowding(pages, options)
    return pages
end

---cairo numbers its surfaces through the life of the process.
---@param svg string
---@return string
local function with_steady_ids(svg)
    local names, count = {}, 0
    svg = svg:gsub('<g id="surface%d+">', '<g id="page">', 1)
    return svg:find("<mask", 1, true) and svg:gsub('(="#?)surface(%d+)', function(lead, number)
        if not names[number] then
            names[number], count = "group" .. count, count + 1
        end
        return lead .. names[number]
    end) or svg
end

---A PDF holds all the pages, and the other formats the first.
---@param pages batten.Block[]
---@param format "png"|"svg"|"pdf"
---@param settings? {dpi: number?}
---@return string
function document.encode(pages, format, settings)
    local bytes = check.as("save", native.encode_pages, pages, format, settings and settings.dpi or run.dpi)
    return format == "svg" and with_steady_ids(bytes) or bytes
end

---@param page batten.Block
---@param dpi number
---@return string pixels rows from the top of red, green, blue and alpha, a byte each
---@return integer width
---@return integer height
function document.pixels(page, dpi)
    return table.unpack(check.as("save", function()
        return { native.encode_pages({ page }, "pixels", dpi) }
    end))
end

---The pages that the object's `steps` option asks for.
---@param object table
---@return table?
function document.steps(object)
    local private = node.of(object)
    local steps, frames = private and private.options.steps, {}
    if not (private and steps) then
        return nil
    end
    for _, frame in ipairs(steps == true and (private.children or { object }) or steps) do
        frames[#frames + 1] = frame or nil
    end
    local pages = bt.pages(frames)
    local options = node.of(pages).options
    options.theme = private.options.theme
    options.sharing = steps == true and { share = private.options.share, apart = true } or nil
    return pages
end

return document
