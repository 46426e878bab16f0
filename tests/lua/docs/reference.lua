-- The reference against what the module exports, the committed page, and `batten doc`.
local bt = require "batten"
local check = require "check"
local program = require "program"

local parse = dofile(check.source .. "/lua/batten/reference/parse.lua")

local paths = {}
for path in check.run("ls " .. check.quote(check.source) .. "/lua/meta/*.lua"):gmatch("[^\n]+") do
    paths[#paths + 1] = path
end
local topics = parse.topics(paths, check.read)
local entries = {}
for _, topic in ipairs(topics) do
    table.move(topic.entries, 1, #topic.entries, #entries + 1, entries)
end

-- Bindings keep their methods in the metatable's first slot, and the library's objects behind __index.
local function methods_of(object)
    local metatable = debug.getmetatable(object)
    for i = 1, metatable[1] and 0 or math.huge do
        local name, value = debug.getupvalue(metatable.__index, i)
        if assert(name, "no table of methods") == "public" then
            return value
        end
    end
    return metatable[1]
end

local function exported_names()
    local names, line = {}, bt.line({ 0, 0 }, { 1, 1 })
    for name, value in pairs(bt) do
        names["bt." .. name] = true
        for member in pairs(type(value) == "table" and value or {}) do
            names["bt." .. name .. "." .. member] = true
        end
    end
    local strip = bt.surface.extrude(line, 1)
    for _, sample in ipairs {
        { "vec", bt.vec(1, 2) }, { "array", line:points() }, { "curve", line }, { "surface", strip },
        { "mesh", strip:mesh() }, { "fig", bt.figure() }, { "fig", bt.plot() }, { "scene", bt.scene() },
        { "picture", bt.panels { bt.figure() } }, { "picture", bt.pages { bt.figure() } },
        { "picture", bt.table { { 1 } } }, { "picture", bt.scheme(line, 0.5) },
    } do
        for name in pairs(methods_of(sample[2])) do
            names[(name == "save" and "picture" or sample[1]) .. ":" .. name] = true
        end
    end
    return names
end

local function lacking(these, those)
    local names = {}
    for name in pairs(these) do
        names[#names + 1] = not those[name] and name or nil
    end
    table.sort(names)
    return table.concat(names, " ")
end

check.test("every export has one entry, and every entry an export", function()
    local described, seen = {}, {}
    for _, entry in ipairs(entries) do
        assert(not seen[entry.name], entry.name .. " has two entries")
        seen[entry.name] = true
        if entry.kind == "function" or entry.kind == "table" then
            assert(#entry.lines > 0, entry.name .. " has no description")
            described[entry.name] = true
        end
        for _, field in ipairs(entry.name == "batten" and entry.fields or {}) do
            described["bt." .. field.name] = true
        end
    end
    local exported = exported_names()
    check.equal(lacking(exported, described), "", "exports with no entry in lua/meta")
    check.equal(lacking(described, exported), "", "entries with no export")
end)

check.test("the committed page is current", function()
    local page = program.expect(0, "cd " .. check.quote(program.source)
        .. " && batten tools/reference-page.lua lua/meta/*.lua")
    assert(page == check.read(check.source .. "/docs/reference.md"), "docs/reference.md is stale: run ./dev docs")
end)

local function doc(name)
    return (program.expect(0, "batten doc " .. check.quote(name)))
end

check.test("a name may be written in several ways", function()
    for heading, names in pairs {
        ["bt.bspline(points, [options]) -> Curve\n"] = { "bspline", "bt.bspline", "batten.bspline", "bt.bspline()" },
        ["curve:at(u, [options]) -> point\n"] = { "curve:at", "curve.at", "Curve:at", "at", ":at" },
        ["bt.surface.loft(curves, [options]) -> Surface\n"] = { "loft", "surface.loft", "bt.surface.loft" },
        ["picture:save([name]) -> paths\n"] = { "save", "fig:save", "figure:save", "scene:save" },
        ["Curve\n"] = { "Curve", "curve", "batten.Curve" },
        ["bt.basis\n"] = { "basis", "bt.basis" },
    } do
        for _, name in ipairs(names) do
            check.equal(doc(name):sub(1, #heading), heading, name)
        end
    end
end)

check.test("a shared name shows each owner, or points to the others", function()
    check.contains(doc "at", "\nsurface:at(u, v)")
    assert(not doc("curve:at"):find("surface:at"))
    check.contains(doc "bspline", "See also:\n  bt.basis.bspline, bt.surface.bspline\n")
end)

check.test("an entry shows its example, its options, inherited ones too, and their choices", function()
    check.contains(doc "interpolate", "\n      assert(curve:at(1) == bt.vec(1, 2))\n")
    assert(doc("interpolate"):find("\n  tension +number: "))
    assert(doc("interpolate"):find('\n  "not%-a%-knot" +C2 cubic'))
    assert(doc("plot"):find("\n  log .*\n  xlabel .*\n  caption "))
    check.contains(doc "Curve", "curve:offset,")
end)

check.test("the contents name every function", function()
    local contents = program.expect(0, "batten doc"):gsub("\n", ",")
    for _, entry in ipairs(entries) do
        assert(entry.kind ~= "function" or contents:find(" " .. entry.name .. ",", 1, true), entry.name)
    end
end)

check.test("an unknown name gets the nearest one", function()
    program.refuses(1, "batten doc bsplin", "unknown name 'bsplin' (did you mean 'bspline'?)")
    program.refuses(1, "batten doc curve:ofset", "did you mean 'curve:offset'?")
    program.refuses(1, "batten doc '%[('", "unknown name")
    program.refuses(1, "batten doc ''", "unknown name")
end)

check.done()
