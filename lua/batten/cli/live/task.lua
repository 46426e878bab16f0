-- The worker's side of `batten live`: keeps the figure that the page asks for, and writes none.
local document = require "batten.document"
local grips_of = require "batten.cli.live.grips"
local paths = require "batten.paths"
local run = require "batten.run"

local task = {}

---@param color? number[]
---@return string
local function css_color(color)
    local r, g, b = table.unpack(color or { 1, 1, 1 })
    return ("rgb(%.0f %.0f %.0f)"):format(255 * r, 255 * g, 255 * b)
end

---@param pages batten.Block[]
---@param number integer
---@param declared batten.Parameter[]
---@return table
local function picture_of(pages, number, declared)
    local page, turns = pages[number], false
    for _, panel in ipairs(page.panels) do
        turns = turns or panel.scene == true
    end
    return {
        width = page.width,
        height = page.height,
        paper = css_color(page.background),
        page = number,
        pages = #pages,
        turns = turns,
        grips = grips_of(page.panels, declared),
    }
end

---@param running batten.Script
---@param result batten.Result
function task.start(running, result)
    local order, figures = running.job.order, {}
    result.figures = figures
    ---@param object batten.Picture
    ---@param name? string
    ---@return boolean
    function run.on_save(object, name)
        figures[#figures + 1] = name and paths.base(name) or run.name
        -- The first stands in for a figure that an edit has taken away.
        if #figures == 1 or #figures == order.figure then
            local pages = document.layout(object)
            local number = math.max(math.min(order.page, #pages), 1)
            result.bytes = document.encode(order.format == "pdf" and pages or { pages[number] }, order.format or "svg")
            result.picture = picture_of(pages, number, running.declared)
            result.picture.figure = #figures
        end
        return true
    end
end

return task
