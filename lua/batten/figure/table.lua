-- bt.table: rows of text and numbers, ruled as in a book.
local block = require "batten.figure.block"
local bt = require "batten"
local canvas = require "batten.figure.canvas"
local check = require "batten.check"
local class = require "batten.figure.class"
local node = require "batten.figure.node"
local style = require "batten.figure.style"
local text = require "batten.figure.text"
local units = require "batten.figure.units"

local tables = {}

local ALIGNMENTS = { l = 0, c = 0.5, r = 1 }
local MOST_CELLS = 100000

local new_table = class("tabular", {})
local OPTIONS = node.schema {
    header = style.list_of(text.check),
    digits = style.integer(1, 17),
    align = function(name, what, value)
        local ok = type(value) == "string" and value:find("^[lcr]+$")
        return check.that(name, what, value, ok, 'a letter for each column, such as "lcr"')
    end,
}

---@param drawing batten.Canvas
---@param rows table[][]
---@return table[][] sets
---@return number[] lefts of each column, and of one more
local function typeset(drawing, rows)
    local sets, widths, lefts = {}, {}, { 0 }
    for r, row in ipairs(rows) do
        sets[r] = {}
        for c, cell in ipairs(row) do
            sets[r][c] = drawing:typeset(cell.text, { color = cell.color, scale = 0.95 })
            widths[c] = math.max(widths[c] or 0, sets[r][c].width)
        end
    end
    for c, width in ipairs(widths) do
        lefts[c + 1] = lefts[c] + width + 1.1 * drawing.theme.size
    end
    return sets, lefts
end

---@param own table
---@param theme batten.Theme
---@return batten.Block
local function draw(own, theme)
    local drawing, size, align = canvas.new(theme), theme.size, own.options.align or "c"
    local sets, lefts = typeset(drawing, own.rows)
    local y, gap = 0, 1.1 * size
    ---@param width batten.Length
    local function rule(width)
        drawing:polyline({ { -gap / 3, y }, { lefts[#lefts] - 2 * gap / 3, y } }, { color = "ink", width = width })
        y = y + 0.2 * size
    end
    rule("thin")
    for r, row in ipairs(sets) do
        local above, below = canvas.ASCENT * size, canvas.DESCENT * size
        for _, set in ipairs(row) do
            above, below = math.max(above, -set.ink[2]), math.max(below, set.ink[4])
        end
        y = y + 0.18 * size + above
        for c, set in ipairs(row) do
            local letter = math.min(c, #align)
            local spare = lefts[c + 1] - lefts[c] - gap - set.width
            drawing:write(set, lefts[c] + ALIGNMENTS[align:sub(letter, letter)] * spare, y)
        end
        y = y + below + 0.18 * size
        if r == #sets or r == 1 and own.options.header then
            y = y + 0.15 * size
            rule(r == #sets and "thin" or "hairline")
        end
    end
    return block.crop(drawing)
end

---@param value any text, a number, a vec, or one of those in `{ value, color = }`
---@param digits? integer
---@return {text: string, color: batten.Color?}
local function read_cell(value, digits)
    local color
    if bt.type(value) == "table" then
        value, color = value[1], value.color and units.color("table", "a cell's color", value.color)
    end
    if type(value) == "number" or bt.type(value) == "vec" then
        value = "$" .. check.as("table", bt.tex, value, { digits = digits }) .. "$"
    end
    return { text = text.check("table", "a cell", value), color = color }
end

---@param rows any[][]
---@param options? table
---@return table
function tables.table(rows, options)
    options = style.read("table", options, OPTIONS)
    local cells, count = {}, 0
    rows = check.type("table", "the rows", rows, "table")
    rows = table.move(rows, 1, math.min(check.length("table", rows), MOST_CELLS + 1), 1, {})
    if options.header then
        table.insert(rows, 1, options.header)
    end
    for r, row in ipairs(rows) do
        cells[r] = {}
        count = count + math.max(1, check.length("table", check.type("table", "a row", row, "table")))
        check.that("table", "the number of cells", count, count <= MOST_CELLS, "at most " .. MOST_CELLS)
        for c = 1, #row do
            cells[r][c] = read_cell(row[c], options.digits)
        end
    end
    return new_table(node.natural({ options = options, rows = cells }, draw))
end

return tables
