-- Reading text as a file, and comparing what comes back.
local bt = require "batten"
local check = require "check"

local files = {}

local function with_warning(read, name, text, options)
    local warning = ""
    options = options or {}
    options.warn = function(message)
        warning = message
    end
    return read(text and check.write(name, text) or name, options), warning
end

--- These give the result and the warning, or "". With no `text`, `name` is a path.
function files.read(name, text, options)
    return with_warning(bt.read, name, text, options)
end

function files.points(name, text, options)
    return with_warning(bt.read_points, name, text, options)
end

--- Reading must fail with `part` in the message.
function files.refuses(name, text, part, options)
    local read = (name:find("%.csv$") or name:find("%.txt$") or name:find("%.dat$")) and files.points or files.read
    local ok, message = pcall(read, name, text, options)
    check.equal(ok, false, "reading what should give '" .. part .. "'")
    check.contains(message, part)
end

--- Writes the objects, and gives the text of the file and its path.
function files.write(name, objects, options)
    local path = check.path(name)
    bt.write(path, objects, options)
    return check.read(path), path
end

--- The farthest that a point of either curve lies from the other.
function files.distance(a, b)
    local farthest = 0
    for _, pair in ipairs { { a, b }, { b, a } } do
        for _, point in ipairs(pair[1]:sample(41)) do
            farthest = math.max(farthest, (select(2, pair[2]:nearest(point))))
        end
    end
    return farthest
end

--- Runs a peer that prints a Lua chunk, and gives what the chunk returns.
function files.ask(command)
    local output, status = check.run(command)
    check.equal(status, 0, output)
    return assert(load(output))()
end

--- Each curve passes through the points that a peer found on it.
function files.same_curves(curves, found, tolerance, what)
    check.equal(#curves, #found, what .. ": the number of curves")
    for i, curve in ipairs(curves) do
        local spatial = curve:with_dimension(3)
        for _, point in ipairs(found[i]) do
            local _, distance = spatial:nearest { point[1], point[2], point[3] or 0 }
            check.near(distance, 0, tolerance, ("%s: the distance from curve %d"):format(what, i))
        end
    end
end

--- Curves with every kind of piece that the SVG and DXF writers tell apart.
function files.drawing()
    local wave = { { 0, 0 }, { 10, 30 }, { 25, -10 }, { 40, 20 }, { 50, 0 }, { 60, 35 }, { 70, 5 } }
    return {
        bt.circle({ 60, 70 }, 50),
        bt.line({ 1, 2 }, { 30, 40 }),
        bt.arc({ 5, 5 }, 20, 0.3, 5),
        bt.arc({ 5, 5 }, 10, 2, -1),
        bt.ellipse({ 0, 0 }, 30, 10):rotate(0.4),
        bt.polyline(wave, { closed = true }),
        bt.svg_path("M0 0h20a5 5 0 0 1 0 10h-20a8 8 0 1 1 0-10z")[1],
        bt.svg_path("M0 0L9 1Q12 5 9 9C5 9 5 14 0 12a7 4 20 0 1 -3 -8")[1],
        bt.bspline(wave),
        bt.bspline(wave, { closed = true }),
        bt.bspline(wave, { degree = 5, knots = "uniform", weights = { 1, 2, 0.5, 3, 1, 1, 2 } }),
        bt.conic({ 0, 0 }, { 10, 20 }, { 20, 0 }, 3),
        bt.conic({ 0, 0 }, { 10, 20 }, { 20, 0 }, 0.1),
    }
end

return files
