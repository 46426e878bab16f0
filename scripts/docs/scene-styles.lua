-- One torus in six styles.
local bt = require "batten"

local torus = bt.surface.revolve(bt.circle({ 2, 0 }, 0.8))
local line = bt.line({ -3, -2, -1 }, { 3, 2, 1 })

local function panel(title, object, style)
    return bt.scene({ title = title, camera = { elevation = math.rad(32) } }):draw(object, style)
end

bt.panels({
    panel("shaded, with a line through it", torus):draw(line, { color = "red" }),
    panel("isocurves = 12", torus, { isocurves = 12, color = "orange" }),
    panel("opacity = 0.5", torus, { opacity = 0.5, color = "green" }):draw(line, { color = "red" }),
    panel("fill = false", torus, { fill = false, hidden = "dashed", isocurves = "knots" }),
    panel("wire = true", torus:mesh { divisions = { 20, 12 } }, { wire = true }),
    panel('curvature = "gaussian"', torus, { curvature = "gaussian" }),
}, { width = "16cm" }):save()
