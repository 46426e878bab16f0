-- Random values that fit an annotated type, and are likely to be accepted.
local bt = require "batten"
local signatures = require "hostile.signatures"

local valid = {}

local random = math.random
local dimension, count = 2, 4

function valid.pick(list)
    return list[random(#list)]
end
local pick = valid.pick

--- Chooses the dimension and the length of lists that the arguments of one call share.
function valid.begin()
    dimension, count = pick { 2, 2, 2, 3, 3, 1 }, pick { 4, 4, 4, 2, 3, 6 }
end

local function list(length, make)
    local items = {}
    for i = 1, length do
        items[i] = make(i)
    end
    return items
end

local function point(i)
    local coordinates = { (i or random(4)) + random() / 2, 1 + random() * 3, random() }
    return dimension == 1 and coordinates[1] or { table.unpack(coordinates, 1, dimension) }
end

local function points()
    return list(count, point)
end

local function rising()
    return list(count, function(i) return i / count end)
end

local function grid()
    return list(count, function(i)
        return list(count, function(j) return { i, j, random() } end)
    end)
end

local function curve()
    local weights = random(3) == 1 and { 1, 2, 0.5, 1, 1 } or nil
    return bt.bspline(list(5, point), { degree = random(3), weights = weights, closed = random(3) == 1 })
end

local CORNERS = { { 0, 0, 0 }, { 1, 0, 0 }, { 0, 1, 0 }, { 0, 0, 1 } }
local FACES = { { 1, 3, 2 }, { 1, 2, 4 }, { 2, 3, 4 }, { 3, 1, 4 } }

local function figure()
    return pick { bt.figure, bt.plot }():draw(bt.line({ 1, 1 }, { 2, 3 }))
end

--- A maker for each kind of object, as bt.type names it. Kinds found later are added.
valid.objects = {
    curve = curve,
    surface = function() return bt.surface.bezier(grid()) end,
    mesh = function() return bt.mesh(CORNERS, FACES) end,
    vec = function() return bt.vec(1, 2, dimension == 3 and 3 or nil) end,
    array = function() return bt.array(points()) end,
    figure = figure,
    scene = function() return bt.scene():draw(bt.mesh(CORNERS, FACES)) end,
}

local function one_of(...)
    local values = { ... }
    return function() return pick(values) end
end

local function objective(q)
    return (q.a - 0.3) ^ 2
end

local BY_TYPE = {
    number = function() return pick { random(), random(), random(), 1, 2, 0.5 } end,
    integer = one_of(1, 2, 3, 4),
    boolean = one_of(true, false),
    string = one_of("P", "a $x^2$", "two\nlines"),
    any = one_of(1, "a", 0.5),
    table = function() return {} end,
    ["function"] = one_of(objective),
    ["true"] = one_of(true),
    ["false"] = one_of(false),
    ["nil"] = function() end,
    T = one_of(1, "a", true),
    ["batten.Point"] = point,
    ["batten.Points"] = function() return random(4) == 1 and bt.array(points()) or points() end,
    ["batten.Numbers"] = rising,
    ["batten.Grid"] = grid,
    ["batten.Picture"] = function() return random(6) == 1 and valid.objects.scene() or figure() end,
    ["batten.Color"] = one_of("red", 2, "#123456", { 0.1, 0.5, 0.9 }),
    ["batten.Length"] = one_of(2, 200, "3mm", "8cm"),
    ["batten.Side"] = one_of("above", "se", { 1, 1 }),
    ["batten.Crease"] = one_of({ 1, 2, 1.5 }),
}

local function edge(from, to)
    return function() return bt.line(from, to) end
end

local function matrix()
    local size = pick { dimension + 1, 4 }
    return list(size, function(i)
        return list(size, function(j) return i == j and 1 or random() / 100 end)
    end)
end

local function chain()
    return { bt.line({ 0, 0 }, { 1, 0 }), bt.bezier { { 1, 0 }, { 2, 1 }, { 0, 0 } } }
end

local function declarations()
    return { a = { default = 0.5, min = 0, max = 1, step = 0.1, help = "a" }, b = { choices = { "x", "y" } },
        c = { default = { 1, 2 }, min = { 0, 0 }, max = { 3, 3 } },
        d = { default = 2, min = 1, max = 3, integer = true } }
end

local FILES = { "a.svg", "a.dxf", "a.obj", "a.json", "a.bpt", "a.csv", "a.dat", "a.stl", "a.step" }

-- Where a type says too little: by "function parameter", or by the parameter's name alone.
local BY_NAME = {
    matrix = matrix,
    tolerance = one_of(0.01, 0.1),
    into = function() return pick { bt.array(points()), bt.linspace({ 0, 0, 0 }, { 1, 1, 1 }, 4) } end,
    range = one_of({ 0, 1 }),
    view = one_of({ { 0.5, 0.5 }, { 3, 3 } }, { x = { 1, 2 }, y = { 1, 3 } }),
    counts = function() return { count } end,
    align = one_of("lcr"),
    font = one_of("serif"),
    format = one_of("svg", "dxf", "csv", "json"),
    encoding = one_of("CP1251"),
    separator = one_of(",", " "),
    evaluations = one_of(50),
    ["bt.mesh vertices"] = one_of(CORNERS),
    ["bt.mesh faces"] = one_of(FACES),
    ["bt.vec x"] = one_of(1, { 1, 2 }),
    ["curve:reduce self"] = function() return curve():elevate() end,
    ["bt.join curves"] = chain,
    ["bt.connect continuity"] = one_of("C0", "C1", "C2", "G1", "G2"),
    ["bt.basis.bspline knots"] = one_of({ 0, 0, 0, 0, 0.5, 1, 1, 1, 1 }),
    ["bt.surface.coons bottom"] = edge({ 0, 0, 0 }, { 1, 0, 0 }),
    ["bt.surface.coons top"] = edge({ 0, 1, 0 }, { 1, 1, 1 }),
    ["bt.surface.coons left"] = edge({ 0, 0, 0 }, { 0, 1, 0 }),
    ["bt.surface.coons right"] = edge({ 1, 0, 0 }, { 1, 1, 1 }),
    ["bt.params declarations"] = declarations,
    ["bt.minimize objective"] = one_of(objective),
    ["bt.minimize bounds"] = function() return { a = pick { { 0, 1 }, declarations().a } } end,
    ["bt.minimize start"] = one_of({ a = 0.5 }),
    ["bt.image path"] = one_of("given.png"),
    ["bt.read path"] = function() return "given/" .. pick(FILES) end,
    ["bt.read_points path"] = one_of("given/a.csv", "given/a.dat"),
    ["bt.write path"] = one_of(table.unpack(FILES)),
    ["bt.svg_path d"] = one_of("M0 0L1 1C2 2 3 1 4 0A2 1 0 0 1 0 0z"),
    ["figure:colorbar scale"] = one_of({ min = 0, max = 1, colors = { "red", "blue" }, label = "k" }),
    ["save name"] = one_of("a", "a.svg", "a.pdf", "b/a.png", "a.gif"),
}

--- Writes the files that readers are given, into the current folder.
function valid.write_files()
    local loop = bt.circle({ 0, 0 }, 1)
    figure():save("given.png")
    for _, name in ipairs(FILES) do
        local path = "given/" .. name
        if not pcall(bt.write, path, loop, { warn = false }) then
            pcall(bt.write, path, bt.surface.extrude(loop, 1), { warn = false })
        end
    end
end

local function of_choice(choice, owner, name)
    if choice.literal then
        return choice.literal
    elseif choice.item then
        return list(random(2) == 1 and count or 2, function() return valid.of_type(choice.item, owner, name) end)
    elseif choice.result then
        local line = bt.line(point(), point())
        local result = valid.of_type(choice.result, owner, name)
        return choice.result[1].name == "batten.Point" and function(u) return line:at(math.sin(u) ^ 2) end
            or function() return result end
    elseif choice.fields then
        local fields, options = signatures.fields { choice }, {}
        for _ = 1, #fields > 0 and random(0, 3) or 0 do
            local field = pick(fields)
            options[field.name] = field.name ~= "steps" and valid.of(field, owner) or nil
        end
        return options
    elseif choice.choices then
        return valid.of_type(choice.choices, owner, name)
    end
    local make = BY_TYPE[choice.name] or valid.objects[choice.name:match("[^.]*$"):lower()]
    if make then
        return make()
    end
    return valid.of_type(assert(signatures.named[choice.name], choice.name), owner, name)
end

function valid.of_type(choices, owner, name)
    return of_choice(pick(choices), owner, name)
end

--- A value for a parameter or an option of the function `owner`.
function valid.of(param, owner)
    local make = BY_NAME[owner:gsub("^%w+:save$", "save") .. " " .. param.name] or BY_NAME[param.name]
    if make then
        return make()
    end
    return valid.of_type(param.type, owner, param.name)
end

return valid
