-- Diagrams of derivatives: curvature combs, tangent vectors and hodographs.
local bt = require "batten"
local check = require "batten.check"
local flat = require "batten.figure.flat"
local items = require "batten.figure.items"
local labels = require "batten.figure.labels"
local net = require "batten.diagrams.net"
local style = require "batten.figure.style"

local differential = {}

local MOST, BETWEEN_TEETH = 100000, 8

---@param piece batten.Curve
---@param u number
---@return {foot: batten.Vec, bend: batten.Vec}? nothing where the curve stops
local function tooth_at(piece, u)
    local ok, curvature = pcall(piece.curvature, piece, u)
    return ok and { foot = piece:at(u), bend = piece:normal(u) * -curvature } or nil
end

---Each piece has a row of its own, so that a jump in curvature shows as a step.
---@param curve batten.Curve
---@param count integer
---@return table[][]
local function comb_rows(curve, count)
    local rows, total = {}, curve:length()
    for _, piece in ipairs(total > 0 and curve:beziers() or {}) do
        local length, row = piece:length(), {}
        local steps = math.max(1, math.floor(count * length / total + 0.5)) * BETWEEN_TEETH
        for i, u in ipairs(length > 0 and piece:params_by_length(steps + 1) or {}) do
            local tooth = tooth_at(piece, u)
            if tooth then
                tooth.drawn, row[#row + 1] = i % BETWEEN_TEETH == 1, tooth
            end
        end
        rows[#rows + 1] = row
    end
    return rows
end

local COMB = style.schema("color opacity fit legend", { count = style.integer(2, MOST), scale = check.number })

---@param figure batten.FigureNode
---@param curve batten.Curve
---@param look? batten.CombStyle
function differential.comb(figure, curve, look)
    look, curve = style.read("comb", look, COMB), flat.curve("comb", curve)
    local rows, bends = comb_rows(curve, look.count or 70), {}
    for _, row in ipairs(rows) do
        for _, tooth in ipairs(row) do
            bends[#bends + 1] = tooth.bend:length()
        end
    end
    table.sort(bends)
    -- One tight spot must not flatten the rest of the comb, nor a cusp push the curve out of view.
    local size, usual = flat.size(curve), math.max(bends[#bends - #bends // 10] or 0, (bends[#bends] or 0) / 1e3)
    local scale = look.scale or usual * size > 1e-9 and 0.09 * size / usual or 0
    local teeth, twos, tips, counts = {}, {}, {}, {}
    for i, row in ipairs(rows) do
        for _, tooth in ipairs(row) do
            local length = tooth.bend:length() * math.abs(scale)
            local cut = not look.scale and length > 0.4 * size and 0.4 * size / length or 1
            tips[#tips + 1] = tooth.foot + tooth.bend * (scale * cut)
            if tooth.drawn then
                teeth[#teeth + 1], teeth[#teeth + 2], twos[#twos + 1] = tooth.foot, tips[#tips], 2
            end
        end
        -- Where only the curvature jumps, the outline runs on, in a step.
        local before = i > 1 and rows[i - 1][#rows[i - 1]]
        local runs_on = before and row[1] and (before.foot - row[1].foot):length() <= 1e-9 * size
            and math.abs(before.bend:cross(row[1].bend)) <= 1e-6 * before.bend:length() * row[1].bend:length()
        counts[#counts + (runs_on and 0 or 1)] = #row + (runs_on and counts[#counts] or 0)
    end
    local line = style.over(look, { color = 2, width = "thin", layer = items.BACKDROP })
    local faint = { width = "hairline", opacity = 0.65 * (look.opacity or 1), legend = false }
    items.runs(figure, teeth, twos, false, style.over(faint, style.over(line, {})))
    items.runs(figure, tips, counts, false, line)
end

local TANGENTS = style.schema("color width dash opacity fit legend labels", {
    at = style.list_of(check.number),
    count = style.integer(2, MOST),
    order = style.integer(1, 128),
    scale = check.number,
})

---@param figure batten.FigureNode
---@param curve batten.Curve
---@param look? batten.TangentStyle
function differential.tangents(figure, curve, look)
    look = style.over(style.read("tangents", look, TANGENTS), { color = 2, width = "medium", arrow = true })
    curve = flat.curve("tangents", curve)
    local from, to = curve:domain()
    local params, vectors, longest = look.at or {}, {}, 0
    for i, knot in ipairs(look.at and {} or flat.breaks(curve:knots(), from, to)) do
        params[i] = knot.at
    end
    if not look.at and (look.count or #params == 2) then
        params = bt.linspace(from, to, look.count or 5)
    end
    for i, u in ipairs(params) do
        vectors[i] = check.as("tangents", curve.derivative, curve, u, look.order)
        longest = math.max(longest, vectors[i]:length())
    end
    local scale = look.scale or longest > 0 and 0.22 * flat.size(curve) / longest or 0
    for i, u in ipairs(params) do
        local foot = curve:at(u)
        local tip = foot + vectors[i] * scale
        items.arrow(figure, foot, tip, look)
        local source = labels.text_for("tangents", look.labels == true and "T" or look.labels, i, tip, "_{#}")
        items.label(figure, source, tip, { color = look.color, toward = vectors[i], gap = 3, fit = look.fit })
    end
end

local HODOGRAPH = style.schema("color width dash legend labels", { order = style.integer(1, 128) })

---@param figure batten.FigureNode
---@param curve batten.Curve
---@param look? batten.HodographStyle
function differential.hodograph(figure, curve, look)
    look = style.read("hodograph", look, HODOGRAPH)
    curve = flat.curve("hodograph", curve)
    local derivative = check.as("hodograph", curve.hodograph, curve, look.order)
    local points, origin = derivative:points(), bt.vec(0, 0)
    for _, point in ipairs(points) do
        local ray = { color = "muted", width = "thin", dash = "dotted", layer = items.BACKDROP }
        items.runs(figure, { origin, point }, nil, false, ray)
    end
    items.dots(figure, { origin }, { marker = "plus", shrink = 1.2 })
    items.curves(figure, { derivative }, look)
    net.draw(figure, points, derivative:degree() == 0 and { open = false, color = look.color or 1 } or {})
    net.label(figure, "hodograph", points, { labels = look.labels == true and "D" or look.labels }, {})
end

return differential
