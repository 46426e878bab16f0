local bt = require "batten"
local check = require "check"
local files = require "files"

local function page(body, attributes)
    return ('<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" %s>\n%s</svg>'):format(
        attributes or 'width="100" height="100"', body)
end

local function read(body, attributes, options)
    return files.read("a.svg", page(body, attributes), options)
end

local function one(data)
    local curves = bt.svg_path(data)
    check.equal(#curves, 1)
    return curves[1]
end

check.test("the path grammar", function()
    check.near(one("m1 1 1-1.5.5.5H9v1e1z"):points(),
        { { 1, 1 }, { 2, -0.5 }, { 2.5, 0 }, { 9, 0 }, { 9, 10 }, { 1, 1 } }, 0)
    check.near(one("M0,0C0,1 1,2 2,2s2-1,2-2"):points()[5], { 3, 2 }, 0)
    check.near(one("M0 0q1 1 2 0t2 0T6 0"):points()[6], { 5, 1 }, 0)
    check.near(one("M0 0Q1 1 2 0S3 3 4 0"):points()[5], { 2, 0 }, 0, "S mirrors only a cubic")
    check.near(bt.svg_path("M1 1h1v1zl-1 0")[2]:points(), { { 1, 1 }, { 0, 1 } }, 0)
    check.equal(#one("M.1 .1l.1 .2.1 .1-.2-.3z"):points(), 4)
    for data, part in pairs {
        ["L1 1"] = "expected M or m at character 1",
        ["M0 0L1"] = "ends where it needs a number",
        ["M0 0A1 1 0 2 0 1 1"] = "a flag, 0 or 1 at character 12",
        ["M0 0X1"] = "a command",
        ["M0 0L1e999 0"] = "a number",
    } do
        check.fails(part, function()
            bt.svg_path(data)
        end)
    end
end)

check.test("run-together flags, zero radii and empty subpaths", function()
    local half = one("M 0 0 A 5 5 0 0110 0")
    check.near({ half:at(1), half:at(2) }, { { 5, -5 }, { 10, 0 } }, 0)
    check.near(half:length(), 5 * math.pi, 1e-9)
    check.near(one("M0 0A1 1 0 0 0 10 0"):at(1), { 5, 5 }, 0, "radii grow to fit")
    check.near(one("M0 0A0 5 0 0 1 10 0"):points(), { { 0, 0 }, { 10, 0 } }, 0)
    check.equal(#bt.svg_path("M1 1Z") + #bt.svg_path("") + #bt.svg_path("M1 1A5 5 0 0 1 1 1"), 0)
end)

check.test("an arc lies on its ellipse at any size and place", function()
    for _ = 1, 100 do
        local size = 10.0 ^ math.random(-6, 6)
        local rx, ry, tilt = size * (1 + math.random()), size * (0.3 + math.random()), 6 * math.random()
        local from, sweep = 6 * math.random(), 12 * math.random() - 6
        local arc = bt.arc({ 0, 0 }, 1, from, from + sweep):scale { rx, ry }:rotate(tilt):translate { 9 * size, 0 }
        local a, b = arc:at(0), arc:at(1)
        local path = one(("M%.17g %.17gA%.17g %.17g %.17g %d %d %.17g %.17g"):format(
            a.x, a.y, rx, ry, math.deg(tilt), math.abs(sweep) > math.pi and 1 or 0, sweep > 0 and 1 or 0, b.x, b.y))
        check.near(files.distance(path, arc) / size, 0, 1e-10)
    end
end)

check.test("an arc under a mirror, a rotation or a skew is the image of the arc", function()
    local data = "M1 2A9 4 30 1 0 8 5"
    for transform, rows in pairs {
        ["scale(1,-1)"] = { { 1, 0, 0 }, { 0, -1, 0 } },
        ["rotate(90 1 2)"] = { { 0, -1, 3 }, { 1, 0, 1 } },
        ["skewX(45)"] = { { 1, 1, 0 }, { 0, 1, 0 } },
        ["translate(3),matrix(1 2 3 4 5 6)"] = { { 1, 3, 8 }, { 2, 4, 6 } },
    } do
        rows[3] = { 0, 0, 1 }
        local curve = read(('<g transform="%s"><path d="%s"/></g>'):format(transform, data))[1]
        check.near(curve:points(), one(data):transform(rows):scale { 1, -1 }:translate { 0, 100 }:points())
    end
end)

check.test("basic shapes", function()
    for body, area in pairs {
        ['<rect width="50%" height="1in"/>'] = 4800,
        ['<rect width="10" height="4" rx="3"/>'] = 40 - 6 * (4 - math.pi),
        ['<circle r="3"/>'] = 9 * math.pi,
        ['<ellipse rx="3" ry="1em" font-size="2"/>'] = 6 * math.pi,
        ['<polygon points="0,0 4,0 0,3 7"/>'] = 6,
    } do
        check.near(math.abs(read(body)[1]:area()), area, 1e-9, body)
    end
end)

check.test("pages, units and viewports", function()
    local line = '<line x2="10" y2="10"/>'
    for attributes, ends in pairs {
        ['width="20mm" height="10mm" viewBox="0 0 20 10"'] = { { 0, 10 }, { 10, 0 } },
        ['width="4cm" viewBox="-5 0 20 10"'] = { { 10, 20 }, { 30, 0 } },
        ['width="30mm" height="10mm" viewBox="0 0 10 10"'] = { { 10, 10 }, { 20, 0 } },
        ['width="30mm" height="10mm" viewBox="0 0 10 10" preserveAspectRatio="none"'] = { { 0, 10 }, { 30, 0 } },
        ['width="100%" viewBox="0 0 96 96"'] = { { 0, 25.4 }, { 254 / 96, 25.4 - 254 / 96 } },
    } do
        check.near(read(line, attributes, { units = "mm" })[1]:points(), ends, 1e-13, attributes)
    end
    local used = read('<symbol id="s" viewBox="0 0 10 10">' .. line .. '</symbol>'
        .. '<use xlink:href="#s" x="5" width="20" height="20" transform="scale(2)"/>')
    check.near(used[1]:points(), { { 10, 100 }, { 50, 60 } }, 0)
    check.equal(used.units, "px")
end)

check.test("only what is shown is read, and the rest is counted", function()
    local curves, warning = read [[
        <style>/* a { } */ .off, #gone { display: none } .on { display: inline !important }</style>
        <defs><circle id="c" r="1"/></defs><clipPath id="k"><circle r="2"/></clipPath>
        <g display="none"><circle r="3"/></g><circle class="a off" r="4"/><circle id="gone" r="5"/>
        <g style="visibility:hidden"><circle r="6"/><circle r="7" visibility="visible"/></g>
        <circle r="8" class="on" style="display:none" clip-path="url(#k)"/>
        <switch><foreignObject requiredExtensions="x"/><circle r="9"/><circle r="10"/></switch>
        <text>a</text><text>b</text><use href="other.svg#c"/><path d="M0 0H11 L3"/>]]
    local reach = {}
    for i, curve in ipairs(curves) do
        reach[i] = select(2, curve:bounds()).x
    end
    check.near(reach, { 7, 8, 9, 11 })
    check.contains(warning, "skipped 1 clip-path, 2 text, 1 use with no target in this file; line 8: the path ends")
    local layers = '<g id="cut"><circle r="1"/></g><g id="mark"><circle r="2"/><circle r="3"/></g>'
    check.equal(#read(layers, nil, { layer = "mark" }), 2)
    files.refuses("a.svg", page(layers), "no layer 'fold'; the file has 'cut', 'mark'", { layer = "fold" })
end)

check.test("broken and runaway files", function()
    files.refuses("a.svg", page("<g>\n"), "a.svg:3: broken XML: mismatched tag")
    files.refuses("a.svg", "<html/>", "its first element is 'html'")
    files.refuses("a.svg", page('<g id="a"><use href="#a"/></g>'), "refers to an element that holds it")
    files.refuses("a.svg", page(("<g>"):rep(300) .. ("</g>"):rep(300)), "deeper than the limit of 256")
    local uses, entities = '<circle id="n0" r="1"/>', '<!ENTITY e0 "M0 0h1">'
    for i = 1, 12 do
        uses = uses .. ('<g id="n%d">%s</g>'):format(i, ('<use href="#n%d"/>'):format(i - 1):rep(10))
        entities = entities .. ('<!ENTITY e%d "%s">'):format(i, ("&e%d;"):format(i - 1):rep(10))
    end
    files.refuses("a.svg", page(uses), "limit of 20000000 numbers")
    files.refuses("a.svg", "<!DOCTYPE svg [" .. entities .. "]>" .. page('<path d="&e12;"/>'), "XML entities")
    local other = check.write("other.xml", '<circle r="1"/>')
    local doctype = ('<!DOCTYPE svg [<!ENTITY o SYSTEM "%s">]>'):format(other)
    local curves, warning = files.read("a.svg", doctype .. page("&o;"))
    check.equal(#curves, 0)
    check.contains(warning, "1 external entity")
end)

check.test("written curves come back, exactly where SVG has a command for them", function()
    local drawing = files.drawing()
    local _, path = files.write("a.svg", drawing, { page = { 200, 200 }, tolerance = 1e-5, warn = false })
    local again = bt.read(path, { units = "mm" })
    for i, curve in ipairs(drawing) do
        check.near(files.distance(again[i], curve), 0, (i == 11 or i == 12) and 1e-5 or 1e-11, "curve " .. i)
        check.equal(again[i]:is_closed(), curve:is_closed())
    end
    local text = files.write("a.svg", drawing[1], { margin = 0, title = "a<b", layer = '"cut"' })
    check.contains(text, 'width="100mm" height="100mm" viewBox="10 -120 100 100"')
    check.contains(text, "M 110 -70 A 50 50 0 0 0 60 -120")
    check.equal(#bt.read(path, { layer = '"cut"' }), 1)
end)

check.test("a layer that is asked for is read however it was hidden", function()
    local shapes = '<rect width="1" height="1"/><circle r="1" display="none"/>'
    for _, form in ipairs { '<g display="none"><g id="cut">%s</g></g>', '<g id="cut" visibility="hidden">%s</g>' } do
        check.equal(#read(form:format(shapes), nil, { layer = "cut" }), 1)
        check.equal(#read(form:format(shapes)), 0)
    end
end)

check.test("a percentage of a page with no size is reported", function()
    check.contains(select(2, read('<line x2="100%" y2="5"/>', 'width="100%" height="100%"')), "has no size")
end)

check.done()
