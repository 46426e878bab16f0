-- batten's side of each task, through its Lua API: contestant.lua time|memory|lua TASK FOLDER. See exchange.lua.
-- With "memory" the answer is how many bytes the peak grew by, over reading the inputs and one run.
-- With "lua" the task is done in plain Lua instead.
local bt = require "batten"
local exchange = require "exchange"

local mode, task, folder = ...

-- Item by item, since a list in between would take more memory than the task does.
local function input(name, width)
    local file <close> = io.open(folder .. "/" .. name, "rb")
    if not file then
        return nil
    end
    width = width or 1
    local origin, format = ({ 0, { 0, 0 }, { 0, 0, 0 } })[width], ("d"):rep(width)
    local array, point = bt.linspace(origin, origin, file:seek("end") // (8 * width)), {}
    file:seek("set")
    for i = 1, #array do
        local x, y, z = format:unpack(file:read(8 * width))
        point[1], point[2], point[3] = x, y, width == 3 and z or nil
        array[i] = width == 1 and x or point
    end
    return array
end

local function setting(name)
    return math.tointeger(input(name)[1])
end

local function slice(items, first, count)
    return table.move(items, first, first + count - 1, 1, {})
end

local function coordinates(points)
    local numbers, width = {}, points:dimension()
    for i, point in ipairs(points) do
        numbers[width * i - width + 1], numbers[width * i - width + 2], numbers[width * i - width + 3] = point:unpack()
    end
    return numbers
end

-- A function that builds the curve afresh, so that its caches are timed too.
local function curve_builder(width, prefix)
    prefix = prefix or ""
    local points = input(prefix .. "points", width)
    local options = { degree = setting("degree"), knots = input(prefix .. "knots"), weights = input("weights") }
    return function()
        return bt.bspline(points, options)
    end
end

-- Each task gives the work to time, and a function from its result to a list of numbers.
local tasks = {}

function tasks.evaluate()
    local build, params, buffer = curve_builder(3), input("params"), nil
    return function()
        buffer = build():at_many(params, buffer)
        return buffer
    end, coordinates
end

function tasks.sample()
    local build, count = curve_builder(3), setting("samples")
    return function()
        return build():sample(count)
    end, coordinates
end

local function sum_along(curve)
    local x, count = 0, setting("samples")
    for i = 1, count do
        x = x + curve:at(i / count).x
    end
    return { x / count }
end

function tasks.point_loop()
    local build = curve_builder(3)
    return function()
        return sum_along(build())
    end
end

function tasks.point_loop_in_lua()
    local points = {}
    for i, point in ipairs(input("points", 3)) do
        points[i] = { point:unpack() }
    end
    local at = require("de_boor")(points, input("knots"):list(), setting("degree"))
    local curve = {
        at = function(_, u)
            return at(u)
        end,
    }
    return function()
        return sum_along(curve)
    end
end

function tasks.surface()
    local points, side, count, grid, buffer = input("points", 3), setting("side"), #input("params"), {}, nil
    for i = 1, side do
        grid[i] = bt.array(slice(points, (i - 1) * side + 1, side))
    end
    local options = { degree = { 3, 3 }, knots = { input("knots"), input("other-knots") } }
    return function()
        buffer = bt.surface.bspline(grid, options):sample(count, count, buffer)
        return buffer
    end, coordinates
end

function tasks.natural()
    local points = input("points", 2)
    return function()
        return bt.interpolate(points)
    end, function(curve)
        return coordinates(curve:at_many(input("params")))
    end
end

function tasks.refine()
    local build, added = curve_builder(3), input("params")
    return function()
        return build():refine(added)
    end, function(curve)
        return coordinates(curve:points())
    end
end

function tasks.length()
    local build = curve_builder(2)
    return function()
        return { build():length() }
    end
end

function tasks.nearest()
    local build, targets, distances = curve_builder(2), input("targets", 2):list(), {}
    return function()
        local curve = build()
        for i = 1, #targets do
            local _, distance = curve:nearest(targets[i])
            distances[i] = distance
        end
        return distances
    end
end

function tasks.intersect()
    local first, second = curve_builder(2), curve_builder(2, "other-")
    return function()
        return first():intersect(second())
    end, function(hits)
        for i, hit in ipairs(hits) do
            hits[i] = hit.point.x
        end
        return hits
    end
end

function tasks.subdivide()
    local points, corners, levels, faces = input("points", 3), input("quads"), setting("levels"), {}
    for i = 1, #corners do
        local face = (i + 3) // 4
        faces[face] = faces[face] or {}
        table.insert(faces[face], math.tointeger(corners[i]) + 1)
    end
    return function()
        return bt.mesh(points, faces):subdivide("catmull-clark", levels)
    end, function(mesh)
        return coordinates(mesh:vertices())
    end
end

-- The page grows with the job, so that labels are equally crowded at every size.
function tasks.labels()
    local points = input("points", 2)
    return function()
        local fig = bt.figure { width = 60 * math.sqrt(#points) }
        return fig:dots(points, { labels = "P" }):save(folder .. "/labels.pdf")
    end
end

function tasks.curves()
    local points = input("points", 2)
    return function()
        local fig = bt.figure()
        for i = 1, #points, 4 do
            fig:draw(bt.bezier(slice(points, i, 4)))
        end
        return fig:label("$C$", { 0.5, 0.5 }):save(folder .. "/curves.pdf")
    end
end

-- As in peers/harness.hpp. Collecting is timed, as the peers' destructors are.
local function best_seconds(work)
    local budget, shortest_batch = table.unpack(input("timing"))
    local best, spent, batch = math.huge, 0, 1
    while spent < budget or best == math.huge do
        local start = os.clock()
        for _ = 1, batch do
            work()
        end
        collectgarbage()
        local seconds = os.clock() - start
        spent = spent + seconds
        if seconds < shortest_batch then
            batch = 2 * batch
        else
            best = math.min(best, seconds / batch)
        end
    end
    return best
end

local function peak_bytes()
    local status <close> = assert(io.open("/proc/self/status"))
    return 1024 * tonumber(status:read("a"):match("VmHWM:%s*(%d+)"))
end

local at_start = peak_bytes()
local work, to_numbers = tasks[mode == "lua" and task .. "_in_lua" or task]()
work()
local answer = { peak_bytes() - at_start }
collectgarbage()
local seconds = best_seconds(work)
if mode ~= "memory" then
    answer = work()
    answer = to_numbers and to_numbers(answer) or answer
end
io.write(("%s\t%.9g\t%d\n"):format("Lua", seconds, #answer), exchange.pack(answer))
