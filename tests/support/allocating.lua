-- What tests/c/test_allocation.c runs while allocations fail.
local bt = require "batten"
local folder = ...

local POINTS = { { 0, 0 }, { 1, 2 }, { 3, 2 }, { 4, 0 }, { 2, -1 }, { 1, 3 } }
local GRID = { { { 0, 0, 0 }, { 0, 1, 0 } }, { { 1, 0, 0 }, { 1, 1, 1 } } }

local function curve()
    return bt.bspline(POINTS, { weights = { 1, 2, 1, 1, 1, 1 } })
end

local function patch()
    return bt.surface.bezier(GRID)
end

local function mesh()
    return bt.mesh({ { 0, 0, 0 }, { 1, 0, 0 }, { 0, 1, 0 }, { 0, 0, 1 } },
        { { 1, 3, 2 }, { 1, 2, 4 }, { 2, 3, 4 }, { 3, 1, 4 } }, { creases = { { 1, 2, 1.5 } } })
end

local function saving(name, make)
    return function()
        assert(make():save(folder .. "/" .. name)[1])
        assert(os.remove(folder .. "/" .. name))
    end
end

local function figure()
    return bt.figure { title = "$\\frac{a}{b^2}$" }:draw(curve(), { fill = true }):controls(curve(), { labels = "P" })
end

local scripts = {
    function()
        local c = curve()
        assert(#c:sample(40):list() == 40 and #c:pyramid(0.3) == 4 and #c:beziers() == 3 and c:split(0.5))
        assert(tostring(c:rotate(1):elevate():points()) and #bt.basis.bernstein(3, 0.5) == 4)
    end,
    function()
        local wave = bt.approximate(function(u) return { u, math.sin(u) } end, 0, 3, { tolerance = 0.01 })
        assert(bt.join { wave, bt.line(wave:at(3), { 5, 5 }) } and bt.fit(POINTS, { count = 4 }))
        assert(bt.interpolate(POINTS, { params = "chord" }):continuity(1) and #bt.subdivide(POINTS, "chaikin") == 10)
    end,
    function()
        local c = curve()
        assert(#c:intersect(bt.line({ 0, 1 }, { 5, 1 })) == 3 and c:frame(0.5))
        assert(c:nearest { 1, 1 } and c:length() > 0)
        assert(#bt.circle({ 0, 0 }, 1):offsets(0.1) == 1 and #c:arcs(0.1) > 1)
    end,
    function()
        local s = bt.surface.loft { curve(), curve():with_dimension(3):translate { 0, 0, 1 } }
        assert(#s:beziers() == 3 and s:split("u", 0.5) and #s:points() == 6 and bt.continuity(patch(), patch()))
        assert(#bt.tessellate({ patch() }, { tolerance = 0.1 }):faces() > 1 and mesh():subdivide():limit():volume() > 0)
    end,
    function()
        assert(#bt.svg_path("M0 0L1 1C2 2 3 1 4 0A2 1 0 0 1 0 0zM5 5h1") == 2)
    end,
    saving("figure.svg", figure),
    saving("figure.png", function() return bt.plot { width = 90 }:graph(math.sin, 0, 1) end),
    saving("pages.pdf", function() return bt.pages { bt.panels { figure(), bt.table { { 1, "a" } } } } end),
    saving("scene.svg", function()
        return bt.scene():draw(mesh()):draw(patch(), { tolerance = 0.1, isocurves = 2 }):draw(curve())
    end),
}

local HOLDS = { svg = curve, dxf = curve, json = curve, obj = mesh, bpt = patch, stl = mesh, step = patch,
    csv = function() return POINTS end, dat = function() return POINTS end }
for _, extension in ipairs { "svg", "dxf", "json", "obj", "bpt", "stl", "step", "csv", "dat" } do
    local path = folder .. "/shape." .. extension
    local read = ({ csv = bt.read_points, dat = bt.read_points, stl = false, step = false })[extension]
    scripts[#scripts + 1] = function()
        bt.write(path, HOLDS[extension](), { warn = false })
        assert(read == false or #(read or bt.read)(path, { warn = false }) > 0)
        assert(os.remove(path))
    end
end

return scripts
