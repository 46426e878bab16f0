-- Each limit of docs/limits.md is refused with its number, before much time or memory is spent.
local check = require "check"
local program = require "program"

local PRELUDE = [[
local bt = require "batten"
local function list(n, make) local t = {} for i = 1, n do t[i] = make(i) end return t end
local function zigzag(n) return list(n, function(i) return { i, i % 2 } end) end
local function file(name, text) local f <close> = io.open(name, "w") f:write(text) return name end
local line, circle = bt.line({ 0, 0 }, { 1, 1 }), bt.circle({ 2, 0 }, 1)
local torus = bt.surface.revolve(circle)
local quad = bt.mesh({ { 0, 0, 0 }, { 1, 0, 0 }, { 1, 1, 0 }, { 0, 1, 0 } }, { { 1, 2, 3, 4 } })
]]
local LINE = select(2, PRELUDE:gsub("\n", "")) + 1

-- The number as the message gives it, and the calls that pass it.
local SCRIPTS = {
    { "128", "bt.bezier(zigzag(130))", "line:elevate(128)", "line:derivative(0, 129)", "torus:elevate('u', 127)",
        "bt.interpolate(zigzag(130), { method = 'lagrange' })", "bt.basis.bernstein(129, 0)" },
    { "100000000", "line:sample(1e8 + 1)", "bt.linspace(0, 1, 2 ^ 40)", "circle:subdivide(27)", "torus:subdivide(13)",
        "torus:sample(1e5, 1e5)", "bt.subdivide(zigzag(9), 'chaikin', { levels = 26 })", "circle:segment(0, 1e9)",
        "bt.array(setmetatable({}, { __len = function() return 1e9 end }))", "quad:subdivide('catmull-clark', 13)",
        "circle:sample_by_length(1e9)" },
    { "1e+100", "bt.line({ 0, 0 }, { 2e100, 0 })", "line:scale(1e101)", "line:reparametrize(0, 1e101)" },
    { "1e-100", "bt.bspline(zigzag(3), { degree = 1, knots = { 0, 0, 1e-101, 1, 1 } })" },
    { "1e+30", "line:with_weight(1, 1e31)", "line:with_weight(1, 1e-31)" },
    { "130", "bt.basis.lagrange(bt.linspace(0, 1, 131), 0)" },
    { "1048576", "circle:recursive_subdivision(19)" },
    { "1e+12", "circle:offset(1e13)" },
    { "5000000", "torus:mesh { tolerance = 1e-9 }", "torus:mesh { divisions = 3000 }",
        "bt.write('a.stl', torus, { tolerance = 1e-9 })", "bt.scene():draw(torus, { tolerance = 1e-9 }):save()" },
    { "1000", "bt.scene():draw(torus, { isocurves = 1001 })" },
    { "14400", "bt.figure { width = 14401 }" },
    { "32767", "bt.figure { width = 14400, height = 20 }:draw(line):save()" },
    { "250000000", "bt.figure { width = 6000, height = 6000 }:draw(line):save()" },
    { "4000", "bt.figure():label(('w'):rep(4001), { 0, 0 })" },
    { "40", "bt.figure():label('$' .. ('{'):rep(41) .. ('}'):rep(41) .. '$', { 0, 0 })" },
    { "10000", "bt.panels(list(10001, function() return false end))",
        "bt.pages(list(10001, function() return 1 end))" },
    { "16", "local p = bt.figure() for _ = 1, 17 do p = bt.panels { p } end" },
    { "100000", "bt.table(list(100001, function() return { 'a' } end))",
        "bt.figure():comb(circle, { count = 100001 })" },
    { "129", "bt.scheme(list(130, function(i) return list(i, tostring) end))" },
    { "50", "bt.pages({ bt.figure() }, { fps = 51 }):save('a.gif')" },
    { "200", "local b = {} for i = 1, 201 do b['x' .. i] = { 0, 1 } end bt.minimize(print, b)" },
    { "1000", "bt.minimize(print, { x = { 0, 1 } }, { constraints = list(1001, function() return print end) })" },
    { "2 GiB", "os.execute('truncate -s 3G a.csv') bt.read_points('a.csv')" },
    { "256", "bt.read(file('a.svg', '<svg>' .. ('<g>'):rep(257) .. ('</g>'):rep(257) .. '</svg>'))" },
    { "256", [[bt.read(file("a.dxf", "0\nSECTION\n2\nBLOCKS\n" .. table.concat(list(300, function(i) \z
        return ("0\nBLOCK\n2\nB%d\n0\nINSERT\n2\nB%d\n0\nENDBLK\n"):format(i, i + 1) end)) \z
        .. "0\nENDSEC\n0\nSECTION\n2\nENTITIES\n0\nINSERT\n2\nB1\n0\nENDSEC\n0\nEOF\n"))]] },
    { "10 times", [=[bt.read(file("a.svg", "<!DOCTYPE svg [<!ENTITY e0 '" .. ("x"):rep(999) .. "'>" .. table.concat( \z
        list(40, function(i) return ("<!ENTITY e%d '&e%d;&e%d;'>"):format(i, i - 1, i - 1) end)) \z
        .. "]><svg>&e40;</svg>"))]=] },
    { "25", "bt.write('a.step', line:elevate(25))" },
    { "20000000", [[bt.read(file("a.svg", "<svg><path id='a0' d='M0 0L1 1'/>" .. table.concat(list(40, function(i) \z
        return ("<g id='a%d'><use href='#a%d'/><use href='#a%d'/></g>"):format(i, i - 1, i - 1) end)) .. "</svg>"))]] },
}

local COMMANDS = {
    { "10000", "%s --dpi 10001 a.lua", "animate %s a.lua -D x=0:1 --frames 10001" },
    { "10000000", "sweep %s a.lua -D x=0:1:1e-8", "sweep %s a.lua -D x=1:9999:1 -D y=1:9999:1" },
}

local page = check.read(check.source .. "/docs/limits.md"):gsub("(%d),(%d%d%d)", "%1%2"):gsub("(%d),(%d%d%d)", "%1%2")

-- The caps leave room for a sanitizer on a busy machine.
local function refused(status, words, number)
    local _, errors = program.expect(status, "batten " .. words:format("--time-limit 10 --memory-limit 300"))
    assert(not errors:find("stopped at the"), errors)
    assert(errors:find("%D" .. number:gsub("%p", "%%%0") .. "%D"), errors)
    check.contains(page, (number:gsub("%+", "")))
    return errors
end

for _, limit in ipairs(SCRIPTS) do
    for i = 2, #limit do
        check.test(limit[i], function()
            check.write("a.lua", PRELUDE .. limit[i]:gsub("\\z%s*", ""))
            check.contains(refused(1, "%s a.lua", limit[1]), "a.lua:" .. LINE .. ": ")
        end)
    end
end

for _, limit in ipairs(COMMANDS) do
    for i = 2, #limit do
        check.test(limit[i], function()
            check.write("a.lua", "require 'batten'.params { x = 0.5, y = 0.5 }")
            refused(2, limit[i], limit[1])
        end)
    end
end

check.done()
