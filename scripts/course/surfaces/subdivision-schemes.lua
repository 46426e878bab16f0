-- One cage under Catmull-Clark, Loop and Doo-Sabin: the first step, and the surface that each tends to.
local bt = require "batten"

local p = bt.params { levels = { default = 1, min = 1, max = 4, integer = true, help = "in the top row" } }
local quads = dofile(arg[0]:gsub("[^/]*$", "../../data/cage.lua", 1))()

local panels = {}
for i, name in ipairs { "Catmull-Clark", "Loop", "Doo-Sabin" } do
    local cage = name == "Loop" and quads:triangulate() or quads
    panels[i] = bt.scene { caption = name .. ", level " .. p.levels }
        :draw(cage:subdivide(name:lower(), p.levels), { color = i, wire = true })
        :controls(cage, { hidden = "dropped", width = "hairline" })
    panels[i + 3] = bt.scene { caption = "its limit" }
        :draw(cage:subdivide(name:lower(), 5):limit(), { color = i })
        :controls(cage, { hidden = "dropped", width = "hairline" })
end
bt.panels(panels):save()
