-- Rational quadratics give the exact circle; four polynomial cubics come close, and their radius wobbles.
local bt = require "batten"

local exact = bt.circle({ 0, 0 }, 1)
local k = 4 / 3 * math.tan(math.pi / 8)
local quarters = {}
for i = 1, 4 do
    quarters[i] = bt.bezier { { 1, 0 }, { 1, k }, { k, 1 }, { 0, 1 } }:rotate((i - 1) * math.pi / 2)
end
local cubics = bt.join(quarters):reparametrize(0, 1)

local weights = {}
for i = 1, 8 do
    local w = exact:weights()[i]
    weights[i] = w == 1 and "$1$" or "$1/\\sqrt{" .. bt.tex(1 / w ^ 2) .. "}$"
end

local errors = bt.plot { xlabel = "$u$", ylabel = "radial error", aspect = 0.2, xticks = { 0, 0.25, 0.5, 0.75, 1 } }
errors:graph(function(u) return cubics:at(u):length() - 1 end, 0, 1, { color = 2, legend = "four cubics" })
errors:graph(function(u) return exact:at(u):length() - 1 end, 0, 1, { color = 1, legend = "rational" })

bt.panels({
    bt.panels {
        bt.figure { caption = "rational quadratics, with their weights" }
            :draw(exact):controls(exact, { labels = weights }),
        bt.figure { caption = "cubics with handles of $" .. bt.tex(k) .. "$" }
            :draw(cubics, { color = 2 }):controls(cubics),
    },
    errors,
}, { columns = 1, width = 380 }):save()
