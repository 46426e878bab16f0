-- The files: SVG and PDF as other programs draw them, their bytes, and their names.
local bt = require "batten"
local check = require "check"
local pictures = require "pictures"
local program = require "program"

local DPI = 72

-- Grey levels on white, from a PNG, by way of a PDF that holds it and poppler's plain output.
local function greys_of_pdf(path)
    program.expect(0, ("pdftoppm -r %d -gray -singlefile %s grey"):format(2 * DPI, check.quote(path)))
    local width, height, bytes = program.read("grey.pgm"):match("^P5%s+(%d+)%s+(%d+)%s+255%s(.*)$")
    return { width = tonumber(width), height = tonumber(height), bytes = bytes }
end

local function greys_of_png(path, page)
    local picture = bt.image(path, { width = page.width + 8, height = page.height + 8 })
    local pixels, width = pictures.document.pixels(pictures.layout(picture), 2 * DPI)
    local rows, columns = {}, math.floor(2 * page.width)
    for y = 1, math.floor(2 * page.height) do
        local row, start = {}, 4 * ((y + 7) * width + 8)
        for x = 1, columns do
            local red, green, blue = pixels:byte(start + 4 * x - 3, start + 4 * x - 1)
            row[x] = math.floor(0.3 * red + 0.59 * green + 0.11 * blue + 0.5)
        end
        rows[y] = string.char(table.unpack(row))
    end
    return { width = columns, height = #rows, bytes = table.concat(rows) }
end

-- The largest difference in mean grey over squares of four points, which evens out antialiasing.
local function difference(a, b)
    check.near({ a.width, a.height }, { b.width, b.height }, 1, "the size")
    local worst = 0
    for top = 0, math.min(a.height, b.height) - 8, 8 do
        for left = 1, math.min(a.width, b.width) - 7, 8 do
            local sum = 0
            for y = top, top + 7 do
                local own = a.bytes:sub(y * a.width + left, y * a.width + left + 7)
                local other = b.bytes:sub(y * b.width + left, y * b.width + left + 7)
                for x = 1, own == other and 0 or 8 do
                    sum = sum + own:byte(x) - other:byte(x)
                end
            end
            worst = math.max(worst, math.abs(sum) / 64)
        end
    end
    return worst
end

local function render(name)
    local object = pictures.of_script(check.source .. "/scripts/course/" .. name .. ".lua")[1]
    local page = pictures.layout(object)
    local png = check.write("figure.png", pictures.document.encode({ page }, "png", { dpi = 2 * DPI }))
    return object, page, greys_of_png(png, page)
end

-- A missing marker or letter changes its square by 60 or more. Poppler snaps thin lines and glyphs to pixels.
local SVG_LIMIT, PDF_LIMIT = 12, 40

for _, name in ipairs { "bezier/anatomy", "bezier/de-casteljau", "basis/multiplicity", "bspline/de-boor",
    "bspline/knot-insertion", "bspline/to-bezier", "bspline/subdivision", "interpolation/lagrange-runge" } do
    check.test(name .. ": the SVG and the PDF look like the PNG", function()
        local object, page, expected = render(name)
        object:save(check.path("figure.svg"))
        object:save(check.path("figure.pdf"))
        program.expect(0, ("rsvg-convert -d %d -p %d figure.svg -o svg.png"):format(2 * DPI, 2 * DPI))
        check.near(difference(expected, greys_of_png(check.path("svg.png"), page)), 0, SVG_LIMIT, "SVG")
        check.near(difference(expected, greys_of_pdf(check.path("figure.pdf"))), 0, PDF_LIMIT, "PDF")
        assert(not program.read("figure.svg"):find("<image"), "a bitmap in the SVG")
        check.equal(select(2, program.expect(0, "pdfimages -list figure.pdf"):gsub("\n", "")), 2, "bitmaps in the PDF")
    end)
end

check.test("that comparison notices one missing dot", function()
    local function greys(points)
        local fig = bt.figure { view = { { 0, 0 }, { 4, 3 } }, width = 200, height = 150 }:dots(points)
        return greys_of_pdf(fig:save(check.path("dots.pdf"))[1])
    end
    assert(difference(greys { { 1, 1 }, { 2, 2 } }, greys { { 1, 1 } }) > PDF_LIMIT)
end)

check.test("a cubic stays one path of cubics", function()
    local curve = bt.bspline { { 0, 1 }, { 2, 3 }, { 5, 4 }, { 7, 1 }, { 6, -1 }, { 6, -2 } }
    local svg = check.read(bt.figure():draw(curve):save(check.path("cubic.svg"))[1])
    check.equal(select(2, svg:gsub("<path", "")), 1)
    check.equal(svg:match(' d="(.-)"'):gsub("[^%a]", ""), "MCCC")
end)

check.test("a circle's cubics are within a hundredth of a point", function()
    local fig = bt.figure { width = 400, height = 400 }:draw(bt.circle({ 0, 0 }, 1))
    local page, svg = pictures.layout(fig), check.read(fig:save(check.path("circle.svg"))[1])
    local centre = bt.vec(pictures.at(page, 0, 0))
    for _, point in ipairs(bt.svg_path(svg:match(' d="(.-)"'))[1]:sample(500)) do
        check.near((point - centre):length(), page.panels[1].scale_x, 0.01)
    end
end)

check.test("a PDF has its fonts embedded, its text, and a page for each step", function()
    local steps = {}
    for i = 1, 3 do
        steps[i] = bt.figure { title = "a<b & \"step\" " .. i }:label("$P_0$", { i, 0 })
    end
    bt.pages(steps):save(check.path("steps.pdf"))
    check.contains(program.expect(0, "pdfinfo steps.pdf"):gsub(" +", " "), "Pages: 3")
    check.contains(program.expect(0, "pdftotext -f 2 -l 2 steps.pdf -"), 'a<b & "step" 2')
    local fonts = program.expect(0, "pdffonts steps.pdf | tail -n +3")
    check.contains(fonts, "LatinModernMath")
    for line in fonts:gmatch("[^\n]+") do
        check.contains(line, "yes yes")
    end
end)

check.test("the same script gives the same bytes, at another time and in another locale", function()
    local script = check.quote(check.source .. "/scripts/course/bspline/de-boor.lua")
    program.expect(0, ("batten -f png,svg,pdf -o one %s && sleep 1 && LANG=ja_JP.UTF-8 TZ=Asia/Tokyo "
        .. "batten -f pdf,svg,png -o two %s && diff -r one two"):format(script, script))
    check.equal(program.files("one"), "de-boor-steps.pdf de-boor.pdf de-boor.png de-boor.svg")
end)

check.test("names, folders and numbered pages", function()
    check.write("names.lua", [[
        local fig = require("batten").figure():dots { 0, 0 }
        fig:save()
        fig:save("tension-0.5")
        fig:save("elsewhere/deep/one.PDF")
        require("batten").pages { fig, fig }:save("slide")]])
    program.expect(0, "batten -f svg -o named names.lua")
    check.equal(program.files("named"), "names.svg slide-1.svg slide-2.svg tension-0.5.svg")
    check.equal(program.files("elsewhere"), "deep/one.PDF")
    check.fails("format", function() bt.figure():save(check.path("picture.jpg")) end)
end)

check.test("a failed write is an error", function()
    program.expect(0, "ln -s /dev/full full.pdf")
    check.fails("No space left", function() bt.figure():dots { 0, 0 }:save(check.path("full.pdf")) end)
end)

check.test("a transparent background, and too many pixels", function()
    local fig = bt.figure { background = false }:draw(bt.circle({ 0, 0 }, 1), { fill = "#ff000080" })
    local page = pictures.layout(fig)
    check.near({ pictures.reader(page)(pictures.at(page, 0, 0)) }, { 255, 0, 0, 128 }, 1)
    check.equal(select(4, pictures.reader(page)(1, 1)), 0)
    program.refuses(1, "batten --dpi 2000 -e 'bt.figure{width=5000}:dots{0,0}:save()'", "pixels")
end)

check.done()
