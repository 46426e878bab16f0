local bt = require "batten"
local check = require "check"
local meshes = require "meshes"
local pictures = require "pictures"

local TORUS = bt.surface.revolve(bt.circle({ 2, 0 }, 0.5))
local LINE = bt.line({ -4, 0, 0 }, { 4, 0, 0 })

local function saved(picture, format)
    return check.read(picture:save(check.path("scene." .. (format or "svg")))[1])
end

local function count(text, pattern)
    return select(2, text:gsub(pattern, ""))
end

check.test("cameras", function()
    local function place(camera)
        return bt.scene { camera = camera }:project { 1, 2, 3 }
    end
    check.near(place "front", { 1, 3 })
    check.near(place "side", { 2, 3 })
    check.near(place "top", { 1, 2 })
    check.near(place { up = "y", azimuth = 0, elevation = 0 }, { 1, 2 })
    check.near(place { eye = { 0, 0, 9 }, target = { 0, 0, 0 } }, { 1.5, 3 })
    check.near(place { eye = { 0, 0, 9 }, target = { 1e-300, 0, 0 }, perspective = false }:length(), math.sqrt(5))
end)

check.test("a scene that grows is projected again", function()
    local scene = bt.scene()
    check.equal(scene:sight { 0, 0, 0 }, "clear")
    check.equal(scene:draw(meshes.cube()):sight { 0, 0, 0 }, "hidden")
end)

check.test("hidden parts are dashed, faded, dropped or shown", function()
    local function drawing(hidden)
        local scene = bt.scene():draw(meshes.cube(), { shading = "none", outline = false })
        local svg = saved(scene:draw(LINE, { hidden = hidden }))
        return { count(svg, "stroke%-width"), count(svg, "dasharray"), count(svg, "stroke%-opacity[:=\"]+0%.") }
    end
    check.near(drawing(nil), { 2, 1, 1 }, 0)
    check.near(drawing "faded", { 2, 0, 1 }, 0)
    check.near(drawing "dropped", { 1, 0, 0 }, 0)
    check.near(drawing "shown", { 2, 0, 0 }, 0)
end)

check.test("shading stays vector, with a path for each tone and not each facet", function()
    local svg = saved(bt.scene():draw(meshes.torus(150, 150)))
    check.equal(count(svg, "<image"), 0)
    assert(count(svg, "<path") > 50 and count(svg, "<path") < 110, count(svg, "<path"))
    check.equal(saved(bt.scene():draw(meshes.torus(150, 150))), svg)
end)

check.test("a translucent solid is one group of opaque tones, so that no seams show", function()
    local script = check.write("veils.lua", [[
        local bt = require "batten"
        for i, style in ipairs { { opacity = 0.5 }, { opacity = 0.5 }, { color = "#0f5ca880" } } do
            bt.scene():draw(bt.surface.revolve(bt.circle({ 2, 0 }, 0.5)), style):save(arg[0] .. i .. ".svg")
        end
    ]])
    -- In a process of its own, because cairo 1.16 leaks 472 bytes for each group in an SVG.
    local _, status = check.run(("ASAN_OPTIONS=detect_leaks=0 %s %s"):format(check.quote(check.batten), script))
    check.equal(status, 0)
    local svg = check.read(script .. "1.svg")
    check.near({ count(svg, "<image"), count(svg, "<mask"), count(svg, "fill%-opacity[:=\"]+0%.") }, { 0, 1, 1 }, 0)
    check.equal(check.read(script .. "2.svg"), svg)
    check.equal(check.read(script .. "3.svg"):match "fill%-opacity[:=\"]+(0%.%d)", "0.5")
end)

check.test("no paper shows between tones, veiled or not", function()
    local ball = bt.surface.revolve(bt.arc({ 0, 0 }, 1, -math.pi / 2, math.pi / 2))
    for _, opacity in ipairs { 1, 0.8 } do
        local page = pictures.layout(bt.scene { background = false }:draw(ball, { opacity = opacity }))
        local pixel = pictures.reader(page)
        for x = -0.98, 0.98, 0.002 do
            check.near(select(4, pixel(pictures.at(page, x, 0.1))), 255 * opacity, 1)
        end
    end
end)

check.test("the mouse's turn is added to the camera", function()
    local scene = bt.scene { camera = "front" }
    check.near(scene:project { 1, 2, 3 }, { 1, 3 })
    pictures.run.turn = { azimuth = math.pi / 2, elevation = 0 }
    local turned = scene:project { 1, 2, 3 }
    pictures.run.turn = nil
    check.near(turned, { 2, 3 })
end)

check.test("a torus has its true Gaussian curvature, as a surface and as a mesh", function()
    -- From above each band is a ring, whose red gives its value and whose hole where that starts.
    local function widths_of_rings(path)
        local widths = {}
        for ring in path:gmatch "M [%d%.%s L]+" do
            local xs = {}
            for x in ring:gmatch "[ML] ([%d.]+)" do
                xs[#xs + 1] = tonumber(x)
            end
            table.sort(xs)
            widths[#widths + 1] = #xs > 2 and xs[#xs] - xs[1] or nil
        end
        table.sort(widths)
        return widths
    end
    for _, torus in ipairs { TORUS, TORUS:mesh { divisions = 90 } } do
        local style = { curvature = "gaussian", range = { -1, 0.5 }, colors = { "#000", "#f00" }, colorbar = false }
        local paths = saved(bt.scene { camera = "top" }:draw(torus, style)):gmatch '<path[^>]-fill[:="]+rgb%(([^>]*)'
        local scale, checked = 2.5 / widths_of_rings(paths())[2], 0
        paths()
        for path in paths do
            local radius, value = scale * widths_of_rings(path)[1], -1 + 1.5 * (path:match "^[%d.]+" / 100 - 0.5 / 95)
            check.near(4 * (radius - 2) / radius, value, 0.015)
            checked = checked + 1
        end
        check.equal(checked, 94)
    end
end)

check.test("isocurves that patches share come once", function()
    local flat = bt.surface.bezier { { { 0, 0, 0 }, { 0, 1, 0 } }, { { 1, 0, 0 }, { 1, 1, 0 } } }
    local function lines(isocurves)
        return #bt.scene():draw({ flat, flat:translate { 1, 0, 0 } }, { outline = false, isocurves = isocurves })
            :lines().visible
    end
    check.near({ lines(2), lines { u = 4 }, lines { v = { 0.5 } }, lines "knots" }, { 11, 9, 2, 7 }, 0)
end)

check.test("nets and cages have a line for each row, column or edge", function()
    local function lines(object)
        return #bt.scene():controls(object):lines().visible
    end
    local loop = bt.bspline({ { 0, 0, 0 }, { 1, 0, 0 }, { 1, 0, 1 }, { 0, 0, 1 } }, { closed = true })
    check.near(bt.scene({ camera = "front" }):controls(loop):lines().visible[1]:length(), 4, 1e-6)
    check.near({ lines(LINE), lines(TORUS), lines(meshes.cube()) }, { 1, 8 + 8, 12 }, 0)
end)

check.test("Newell's teapot makes small PDFs", function()
    local teapot = bt.read(check.sample "patches/teapot.bpt")
    for _, style in ipairs { {}, { fill = false, hidden = "dashed", isocurves = 4 } } do
        local size = #saved(bt.scene():draw(teapot, style), "pdf")
        assert(size > 10e3 and size < 400e3, size)
    end
end)

check.test("empty and degenerate scenes are drawn", function()
    local sliver = bt.mesh({ { 0, 0, 0 }, { 1, 1, 1 }, { 2, 2, 2 } }, { { 1, 2, 3 } })
    for _, camera in ipairs { "perspective", "top" } do
        for _, object in ipairs { {}, bt.mesh({}, {}), sliver, bt.polyline { { 0, 0, 0 }, { 0, 0, 1 } } } do
            local scene = bt.scene { camera = camera, axes = true }:draw(object):controls(object):dots {}
            check.contains(saved(scene:arrow({ 1, 1, 1 }, { 1, 1, 1 }, { label = "a" })), "<svg")
        end
        check.contains(saved(bt.scene { camera = camera }:draw(sliver, { curvature = "mean" })), "<svg")
        check.contains(saved(bt.scene { camera = camera }), "<svg")
    end
end)

check.test("bad input is refused at the script's line", function()
    local cube, scene = meshes.cube(), bt.scene()
    for message, call in pairs {
        ["did you mean 'azimuth'"] = { bt.scene, { camera = { azimut = 1 } } },
        ["the elevation must be a finite number"] = { bt.scene, { camera = { elevation = 0 / 0 } } },
        ["an eye or an azimuth"] = { bt.scene, { camera = { eye = { 1, 1, 1 }, azimuth = 1 } } },
        ["perspective must be"] = { bt.scene, { camera = { perspective = 0.1 } } },
        ["the light must be a direction"] = { bt.scene, { light = { 0, 0, 0 } } },
        ["must be a curve, surface or mesh, got nothing"] = { scene.draw, scene },
        ["item 2 must be a curve"] = { scene.draw, scene, { cube, { 1, 2, 3 } } },
        ["1D curve"] = { scene.draw, scene, bt.bezier { 1, 2 } },
        ["did you mean 'dashed'"] = { scene.draw, scene, LINE, { hidden = "dash" } },
        ["8 vertices need as many values, got 2"] = { scene.draw, scene, cube, { values = { 1, 2 } } },
        ["must be a function of the point"] = { scene.draw, scene, TORUS, { values = { 1, 2 } } },
        ["a mesh has no isocurves"] = { scene.draw, scene, cube, { isocurves = 3 } },
        ["from 1 to 1000"] = { scene.draw, scene, TORUS, { isocurves = 1e9 } },
        ["the domain"] = { scene.draw, scene, bt.surface.extrude(LINE, { 0, 0, 1 }), { isocurves = { u = { 9 } } } },
        ["range must be {low, high}"] = { scene.draw, scene, cube, { range = { 1, 1 } } },
        ["the point must be a point"] = { scene.label, scene, "a", 3 },
        ["with a colon"] = { scene.dots, { 1, 2, 3 } },
        ["within 1e100"] = { scene.dots, scene, { 1e200, 0, 0 } },
        ["the eye is at its target"] = { scene.lines, bt.scene { camera = { eye = { 0, 0, 0 } } } },
        ["behind the eye"] = { scene.lines, bt.scene { camera = { eye = { 0.5, 0, 0 } } }:draw(cube) },
        ["values function must be a finite"] = { scene.lines, bt.scene():draw(cube, { values = function() end }) },
    } do
        check.fails(message, function()
            call[1](table.unpack(call, 2))
        end)
    end
    check.equal(#scene:lines().visible, 0)
end)

check.done()
