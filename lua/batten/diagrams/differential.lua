-- Diagrams of derivatives: curvature combs, tangent vectors and hodographs.
local bt = require "batten"
local check = require "batten.check"
local flat = require "batten.figure.flat"
local items = require "batten.figure.items"
local labels = require "batten.figure.labels"
local net = require "batten.diagrams.net"
local style = require "batten.figure.style"
local tables = require "batten.tables"
local vectors = require "batten.diagrams.vectors"

local differential = {}

local COMB = style.schema("color opacity fit legend", tables.copy(vectors.COMB))

---@param figure batten.FigureNode
---@param curve batten.Curve
---@param look? batten.CombStyle
function differential.comb(figure, curve, look)
    look, curve = style.read("comb", look, COMB), flat.curve("comb", curve)
    local teeth, twos, tips, counts = vectors.comb(curve, look)
    local line = tables.over(look, { color = 2, width = "thin", layer = items.BACKDROP })
    local faint = { width = "hairline", opacity = 0.65 * (look.opacity or 1), legend = false }
    items.runs(figure, teeth, twos, false, tables.copy(line, faint))
    items.runs(figure, tips, counts, false, line)
end

local TANGENTS = style.schema("color width dash opacity fit legend labels", tables.copy(vectors.TANGENTS))

---@param figure batten.FigureNode
---@param curve batten.Curve
---@param look? batten.TangentStyle
function differential.tangents(figure, curve, look)
    look = tables.over(style.read("tangents", look, TANGENTS), { color = 2, width = "medium", arrow = true })
    for i, arrow in ipairs(vectors.tangents(flat.curve("tangents", curve), look)) do
        local foot, tip = arrow.foot, arrow.tip
        items.arrow(figure, foot, tip, look)
        local source = labels.text_for("tangents", look.labels == true and "T" or look.labels, i, tip, "_{#}")
        items.label(figure, source, tip, { color = look.color, toward = arrow.vector, gap = 3, fit = look.fit })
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
