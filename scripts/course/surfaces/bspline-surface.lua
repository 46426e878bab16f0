-- A bicubic B-spline surface: its net, its knot lines, and the few patches that one control point moves.
local bt = require "batten"

local p = bt.params {
    i = { default = 5, min = 0, max = 6, integer = true },
    j = { default = 2, min = 0, max = 6, integer = true },
    lift = { default = 4, min = -4, max = 5 },
}

local heights, net = { 0, 0.9, 1, 1.1, 1, 0.9, 0 }, {}
for i, z in ipairs(heights) do
    net[i] = {}
    for j, more in ipairs(heights) do
        net[i][j] = bt.vec(i, j, z + 0.7 * more)
    end
end
local sheet, point = bt.surface.bspline(net), net[p.i + 1][p.j + 1]
local lifted = point + { 0, 0, p.lift }
local moved, U, V = sheet:with_point(p.i + 1, p.j + 1, lifted), sheet:knots()
local support = moved:segment("u", U[p.i + 1], U[p.i + 5]):segment("v", V[p.j + 1], V[p.j + 5])

local function panel(caption, surface, isocurves)
    local scene = bt.scene { caption = caption, camera = { azimuth = -1.15, elevation = 0.75 } }
    return scene:draw(surface, { isocurves = isocurves })
end
local edit = panel("local control", moved, "knots"):draw(support, { color = "orange", isocurves = "knots" })
edit:arrow(point, lifted, { color = "red", label = ("$P_{%d%d}$"):format(p.i, p.j) })
local controls = panel("the control net", sheet):controls(sheet)
bt.panels({ controls, panel("the knot lines", sheet, "knots"), edit }, { columns = 3, steps = true }):save()
