-- The Coons patch of four curves is the sum of two ruled surfaces, less the bilinear patch of its corners.
local bt = require "batten"

local p = bt.params { bulge = { default = 1.5, min = -3, max = 3 } }

local a, b, c, d = { 0, 0, 0 }, { 4, 0, 0.5 }, { 0, 4, 1 }, { 4, 4, 0 }
local bottom = bt.bezier { a, { 2, 0, p.bulge }, b }
local top = bt.bezier { c, { 1.3, 4, 1 + p.bulge }, { 2.7, 4, 0 }, d }
local left = bt.bezier { a, { 0, 2, 0.8 * p.bulge }, c }
local right = bt.bezier { b, { 4, 1.3, p.bulge }, { 4, 2.7, -1 }, d }

local function panel(caption, surface, isocurves)
    local scene = bt.scene { caption = caption, camera = { azimuth = -1.15, elevation = 0.5 } }
    scene:draw(surface, { isocurves = isocurves })
    scene:draw({ bottom, top }, { color = "orange" }):draw({ left, right }, { color = "purple" })
    return scene:dots { a, b, c, d }
end

local steps = {
    panel("$R_1$: ruled between two edges", bt.surface.ruled(bottom, top), { u = 10 }),
    panel("$R_2$: ruled between the other two", bt.surface.ruled(left, right), { u = 10 }),
    panel("$B$: bilinear in the corners", bt.surface.bezier { { a, c }, { b, d } }, 10),
    panel("the Coons patch $R_1 + R_2 - B$", bt.surface.coons(bottom, top, left, right), 10),
}
bt.panels(steps, { columns = 2, steps = true }):save()
