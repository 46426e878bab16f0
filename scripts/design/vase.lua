-- The vase that holds a given volume with the least wall, and prints without supports. Lengths are in mm.
local bt = require "batten"
local simpson = require "_simpson"

local p = bt.params {
    volume = { default = 1000, min = 300, max = 2000, help = "to the brim, in ml" },
    height = { default = 200, min = 120, max = 300, help = "from the inside of the floor to the brim" },
    foot = { default = 30, min = 20, max = 60, help = "the inner radius of the floor" },
    neck = { default = 13, min = 10, max = 60, help = "the radius of the control point at the neck" },
    mouth = { default = 32, min = 10, max = 60, help = "the inner radius of the brim" },
    wall = { default = 2.4, min = 0.8, max = 5 },
    overhang = { default = 40, min = 20, max = 60, help = "the most that the wall may lean, in degrees" },
}

-- The inside of the wall, as (radius, z). Control points at these shares of the height make z linear in u.
local LEVELS = { 0, 1 / 18, 1 / 6, 2 / 6, 3 / 6, 4 / 6, 5 / 6, 17 / 18, 1 }
local function side(q)
    local points = {}
    for i, radius in ipairs { p.foot, q.r1, q.r2, q.r3, q.r4, q.r5, p.neck, (p.neck + 2 * p.mouth) / 3, p.mouth } do
        points[i] = { radius, p.wall + p.height * LEVELS[i] }
    end
    return bt.bspline(points)
end

local function capacity(q)
    local curve = side(q)
    return simpson(function(u) return math.pi * curve:at(u).x ^ 2 end, 0, 1, 96) * p.height / 1000
end

local function wall_area(q)
    local curve = side(q)
    return simpson(function(u) return 2 * math.pi * curve:at(u).x * curve:derivative(u):length() end, 0, 1, 96) / 100
end

local function lean(q)
    local low, high = side(q):hodograph():bounds()
    return math.deg(math.atan(math.max(-low.x, high.x), p.height))
end

local flare = math.deg(math.atan(math.abs(p.mouth - p.neck), p.height / 6))
assert(flare <= p.overhang, ("from neck to mouth the wall leans by %.0f°, more than the overhang"):format(flare))

-- The search starts from the cylinder that holds the volume.
local bounds, cylinder = {}, math.sqrt(1000 * p.volume / (math.pi * p.height))
for i = 1, 5 do
    bounds["r" .. i] = { min = 10, max = 150, default = cylinder }
end
local best, area = bt.minimize(wall_area, bounds,
    { method = "local", constraints = { { capacity, equal = p.volume }, { lean, max = p.overhang } } })

local inner = side(best)
local inside = bt.join { bt.line({ 0, p.wall }, inner:at(0)), inner }
local outside = inside:offset(-p.wall, { join = "miter" })
local outward = -inner:normal(1)
local angle = math.atan(outward.y, outward.x)
local lip = bt.arc(inner:at(1) + outward * (p.wall / 2), p.wall / 2, angle, angle + math.pi)
local section = bt.join({ outside, lip, inside:reverse() }, { tolerance = 1e-3 })
local vase = bt.surface.revolve(section)
local mesh = vase:mesh { tolerance = 0.02 }
bt.write(bt.output_path "vase.stl", mesh, { units = "mm" })

bt.measure("capacity_ml", capacity(best))
bt.measure("wall_area_cm2", area)
bt.measure("overhang_deg", lean(best))
bt.measure("diameter_mm", 2 * select(2, outside:bounds()).x)
bt.measure("material_cm3", mesh:volume() / 1000)

local function both_halves(curve)
    return bt.join { curve:reverse(), curve:scale { -1, 1 } }
end
local drawing = bt.figure { title = "The section", axes = true, xlabel = "mm" }
    :draw(both_halves(inside), { color = false, fill = "cyan", fill_opacity = 0.2 })
    :draw({ section, section:scale { -1, 1 } }, { color = false, fill = "ink" })
    :controls(inner, { color = "orange" })
    :label(("%.0f ml"):format(capacity(best)), { 0, 0.35 * p.height }, { side = "center" })

local levels = {}
for i, u in ipairs(bt.linspace(0, 1, 61)) do
    local below = simpson(function(v) return math.pi * inner:at(v).x ^ 2 end, 0, u, 48) * p.height / 1000
    levels[i] = { below, inner:at(u).y }
end
local filling = bt.plot { title = "Filling it", xlabel = "ml", ylabel = "level (mm)", aspect = 1.6, grid = true }
    :draw(bt.polyline(levels))
local solid = bt.scene { title = "The print", camera = { elevation = 0.3 } }:draw(vase)
bt.panels({ drawing, filling, solid }, { columns = 3, width = "18cm" }):save()
