-- Catmull-Clark subdivision of a cage, level by level, and the same cage with creases.
local bt = require "batten"

local p = bt.params { sharpness = { default = 1.5, min = 0, max = 5, help = "of the semi-sharp crease" } }
local cage = dofile(arg[0]:gsub("[^/]*$", "../../data/cage.lua", 1))

local panels = {}
local function add(caption, control, level)
    local scene = bt.scene { caption = caption }
    scene:draw(control:subdivide("catmull-clark", level), { wire = true })
    scene:controls(control, { hidden = "dropped", polygon = level > 0, width = "hairline" })
    for _, crease in ipairs(control:creases()) do
        local from, to = control:vertices()[crease[1]], control:vertices()[crease[2]]
        scene:draw(bt.line(from, to), { color = "red", width = "medium", legend = "edges marked as creases" })
    end
    panels[#panels + 1] = scene
end

for level = 0, 3 do
    add("level " .. level, cage(), level)
end
add(("creases of sharpness %g"):format(p.sharpness), cage(p.sharpness), 3)
add("sharp creases", cage(10), 3)
bt.panels(panels, { steps = true }):save()
