-- What lands on the page, read from its pixels and its map.
local bt = require "batten"
local check = require "check"
local curves = require "curves"
local pictures = require "pictures"

local BLACK = { color = "black", width = 3 }

local function inked(fig)
    local page = pictures.layout(fig)
    local read = pictures.reader(page)
    return function(x, y)
        return read(pictures.at(page, x, y)) < 128
    end
end

check.test("any curve is drawn where it is", function()
    for _ = 1, 25 do
        local curve = curves.random { dimension = 2 }
        local is_inked = inked(bt.figure():draw(curve, BLACK))
        for _, point in ipairs(curve:sample(40)) do
            assert(is_inked(point:unpack()), "nothing at " .. tostring(point))
        end
    end
end)

check.test("a dash of no length is a dot, between other dashes too", function()
    local line, runs, was_inked = bt.line({ 0, 0 }, { 1, 0 }), {}, false
    for i, dash in ipairs { { 20, 20 }, { 20, 10, 0, 10 } } do
        local is_inked = inked(bt.figure { width = 300 }:draw(line, { color = "black", width = 3, dash = dash }))
        runs[i] = 0
        for _, point in ipairs(line:sample(1000)) do
            runs[i] = runs[i] + (is_inked(point:unpack()) and not was_inked and 1 or 0)
            was_inked = is_inked(point:unpack())
        end
        was_inked = false
    end
    assert(runs[1] > 5 and runs[2] >= 2 * runs[1] - 1)
end)

check.test("tiny, huge and distant figures look the same", function()
    local function pixels(scale, offset)
        local curve = bt.bezier { { 0, 0 }, { 1, 2 }, { 3, 2 }, { 4, 0 } }:scale(scale):translate { offset, offset }
        return (pictures.document.pixels(pictures.layout(bt.figure():draw(curve):controls(curve)), 72))
    end
    for _, case in ipairs { { 2 ^ -80, 0 }, { 2 ^ 200, 0 }, { 1, 2 ^ 40 } } do
        assert(pixels(case[1], case[2]) == pixels(1, 0), "scale " .. case[1])
    end
end)

check.test("geometry far off the page is clipped, not wrapped round", function()
    for _, far in ipairs { 1e3, 9e6, 1e12 } do
        local view = { { -1, -1 }, { 1, 1 } }
        local line = inked(bt.figure { view = view }:draw(bt.line({ 0, 0 }, { far, far / 2 }), BLACK))
        assert(line(0.9, 0.45) and not line(-0.9, -0.45) and not line(0.9, 0.9) and not line(-0.9, 0.45))
        local disc = inked(bt.figure { view = view }:draw(bt.circle({ far, 0 }, far), { fill = "black" }))
        assert(disc(0.5, 0.9) and disc(0.5, -0.9) and not disc(-0.5, 0.9))
        assert(inked(bt.figure { view = view }:draw(bt.circle({ 0, 0 }, far), { fill = "black" }))(0, 0))
    end
end)

check.test("a list of curves is one path, with holes", function()
    local rings = { bt.circle({ 0, 0 }, 2), bt.circle({ 0, 0 }, 1) }
    local hollow = inked(bt.figure():draw(rings, { fill = "black" }))
    assert(hollow(1.5, 0) and not hollow(0, 0))
    assert(inked(bt.figure():draw(rings, { fill = "black", fill_rule = "nonzero" }))(0, 0))
end)

check.test("a jump is left open, in a curve and in a graph", function()
    local steps = bt.bspline({ 0, 0, 1, 1 }, { degree = 1, knots = { 0, 0, 1, 1, 2, 2 } })
    for _, fig in ipairs {
        bt.plot():draw(steps, BLACK),
        bt.plot():graph(function(x) return x < 1 and 0 or 1 end, 0, 2, BLACK),
    } do
        local is_inked = inked(fig)
        assert(is_inked(0.9, 0) and is_inked(1.1, 1) and not is_inked(1, 0.5))
    end
    local root = inked(bt.plot():graph(function(x) return math.sqrt(x * x - 1) end, -2, 2, BLACK))
    assert(root(2, math.sqrt(3)) and not root(0, 0.05))
end)

check.test("a graph of rounding noise is one short line", function()
    local fig = bt.plot { axes = false }:graph(function(x) return math.sin(x) ^ 2 + math.cos(x) ^ 2 - 1 end, 0, 6)
    local svg = check.read(fig:save(check.path("noise.svg"))[1])
    assert(#svg < 100000, #svg .. " bytes")
end)

check.test("an arrowhead has its tip at the end and its base on the curve", function()
    local arc = bt.arc({ 0, 0 }, 1, 0, math.pi / 2)
    local page = pictures.layout(bt.figure { view = { { -20, -20 }, { 20, 20 } } }:draw(arc, { arrow = "both" }))
    local heads = page.page:symbol_boxes()
    local tip_x, tip_y = pictures.at(page, 0, 1)
    check.equal(#heads, 2)
    check.near(heads[1][1] + 0.75, tip_x, 0.8)
    -- Along the end tangent it would lie level; following this tight bend, it hangs below the tip.
    assert((heads[1][2] + heads[1][4]) / 2 > tip_y + 1)
end)

check.test("a given size is the page's size, whatever overhangs", function()
    for _, size in ipairs { { "8cm", 576 / 2.54 }, { "3in", 216 }, { "120.5 mm", 8676 / 25.4 }, { 200, 200 } } do
        for _, make in ipairs { bt.figure, bt.plot } do
            local fig = make { width = size[1], height = 170, title = "title", caption = "caption" }
            fig:draw(curves.example, { legend = "curve" }):controls(curves.example, { labels = true })
            fig:label("on the far left", { 0, 1 }, { side = "left" }):ruler(curves.example)
            local page = pictures.layout(fig)
            check.near({ page.width, page.height }, { size[2], 170 }, 1e-9)
            check.equal(pictures.faults(page), "")
        end
    end
end)

check.test("a figure has equal scales, and panels and pages share their view", function()
    local small, large = bt.figure():draw(bt.circle({ 0, 0 }, 1)), bt.figure():draw(bt.ellipse({ 1, 0 }, 4, 2))
    local maps = pictures.layout(bt.panels { small, large }).panels
    check.near({ maps[1].scale_x, -maps[1].scale_y, maps[1].from_x }, { maps[2].scale_x, maps[2].scale_x, -3 }, 1e-9)
    maps = pictures.layout(bt.panels({ small, large }, { share = false })).panels
    assert(maps[1].scale_x > 2 * maps[2].scale_x)
    local pages = pictures.document.layout(bt.pages { small, large:copy { title = "only here" } })
    check.near({ pictures.at(pages[1], 1, 1) }, { pictures.at(pages[2], 1, 1) }, 1e-9)
end)

check.test("the steps of panels share what the panels share", function()
    local function heights(share)
        local low, high = bt.plot():lines { { 0, 0 }, { 1, 1 } }, bt.plot():lines { { 0, 0 }, { 1, 50 } }
        local steps = pictures.document.steps(bt.panels({ low, high }, { steps = true, share = share }))
        local pages = pictures.document.layout(steps)
        return pages[1].panels[1].scale_y / pages[2].panels[1].scale_y
    end
    check.near({ heights(), heights "x" }, { 1, 50 }, 1e-9)
end)

check.test("axes through the origin reach it, and are named at their tips", function()
    local fig = bt.figure { axes = "origin", xlabel = "east", ylabel = "north" }:dots { { 2, 2 }, { 3, 3 } }
    local page = pictures.layout(fig)
    local x, y = pictures.at(page, 0, 0)
    local east, north = pictures.label(page, "east"), pictures.label(page, "north")
    check.near({ (north[1] + north[3]) / 2, (east[2] + east[4]) / 2 }, { x, y }, 0.5)
    assert(east[1] > pictures.at(page, 3, 3) and north[4] < select(2, pictures.at(page, 3, 3)))
end)

check.test("knots are all fractions if one has to be", function()
    pictures.label(pictures.layout(bt.plot():basis({ 0, 1 / 3, 0.5, 1 }, { degree = 1 })), "${1/2}$")
    pictures.label(pictures.layout(bt.plot():basis({ 0, 0.25, 0.5, 1 }, { degree = 1 })), "${0.5}$")
end)

check.test("ticks are round", function()
    local function numbers(options, from, to)
        local texts = {}
        options.axes, options.width = "x", 200
        for i, label in ipairs(pictures.layout(bt.plot(options):lines { { from, 0 }, { to, 1 } }).labels) do
            texts[i] = label.text:gsub("%$", "")
        end
        return table.concat(texts, " ")
    end
    check.equal(numbers({}, -0.13, 0.87), "0 0.2 0.4 0.6 0.8")
    check.equal(numbers({}, 1000.01, 1000.04), "1000.01 1000.02 1000.03 1000.04")
    check.equal(numbers({}, 0, 3e9), "0 10^{9} 2\\times10^{9} 3\\times10^{9}")
    check.equal(numbers({ log = "x" }, 0.01, 100), "10^{-2} 10^{-1} 1 10 10^{2}")
end)

check.test("nothing, a point and a level line all make a page", function()
    for _, make in ipairs { bt.figure, bt.plot } do
        for _, fig in ipairs { make(), make():dots { 5, 5 }, make():lines { { 0, 1e9 }, { 1, 1e9 } } } do
            local page = pictures.layout(fig)
            assert(page.width > 8 and page.width < 400 and page.height > 8 and page.height < 300)
        end
    end
end)

check.test("the basis plot shows the kernel's functions, in the colours of their points", function()
    local curve = curves.example:with_weight(3, 2)
    local page = pictures.layout(bt.plot():basis(curve, { width = 3 }))
    local dots = pictures.layout(bt.figure():controls(curve, { colored = true }))
    local values, sum = bt.basis.bspline(curve:knots(), 3, 1.25), 0
    for i, value in ipairs(values) do
        values[i] = value * curve:weights()[i]
        sum = sum + values[i]
    end
    for i = 2, 4 do
        check.near({ pictures.reader(page)(pictures.at(page, 1.25, values[i] / sum)) },
            { pictures.reader(dots)(pictures.at(dots, curve:points()[i]:unpack())) }, 1)
    end
end)

check.test("the scheme shows the worked example's values", function()
    local page = pictures.layout(bt.scheme(curves.example, 1.5, { values = true }))
    pictures.label(page, "$P_{2}^{1}=(\\frac{17}{4},\\frac{15}{4})$")
    pictures.label(page, "$P_{4}^{3}=(\\frac{47}{8},\\frac{77}{32})$")
    check.equal(#page.labels, 10)
end)

check.test("themes", function()
    local fig = bt.figure():draw(bt.circle({ 0, 0 }, 1))
    assert(pictures.reader(pictures.layout(fig, "dark"))(1, 1) < 40)
    local own = fig:copy { theme = { paper = "#102030" } }
    check.near({ pictures.reader(pictures.layout(own))(1, 1) }, { 16, 32, 48, 255 }, 0)
end)

check.test("a body leaves room for the theme's lines, on light and on dark paper", function()
    local scene = bt.scene():draw(bt.surface.bezier { { { 0, 0, 0 }, { 0, 1, 0 } }, { { 1, 0, 0 }, { 1, 1, 0 } } })
    local function green(theme)
        local page = pictures.layout(scene, theme)
        return (select(2, pictures.reader(page)(page.width / 2, page.height / 2)))
    end
    assert(green "print" > 160 and green "dark" < 130)
end)

check.test("bad input names its cause at the script's line", function()
    local fig, curve = bt.figure(), curves.example
    check.fails("color", function() fig:draw(curve, { colour = "red" }) end)
    check.fails("controls", function() fig:control(curve) end)
    check.fails("with a colon", function() fig.draw(curve) end)
    check.fails("orange", function() fig:draw(curve, { color = "ornage" }) end)
    check.fails("bt.scene", function() fig:draw(bt.line({ 0, 0, 0 }, { 1, 1, 1 })) end)
    check.fails("bt.polyline", function() fig:draw { { 0, 0 }, { 1, 1 } } end)
    check.fails("8cm", function() bt.figure { width = "8 furlongs" } end)
    check.fails("upwards", function() bt.figure { view = { { 1, 0 }, { 0, 1 } } } end)
    check.fails("dots", function() fig:dots { { 0, 0 / 0 } } end)
    check.fails("domain", function() fig:pyramid(curve, 7) end)
    check.fails("logarithmic", function() bt.plot { log = "y" }:dots { 1, 0 } end)
    check.fails("item 2", function() bt.panels { fig, curve } end)
end)

check.done()
