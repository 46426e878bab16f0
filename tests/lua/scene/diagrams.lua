-- Diagrams of space curves, read back from the lines of a scene.
local bt = require "batten"
local check = require "check"
local pictures = require "pictures"

local TWISTED = bt.bezier { { 0, 0, 0 }, { 1, 2, 1 }, { 3, 2, -1 }, { 4, 4, 2 } }

local function ends(line)
    local points = line:points()
    return { points[1], points[#points] }
end

check.test("the comb of a tilted circle lies in its plane", function()
    local circle = bt.circle({ 0, 0 }, 2):with_dimension(3):rotate(math.pi / 2, { 1, 0, 0 })
    local lines = bt.scene { camera = "front" }:comb(circle, { scale = 3, count = 12 }):lines().visible
    assert(#lines > 12)
    for i = 1, #lines - 1 do
        check.near({ ends(lines[i])[1]:length(), ends(lines[i])[2]:length() }, { 2, 3.5 }, 1e-5)
    end
end)

check.test("a straight curve has a bare comb", function()
    for _, line in ipairs(bt.scene { camera = "top" }:comb(bt.line({ 0, 0, 0 }, { 1, 0, 1 })):lines().visible) do
        check.near(select(2, line:bounds()).y, 0, 1e-5)
    end
end)

check.test("tangents and the pyramid's last edge follow the derivative", function()
    local scene = bt.scene():tangents(TWISTED, { at = { 0.25 }, scale = 0.5 })
    local foot, velocity = TWISTED:at(0.25), TWISTED:derivative(0.25)
    check.near(ends(scene:lines().visible[1]), { scene:project(foot), scene:project(foot + velocity / 2) }, 1e-5)
    scene = bt.scene():pyramid(TWISTED, 0.25)
    check.near(ends(scene:lines().visible[3]),
        { scene:project(foot - velocity / 12), scene:project(foot + velocity / 4) }, 1e-5)
end)

check.test("knots and levels are named, and the hull is tinted", function()
    local page = pictures.layout(bt.scene():knots(TWISTED:insert_knot(0.25), { labels = true }))
    assert(pictures.label(page, "$0.25$"))
    assert(pictures.label(pictures.layout(bt.scene():pyramid(TWISTED, 0.5, { labels = "b" })), "$b_{0}^{3}$"))
    page = pictures.layout(bt.scene { camera = "top" }:hull(TWISTED, { color = "black", fill_opacity = 1 }))
    local read = pictures.reader(page)
    assert(read(pictures.at(page, 2, 2)) < 128 and read(pictures.at(page, 3.5, 0.5)) > 128)
    local scene = bt.scene { camera = "top" }:draw(bt.circle({ 2, 2 }, 0.3), { fill = "white" })
    page = pictures.layout(scene:hull(TWISTED, { color = "black", fill_opacity = 1 }))
    assert(pictures.reader(page)(pictures.at(page, 2, 2)) > 128, "the hull lies behind")
end)

check.test("bare points give the net that their curve or surface has", function()
    local function picture(object)
        return (pictures.document.pixels(pictures.layout(bt.scene():controls(object, { labels = "P" })), 72))
    end
    local grid = { { { 0, 0, 0 }, { 0, 1, 1 } }, { { 1, 0, 1 }, { 1, 1, 0 } }, { { 2, 0, 0 }, { 2, 1, 0 } } }
    assert(picture(grid) == picture(bt.surface.bezier(grid)))
    assert(picture(TWISTED:points()) == picture(TWISTED))
    check.fails("row 2 has 1 points, but the first has 2", function() picture { grid[1], { grid[2][1] } } end)
end)

check.done()
