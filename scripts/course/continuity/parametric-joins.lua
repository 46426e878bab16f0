-- Each order of parametric continuity forces one more control point, by extending the sides of the first polygon.
local bt = require "batten"

local p = bt.params { first = { { 0, 0 }, { 0.1, 1.3 }, { 0.8, 2.2 }, { 1.8, 2.6 } } }
local a, free = bt.bezier(p.first), bt.bezier { { 2, 2 }, { 2.6, 1.2 }, { 4.6, 1.6 }, { 5.6, 0.2 } }
local rules = { "P_3", "2P_3 - P_2", "P_1 + 4(P_3 - P_2)", "8P_3 - 12P_2 + 6P_1 - P_0" }

local panels = {}
for k = 0, 3 do
    local b = bt.connect(a, free, "C" .. k)
    local fig = bt.figure { caption = ("$C^%d$: $Q_%d = %s$"):format(k, k, rules[k + 1]) }
    -- The forced point is de Casteljau's at u = 2 on the last k + 1 points: each level doubles a side.
    local row = { table.unpack(p.first, 4 - k) }
    for _ = 1, k do
        for i = 1, #row - 1 do
            local doubled = bt.line(row[i], row[i + 1]):segment(0, 2)
            row[i] = doubled:at(2)
            fig:draw(doubled, { color = 3, width = "thin", legend = "a side, doubled" }):dots(row[i], { color = 3 })
        end
        row[#row] = nil
    end
    fig:draw(a):controls(a, { labels = { "$P_0$", "$P_1$", "$P_2$" } }):draw(b, { color = 2 }):controls(b)
    local forced = { table.unpack(b:points(), 1, k + 1) }
    fig:dots(forced, { color = "red", labels = { false, "$Q_1$", "$Q_2$", "$Q_3$" }, legend = "forced points" })
    panels[k + 1] = fig:label("$P_3 = Q_0$", a:at(1), { toward = "below-right" })
end
bt.panels(panels, { steps = true }):save()
