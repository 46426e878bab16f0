-- The scripts of scripts/design, each against values that are known without batten.
local bt = require "batten"
local check = require "check"
local program = require "program"

local folder = program.source .. "/scripts/design"

local function command(name, settings, options)
    return ("batten --dpi 30 -o . %s %s %s"):format(options or "", check.quote(folder .. "/" .. name .. ".lua"),
        (settings:gsub("%S+", "-D %0")))
end

local function measures(...)
    local found = {}
    for name, value in select(2, program.expect(0, command(...))):gmatch("([%w_]+) = (%S+)") do
        found[name] = tonumber(value)
    end
    return found
end

-- The box of the points in a STEP file, and its number of faces.
local function read_step(name)
    local text, points = program.read(name), {}
    for x, y, z in text:gmatch("CARTESIAN_POINT%('',%s*%(([^,]*),([^,]*),([^,)]*)%)") do
        points[#points + 1] = { tonumber(x), tonumber(y), tonumber(z) }
    end
    local low, high = bt.polyline(points):bounds()
    return low, high, select(2, text:gsub("ADVANCED_FACE", ""))
end

-- The integral of the four-digit thickness polynomial: the area of a section over thickness and chord squared.
local NACA_AREA = 10 * (0.2969 * 2 / 3 - 0.1260 / 2 - 0.3516 / 3 + 0.2843 / 4 - 0.1015 / 5)

check.test("a NACA 0012 wing has the published ordinates, and the volume of a frustum", function()
    local also_json = [[-e 'local write = bt.write
        function bt.write(path, objects, options) write(path, objects, options) write("wing.json", objects) end']]
    local wing = measures("wing", "camber=0 chord=100 span=400 taper=0.5 tolerance=0.005", also_json)
    assert(wing.fit_error_mm <= 0.005)
    local root = bt.read(check.path "wing.json")[1]:isocurve("v", 0)
    for x, ordinate in pairs { [1.25] = 1.894, [10] = 4.683, [30] = 6.002, [60] = 4.563, [90] = 1.448 } do
        for _, side in ipairs { -1, 1 } do
            -- The table is rounded to 0.001, and the quarter chord is the origin.
            check.near(select(2, root:nearest { x - 25, 0, side * ordinate }), 0, 0.0055, "the ordinate at " .. x)
        end
    end
    local area = NACA_AREA * 0.12 * 100 ^ 2
    check.near(wing.root_area_mm2, area, 0.005 * 204, "the area, to the tolerance times the perimeter")
    check.near(wing.volume_l / (area * 400 * (1 + 0.5 + 0.5 ^ 2) / 3e6), 1, 1e-3, "the volume")
    local low, high, faces = read_step "wing.step"
    check.near({ low.y, high.y, faces }, { 0, 400, 4 }, 1e-9)
end)

check.test("a looser tolerance takes fewer control points", function()
    local usual, loose = measures("wing", ""), measures("wing", "tolerance=0.5")
    assert(usual.fit_error_mm <= 0.05 and loose.fit_error_mm <= 0.5 and loose.control_points < usual.control_points)
end)

-- Each law's share of the lift and its two derivatives.
local LAWS = {
    cycloidal = function(t)
        local w = 2 * math.pi
        return t - math.sin(w * t) / w, 1 - math.cos(w * t), w * math.sin(w * t)
    end,
    harmonic = function(t)
        local w = math.pi
        return math.sin(w * t / 2) ^ 2, w * math.sin(w * t) / 2, w * w * math.cos(w * t) / 2
    end,
    polynomial = function(t)
        return 10 * t ^ 3 - 15 * t ^ 4 + 6 * t ^ 5, 30 * (t - t * t) ^ 2, 60 * t * (1 - t) * (1 - 2 * t)
    end,
}

for name, law in pairs(LAWS) do
    check.test("a " .. name .. " cam has the textbook's pressure angles and radius, and lifts its follower", function()
        local cam = measures("cam", "law=" .. name)
        local outline = bt.read(check.path "cam.dxf", { layer = "PROFILE" })
        local offset, lowest, least = 5, math.sqrt(38 ^ 2 - 5 ^ 2), math.huge

        local function off_profile(degrees, lift)
            local centre, nearest = bt.line({ 0, 0 }, { offset, lowest + lift }):rotate(-math.rad(degrees)):at(1), 99
            for _, piece in ipairs(outline) do
                nearest = math.min(nearest, (select(2, piece:nearest(centre))))
            end
            return nearest - 8
        end

        for stroke, span in pairs { rise = { from = 0, by = 120 }, fall = { from = 300, by = -130 } } do
            local steepest, turn = 0, math.rad(span.by)
            for i = 0, 2000 do
                local share, slope, bend = law(i / 2000)
                local reach, speed, acceleration = lowest + 20 * share, 20 * slope / turn, 20 * bend / turn ^ 2
                local slip = speed - offset
                steepest = math.max(steepest, math.abs(math.deg(math.atan(slip, reach))))
                local turning = reach ^ 2 + slip * (2 * speed - offset) - reach * acceleration
                least = turning > 0 and math.min(least, (reach ^ 2 + slip ^ 2) ^ 1.5 / turning - 8) or least
                if i % 50 == 0 then
                    check.near(off_profile(span.from + span.by * i / 2000, 20 * share), 0, 0.00102, "the roller's gap")
                end
            end
            check.near(cam["pressure_" .. stroke .. "_deg"], steepest, 1e-3, stroke)
        end
        check.near({ off_profile(145, 20), off_profile(330, 0) }, { 0, 0 }, 0.00102, "the gap in the dwells")
        check.near(cam.least_radius_mm, math.min(least, 30), 0.01, "the least radius")
    end)
end

check.test("a cam that its roller would undercut is refused", function()
    program.refuses(1, command("cam", "rise=30 roller=25 base=15"), "undercuts")
end)

-- By the divergence theorem, over the triangles below the brim that face the axis. Level caps add nothing.
local function stl_capacity(bytes, brim)
    local volume = 0
    for i = 0, string.unpack("<I4", bytes, 81) - 1 do
        local v = { string.unpack("<fffffffff", bytes, 97 + 50 * i) }
        local a, b, c = bt.vec(v[1], v[2], v[3]), bt.vec(v[4], v[5], v[6]), bt.vec(v[7], v[8], v[9])
        local middle, normal = (a + b + c) / 3, (b - a):cross(c - a) / 2
        local flux = (normal.x * middle.x + normal.y * middle.y) / 2
        volume = volume - (flux < 0 and middle.z < brim and flux or 0)
    end
    return volume / 1000
end

check.test("the vase's STL holds the volume, and keeps the overhang", function()
    local vase = measures("vase", "volume=1200 overhang=33")
    check.near(stl_capacity(program.read "vase.stl", 202.4), 1200, 0.002 * vase.wall_area_cm2, "within 0.02 mm")
    check.near(vase.overhang_deg, 33, 1e-3)
end)

check.test("between equal rims, the least wall round a cylinder's volume is that cylinder", function()
    local vase = measures("vase", ("foot=40 neck=40 mouth=40 height=200 volume=%.17g"):format(math.pi * 320))
    check.near(vase.wall_area_cm2, math.pi * 160, 1e-4)
    check.near(vase.diameter_mm, 84.8, 1e-2)
    local tube, floor, lip = math.pi * (42.4 ^ 2 - 40 ^ 2) * 200, math.pi * 42.4 ^ 2 * 2.4, math.pi ^ 2 * 1.2 ^ 2 * 41.2
    check.near(vase.material_cm3 / ((tube + floor + lip) / 1000), 1, 2e-3, "the material")
end)

check.test("the Wigley hull has its closed-form hydrostatics", function()
    -- y = B/2 (1 - (2x/L)²) (2s - s²), where s is the share of the depth D.
    local L, B, D, s = 6, 1.2, 0.5, 0.6
    local hull = measures("hull", "length=6 beam=1.2 depth=0.5 draft=0.3 density=1000 "
        .. "transom=0 rocker=0 sheer=0 flare=0 deadrise=0.5 bilge=1")
    local breadth, volume = B * (2 * s - s ^ 2), 2 / 3 * L * B * D * (s ^ 2 - s ^ 3 / 3)
    check.near(hull.displacement_kg, 1000 * volume, 1e-6)
    check.near(hull.waterplane_m2, 2 / 3 * L * breadth, 1e-9)
    check.near(hull.block_coefficient, volume / (L * breadth * s * D), 1e-9)
    check.near(hull.lcb_m, L / 2, 1e-9)
    check.near(hull.kb_m, D * (2 * s / 3 - s ^ 2 / 4) / (1 - s / 3), 1e-9)
    check.near(hull.bm_m, 4 / 105 * L * breadth ^ 3 / volume, 1e-6)
    local low, high = read_step "hull.step"
    check.near({ low.x, low.z, high.x, high.z }, { 0, 0, L, D }, 1e-9)
    local midship = bt.read(check.path "hull-moulds.dxf", { layer = "STATION-5" })[1]
    check.near(math.abs(midship:area()), 2 / 3 * B * D * 1e6, 1e-3, "the middle mould")
end)

check.test("with rocker, a transom and elliptic sections, the displacement is a sum of segments", function()
    local hull = measures("hull", "deadrise=0 flare=0 sheer=0 bilge=" .. ("%.17g"):format(math.sqrt(0.5)))
    local volume, strips = 0, 4000
    for i = 1, strips do
        local t = (i - 0.5) / strips
        local half = 0.75 * (1 - (t - math.sqrt(0.4) * (1 - t)) ^ 2)
        local height = 0.55 - (0.3 * t - math.sqrt(0.18) * (1 - t)) ^ 2
        local angle = math.acos(math.min(1, 0.35 / height))
        volume = volume + half * height * (angle - math.sin(angle) * math.cos(angle)) * 4.8 / strips
    end
    check.near(hull.displacement_kg / (1025 * volume), 1, 1e-4)
end)

check.done()
