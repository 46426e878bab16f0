-- A round-bilged boat lofted from conic sections, with its lines plan and hydrostatics. Lengths are in metres.
local bt = require "batten"
local simpson = require "_simpson"

local p = bt.params {
    length = { default = 4.8, min = 3, max = 8 },
    beam = { default = 1.5, min = 0.5, max = 2.5 },
    depth = { default = 0.55, min = 0.4, max = 1, help = "from the lowest point of the keel to that of the sheer" },
    draft = { default = 0.2, min = 0.05, max = 0.38 },
    transom = { default = 0.6, min = 0, max = 0.85, help = "its share of the beam; 0 is a double-ender" },
    rocker = { default = 0.18, min = 0, max = 0.3, help = "the rise of the keel at the stern; half that at the bow" },
    sheer = { default = 0.2, min = 0, max = 0.4, help = "the rise of the sheer at the bow; a third of that aft" },
    deadrise = { default = 0.12, min = 0, max = 0.5, help = "the height of a section's corner, as a share" },
    flare = { default = 0.06, min = 0, max = 0.3, help = "how far that corner is drawn in, as a share" },
    bilge = { default = 1.3, min = 0.3, max = 3, help = "the corner's weight: 1 is a parabola, more is harder" },
    density = { default = 1025, min = 990, max = 1030, help = "of the water, in kg/m³" },
}

-- The parabola that falls from `stern` at t = 0 to nothing, and rises to `bow` at t = 1.
local function sag(t, stern, bow)
    return (math.sqrt(bow) * t - math.sqrt(stern) * (1 - t)) ^ 2
end

-- x runs from the stern to the bow, y to port and z up.
local function section(t)
    local x, half = p.length * t, p.beam / 2 * (1 - sag(t, 1 - p.transom, 1))
    local keel, sheer = sag(t, p.rocker, p.rocker / 2), p.depth + sag(t, p.sheer / 3, p.sheer)
    local corner = { x, half * (1 - p.flare), keel + (sheer - keel) * p.deadrise }
    return bt.conic({ x, 0, keel }, corner, { x, half, sheer }, p.bilge)
end

local moulds, places = {}, bt.linspace(0, p.length, 11)
for i, x in ipairs(places) do
    moulds[i] = section(x / p.length)
end
local port = bt.surface.loft(moulds, { params = places })
local keel, sheer = port:isocurve("u", 0), port:isocurve("u", 1)

-- The half-breadth at the waterline, the area below it and that area's moment about the base, of half a station.
local function immersed(x, draft)
    local station = port:isocurve("v", x)
    local top = station:solve("z", draft)[1] or 0
    local function strip(power)
        return simpson(function(u)
            local point = station:at(u)
            return point.y * point.z ^ power * station:derivative(u).z
        end, 0, top, 16)
    end
    return { breadth = station:at(top).y, area = strip(0), moment = strip(1) }
end

local function hydrostatics(draft)
    local ends, stations = keel:solve("z", draft), {}
    local aft, fore = keel:at(0).z > draft and ends[1] or 0, keel:at(p.length).z > draft and ends[#ends] or p.length
    local function total(f)
        return 2 * simpson(function(x)
            stations[x] = stations[x] or immersed(x, draft)
            return f(stations[x], x)
        end, aft, fore, 60)
    end
    local volume = total(function(s) return s.area end)
    return {
        volume = volume, length = fore - aft,
        waterplane = total(function(s) return s.breadth end),
        lcb = total(function(s, x) return s.area * x end) / volume,
        kb = total(function(s) return s.moment end) / volume,
        bm = total(function(s) return s.breadth ^ 3 / 3 end) / volume,
    }
end

-- Where the hull meets the plane on which a coordinate has a value.
local function contour(coordinate, value)
    local curves, points = { keel, sheer }, {}
    for _, x in ipairs(bt.linspace(0, p.length, 241)) do
        curves[#curves + 1] = port:isocurve("v", x)
    end
    for _, curve in ipairs(curves) do
        for _, u in ipairs(curve:solve(coordinate, value)) do
            points[#points + 1] = curve:at(u)
        end
    end
    table.sort(points, function(a, b) return a.x < b.x end)
    return bt.polyline(points)
end

local afloat, waterline = hydrostatics(p.draft), contour("z", p.draft)
bt.measure("displacement_kg", p.density * afloat.volume)
bt.measure("waterline_m", afloat.length)
bt.measure("waterplane_m2", afloat.waterplane)
bt.measure("block_coefficient", afloat.volume / (afloat.length * 2 * select(2, waterline:bounds()).y * p.draft))
bt.measure("lcb_m", afloat.lcb)
bt.measure("kb_m", afloat.kb)
bt.measure("bm_m", afloat.bm)

local function seen(curve, across, up)
    return curve:transform { across, up, { 0, 0, 0, 0 }, { 0, 0, 0, 1 } }:with_dimension(2)
end
local X, Y, Z = { 1, 0, 0, 0 }, { 0, 1, 0, 0 }, { 0, 0, 1, 0 }

local hull, frames, layers = { port, port:scale { 1, -1, 1 } }, {}, {}
for i = p.transom > 0 and 1 or 2, #moulds - 1 do
    local half = seen(moulds[i], Y, Z):scale(1000)
    local top = half:at(1)
    frames[#frames + 1] = bt.join({ half, bt.line(top, { -top.x, top.y }), half:scale { -1, 1 }:reverse() })
    layers[#frames] = "STATION-" .. i - 1
end
hull[3] = p.transom > 0 and bt.surface.ruled(moulds[1], moulds[1]:scale { 1, -1, 1 }) or nil
bt.write(bt.output_path "hull-moulds.dxf", frames, { units = "mm", layer = layers })
bt.write(bt.output_path "hull.step", hull, { units = "m", title = "hull" })

-- The lines plan: every line appears in all three views. The body plan has the fore body on the right.
local profile, plan = bt.figure { title = "Profile" }, bt.figure { title = "Half-breadth plan" }
local body, widest = bt.figure { title = "Body plan" }, sheer:hodograph():solve("y", 0)[1]
local function draw(curve, style)
    profile:draw(seen(curve, X, Z), style)
    plan:draw(seen(curve, X, Y), style)
    local low, high = curve:bounds()
    local crosses = low.x < widest - 1e-6 and high.x > widest + 1e-6
    local halves = crosses and { curve:split(curve:solve("x", widest)[1]) } or { curve }
    for _, half in ipairs(halves) do
        local first, last = half:domain()
        body:draw(seen(half, Y, Z):scale { half:at((first + last) / 2).x < widest and -1 or 1, 1 }, style)
    end
end
for i = 1, 4 do
    draw(contour("z", p.depth * i / 5.5), { color = "cyan", width = "thin", legend = "waterlines" })
    draw(contour("y", p.beam * i / 10), { color = "orange", width = "thin", legend = "buttocks" })
end
for i, mould in ipairs(moulds) do
    draw(mould, { color = "ink", width = (i == 1 or i == #moulds) and "medium" or "thin" })
    plan:label(i - 1, { places[i], 0 }, { side = "below" })
end
local greatest = seen(port:isocurve("v", widest), Y, Z)
body:draw({ greatest, greatest:scale { -1, 1 } }, { color = "ink", width = "medium" })
draw(keel, { color = "ink", width = "medium" })
draw(sheer, { color = "ink", width = "medium" })
draw(waterline, { color = "blue", width = "medium", legend = "load waterline" })
profile:dots({ { afloat.lcb, afloat.kb } }, { color = "red", legend = "centre of buoyancy" })

local loads = { { 0, 0 } }
for i = 1, 16 do
    loads[i + 1] = { p.density * hydrostatics(p.depth * i / 20).volume, p.depth * i / 20 }
end
local loading = bt.plot { title = "Displacement", xlabel = "kg", ylabel = "draft (m)", grid = true }
    :draw(bt.interpolate(loads, { method = "monotone" }))
    :dots({ { p.density * afloat.volume, p.draft } },
        { color = "red", labels = { ("%.0f kg"):format(p.density * afloat.volume) } })
bt.panels({
    bt.panels({ profile, plan }, { columns = 1, share = "x" }),
    bt.panels({ body, loading }, { columns = 2, widths = { 3, 2 } }),
}, { columns = 1, width = "18cm" }):save()
