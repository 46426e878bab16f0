-- Inserting knots leaves a curve as it is, and draws its control polygon toward it.
local bt = require "batten"

local p = bt.params { points = { { 0, 0 }, { -0.6, 3 }, { 2, 4.4 }, { 2.8, 0.2 }, { 5.8, 0.6 }, { 5.2, 3.6 } } }
local curve = bt.bezier(p.points)

local panels = { bt.figure { caption = "a Bézier curve of degree 5" }:draw(curve):controls(curve):ruler(curve) }
local function insert(caption, knots)
    local fig = bt.figure { caption = caption }:controls(curve, { color = "faint" })
    curve = curve:refine(knots)
    panels[#panels + 1] = fig:draw(curve):controls(curve, { color = 2 }):ruler(curve, { new = knots })
end

for _, u in ipairs { 0.2, 0.4, 0.6, 0.8 } do
    insert("insert " .. u, { u })
end
insert("all tenths", { 0.1, 0.3, 0.5, 0.7, 0.9 })
insert("all twentieths", bt.linspace(0.05, 0.95, 10))
bt.panels(panels, { width = 480, steps = true }):save()
