-- A NACA four-digit section, fitted with the fewest control points and lofted into a wing. Lengths are in mm.
local bt = require "batten"

local p = bt.params {
    camber = { default = 0.02, min = 0, max = 0.07, help = "of the chord: the 2 of NACA 2412" },
    position = { default = 0.4, min = 0.2, max = 0.7, help = "of the greatest camber: the 4" },
    thickness = { default = 0.12, min = 0.06, max = 0.24, help = "the 12" },
    tolerance = { default = 0.05, min = 0.005, max = 1, help = "of the fit, at the root" },
    chord = { default = 250, min = 100, max = 500, help = "at the root" },
    span = { default = 700, min = 200, max = 2000, help = "from root to tip" },
    taper = { default = 0.55, min = 0.2, max = 1, help = "tip chord over root chord" },
    sweep = { default = 8, min = -10, max = 40, help = "of the quarter-chord line, in degrees" },
    dihedral = { default = 4, min = -5, max = 10, help = "degrees" },
    washout = { default = 3, min = 0, max = 8, help = "the nose-down twist of the tip, in degrees" },
}

-- From the trailing edge over the top at s = -1, round the nose at 0, and back. x = s² makes the nose smooth in s.
local function naca(s)
    local x = s * s
    local half = 5 * p.thickness * (0.2969 * math.abs(s) - x * (0.1260 + x * (0.3516 - x * (0.2843 - x * 0.1015))))
    local reach = x < p.position and p.position or 1 - p.position
    local mean = p.camber * (1 - ((x - p.position) / reach) ^ 2)
    local up = bt.vec(2 * p.camber * (x - p.position) / reach ^ 2, 1):unit()
    return (bt.vec(x, mean) + up * (s < 0 and half or -half)) * p.chord
end

local points, start = {}, bt.linspace(-1, 1, 201)
for i, s in ipairs(start) do
    points[i] = naca(s)
end

-- Each round moves every point's parameter to its foot on the last fit, so that only true distances count.
local function fit(size)
    local params, curve, worst = bt.array(start), nil, nil
    for _ = 1, 50 do
        curve, worst = bt.fit(points, { count = size, params = params }), 0
        for i, point in ipairs(points) do
            local u, distance = curve:nearest(point)
            worst = math.max(worst, distance)
            if i > 1 and i < #points and u > params[i - 1] and u < params[i + 1] then
                params[i] = u
            end
        end
    end
    return curve, worst
end

local section, worst
local count, errors = 5, {}
repeat
    count = count + 1
    assert(count <= 80, "no fit with up to 80 control points keeps the tolerance")
    section, worst = fit(count)
    errors[#errors + 1] = { count, worst }
until worst <= p.tolerance

-- x runs aft, y along the span and z up. Each rib is scaled and twisted about its quarter chord.
local upright = section:translate { -p.chord / 4, 0 }:with_dimension(3):rotate(math.pi / 2, "x")
local lean = bt.vec(math.tan(math.rad(p.sweep)), 1, math.tan(math.rad(p.dihedral)))
local ribs = {}
for i, share in ipairs(bt.linspace(0, 1, 5)) do
    ribs[i] = upright:scale(1 + (p.taper - 1) * share):rotate(-math.rad(p.washout) * share, "y")
        :translate(lean * (p.span * share))
end

local function cap(rib)
    local upper, lower = rib:split(0)
    return bt.surface.ruled(upper:reverse(), lower)
end
local skin = bt.surface.loft(ribs)
local trailing_edge = bt.surface.ruled(skin:isocurve("u", -1), skin:isocurve("u", 1))
local wing = { skin, trailing_edge, cap(ribs[1]), cap(ribs[#ribs]) }
bt.write(bt.output_path "wing.step", wing, { units = "mm", title = "wing" })

bt.measure("control_points", #section:points())
bt.measure("fit_error_mm", worst)
bt.measure("root_area_mm2", section:area())
bt.measure("aspect_ratio", 4 * p.span / (p.chord * (1 + p.taper)))
bt.measure("skin_area_dm2", skin:area() / 1e4)
bt.measure("volume_l", bt.tessellate(wing, { tolerance = p.chord * 2e-5 }):volume() / 1e6)

local name = ("NACA %.0f%.0f%02.0f"):format(100 * p.camber, p.camber > 0 and 10 * p.position or 0, 100 * p.thickness)
local profile = bt.figure { title = ("%s with %d control points"):format(name, count), axes = "x", xlabel = "mm" }
    :draw(section, { fill = true }):controls(section)
local search = bt.plot { title = "The search", log = "y", xlabel = "control points", ylabel = "greatest error (mm)" }
    :draw(bt.line({ 5, p.tolerance }, { count + 1, p.tolerance }), { color = "red", dash = true, width = "thin" })
    :label("tolerance", { 7, p.tolerance }, { side = "above", color = "red" })
    :dots(errors, { color = "blue" })
local loft = bt.scene { title = "The loft and its ribs", camera = { azimuth = math.rad(-150) } }
    :draw(wing):draw(ribs, { color = "orange", width = "medium" })
bt.panels({ profile, bt.panels({ search, loft }, { columns = 2, widths = { 2, 3 } }) }, { columns = 1, width = "18cm" })
    :save()
