-- Where the teeth of a comb and the arrows of tangents lie, in the plane or in space.
local bt = require "batten"
local check = require "batten.check"
local flat = require "batten.figure.flat"
local style = require "batten.figure.style"

local vectors = {}

local MOST, BETWEEN_TEETH = 100000, 8

vectors.COMB = { count = style.integer(2, MOST), scale = check.number }
vectors.TANGENTS = {
    at = style.list_of(check.number),
    count = style.integer(2, MOST),
    order = style.integer(1, 128),
    scale = check.number,
}

---@param piece batten.Curve
---@param u number
---@return {foot: batten.Vec, bend: batten.Vec}? nothing where the curve stops
local function tooth_at(piece, u)
    local ok, curvature = pcall(piece.curvature, piece, u)
    if not ok then
        return nil
    end
    -- A space curve has no normal where it is straight.
    local bent, normal = pcall(piece.normal, piece, u)
    return { foot = piece:at(u), bend = (bent and normal or 0 * piece:at(u)) * -curvature }
end

---Each piece has a row of its own, so that a jump in curvature shows as a step.
---@param curve batten.Curve
---@param count integer
---@return table[][]
local function comb_rows(curve, count)
    local rows, total = {}, curve:length()
    for _, piece in ipairs(total > 0 and curve:beziers() or {}) do
        local length, row = piece:length(), {}
        local steps = math.max(1, math.floor(count * length / total + 0.5)) * BETWEEN_TEETH
        for i, u in ipairs(length > 0 and piece:params_by_length(steps + 1) or {}) do
            local tooth = tooth_at(piece, u)
            if tooth then
                tooth.drawn, row[#row + 1] = i % BETWEEN_TEETH == 1, tooth
            end
        end
        rows[#rows + 1] = row
    end
    return rows
end

---@param a batten.Vec
---@param b batten.Vec
---@return boolean
local function are_parallel(a, b)
    local cross = a:cross(b)
    return (#a == 2 and math.abs(cross) or cross:length()) <= 1e-6 * a:length() * b:length()
end

---@param curve batten.Curve
---@param look {count: integer?, scale: number?}
---@return batten.Vec[] teeth the foot and the tip of each
---@return integer[] twos
---@return batten.Vec[] tips along the outline
---@return integer[] counts the tips in each unbroken run
function vectors.comb(curve, look)
    local rows, bends = comb_rows(curve, look.count or 70), {}
    for _, row in ipairs(rows) do
        for _, tooth in ipairs(row) do
            bends[#bends + 1] = tooth.bend:length()
        end
    end
    table.sort(bends)
    -- One tight spot must not flatten the rest of the comb, nor a cusp push the curve out of view.
    local size, usual = flat.size(curve), math.max(bends[#bends - #bends // 10] or 0, (bends[#bends] or 0) / 1e3)
    local scale = look.scale or usual * size > 1e-9 and 0.09 * size / usual or 0
    local teeth, twos, tips, counts = {}, {}, {}, {}
    for i, row in ipairs(rows) do
        for _, tooth in ipairs(row) do
            local length = tooth.bend:length() * math.abs(scale)
            local cut = not look.scale and length > 0.4 * size and 0.4 * size / length or 1
            tips[#tips + 1] = tooth.foot + tooth.bend * (scale * cut)
            if tooth.drawn then
                teeth[#teeth + 1], teeth[#teeth + 2], twos[#twos + 1] = tooth.foot, tips[#tips], 2
            end
        end
        -- Where only the curvature jumps, the outline runs on, in a step.
        local before = i > 1 and rows[i - 1][#rows[i - 1]]
        local runs_on = before and row[1] and (before.foot - row[1].foot):length() <= 1e-9 * size
            and are_parallel(before.bend, row[1].bend)
        counts[#counts + (runs_on and 0 or 1)] = #row + (runs_on and counts[#counts] or 0)
    end
    return teeth, twos, tips, counts
end

---@param curve batten.Curve
---@param look {at: number[]?, count: integer?, order: integer?, scale: number?}
---@return {foot: batten.Vec, tip: batten.Vec, vector: batten.Vec}[]
function vectors.tangents(curve, look)
    local from, to = curve:domain()
    local params, derivatives, longest = look.at or {}, {}, 0
    for i, knot in ipairs(look.at and {} or flat.breaks(curve:knots(), from, to)) do
        params[i] = knot.at
    end
    if not look.at and (look.count or #params == 2) then
        params = bt.linspace(from, to, look.count or 5)
    end
    for i, u in ipairs(params) do
        derivatives[i] = check.as("tangents", curve.derivative, curve, u, look.order)
        longest = math.max(longest, derivatives[i]:length())
    end
    local scale = look.scale or longest > 0 and 0.22 * flat.size(curve) / longest or 0
    local arrows = {}
    for i, u in ipairs(params) do
        local foot = curve:at(u)
        arrows[i] = { foot = foot, tip = foot + derivatives[i] * scale, vector = derivatives[i] }
    end
    return arrows
end

return vectors
