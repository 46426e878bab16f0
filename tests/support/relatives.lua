-- The same case scaled, moved, rotated and reversed.
local bt = require "batten"

local relatives = {}

local function mirror(curve, u)
    local a, b = curve:domain()
    return a + b - u
end

local KINDS = {
    { name = "as given" },
    { name = "tiny", scale = 1e-6 },
    { name = "huge", scale = 1e6 },
    { name = "minute", scale = 1e-80 },
    { name = "vast", scale = 1e80 },
    { name = "far away", shift = 1e6 },
    { name = "rotated", angle = 0.7 },
    { name = "reversed", reversed = true },
}

--- Calls `body(r)` for each relative of a 2D case. `r.curve`, `r.point` and `r.param(curve, u)` map
--- the case; lengths grow by `r.scale`, signs by `r.sign`, and rounding by `r.slack`.
function relatives.each(body)
    for _, kind in ipairs(KINDS) do
        local scale, shift, angle = kind.scale or 1, kind.shift or 0, kind.angle or 0
        local c, s = scale * math.cos(angle), scale * math.sin(angle)
        local r = { scale = scale, angle = angle, reversed = kind.reversed }
        r.sign, r.slack = kind.reversed and -1 or 1, kind.shift and 1e5 or 1
        function r.curve(curve)
            curve = curve:transform { { c, -s, shift }, { s, c, shift }, { 0, 0, 1 } }
            return kind.reversed and curve:reverse() or curve
        end
        function r.point(p)
            return bt.vec(c * p[1] - s * p[2] + shift, s * p[1] + c * p[2] + shift)
        end
        function r.param(curve, u)
            return kind.reversed and mirror(curve, u) or u
        end
        local ok, problem = xpcall(body, debug.traceback, r)
        if not ok then
            error(kind.name .. ": " .. problem, 0)
        end
    end
end

return relatives
