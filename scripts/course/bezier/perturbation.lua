-- Moving one control point moves the whole Bézier curve, gently; noise in all of them is smoothed away.
local bt = require "batten"

local p = bt.params { target = { -2.2, 1 }, noise = { default = 0.2, min = 0, max = 0.5 } }

math.randomseed(3)
local points, noisy = {}, {}
for k, angle in ipairs(bt.linspace(0, 2 * math.pi * 20 / 21, 21)) do
    points[k] = bt.vec(math.cos(angle), math.sin(angle))
    noisy[k] = (1 + p.noise * (2 * math.random() - 1)) * points[k]
end
local curve = bt.bezier(points)

local function panel(caption, changed)
    return bt.figure { caption = caption }:draw(curve, { color = "faint", legend = "before" })
        :draw(changed, { color = 1, legend = "after" }):controls(changed)
end

bt.panels {
    panel("one point moved", curve:with_point(10, p.target)):dots(points[10], { color = "faint" })
        :arrow(points[10], p.target, { color = "red" }),
    panel(("radii moved at random within ±%g%%"):format(100 * p.noise), bt.bezier(noisy)),
}:save()
