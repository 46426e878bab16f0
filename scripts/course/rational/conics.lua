-- The middle weight of a rational quadratic makes it an ellipse, a parabola or a hyperbola.
local bt = require "batten"

local p = bt.params {
    low = { default = 0.4, min = 0.05, max = 0.95 },
    high = { default = 3, min = 1.05, max = 10 },
    points = { { 0, 0 }, { 2.4, 3.4 }, { 6, 0 } },
}

local fig = bt.figure():controls(p.points, { labels = "P" })
for i, case in ipairs { { p.low, "ellipse" }, { 1, "parabola" }, { p.high, "hyperbola" } } do
    local conic = bt.bezier(p.points, { weights = { 1, case[1], 1 } })
    fig:draw(conic, { color = i, legend = case[2] }):dots(conic:at(0.5), { color = i })
    fig:label("$w_1 = " .. bt.tex(case[1]) .. "$", conic:at(0.5), { color = i, toward = "below" })
end
fig:save()
