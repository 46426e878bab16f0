local bt = require "batten"
local check = require "check"
local program = require "program"
local expect, refuses = program.expect, program.refuses

check.write("gear.lua", [[-- A gear.
local bt = require "batten"
local p = bt.params {
    teeth = { default = 24, min = 8, max = 80, integer = true, help = "how many" },
    tip = { default = { 3, 1 }, min = 0, max = { 10, 5 } },
    u = { default = 0.5, min = 0, max = 1 },
    join = { choices = { "round", "miter", 3 } },
    closed = false,
    net = { { 0, 0 }, { 1, 2 } },
    knots = { 0, 0, 1, 1 },
    title = "a",
}
local value = p[...]
print(type(value) == "table" and #value .. " " .. tostring(value[#value]) or value)
]])

local function value(name, flags)
    return (expect(0, ("batten %s gear.lua %s"):format(flags, name)):gsub("\n", ""))
end

check.test("defaults come back by kind", function()
    local p = bt.params { n = { default = 4.0, integer = true }, a = { x = 1, y = 2 }, b = bt.vec(1, 2, 3),
        net = bt.array { { 0, 0 }, { 1, 1 } }, w = { default = { 1, 2, 1 }, list = true }, off = false }
    check.equal(math.type(p.n), "integer")
    check.equal(p.a, bt.vec(1, 2))
    check.equal(p.b.z, 3)
    check.equal(p.net[2], bt.vec(1, 1))
    check.equal(table.concat(p.w, " "), "1 2 1")
    check.equal(p.off, false)
    check.fails("unknown parameter 'nett' (did you mean 'net'?)", function() return p.nett end)
end)

check.test("a wrong declaration fails at its line", function()
    for part, spec in pairs {
        ["did you mean 'default'"] = { defualt = 1 },
        ["needs a default"] = { min = 0 },
        ["min 2 is above max 1"] = { default = 1, min = 2, max = 1 },
        ["the default must be a number from 0 to 1, got '2'"] = { default = 2, min = 0, max = 1 },
        ["must be a whole number"] = { default = 1.5, integer = true },
        ["must be one of a, b"] = { default = "c", choices = { "a", "b" } },
        ["not empty"] = { choices = {} },
        ["finite number, got NaN"] = 0 / 0,
        ["finite 2D or 3D points"] = { 1, math.huge },
        ["must be points x,y;x,y"] = { { 0, 0 }, { 1, 1, 1 } },
        ["only numbers and points"] = { default = true, min = 0 },
        ["step of 'a' must be positive"] = { default = 1, step = 0 },
        ["got function"] = print,
    } do
        check.fails(part, function() bt.params { a = spec } end)
    end
    check.fails("letters, digits and underscores", function() bt.params { ["a b"] = 1 } end)
end)

check.test("-D sets every kind", function()
    check.equal(value("teeth", "-D teeth=1e1"), "10")
    check.equal(value("u", "-Du=1/4"), "0.25")
    check.equal(value("join", "-D join=miter"), "miter")
    check.equal(value("join", "-D join=3.0"), "3")
    check.equal(value("closed", "-D closed=yes"), "true")
    check.equal(value("closed", "-D closed=on -D closed=false"), "false")
    check.equal(value("title", "-D 'title=x=1, y'"), "x=1, y")
    check.equal(value("knots", "-D knots=0,1,2"), "3 2")
    for _, text in ipairs { "4,2", "(4, 2)", "{4,2}", "4 2" } do
        check.equal(value("tip", "-D 'tip=" .. text .. "'"), "(4, 2)")
    end
    for _, text in ipairs { "0,0;1,1;5,-6", "0,0 1,1 5,-6", "(0, 0), (1, 1) (5, -6)", "{{0,0},{1,1},{5,-6}}" } do
        check.equal(value("net", "-D 'net=" .. text .. "'"), "3 (5, -6)")
    end
end)

check.test("-D sets parts, and may follow the script", function()
    check.equal(value("tip", "-D tip.y=4 -D tip.x=2"), "(2, 4)")
    check.equal(value("net", "-D net.2=7,8 -D net.2.y=9"), "2 (7, 9)")
    check.equal(expect(0, "batten gear.lua teeth -D teeth=9"), "9\n")
end)

check.test("a wrong setting is wrong usage, and lists the parameters", function()
    for setting, part in pairs {
        ["teth=9"] = "unknown parameter 'teth' (did you mean 'teeth'?)",
        ["teeth=81"] = "teeth must be a whole number from 8 to 80, got '81'",
        ["teeth=9.5"] = "whole number",
        ["u=nan"] = "got 'nan'",
        ["u=0/0"] = "got '0/0'",
        ["u=os.exit(0)"] = "must be a number",
        ["u="] = "got ''",
        ["tip=1,6"] = "a point x,y from 0,0 to 10,5",
        ["tip=1,2,3"] = "a point x,y",
        ["tip.y=6"] = "tip.y must be a number from 0 to 5",
        ["tip.z=1"] = "tip has no part 'z'",
        ["net.3=1,1"] = "net has no part '3'",
        ["net=1e999,0"] = "must be points",
        ["join=bevel"] = "one of round, miter, 3",
        ["closed=maybe"] = "true or false",
    } do
        local output, errors = expect(2, "batten gear.lua u -D " .. check.quote(setting))
        check.equal(output, "")
        check.contains(errors, part)
        check.contains(errors, "  teeth   how many: a whole number from 8 to 80 (default 24)")
    end
    refuses(2, "batten -D a=1 -e ''", "declares no parameters")
    refuses(2, "batten -D a=x -e 'pcall(bt.params, { a = 1 })'", "a must be a number")
end)

check.test("a later declaration takes its settings too", function()
    check.equal(expect(0, "batten -D b=5 -e 'print(bt.params { a = 1 }.a, bt.params { b = 2 }.b)'"), "1\t5\n")
end)

check.test("--help shows the parameters, and goes no further into the script", function()
    local output = expect(0, "batten gear.lua --help")
    check.contains(output, "A gear.")
    check.contains(output, "  net     points x,y;x,y;... (default 0,0;1,2)")
    check.write("plain.lua", "io.open('touched', 'w')")
    check.contains(expect(0, "batten plain.lua --help && ! test -e touched"), "declares no parameters")
end)

check.test("measures go to standard error, in order, the last value of each", function()
    local output, errors = expect(0,
        [[batten -e 'bt.measure("b", 1) bt.measure("a", "x") print(bt.measure("b", 0.1))']])
    check.equal(output, "0.1\n")
    check.equal(errors, "b = 0.1\na = x\n")
    check.fails("'a' must be a finite number, text or a boolean, got NaN", function() bt.measure("a", 0 / 0) end)
    check.fails("the name must be text", function() bt.measure(1, 1) end)
end)

check.done()
