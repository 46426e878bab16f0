-- Drawing on a block: in user coordinates through a map, or directly in points.
local block = require "batten.figure.block"
local style = require "batten.figure.style"
local text = require "batten.figure.text"
local units = require "batten.figure.units"

---@class batten.Canvas: batten.Block
---@field theme batten.Theme
---@field map table
---@field waiting table[] labels that have yet to be placed
---@field marked? table<string, number> that of the figure being drawn
---@field ruled? boolean it has grid lines, which labels do not avoid but cover
---@field clip? number[] where the item that is being drawn may show
local canvas = {}
canvas.__index = canvas

local FAR = 2 * units.MAX_LENGTH
local IN_POINTS = { scale_x = 1, scale_y = 1, window = { -FAR, -FAR, FAR, FAR } }

---The heights of capitals and descenders, in ems, which line up neighbouring texts.
canvas.ASCENT, canvas.DESCENT = 0.72, 0.22

---@param theme batten.Theme
---@param map? table
---@return batten.Canvas
function canvas.new(theme, map)
    local self = block.new() --[[@as batten.Canvas]]
    self.theme, self.map, self.waiting = theme, map or IN_POINTS, {}
    self.page:set_view(self.map)
    return setmetatable(self, canvas)
end

---@param x number
---@param y number
---@return number x on the page
---@return number y
function canvas:at(x, y)
    local map = self.map
    return (x - map.from_x) * map.scale_x + map.to_x, (y - map.from_y) * map.scale_y + map.to_y
end

---Paints what has been traced.
---@param look batten.Style
function canvas:paint(look)
    local paint = style.line(look, self.theme)
    paint.clip = self.clip
    self.page:paint(paint)
end

---Markers are whole or absent, never cut.
---@param points batten.Points
---@param look batten.DotStyle
function canvas:dots(points, look)
    local paint, radius = style.dot(look, self.theme)
    table.insert(self.map.dots or {}, points)
    self.page:trace_markers(points, look.marker or "circle", radius, self.clip or IN_POINTS.window)
    self.page:paint(paint)
end

---Runs `draw` with coordinates in points.
---@param draw fun()
function canvas:in_points(draw)
    local clip = self.clip
    self.clip = nil
    self.page:set_view(IN_POINTS)
    draw()
    self.page:set_view(self.map)
    self.clip = clip
end

---@param points number[][]
---@param look batten.Style
function canvas:polyline(points, look)
    self.page:trace_runs(points, nil, look.fill)
    self:paint(look)
end

---@param box number[]
---@param look batten.Style
function canvas:rectangle(box, look)
    self:polyline({ { box[1], box[2] }, { box[3], box[2] }, { box[3], box[4] }, { box[1], box[4] } }, look)
end

---@class batten.Lettering
---@field size? number points
---@field scale? number of the theme's size, if there is no `size`
---@field color? batten.Color
---@field bold? boolean
---@field italic? boolean
---@field align? number
---@field angle? number
---@field halo? boolean
---@field wrap? number the widest line, in points

---@class batten.Typeset
---@field text batten.Text
---@field size number
---@field look batten.Lettering
---@field ink number[] in points, about the start of the first baseline
---@field width number the advance

---@param source string
---@param look batten.Lettering
---@return batten.Typeset
function canvas:typeset(source, look)
    local size = look.size or self.theme.size * (look.scale or 1)
    local face = { font = self.theme.font, bold = look.bold, italic = look.italic, align = look.align }
    local set = look.wrap and text.wrap(source, face, look.wrap / size) or text.set(source, face)
    local em, ink = set.ink or { 0, 0, 0, 0 }, nil
    local cos, sin = math.cos(look.angle or 0) * size, math.sin(look.angle or 0) * size
    for corner = 0, look.angle and 3 or 1 do
        local x, y = em[corner % 2 == 0 and 1 or 3], em[corner % 3 == 0 and 2 or 4]
        x, y = x * cos + y * sin, y * cos - x * sin
        ink = block.union(ink, { x, y, x, y })
    end
    return { text = set, size = size, look = look, ink = ink, width = set.advance * size }
end

---Draws text whose first baseline starts at (x, y).
---@param set batten.Typeset
---@param x number
---@param y number
---@param halo? boolean
---@return {box: number[], crowded: boolean?}
function canvas:write(set, x, y, halo)
    local ink, look = set.ink, set.look
    local label = { text = set.text.source, box = { ink[1] + x, ink[2] + y, ink[3] + x, ink[4] + y } }
    if set.text.ink then
        self.page:add_text(set.text.glyphs, {
            x = x, y = y, size = set.size, angle = look.angle, box = label.box,
            fill = units.rgba(look.color or "ink", self.theme),
            stroke = (halo or look.halo) and units.rgba("paper", self.theme, 0.9) or nil,
            width = 0.24 * set.size,
        })
        self.labels[#self.labels + 1] = label
    end
    return label
end

---Text alone, in a block whose height does not depend on which letters it has.
---@param theme batten.Theme
---@param source string
---@param look batten.Lettering
---@return batten.Block
function canvas.paragraph(theme, source, look)
    local self = canvas.new(theme)
    local set = self:typeset(source, look)
    self:write(set, 0, 0)
    local lines = select(2, set.text.source:gsub("\n", ""))
    local usual = { 0, -0.9 * set.size, set.width, (canvas.DESCENT + 1.25 * lines + 0.05) * set.size }
    return block.crop(self, block.union(set.ink, usual))
end

return canvas
