-- Setting text and math, and finding room for it.
local bt = require "batten"
local check = require "check"
local curves = require "curves"
local pictures = require "pictures"
local program = require "program"

-- The boxes of the outlines, in ems, from the left.
local function shapes(text)
    local boxes = {}
    for i, outline in ipairs(bt.glyphs(text)) do
        local low, high = outline:bounds()
        boxes[i] = { left = low.x, bottom = low.y, right = high.x, top = high.y }
    end
    return boxes
end

local function right_of(text)
    local right = -math.huge
    for _, box in ipairs(shapes(text)) do
        right = math.max(right, box.right)
    end
    return right
end

check.test("spaces are TeX's: 4/18 em round a sum, 5/18 round a relation, none after a sign", function()
    check.near(right_of "$1+1$" - right_of "$1{+}1$", 8 / 18, 1e-3)
    check.near(right_of "$1=1$" - right_of "$1{=}1$", 10 / 18, 1e-3)
    check.near(right_of "$1,1$" - right_of "$1{,}1$", 3 / 18, 1e-3)
    check.near(right_of "$(-1)$", right_of "$({-}1)$", 1e-3)
    check.near(right_of "$x^{1+1}$", right_of "$x^{1{+}1}$", 1e-3)
end)

check.test("letters are italic and digits upright", function()
    check.near(right_of "$1$", right_of "1", 2e-3)
    check.near(right_of "$\\mathrm{l}$", right_of "l", 2e-3)
    assert(math.abs(right_of "$f$" - right_of "f") > 0.1)
    check.near(right_of "$α$", right_of "$\\alpha$", 0)
end)

check.test("scripts stack, in either order", function()
    local base, below, above = table.unpack(shapes "$x_1^1$")
    assert(below.bottom < -0.1 and above.top > base.top and above.bottom > below.top + 0.1)
    check.near(below.left, above.left, 0.03)
    check.near(right_of "$P_i^{j}$", right_of "$P^j_i$", 1e-9)
end)

check.test("a fraction is centred on its bar, which lies on the axis", function()
    local above, first, second, bar = table.unpack(shapes "$\\frac{1}{11}$")
    check.near((bar.top + bar.bottom) / 2, 0.25, 1e-3)
    assert(above.bottom > bar.top and first.top < bar.bottom)
    check.near(above.left, (first.left + second.left) / 2, 1e-3)
end)

check.test("a root and its brackets cover what they hold", function()
    local parts = shapes "$\\sqrt{\\dfrac{1}{1}}$"
    assert(parts[#parts].bottom > parts[1].top and parts[#parts - 1].bottom < parts[2].bottom)
    parts = shapes "$\\left(\\dfrac{1}{1}\\right)$"
    assert(parts[#parts].top >= parts[1].top and parts[#parts].bottom <= parts[2].bottom)
end)

check.test("plain text stays text, in any script", function()
    check.equal(#shapes "<>", 2)
    check.equal(#shapes "\\_", 2)
    assert(#shapes "\\$5" >= 2 and #shapes "Привет שלום ελλάδα" >= 16)
    local warning = select(2, program.expect(0, [[batten -e 'bt.figure():label("\u{10FFFD}", {0, 0})']]))
    check.contains(warning, "no installed font")
end)

check.test("faults in math are reported at the line of the label", function()
    for text, problem in pairs {
        ["$\\alpah$"] = "unknown command \\alpah",
        ["$x"] = "not closed",
        ["$x^$"] = "^ needs something",
        ["$\\frac{1}$"] = "\\frac needs something",
        ["$x_1_2$"] = "two subscripts",
        ["${x$"] = "a { has no }",
        ["$x}$"] = "a } has no {",
        ["$\\left(x$"] = "no \\right",
        ["caf\xe9"] = "UTF-8",
        ["$" .. ("{"):rep(100) .. "$"] = "nested",
        [("x"):rep(5000)] = "4000 bytes",
    } do
        check.fails(problem, function() bt.figure():label(text, { 0, 0 }) end)
    end
end)

check.test("a side is kept", function()
    for side, way in pairs { above = { 0, -1 }, west = { -1, 0 }, se = { 1, 1 }, ["top-left"] = { -1, -1 } } do
        local page = pictures.layout(bt.figure():label("word", { 0, 0 }, { side = side }))
        local box, anchor = pictures.label(page, "word"), { pictures.at(page, 0, 0) }
        for i = 1, 2 do
            check.equal(box[i] > anchor[i] and 1 or box[i + 2] < anchor[i] and -1 or 0, way[i], side)
        end
    end
end)

check.test("labels of random curves keep off markers, each other and the curve", function()
    for _ = 1, 30 do
        local curve = bt.bspline(curves.random_points(math.random(4, 12), 2))
        local page = pictures.layout(bt.figure():draw(curve):controls(curve, { labels = true }))
        check.equal(pictures.faults(page), "")
        check.equal(#page.labels, #curve:points())
        for _, point in ipairs(curve:sample(400)) do
            local x, y = pictures.at(page, point:unpack())
            for _, label in ipairs(page.labels) do
                local box = label.box
                assert(x < box[1] or x > box[3] or y < box[2] or y > box[4], label.text .. " is on the curve")
            end
        end
    end
end)

check.test("the check for faults can fail, and a hopeless crowd gives a warning", function()
    local fig = bt.figure():dots { 0, 0 }:label("a", { 0, 0 }, { side = "center" })
    check.contains(pictures.faults(pictures.layout(fig)), "a touches a marker")
    local crowd = "local f = bt.figure() for i = 1, 300 do f:label('label ' .. i, {0, 0}) end f:save()"
    check.contains(select(2, program.expect(0, "batten -e " .. check.quote(crowd))), "no clear place")
end)

check.test("repeated control points share a label", function()
    local page = pictures.layout(bt.figure():controls({ { 0, 0 }, { 1, 1 }, { 1, 1 } }, { labels = "Q" }))
    pictures.label(page, "$Q_{1}$$\\;=\\;$$Q_{2}$")
    check.equal(#page.labels, 2)
end)

check.test("bt.tex", function()
    check.equal(bt.tex(2), "2")
    check.equal(bt.tex(-0.0), "0")
    check.equal(bt.tex(1 / 3), "0.3333")
    check.equal(bt.tex(-2.5e-9), "-2.5\\times10^{-9}")
    check.equal(bt.tex(12345.6), "12346")
    check.equal(bt.tex(-2 / 3, { fractions = true }), "-\\frac{2}{3}")
    check.equal(bt.tex(math.pi, { fractions = true, digits = 3 }), "3.14")
    check.equal(bt.tex { 0, 0, 0, 0.5, 0.5 }, "{0}^{\\times3},\\,0.5,\\,0.5")
end)

check.done()
