-- Values that a function does not expect. Each has a name, which says in a report what it was.
local bt = require "batten"
local valid = require "hostile.valid"

local spoilt = {}

local pick, random = valid.pick, math.random

spoilt.names = setmetatable({}, { __mode = "k" })

local MOST_KEPT, kept = 30, {}

local NUMBERS = { 0 / 0, 1 / 0, -1 / 0, 0, -0.0, -1, 0.5, 129, 1e9, 2 ^ 31, -2 ^ 31, 2 ^ 32 + 1, 2 ^ 53, 1e30,
    math.maxinteger, math.mininteger, 1e99, -1e99, 1e160, 1.7e308, -1.7e308, 1e-17, 1e-160, 1e-300, 5e-324 }

-- None is a path that leaves the current folder.
local TEXTS = { "", " ", "1", "x", "%s%n%d", "%", "a\0b", "\xff\xfe", "$", "$\\frac{$", "$\\unknown$", "#", "#12",
    "nan", "1e999cm", "-3mm", "0pt", "C999999999999", "a.b", ".", "a/", "\n", "<b>&",
    ("w"):rep(300), ("long "):rep(2000) }

-- The metamethods stand on the script's line, as a script's would.
local raise = load("error('raised by the script')", "=script")

local function raising(contents, ...)
    local metatable = {}
    for _, event in ipairs { ... } do
        metatable[event] = raise
    end
    return setmetatable(contents, metatable)
end

local function claiming(length)
    return setmetatable({}, { __len = function() return length end })
end

local function finalised(kind)
    return function()
        local object = valid.objects[kind]()
        debug.getmetatable(object).__gc(object)
        return object
    end
end

local function nested(depth)
    local inner = {}
    for _ = 1, depth do
        inner = { inner }
    end
    return inner
end

local function patch(scale, lift)
    return bt.surface.bezier { { { 0, 0, 0 }, { 0, scale, 0 } }, { { scale, 0, 0 }, { scale, scale, lift } } }
end

local function arch(scale, weight)
    return bt.bezier({ { 0, 0 }, { scale, 2 * scale }, { 2 * scale, -scale }, { 3 * scale, 0 } },
        { weights = weight and { 1, weight, 1 / weight, 1 } })
end

local function on_knots(knots, degree)
    return bt.bspline({ { 0, 0 }, { 1, 2 }, { 2, -1 }, { 3, 0 } }, { degree = degree, knots = knots })
end

-- Objects that are legal but extreme, by kind.
local AWKWARD = {
    curve = {
        ["a curve that stands still"] = function() return arch(0) end,
        ["a huge curve"] = function() return arch(1e99) end,
        ["a tiny curve"] = function() return arch(1e-200) end,
        ["a curve far away"] = function() return arch(1):translate { 1e15, 1e15 } end,
        ["a curve of extreme weights"] = function() return arch(1, 1e30) end,
        ["a curve with a cusp"] = function() return bt.bezier { { 0, 0 }, { 1, 1 }, { 0, 1 }, { 1, 0 } } end,
        ["a curve that doubles back"] = function() return bt.bezier { { 0, 0 }, { 2, 2 }, { 0, 0 } } end,
        ["a curve that jumps"] = function() return on_knots({ 0, 0, 0.5, 0.5, 1, 1 }, 1) end,
        ["a curve of degree 0"] = function() return on_knots({ 0, 0.2, 0.5, 0.7, 1 }, 0) end,
        ["a curve with a tiny span"] = function() return on_knots({ 0, 0, 0, 1e-99, 1, 1, 1 }, 2) end,
        ["a curve with a huge domain"] = function() return arch(1):reparametrize(-1e99, 1e99) end,
        ["a curve with a narrow domain"] = function() return arch(1):reparametrize(1, 1 + 1e-13) end,
        ["a 1D curve"] = function() return bt.bezier { 0, 2, 1 } end,
        ["a line in space"] = function() return bt.line({ 0, 0, 0 }, { 0, 0, 1 }) end,
        ["a finalised curve"] = finalised "curve",
    },
    surface = {
        ["a surface that is a point"] = function() return patch(0, 0) end,
        ["a surface that is a line"] = function() return patch(0, 1) end,
        ["a huge surface"] = function() return patch(1e99, 1e99) end,
        ["a tiny surface"] = function() return patch(1e-200, 1e-200) end,
        ["a surface of extreme weights"] = function() return patch(1, 1):with_weight(1, 1, 1e30) end,
        ["a surface that jumps"] = function() return bt.surface.extrude(on_knots({ 0, 0, 0.5, 0.5, 1, 1 }, 1), 1) end,
        ["a finalised surface"] = finalised "surface",
    },
    mesh = {
        ["a mesh with no faces"] = function() return bt.mesh({ { 0, 0, 0 } }, {}) end,
        ["a mesh that is a point"] = function() return valid.objects.mesh():scale(0) end,
        ["a huge mesh"] = function() return valid.objects.mesh():scale(1e99) end,
        ["a tiny mesh"] = function() return valid.objects.mesh():scale(1e-200) end,
        ["a finalised mesh"] = finalised "mesh",
    },
    vec = {
        ["a zero vec"] = function() return bt.vec(0, 0) end,
        ["a huge vec"] = function() return bt.vec(1e308, -1e308) end,
        ["a tiny vec"] = function() return bt.vec(5e-324, 0, 0) end,
    },
    array = {
        ["an empty array"] = function() return bt.array {} end,
        ["a huge array"] = function() return bt.array { { 1e308, 0 }, { -1e308, 1 }, { 0, 1e308 }, { 1, 1 } } end,
        ["a finalised array"] = finalised "array",
    },
    figure = {
        ["an empty figure"] = function() return bt.figure() end,
        ["a logarithmic plot"] = function() return bt.plot { log = "xy" } end,
    },
    scene = { ["an empty scene"] = function() return bt.scene() end },
}

local STRANGE = {
    ["nil"] = function() end,
    ["true"] = function() return true end,
    ["false"] = function() return false end,
    ["an empty table"] = function() return {} end,
    ["a list of an empty table"] = function() return { {} } end,
    ["a list with a hole"] = function() return { 1, nil, 3 } end,
    ["a table with odd keys"] = function() return { [true] = 1, [0.5] = 2, [{}] = 3 } end,
    ["a table with an unknown key"] = function() return { unheard_of = 1 } end,
    ["a table that holds itself"] = function() local t = {} t[1], t[2] = t, t return t end,
    ["a deep table"] = function() return nested(300) end,
    ["a table that raises"] = function()
        return raising({}, "__index", "__newindex", "__len", "__pairs", "__eq", "__lt", "__le", "__concat",
            "__tostring", "__call")
    end,
    ["a pair that raises beyond its end"] = function() return raising({ 1, 2 }, "__index") end,
    ["a table of length 2^40"] = function() return claiming(1 << 40) end,
    ["a table of length -1"] = function() return claiming(-1) end,
    ["a table of length 3 with no items"] = function() return claiming(3) end,
    ["a table whose length is text"] = function() return claiming("many") end,
    ["a table named curve"] = function() return setmetatable({}, { __name = "curve" }) end,
    ["a table named figure"] = function() return setmetatable({}, { __name = "figure" }) end,
    ["a function that raises"] = function() return raise end,
    ["a function that gives nothing"] = function() return function() end end,
    ["a function that gives NaN"] = function() return function() return 0 / 0 end end,
    ["a function that gives 1e308"] = function() return function() return 1e308 end end,
    ["a function that gives a table"] = function() return function() return {} end end,
    ["a coroutine"] = function() return coroutine.create(print) end,
    ["a file"] = function() return io.stdin end,
    ["a light userdata"] = function() return debug.upvalueid(raising, 1) end,
}

function spoilt.sorted_keys(map)
    local keys = {}
    for key in pairs(map) do
        keys[#keys + 1] = key
    end
    table.sort(keys, function(a, b) return tostring(a) < tostring(b) end)
    return keys
end

local function named(makers)
    local name = pick(spoilt.sorted_keys(makers))
    local value = makers[name]()
    if value ~= nil and type(value) ~= "boolean" then
        spoilt.names[value] = name
    end
    return value
end

--- Anything at all.
function spoilt.any()
    local draw = random(10)
    if draw <= 2 then
        return pick(NUMBERS)
    elseif draw == 3 then
        return pick(TEXTS)
    elseif draw == 4 then
        return named(valid.objects)
    elseif draw == 5 then
        return named(AWKWARD[pick(spoilt.sorted_keys(AWKWARD))])
    end
    return named(STRANGE)
end

--- Keeps what a call made of bad input, as an argument for a later one.
function spoilt.keep(object, call)
    local kind = bt.type(object)
    kept[kind] = kept[kind] or {}
    kept[kind][random(math.min(#kept[kind] + 1, MOST_KEPT))] = object
    spoilt.names[object] = "from " .. call:sub(1, 300)
end

--- An object of this kind that is out of the ordinary, if there is one.
function spoilt.object(kind)
    local earlier = kept[kind] and random(2) == 1 and table.remove(kept[kind])
    return earlier or AWKWARD[kind] and named(AWKWARD[kind]) or valid.objects[kind]()
end

--- `value` with one thing wrong, at any depth. It often keeps its type, so as to pass the first check.
function spoilt.from(value)
    local kind = bt.type(value)
    if random(3) == 1 then
        return spoilt.any()
    elseif kind == "number" then
        return pick(NUMBERS)
    elseif kind == "string" then
        return pick(TEXTS)
    elseif valid.objects[kind] then
        return spoilt.object(kind)
    elseif kind ~= "table" or getmetatable(value) or next(value) == nil then
        return spoilt.any()
    end
    local copy, key = {}, pick(spoilt.sorted_keys(value))
    for name, item in pairs(value) do
        copy[name] = item
    end
    copy[key] = spoilt.from(value[key])
    return copy
end

return spoilt
