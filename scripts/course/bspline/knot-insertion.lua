-- Inserting knots leaves a curve as it is, and draws its control polygon toward it.
local bt = require "batten"

local p = bt.params { points = { { 0, 0 }, { -0.6, 3 }, { 2, 4.4 }, { 2.8, 0.2 }, { 5.8, 0.6 }, { 5.2, 3.6 } } }
local curve = bt.bezier(p.points)

local panels = { bt.figure { caption = "a Bézier of degree 5" }:draw(curve):controls(curve):ruler(curve) }
local function insert(caption, knots)
    local fig, refined = bt.figure { caption = caption }:draw(curve), curve:refine(knots)
    if #knots == 1 then
        fig:insertion(curve, knots[1])
    else
        fig:controls(curve, { color = "faint" }):controls(refined, { color = 2 })
    end
    panels[#panels + 1], curve = fig:ruler(refined, { new = knots }), refined
end

for _, u in ipairs { 0.2, 0.4, 0.6, 0.8 } do
    insert("insert " .. u, { u })
end
insert("all tenths", { 0.1, 0.3, 0.5, 0.7, 0.9 })
insert("all twentieths", bt.linspace(0.05, 0.95, 10))
bt.panels(panels, { steps = true }):save()
