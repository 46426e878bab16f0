local bt = require "batten"
local check = require "check"
local files = require "files"

-- Groups are written here as "code value code value ...".
local function drawing(entities, before)
    return (((before or "") .. " 0 SECTION 2 ENTITIES " .. entities .. " 0 ENDSEC 0 EOF"):gsub("%s*(%S+)", "%1\r\n"))
end

local function read(entities, before, options)
    return files.read("a.dxf", drawing(entities, before), options)
end

local function ends(curve)
    local a, b = curve:domain()
    return { curve:at(a), curve:at(b) }
end

local function block(name, entities)
    return (" 0 BLOCK 2 %s %s 0 ENDBLK"):format(name, entities)
end

local FOUR = " 10 0 20 0 10 1 20 2 10 3 20 2 10 4 20 0"
local NET = { { 0, 0 }, { 1, 2 }, { 3, 2 }, { 4, 0 } }

check.test("lines, arcs, ellipses and bulges", function()
    check.near(ends(read("0 LINE 10 1 20 2 30 3 11 4,5 21 5")[1]), { { 1, 2, 3 }, { 4.5, 5, 0 } }, 0)
    check.near(ends(read("0 ARC 10 1 40 2 50 270 51 90")[1]), { { 1, -2 }, { 1, 2 } })
    check.near(read("0 ARC 10 1 40 2 50 270 51 90")[1]:at(0.5), { 3, 0 })
    check.near(read("0 ELLIPSE 21 4 40 0.5 41 0 42 6.283185")[1]:area(), 8 * math.pi, 1e-9)
    check.near(ends(read("0 ELLIPSE 21 4 40 0.5 41 0 42 1.5707963267948966")[1]), { { 0, 4 }, { -2, 0 } })
    check.near(read("0 LWPOLYLINE 70 1 10 0 20 0 10 4 20 0 42 1 10 4 20 2 10 0 20 2")[1]:area(), 8 + math.pi / 2, 1e-9)
    check.near(read("0 POLYLINE 70 1 0 VERTEX 42 -1 0 VERTEX 10 2 42 -1 0 SEQEND")[1]:area(), -math.pi, 1e-9)
end)

check.test("extrusion directions", function()
    check.near(ends(read("0 ARC 10 5 40 1 50 0 51 90 230 -1")[1]), { { -6, 0 }, { -5, 1 } })
    check.near(read("0 CIRCLE 10 1 20 2 30 3 40 1 210 1 230 0")[1]:at(0), { 3, 2, 2 })
    check.near(read("0 CIRCLE 30 3 40 1", nil, { dimension = 2 })[1]:at(0), { 1, 0 })
end)

check.test("points, weights and knots win over the closed flag", function()
    local open = read("0 SPLINE 70 7 71 3 40 0 40 0 40 0 40 0 40 1 40 1 40 1 40 1 41 1 41 2 41 2 41 1" .. FOUR)[1]
    check.equal(open:is_closed(), false)
    check.near(open:sample(5), bt.bezier(NET, { weights = { 1, 2, 2, 1 } }):sample(5), 0)
end)

check.test("the other ways to give a spline", function()
    local periodic = read("0 SPLINE 70 3 71 3 40 0 40 1 40 2 40 3 40 4" .. FOUR)[1]
    check.near(periodic:sample(9), bt.bspline(NET, { closed = true }):sample(9))
    local bare, warning = read("0 SPLINE" .. FOUR)
    check.near(bare[1]:sample(5), bt.bezier(NET):sample(5), 0)
    check.contains(warning, "no knots")
    local idle = read("0 SPLINE 71 1 40 0 40 0 40 0 40 1 40 2 40 2" .. FOUR)[1]
    check.near(idle:points(), { NET[2], NET[3], NET[4] }, 0)
    local fits = "0 SPLINE 11 0 21 0 11 3 21 4 11 9 21 4 "
    check.near(read(fits)[1]:derivative(0, 2), { 0, 0 })
    check.near(read(fits)[1]:at(5), { 3, 4 })
    local steered = read(fits .. "12 0 22 1")[1]
    check.near({ steered:derivative(0), steered:derivative(11, 2) }, { { 0, 1 }, { 0, 0 } })
    check.equal(read(fits .. "70 1")[1]:is_periodic(), true)
end)

check.test("blocks, layers and units", function()
    local before = "0 SECTION 2 HEADER 9 $INSUNITS 70 1 0 ENDSEC 0 LAYER 2 off 62 -7 0 SECTION 2 BLOCKS"
        .. block("inner", "10 1 0 LINE 10 1 11 2") .. block("outer", "0 INSERT 2 INNER 20 1 41 3") .. " 0 ENDSEC"
    local entities = [[0 INSERT 8 Fr\U+00E4sen 2 outer 10 10 50 90 70 2 44 5 0 LINE 8 off 11 1 0 TEXT 0 HATCH 0 TEXT
        0 LINE 67 1 11 1 0 INSERT 2 absent 0 CIRCLE 8 cut 40 1]]
    local curves, warning = read(entities, before)
    check.near({ ends(curves[1]), ends(curves[2]) }, { { { 9, 0 }, { 9, 3 } }, { { 9, 5 }, { 9, 8 } } }, 0)
    check.equal(#curves .. curves.units, "3in")
    check.contains(warning, "skipped 1 hidden, 2 TEXT, 1 HATCH, 1 in paper space, 1 INSERT of a missing block")
    check.equal(#read(entities, before, { layer = { "Fräsen", "OFF" } }), 3)
    check.near(read(entities, before, { layer = "cut", units = "mm" })[1]:at(0), { 25.4, 0 }, 0)
    check.contains(select(2, read("0 CIRCLE 40 1", nil, { units = "mm" })), "names no units")
    check.contains(files.write("b.dxf", curves), "$INSUNITS\n 70\n1\n")
end)

check.test("broken and runaway files", function()
    files.refuses("a.dxf", drawing("0 LINE 10 abc"), "a.dxf:8: group 10 of the LINE must be a number, got 'abc'")
    files.refuses("a.dxf", drawing("0 SPLINE 71 2 40 0 40 1" .. FOUR), "a.dxf:6: SPLINE: 4 points of degree 2 need 7")
    files.refuses("a.dxf", drawing("0 LINE 11 1"):gsub("0\r\nENDSEC.*", ""), "cut short")
    files.refuses("a.dxf", "AutoCAD Binary DXF\r\n\26\0", "binary DXF")
    files.refuses("a.dxf", drawing("0 INSERT 2 a", block("a", "0 INSERT 2 a")), "'a' inserts itself")
    files.refuses("a.dxf", drawing("0 INSERT 2 a 70 30000 71 30000 44 1 45 1", block("a", "")), "limit of 20000000")
    local chain = ""
    for i = 1, 300 do
        chain = chain .. block("b" .. i, "0 INSERT 2 b" .. i + 1)
    end
    files.refuses("a.dxf", drawing("0 INSERT 2 b1", chain), "deeper than the limit of 256")
end)

local function types(text)
    local found = {}
    for code, value in text:match("ENTITIES\n(.-)  0\nENDSEC"):gmatch("(.-)\n(.-)\n") do
        found[#found + 1] = code == "  0" and value or nil
    end
    return table.concat(found, " ")
end

check.test("each curve is written as the simplest entity, and comes back", function()
    for _, place in ipairs { { 1, 0 }, { 1e-6, 0 }, { 1e6, 0 }, { 1, 1e6 } } do
        local curves = files.drawing()
        for i, curve in ipairs(curves) do
            curves[i] = curve:scale(place[1]):translate { place[2], 0 }
        end
        local text, path = files.write("a.dxf", curves)
        check.equal(types(text), "CIRCLE LINE ARC ARC SPLINE LWPOLYLINE LWPOLYLINE" .. (" SPLINE"):rep(6))
        for i, curve in ipairs(bt.read(path)) do
            check.near(files.distance(curve, curves[i]), 0, 1e-11 * place[1] + 1e-14 * place[2], "curve " .. i)
        end
    end
    local tilted = bt.arc({ 1, 2, 3 }, 4, 0, 4):rotate(2, { 1, 2, 0 })
    local text, path = files.write("a.dxf", tilted)
    check.equal(types(text), "ARC")
    check.near(files.distance(bt.read(path)[1], tilted), 0)
end)

check.test("lines and arcs only", function()
    local wave = files.drawing()[9]
    local text, path = files.write("a.dxf", wave, { arcs = true, tolerance = 0.01 })
    check.equal(types(text):gsub("ARC", ""):gsub("LINE", ""):gsub(" ", ""), "")
    local length = 0
    for _, arc in ipairs(bt.read(path)) do
        length = length + arc:length()
        for _, point in ipairs(arc:sample(9)) do
            check.near(select(2, wave:nearest(point)), 0, 0.01)
        end
    end
    check.near(length, wave:length(), 0.05)
end)

check.test("a sliver of arc across the angle 0 is no circle", function()
    check.near(read("0 ARC 10 0 20 0 40 1e6 50 359.9999 51 0.0001")[1]:length(), 1e6 * math.rad(0.0002), 1e-6)
    check.near(read("0 ARC 10 0 20 0 40 1 50 360 51 0")[1]:length(), 2 * math.pi, 1e-12)
end)

check.done()
