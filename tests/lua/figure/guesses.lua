-- What a first user writes without the manual: it works, or the message leads to what does.
local bt = require "batten"
local check = require "check"
local meshes = require "meshes"
local pictures = require "pictures"

local ARCH = bt.bezier { { 0, 0 }, { 1, 2 }, { 3, 2 }, { 4, 0 } }

local function pixels(picture)
    return (pictures.document.pixels(pictures.layout(picture), 72))
end

local function same(a, b)
    assert(pixels(a) == pixels(b), "the pictures differ")
end

local function arch(style, options)
    return bt.figure(options):draw(ARCH, style)
end

check.test("other spellings of a style give the same picture", function()
    same(arch { color = "SteelBlue" }, arch { color = "#4682b4" })
    same(arch { color = "Red" }, arch { color = 7 })
    same(arch { color = "none", fill = "gold" }, arch { color = false, fill = "#ffd700" })
    same(arch { fill = "none" }, arch {})
    same(arch { dash = 5 }, arch { dash = { 5, 5 } })
    same(arch({ legend = "a" }, { legend = "upper right" }), arch({ legend = "a" }, { legend = "ne" }))
    assert(pixels(arch { color = "teal" }) ~= pixels(arch {}))
end)

check.test("a level surface shows its rim, and a level mesh its faces", function()
    local patch = bt.surface.ruled(bt.line({ 0, 0 }, { 2, 0 }), bt.line({ 0, 1 }, { 1, 1 }))
    local corners = { { 0, 0, 0 }, { 2, 0, 0 }, { 1, 1, 0 }, { 0, 1, 0 } }
    for _, object in ipairs { patch, bt.mesh(corners, { { 1, 2, 3 }, { 1, 3, 4 } }) } do
        local page = pictures.layout(bt.figure():draw(object, { fill = "black" }))
        local read = pictures.reader(page)
        assert(read(pictures.at(page, 1.2, 0.4)) < 128 and read(pictures.at(page, 0.2, 0.8)) < 128)
        assert(read(pictures.at(page, 1.8, 0.8)) > 128)
    end
    for _, object in ipairs { patch:rotate(1, { 1, 0, 0 }), meshes.cube() } do
        check.fails("draw it in a bt.scene", function() bt.figure():draw(object) end)
    end
end)

check.test("a pole leaves the frame, but a narrow peak stays in it", function()
    local function points_per_unit(f, from, to)
        local page = pictures.layout(bt.plot():graph(f, from, to))
        return select(2, pictures.at(page, 0, 0)) - select(2, pictures.at(page, 0, 1)), page.height
    end
    assert(points_per_unit(math.tan, -4, 4) > 4)
    assert(points_per_unit(function(x) return 1 / x end, -1, 1) > 3)
    assert(points_per_unit(function(x) return 1 / x ^ 2 end, -4, 4) > 3)
    local unit, height = points_per_unit(function(x) return x + 1000 * math.exp(-1e4 * x * x) end, -1, 1)
    assert(1000 * unit < height)
    local page = pictures.layout(bt.plot():graph(function(x) return 50 + 1 / x ^ 2 end, -4, 4, { fill = "black" }))
    assert(pictures.reader(page)(pictures.at(page, 3, 5)) < 128, "a fill reaches the axis")
end)

check.test("a camera is a point, and up is a direction", function()
    local function place(camera)
        return bt.scene { camera = camera }:project { 1, 2, 3 }
    end
    check.near(place { 8, -6, 5 }, place { eye = { 8, -6, 5 } })
    check.near(place { up = { 0, 2, 0 } }, place { up = "y" })
    check.near(place { up = { 0, 0, 1 } }, place {})
    check.near(place { up = { 0, 1, 1 }, elevation = 0 }.y, 5 / math.sqrt(2))
    check.near(place { up = { 0, 0, -1 }, elevation = 0 }.y, -3)
end)

check.test("a wrong guess is led to the right form", function()
    local fig = bt.figure()
    for part, call in pairs {
        ["x goes from -1 to -1; give two corners"] = { bt.figure, { view = { -1, 5, -1, 3 } } },
        ["axes must be one of origin, x, y"] = { bt.figure, { axes = { x = "t" } } },
        ["'box' (known: origin, x, y)"] = { bt.figure, { axes = "box" } },
        ["got 5 (known: at, color, count"] = { fig.tangents, fig, ARCH, 5 },
        ["bt.polyline"] = { fig.draw, fig, ARCH:sample(9) },
        ['such as "above"'] = { fig.label, fig, "a", { 0, 0 }, { side = 0.5 } },
        ['write "$\\\\theta$" or [[$\\theta$]]'] = { fig.label, fig, "$\theta$", { 0, 0 } },
        ["[[$\\frac$]]"] = { bt.plot, { title = "$\frac{1}{2}$" } },
        ["[[$\\nu$]]"] = { fig.label, fig, "$2\nu$", { 0, 0 } },
        ["bt.write(path, objects)"] = { fig.save, fig, check.path "part.DXF" },
        ["with fig:save(path)"] = { bt.write, check.path "figure.svg", fig },
        ["pictures come from fig:save"] = { bt.write, check.path "curve.png", ARCH },
        ["fig:graph(f, a, b)"] = { fig.draw, fig, math.sin },
        ["fig:draw takes curves"] = { fig.graph, fig, ARCH, 0, 1 },
        ["a mesh in a bt.scene"] = { fig.controls, fig, meshes.cube() },
        ["in the palette, from 1, got 0"] = { fig.draw, fig, ARCH, { color = 0 } },
        ["curve:with_dimension(3)"] = { ARCH.translate, ARCH, { 0, 0, 1 } },
        ["must be a table (weights), got number"] = { bt.bezier, { 0, 1 }, 3 },
        ["must be a name (chaikin, "] = { bt.subdivide, { 0, 1, 2 }, 2 },
        ["must be a direction"] = { bt.scene, { camera = { up = { 0, 0, 0 } } } },
    } do
        check.fails(part, function() call[1](table.unpack(call, 2)) end)
    end
    fig:label("$a$\nand \\$1\tor $b$", { 0, 0 })
end)

check.done()
