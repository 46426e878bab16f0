-- De Casteljau's construction, level by level, and its triangular scheme.
local bt = require "batten"

local p = bt.params {
    u = { default = 0.4, min = 0, max = 1 },
    points = { { 0, 0 }, { 0.8, 3.4 }, { 4.6, 4 }, { 6, 0.4 } },
}
local curve = bt.bezier(p.points)

local function weights()
    return "$1-u$", "$u$"
end

local panels, steps = {}, {}
for level = 0, curve:degree() do
    local fig = bt.figure { caption = ("level %d at $u = %s$"):format(level, bt.tex(p.u)) }
    fig:draw(curve, { color = level < curve:degree() and "faint" or 1 })
    fig:pyramid(curve, p.u, { levels = level, labels = "P" })
    panels[level] = level > 0 and fig or nil
    steps[level + 1] = bt.panels { fig, bt.scheme(curve, p.u, { levels = level, weights = weights }) }
end
local rule = "$P_i^k = (1-u) P_i^{k-1} + u P_{i+1}^{k-1}$"
panels[#panels + 1] = bt.scheme(curve, p.u, { weights = weights, caption = rule })
bt.panels(panels, { columns = 2, steps = steps }):save()
