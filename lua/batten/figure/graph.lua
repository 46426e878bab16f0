-- Sampling a function for its graph: closely where it bends, and with gaps where it jumps or has no value.
local check = require "batten.check"
local native = require "batten.native"

local graph = {}

-- A graph that is still unresolved this many usual ranges away is taken to run off to infinity.
local POLE = 20

-- A step with more gaps than this holds noise, which no refining resolves.
local MOST_GAPS, NOISE_SAMPLES = 6, 8

local STEPS, DEEPEST, MOST_POINTS, TOLERANCE = 128, 11, 200000, 1e-4

---@param f fun(x: number): number?
---@param from number
---@param to number
---@return number[][] points
---@return integer[] counts the points in each unbroken run
---@return number[]? box the part worth showing, if there is a pole
function graph.sample(f, from, to)
    ---@param x number
    ---@return number?
    local function value(x)
        local y = f(x)
        check.that("graph", "the function's value", y, not y or type(y) == "number",
            "a number (bt.approximate makes a curve of points)")
        return y and math.abs(y) <= 1e100 and y or nil
    end
    local xs, ys, sorted = {}, {}, {}
    for i = 0, STEPS do
        xs[i] = from * (1 - i / STEPS) + to * (i / STEPS)
        ys[i] = value(xs[i])
        sorted[#sorted + 1] = ys[i]
    end
    -- The usual range of values, which a pole does not stretch.
    table.sort(sorted)
    local low, high = sorted[1 + #sorted // 32] or 0, sorted[#sorted - #sorted // 32] or 0
    local range = high > low and high - low or #sorted > 0 and sorted[#sorted] - sorted[1] or 0

    local points, counts, floor, ceiling, gaps = {}, { 0 }, nil, nil, 0
    ---@param x number
    ---@param y? number
    ---@param jump? boolean
    local function add(x, y, jump)
        if (jump or not y) and counts[#counts] > 0 then
            counts[#counts + 1] = 0
        end
        if y then
            points[#points + 1], counts[#counts] = { x, y }, counts[#counts] + 1
        end
    end
    ---@param x0 number
    ---@param y0? number
    ---@param x1 number
    ---@param y1? number
    ---@param depth integer
    ---@return nil
    local function refine(x0, y0, x1, y1, depth)
        if not (y0 or y1) or #points > MOST_POINTS or gaps > MOST_GAPS then
            return add(x1, y1)
        end
        local x = (x0 + x1) / 2
        local y = value(x)
        local bend = y and y0 and y1 and math.abs(y - (y0 + y1) / 2)
        if bend and bend <= TOLERANCE * math.max(range, math.abs(y1 - y0)) then
            add(x, y)
            return add(x1, y1)
        elseif depth == DEEPEST then
            for _, far in ipairs(range > 0 and { y0 or y1, y1 or y0 } or {}) do
                floor = far < low - POLE * range and low - range / 8 or floor
                ceiling = far > high + POLE * range and high + range / 8 or ceiling
            end
            local jump = not bend or bend > 0.01 * range and bend > 0.4 * math.abs(y1 - y0)
            gaps = gaps + (jump and not (floor or ceiling) and 1 or 0)
            return add(x1, y1, jump)
        end
        refine(x0, y0, x, y, depth + 1)
        refine(x, y, x1, y1, depth + 1)
    end
    add(from, ys[0])
    for i = 1, STEPS do
        local kept, runs, last_run = #points, #counts, counts[#counts]
        gaps = 0
        refine(xs[i - 1], ys[i - 1], xs[i], ys[i], 0)
        if gaps > MOST_GAPS then
            table.move({}, 1, #points - kept, kept + 1, points)
            table.move({ last_run }, 1, #counts - runs + 1, runs, counts)
            for k = 1, NOISE_SAMPLES do
                local x = xs[i - 1] + (xs[i] - xs[i - 1]) * k / NOISE_SAMPLES
                add(x, value(x))
            end
        end
    end
    local box = (floor or ceiling) and native.points_box(points)
    return points, counts, box and { box[1], floor or box[2], box[3], ceiling or box[4] }
end

return graph
