-- A disc cam for an offset roller follower: rise, dwell, return, dwell. Lengths are in mm and angles in degrees.
local bt = require "batten"

local p = bt.params {
    law = { choices = { "cycloidal", "harmonic", "polynomial" }, help = "of the rise and the return" },
    lift = { default = 20, min = 2, max = 40 },
    base = { default = 30, min = 15, max = 80, help = "the radius of the base circle" },
    roller = { default = 8, min = 2, max = 25, help = "its radius" },
    offset = { default = 5, min = -15, max = 15, help = "of the follower's line from the shaft" },
    rise = { default = 120, min = 30, max = 140 },
    dwell = { default = 50, min = 10, max = 60, help = "at the top" },
    fall = { default = 130, min = 30, max = 150 },
    bore = { default = 16, min = 4, max = 24, help = "the shaft's diameter" },
}

local law = ({
    cycloidal = function(t) return t - math.sin(2 * math.pi * t) / (2 * math.pi) end,
    harmonic = function(t) return (1 - math.cos(math.pi * t)) / 2 end,
    polynomial = function(t) return t ^ 3 * (10 - 15 * t + 6 * t ^ 2) end,
})[p.law]
local events = { 0, p.rise, p.rise + p.dwell, p.rise + p.dwell + p.fall, 360 }

local function lift(angle)
    local share = math.min(angle / p.rise, 1, (events[4] - angle) / p.fall)
    return p.lift * law(math.max(share, 0))
end

-- The cam turns counter-clockwise, so seen from the cam the follower goes round clockwise.
local function carried(point, angle)
    local cos, sin = math.cos(math.rad(angle)), math.sin(math.rad(angle))
    return bt.vec(cos * point.x + sin * point.y, cos * point.y - sin * point.x)
end

local lowest = math.sqrt((p.base + p.roller) ^ 2 - p.offset ^ 2)
local function roller_centre(angle)
    return carried(bt.vec(p.offset, lowest + lift(angle)), angle)
end

-- The pitch curve has the cam's angle as its parameter.
local pieces = {}
for i = 1, 4 do
    pieces[i] = bt.approximate(roller_centre, events[i], events[i + 1], { degree = 5, tolerance = 1e-8 })
end
local pitch = bt.join(pieces, { closed = true, tolerance = 1e-6 })

-- Between the push, which is along the normal, and the follower's line.
local function pressure_angle(angle)
    local normal, line = pitch:normal(angle), carried(bt.vec(0, 1), angle)
    return math.deg(math.atan(line:cross(normal), line:dot(normal)))
end

local steepest, sharpest = { rise = 0, fall = events[3] }, 0
for _, angle in ipairs(bt.linspace(0, 360, 3601)) do
    local stroke = angle <= events[2] and "rise" or angle >= events[3] and angle <= events[4] and "fall"
    if stroke and math.abs(pressure_angle(angle)) > math.abs(pressure_angle(steepest[stroke])) then
        steepest[stroke] = angle
    end
    sharpest = math.max(sharpest, -pitch:curvature(angle))
end
bt.measure("pressure_rise_deg", math.abs(pressure_angle(steepest.rise)))
bt.measure("pressure_fall_deg", math.abs(pressure_angle(steepest.fall)))
local nose = bt.measure("least_radius_mm", 1 / sharpest - p.roller)
assert(nose > 0, "the roller undercuts the cam: use a smaller roller or a larger base circle")

local profile, bore = pitch:offset(-p.roller, { tolerance = 1e-5 }), bt.circle({ 0, 0 }, p.bore / 2)
bt.measure("area_mm2", math.abs(profile:area()) - bore:area())
bt.write(bt.output_path "cam.dxf", { profile, bore },
    { units = "mm", arcs = true, tolerance = 0.001, layer = { "PROFILE", "BORE" } })

-- The drawing shows the steepest moment of the rise.
local turn, centre = math.rad(steepest.rise), bt.vec(p.offset, lowest + lift(steepest.rise))
local slant, reach = math.rad(pressure_angle(steepest.rise)), 0.9 * p.base
local push = bt.vec(-math.sin(slant), math.cos(slant))
local drawing = bt.figure { title = ("The cam, turned by %.0f°"):format(steepest.rise) }
for angle = 0, 345, 15 do
    drawing:draw(bt.circle(pitch:at(angle), p.roller):rotate(turn), { color = "faint", width = "thin" })
end
drawing:draw({ profile:rotate(turn), bore }, { fill = true, legend = "profile" })
    :draw(bt.circle({ 0, 0 }, p.base), { color = "muted", width = "thin", dash = true, legend = "base circle" })
    :draw(pitch:rotate(turn), { color = "orange", width = "medium", dash = "dash-dot", legend = "pitch curve" })
    :draw(bt.circle(centre, p.roller), { color = "ink", width = "medium", fill = true })
    :draw(bt.line(centre, centre + { 0, reach }), { color = "ink" })
    :arrow(centre - push * p.roller, centre + push * reach, { color = "red", width = "medium" })
    :draw(bt.arc(centre, 0.7 * reach, math.pi / 2, math.pi / 2 + slant), { color = "red", width = "thin" })
    :label("$\\phi$", centre + (push + { 0, 1 }):unit() * (0.85 * reach), { side = "center", color = "red" })
    :draw(bt.arc({ 0, 0 }, p.bore / 2 + 6, -2.6, -0.5), { color = "ink", width = "thin", arrow = true })
    :dots({ centre }):dots({ { 0, 0 } }, { marker = "plus" })

local travel = bt.plot { ylabel = "lift (mm)", xticks = events, grid = "x", aspect = 0.45 }:graph(lift, 0, 360)
local pressure = bt.plot { xlabel = "cam angle (°)", ylabel = "pressure angle $\\phi$ (°)",
    xticks = events, grid = true, aspect = 0.45 }:graph(pressure_angle, 0, 360, { color = "red" })
for _, angle in ipairs { steepest.rise, steepest.fall } do
    local peak = pressure_angle(angle)
    pressure:dots({ { angle, peak } }, { color = "red", labels = { ("$%.1f$°"):format(peak) } })
end
bt.panels({ drawing, bt.panels({ travel, pressure }, { columns = 1, share = "x" }) }, { columns = 2, width = "18cm" })
    :save()
