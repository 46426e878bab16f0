-- Moving one control point moves the whole Bézier curve, gently; noise in all of them is smoothed away.
local bt = require "batten"

local p = bt.params { target = { -2, 0.9 }, noise = { default = 0.2, min = 0, max = 0.5 } }

math.randomseed(3)
local points, noisy = {}, {}
for k = 1, 21 do
    local angle = math.pi * ((2 * k - 1) / 21 - 0.5)
    points[k] = bt.vec(math.cos(angle), math.sin(angle))
    noisy[k] = (1 + p.noise * (2 * math.random() - 1)) * points[k]
end
noisy[1], noisy[21] = points[1], points[21]
local curve = bt.bezier(points)

local function panel(caption, changed)
    return bt.figure { caption = caption }:draw(curve, { color = "faint", legend = "before" })
        :draw(changed, { color = 1, legend = "after" }):controls(changed)
end

bt.panels({
    panel("one point moved", curve:with_point(15, p.target)):dots(points[15], { color = "muted" })
        :arrow(points[15], p.target, { color = "red" }),
    panel(("radii moved at random within ±%g%%"):format(100 * p.noise), bt.bezier(noisy)),
}, { share = "scale" }):save()
