-- The plot of a curve's basis functions.
local bt = require "batten"
local check = require "batten.check"
local flat = require "batten.figure.flat"
local items = require "batten.figure.items"
local labels = require "batten.figure.labels"
local style = require "batten.figure.style"
local tables = require "batten.tables"

local basis = {}

---Basis function `index` over its whole support, as a 1D curve.
---@param knots batten.Numbers
---@param degree integer
---@param index integer
---@return batten.Curve?
local function bspline_function(knots, degree, index)
    local first, last, own, values = knots[index], knots[index + degree + 1], {}, {}
    if first == last then
        return nil
    end
    for i = index, index + degree + 1 do
        own[#own + 1] = knots[i]
    end
    -- Clamping the ends puts the whole support in the domain.
    local place = 1
    while own[degree + 1] ~= first do
        table.insert(own, 1, first)
        place = place + 1
    end
    while own[#own - degree] ~= last do
        own[#own + 1] = last
    end
    for i = 1, #own - degree - 1 do
        values[i] = i == place and 1 or 0
    end
    return bt.bspline(values, { degree = degree, knots = own })
end

---@param curve batten.Curve with weights
---@param index integer
---@return batten.Curve?
local function rational_function(curve, index)
    local knots, degree, values = curve:knots(), curve:degree(), {}
    for i = 1, #curve:weights() do
        values[i] = i == index and 1 or 0
    end
    local from, to = curve:domain()
    from, to = math.max(from, knots[index]), math.min(to, knots[index + degree + 1])
    local whole = bt.bspline(values, { degree = degree, knots = knots, weights = curve:weights() })
    return from < to and whole:segment(from, to) or nil
end

---@param graph batten.Curve
---@return batten.Vec peak the middle of a level top
local function peak_of(graph)
    local points, first, last = graph:sample(201), 1, 1
    for i, point in ipairs(points) do
        if point.y > points[first].y + 1e-12 then
            first, last = i, i
        elseif point.y >= points[first].y - 1e-12 and i == last + 1 then
            last = i
        end
    end
    return points[(first + last) // 2]
end

---A function takes its value from the right, so each piece of a step is closed at its left end.
---@param figure batten.FigureNode
---@param graph batten.Curve
---@param color batten.Color
---@param last number the last knot, where the value comes from the left
local function mark_ends(figure, graph, color, last)
    local from, to = graph:domain()
    items.dots(figure, { graph:at(to) }, { color = color, open = to < last, layer = items.CONSTRUCTION })
    items.dots(figure, { graph:at(from) }, { color = color })
end

---@param knots batten.Numbers
---@param fewest integer different knots that make an axis
---@return batten.Tick[]?
local function knot_ticks(knots, fewest)
    local list = flat.named(flat.breaks(knots))
    for _, knot in ipairs(list) do
        local times = knot.count > 1 and ("^{\\times%d}"):format(knot.count) or ""
        knot.text = ("${%s}%s$"):format(knot.name, times)
    end
    return #list >= fewest and #list <= 30 and list or nil
end

---@param object any
---@param look table
---@return batten.Numbers knots
---@return integer degree
---@return batten.Curve? rational
local function read_source(object, look)
    if bt.type(object) == "curve" then
        return check.as("basis", object.knots, object), object:degree(), object:weights() and object
    elseif type(object) == "number" then
        local degree, knots = check.integer("basis", "the degree", object, 0, 128), {}
        for i = 1, 2 * degree + 2 do
            knots[i] = i > degree + 1 and 1 or 0
        end
        return knots, degree, nil
    end
    local knots, degree = check.as("basis", bt.array, object), look.degree or 3
    if knots:dimension() ~= 1 or #knots < degree + 2 then
        check.fail("basis", "a function of degree %d needs a list of at least %d knots", degree, degree + 2)
    end
    for i = 2, #knots do
        if knots[i] < knots[i - 1] then
            check.fail("basis", "knots must not decrease, but knot %d is below knot %d", i, i - 1)
        end
    end
    return knots, degree, nil
end

local OPTIONS = style.schema("color width dash opacity legend labels", {
    degree = style.integer(0, 128),
    derivative = style.integer(0, 128),
    only = style.list_of(style.integer(1, math.maxinteger)),
    fill = style.boolean,
    joints = style.boolean,
})

---@param figure batten.FigureNode
---@param object batten.Curve|batten.Numbers|integer
---@param options? batten.BasisStyle
function basis.basis(figure, object, options)
    options = style.read("basis", options, OPTIONS)
    local knots, degree, rational = read_source(object, options)
    local count, chosen = #knots - degree - 1, options.only or {}
    for i = 1, options.only and 0 or count do
        chosen[i] = i
    end
    local bernstein = count == degree + 1 and knots[1] == knots[count] and knots[count + 1] == knots[#knots]
    local letter = options.labels == true and (rational and "R" or bernstein and "B" or "N") or options.labels
    figure.ticks.x = figure.ticks.x or knot_ticks(knots, options.degree and 2 or 3)
    items.runs(figure, { { knots[1], 0 }, { knots[#knots], 0 } }, nil, false,
        { color = "faint", width = "hairline", layer = items.BACKDROP })
    for _, i in ipairs(chosen) do
        check.integer("basis", "each of only", i, 1, count)
        local values = rational and rational_function(rational, i)
        values = values or not rational and check.as("basis", bspline_function, knots, degree, i)
        if values then
            values = (options.derivative or 0) > 0 and values:hodograph(options.derivative) or values
            local graph, look = flat.curve("basis", values), tables.over(options, { color = i })
            local from, to = graph:domain()
            look.width, look.fill = look.width or count > 10 and "medium" or nil, nil
            if options.fill or options.fill == nil and degree == 0 then
                local area = table.move(graph:flatten(), 1, #graph:flatten(), 3, { { to, 0 }, { from, 0 } })
                local tint = { color = look.color, width = 0, fill = true, layer = items.BACKDROP }
                items.runs(figure, area, nil, true, tint)
            end
            items.curves(figure, { graph }, look)
            for _, piece in ipairs(values:degree() == 0 and graph:beziers() or {}) do
                local clamped = degree == 0 or knots[1] == knots[2]
                mark_ends(figure, piece, look.color, clamped and knots[#knots] or math.huge)
            end
            for _, knot in ipairs(options.joints and flat.breaks(values:knots()) or {}) do
                items.dots(figure, { graph:at(knot.at) }, { color = look.color, marker = "diamond", shrink = 0.95 })
            end
            local peak = peak_of(graph)
            local source = labels.text_for("basis", letter, i, peak, ("_{#}^{%d}"):format(degree))
            local lean = peak.x == from and 1 or peak.x == to and -1 or 0
            local gap = not options.joints and 3 or nil
            items.label(figure, source, peak, { color = look.color, toward = { lean, 1 }, gap = gap })
        end
    end
end

return basis
