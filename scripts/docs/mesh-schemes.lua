-- A pyramid after two steps of each scheme.
local bt = require "batten"

local pyramid = bt.mesh({ { 0, 0, 0 }, { 1, 0, 0 }, { 1, 1, 0 }, { 0, 1, 0 }, { 0.5, 0.5, 1 } },
    { { 4, 3, 2, 1 }, { 1, 2, 5 }, { 2, 3, 5 }, { 3, 4, 5 }, { 4, 1, 5 } })

local panels = {}
for i, name in ipairs { "Catmull-Clark", "Loop", "Doo-Sabin" } do
    local cage = name == "Loop" and pyramid:triangulate() or pyramid
    panels[i] = bt.scene({ caption = name }):draw(cage:subdivide(name:lower(), 2), { wire = true, color = i })
    panels[i]:controls(cage)
end
bt.panels(panels):save()
