-- A figure's display list, in user coordinates. Arguments here have been checked.
local block = require "batten.figure.block"
local bt = require "batten"
local check = require "batten.check"
local labels = require "batten.figure.labels"
local native = require "batten.native"

---@class batten.Item
---@field draw fun(canvas: batten.Canvas)
---@field depth number higher ones are painted later
---@field index integer
---@field unfitted boolean the view does not grow for it, so it is cut at the frame

---@class batten.FigureNode: batten.Node
---@field items batten.Item[]
---@field bounds? number[]
---@field free boolean the scales may differ
---@field legend batten.LegendEntry[]
---@field strips fun(canvas: batten.Canvas, width: number)[] drawn under the frame, in points
---@field ticks table<string, batten.Tick[]> that a diagram suggests
---@field marked table<string, number> by point, the rank of the top marker there
---@field fills integer how many filled shapes there are so far
---@field colors integer how many colours it has handed out
---@field scene? boolean
---@field project? fun(point: batten.Point): batten.Vec from a scene's space to this figure

local items = {}

---Lines lie in this order whichever came first, so that a curve is never under its construction.
---A filled shape covers all the lines before it; markers and labels lie over everything.
items.FILL, items.BACKDROP, items.CONSTRUCTION, items.CURVE = 0, 1, 2, 3
local LAYERS, MARKERS, FEW = 4, 2 ^ 27, 200

---Equal for points that differ by rounding alone.
---@param point batten.Point
---@return string
function items.key(point)
    return ("%.14g %.14g"):format(point[1] + 0.0, point[2] + 0.0)
end

---@param figure batten.FigureNode
---@param depth number
---@param bounds? number[]
---@param look table
---@param draw fun(canvas: batten.Canvas)
local function add(figure, depth, bounds, look, draw)
    local index = #figure.items + 1
    figure.items[index] = { draw = draw, depth = depth, index = index, unfitted = look.fit == false }
    figure.bounds = block.union(figure.bounds, look.fit ~= false and bounds or nil)
end

---@param figure batten.FigureNode
---@param bounds? number[]
---@param look batten.Style
---@param draw fun(canvas: batten.Canvas)
local function add_line(figure, bounds, look, draw)
    local layer = look.layer or look.fill and items.FILL or look.color == "faint" and items.BACKDROP or items.CURVE
    figure.fills = figure.fills + (layer == items.FILL and 1 or 0)
    add(figure, figure.fills * LAYERS + layer, bounds, look, draw)
    if look.legend then
        table.insert(figure.legend, { text = look.legend, line = look })
    end
end

---On a logarithmic axis the figure keeps logarithms.
---@param figure batten.FigureNode
---@param points batten.Points
---@return batten.Points
local function as_kept(figure, points)
    local log = figure.options.log
    if not log then
        return points
    end
    local kept = {}
    for i, point in ipairs(points) do
        kept[i] = { point[1], point[2] }
        for axis = log == "y" and 2 or 1, log == "x" and 1 or 2 do
            kept[i][axis] = math.log(check.positive("plot", "a value on a logarithmic axis", point[axis]), 10)
        end
    end
    return kept
end

---Polylines, or polygons if `close`, as one path.
---@param figure batten.FigureNode
---@param points batten.Points
---@param counts? batten.Numbers
---@param close? boolean
---@param look batten.Style
function items.runs(figure, points, counts, close, look)
    points = as_kept(figure, points)
    add_line(figure, native.points_box(points), look, function(canvas)
        canvas.page:trace_runs(points, counts, close)
        canvas:paint(look)
    end)
end

---A straight arrow, which stops short of a marker at its tip.
---@param figure batten.FigureNode
---@param from batten.Vec
---@param to batten.Vec
---@param look batten.Style
function items.arrow(figure, from, to, look)
    local ends = bt.array(as_kept(figure, { from, to }))
    add_line(figure, native.points_box(ends), look, function(canvas)
        local length = (bt.vec(canvas:at(ends[1]:unpack())) - { canvas:at(ends[2]:unpack()) }):length()
        local short = canvas.marked[items.key(ends[2])] and math.min(0.5, canvas.theme.marker / length) or 0
        canvas.page:trace_runs({ ends[1], ends[2]:lerp(ends[1], short) })
        canvas:paint(look)
    end)
end

---2D curves as one path; with arrowheads, each has its own.
---@param figure batten.FigureNode
---@param curves batten.Curve[]
---@param look batten.Style
function items.curves(figure, curves, look)
    local bounds
    for _, curve in ipairs(curves) do
        if figure.options.log then
            items.runs(figure, curve:sample(math.min(100000, 200 + 16 * #curve:knots())), nil, false, look)
        elseif look.fit ~= false then
            local low, high = curve:bounds()
            bounds = block.union(bounds, { low.x, low.y, high.x, high.y })
        end
    end
    add_line(figure, bounds, look, function(canvas)
        for i, curve in ipairs(figure.options.log and {} or curves) do
            canvas.page:trace_curve(curve, not look.arrow)
            if look.arrow or i == #curves then
                canvas:paint(look)
            end
        end
    end)
end

---@param figure batten.FigureNode
---@param points batten.Points
---@param look batten.DotStyle
function items.dots(figure, points, look)
    points = as_kept(figure, points)
    local depth = (look.color == "faint" and figure.fills * LAYERS or MARKERS) + (look.layer or items.CURVE)
    local rank, keys = depth + #figure.items * 2 ^ -24, {}
    for i = 1, #points <= FEW and #points or 0 do
        keys[i] = items.key(points[i])
        if not (look.size and figure.marked[keys[i]]) then
            figure.marked[keys[i]] = math.max(figure.marked[keys[i]] or 0, rank)
        end
    end
    add(figure, depth, native.points_box(points), look, function(canvas)
        -- Of the markers on one point only the top one shows, as their edges would peep out.
        local shown = {}
        for i, key in ipairs(keys) do
            shown[#shown + 1] = canvas.marked[key] <= rank and points[i] or nil
        end
        canvas:dots(#keys > 0 and shown or points, look)
    end)
    if look.legend then
        table.insert(figure.legend, { text = look.legend, dot = look })
    end
end

---@param figure batten.FigureNode
---@param source? string
---@param point batten.Vec
---@param look batten.LabelStyle
function items.label(figure, source, point, look)
    if source then
        point = bt.vec(as_kept(figure, { point })[1])
        add(figure, 2 * MARKERS, { point.x, point.y, point.x, point.y }, look, function(canvas)
            labels.add(canvas, source, point, look)
        end)
    end
end

---Gives marks that need telling apart a colour of their own, unless they have one.
---@param figure batten.FigureNode
---@param look table
---@return table look
function items.with_color(figure, look)
    if look.color == nil and type(look.fill or true) == "boolean" and (look.legend or figure.free) then
        figure.colors = figure.colors + 1
        look.color = figure.colors
    end
    return look
end

return items
