local bt = require "batten"
local check = require "check"
local program = require "program"
local expect, refuses = program.expect, program.refuses

check.write("grow.lua", [[local bt = require "batten"
local p = bt.params { r = { default = 1, min = 0.1, max = 9 }, n = { default = 1, integer = true } }
print(p.r, p.n, seen, math.random(1000))
seen = true
assert(p.n ~= 13, "unlucky")
while p.n == 99 do end
bt.write("ring.json", bt.circle({ 0, 0 }, p.r))
bt.figure():draw(bt.circle({ 0, 0 }, p.r)):draw(bt.line({ 0, 0 }, { 0.1, 0.1 }), { color = "#ff0000" }):save()
]])

--- The delay of each frame of a GIF, in hundredths of a second.
local function delays(name)
    local bytes, found = program.read(name), {}
    local at = 14 + 3 * (2 << (bytes:byte(11) & 7))
    while bytes:sub(at, at) ~= ";" do
        found[#found + 1] = bytes:sub(at, at + 1) == "!\xF9" and ("<I2"):unpack(bytes, at + 4) or nil
        at = at + (bytes:sub(at, at) == "!" and 2 or 11)
        repeat
            local size = bytes:byte(at)
            at = at + 1 + size
        until size == 0
    end
    return found
end

local function needs_gif()
    if select(2, program.shell("batten -e 'bt.figure():save(\"probe.gif\")'")):find("this build cannot") then
        check.skip("no GIF in this build")
    end
end

--- Two frames must differ, but not in their size or in where their red line is.
local function check_steady(first, last)
    first, last = program.read(first), program.read(last)
    assert(first ~= last)
    for _, pattern in ipairs { "<svg[^>]*>", "<path[^>]*rgb%(100%%, ?0%%, ?0%%%)[^>]*>" } do
        check.equal(assert(first:match(pattern)), last:match(pattern))
    end
end

check.test("every frame has the same size and view, though the figure grows", function()
    expect(0, "batten animate grow.lua -D r=1:5:2 -f svg,pdf -o frames && [ ! -e ring.json ]")
    check.equal(program.files("frames"), "grow-1.svg grow-2.svg grow-3.svg grow.pdf")
    check.equal(expect(0, "pdfinfo frames/grow.pdf"):match("Pages:%s*(%d+)"), "3")
    check_steady("frames/grow-1.svg", "frames/grow-3.svg")
end)

check.test("a camera in perspective stays where it is, in a panel too", function()
    check.write("rise.lua", [[local bt = require "batten"
        local scene = bt.scene { camera = "perspective" }
        scene:draw(bt.line({ 0, 0, 0 }, { 1, 1, 0 }), { color = "#ff0000" })
        scene:draw(bt.line({ 2, 0, 0 }, { 2, 0, bt.params { z = 1 }.z })):save()
        bt.panels { scene, false, bt.figure() }:save("beside")]])
    expect(0, "batten animate rise.lua -D z=1,6 -f svg -o space")
    check_steady("space/rise-1.svg", "space/rise-2.svg")
    check_steady("space/beside-1.svg", "space/beside-2.svg")
end)

check.test("ranges move together, and each frame starts afresh", function()
    local output = expect(0, "batten animate grow.lua -D r=1:2 -D n=4,5,6 -f svg")
    local luck = output:match("%d+\n")
    check.equal(output, ("1\t4\tnil\t%s1.5\t5\tnil\t%s2\t6\tnil\t%s"):format(luck, luck, luck))
    check.equal(select(2, expect(0, "batten animate grow.lua -D n=3:6 -D r=2 -f pdf"):gsub("\n", "")), 4)
end)

check.test("a GIF keeps its time, bounces, and is the same twice", function()
    needs_gif()
    local command = "batten animate grow.lua -D r=1:2 --frames 4 --fps 30 --bounce --dpi 30 -o "
    expect(0, command .. "a && " .. command .. "b && cmp a/grow.gif b/grow.gif")
    check.near(delays("a/grow.gif"), { 3, 4, 3, 3, 4, 3 })
end)

check.test("a script's own pages make a GIF too", function()
    needs_gif()
    check.write("steps.lua", [[local bt, pages = require "batten", {}
        for i = 1, 3 do pages[i] = bt.figure { width = 40 }:draw(bt.circle({ 0, 0 }, i)) end
        bt.pages(pages, { fps = 2 }):save()]])
    expect(0, "batten steps.lua -f gif -o own && batten animate steps.lua --fps 10 -o faster")
    check.near(delays("own/steps.gif"), { 50, 50, 50 })
    check.near(delays("faster/steps.gif"), { 10, 10, 10 })
    check.write("panels.lua",
        "local bt = require 'batten' bt.panels({ bt.figure(), bt.plot() }, { steps = true }):save()")
    expect(0, "batten animate panels.lua --dpi 20")
    check.near(delays("output/panels.gif"), { 100, 100 })
    local pages = { bt.figure { width = 40 } }
    check.fails("from 0.01 to 50", function() bt.pages(pages, { fps = 60 }):save(check.path("fast.gif")) end)
    refuses(1, "ln -s /dev/full full.gif; batten -e 'bt.figure():save(\"full.gif\")'", "No space left")
end)

check.test("a frame that fails is named, and nothing is written", function()
    refuses(1, "batten animate grow.lua -D n=12:14 -o none", "frame 2 (n = 13): grow.lua:5: unlucky")
    refuses(1, "batten animate grow.lua -D n=1,99 --time-limit 1 -o none", "grow.lua:6: stopped at the time limit")
    refuses(2, "batten animate grow.lua -o none", "nothing moves")
    refuses(2, "batten animate grow.lua -D r=1:10 -o none", "r must be a number from 0.1 to 9")
    refuses(2, "batten animate grow.lua -D r=1,2 -D n=1,2,3 -o none", "n has 3 values, but there are 2 frames")
    refuses(2, "batten animate grow.lua -D n=1:1000000 -o none", "above the limit of 10000")
    expect(1, "[ -e none ]")
end)

check.done()
