-- The construction that cuts a Bézier curve also extends it, with a parameter outside [0, 1].
local bt = require "batten"

local p = bt.params {
    start = { default = 0.1, min = 0, max = 0.45 },
    cut = { default = 0.8, min = 0.5, max = 1 },
    extension = { default = 1.1, min = 1, max = 1.3 },
}
local curve = bt.bezier { { 0, 0 }, { 0.8, 3 }, { 4, 3.6 }, { 5.4, 1 } }

local function step(caption, before, after, u)
    local fig = bt.figure { caption = caption }:draw(before, { color = "faint" }):controls(before, { color = "faint" })
    fig:draw(after):controls(after, { color = 2 })
    return fig:dots(after:at(u), { color = "red", labels = { "$u = " .. bt.tex(u) .. "$" } })
end

local panels = {}
for i, to in ipairs { p.cut, p.extension } do
    local first, second = curve:segment(0, to), curve:segment(p.start, to)
    local rescaled = ("then cut at $u^* = %g / %g$"):format(p.start, to)
    panels[2 * i - 1] = step((i == 1 and "cut at $u = %g$" or "extended to $u = %g$"):format(to), curve, first, to)
    panels[2 * i] = step(rescaled, first, second, p.start)
end
panels[3]:dots(curve:at(1), { labels = { "$u = 1$" } })
bt.panels(panels, { steps = true }):save()
