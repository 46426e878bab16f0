-- Patches that share a row of control points join C0; if the legs across it are in line, in one ratio k, G1.
local bt = require "batten"

local p = bt.params { k = { default = 1.5, min = 0.2, max = 2.5 }, kink = { default = 1, min = 0.2, max = 2 } }

local function row(x, z)
    return { bt.vec(x, 0, z), bt.vec(x, 1.3, z + 0.4), bt.vec(x, 2.6, z + 0.4), bt.vec(x, 3.9, z) }
end
local before, shared = row(-1, 1.2), row(0, 1.2)
local first = bt.surface.bezier { row(-3, 0), row(-2, 0.9), before, shared }

local function join(kink)
    local after, legs = {}, {}
    for j = 1, 4 do
        after[j] = shared[j] + p.k * (shared[j] - before[j]) + { 0, 0, kink }
        legs[j] = bt.polyline { before[j], shared[j], after[j] }
    end
    local second = bt.surface.bezier { shared, after, row(2.7, 1), row(3.7, -0.2) }
    local joint = bt.continuity(first, second)
    local name = joint.geometric > joint.parametric and "G^" .. joint.geometric or "C^" .. joint.parametric
    local caption = ("$%s$: %s"):format(name, kink > 0 and "a shared row" or ("legs in line, as $1 : %g$"):format(p.k))
    local scene = bt.scene { caption = caption, camera = { azimuth = -1.35, elevation = 0.65 } }
    scene:draw(first):draw(second, { color = "orange" })
    return scene:controls({ first, second }):draw(legs, { color = "red", width = "medium" })
end

bt.panels({ join(p.kink), join(0) }, { steps = true }):save()
