-- The colours of a solid's bands and lines.
local units = require "batten.figure.units"

local tones = {}

-- Neighbouring bands differ by one or two of 255 steps, which the eye does not see. On a small
-- solid they are so narrow that fewer will do.
local MOST_BANDS, FEWEST_BANDS = 95, 23

---The cosines between the light and the normal at the darkest and the lightest band.
tones.DARKEST, tones.LIGHTEST = -0.35, 1

local WHITE = { 1, 1, 1 }
local DIVERGING = { "#27489b", "#6f9bdb", "#f4f2ee", "#ea8d62", "#ac1f2b" }
local SEQUENTIAL = { "#35205f", "#2f62a0", "#25a08f", "#8ccb5a", "#fbe95c" }

-- The theme's colours are made for lines, so a body is this light at least, or on dark paper at most.
local LEAST_BRIGHTNESS, MOST_ON_DARK = 0.68, 0.4
local AS_GIVEN = { paper = true, ink = true, black = true }

---@param a number[]
---@param b number[]
---@param share number of b
---@return number[]
local function mix(a, b, share)
    return { a[1] + (b[1] - a[1]) * share, a[2] + (b[2] - a[2]) * share, a[3] + (b[3] - a[3]) * share, a[4] }
end

-- A power darkens and lightens without washing out the hue.
---@param color number[]
---@param power number
---@param scale number
---@return number[]
local function raise(color, power, scale)
    return { scale * color[1] ^ power, scale * color[2] ^ power, scale * color[3] ^ power, color[4] }
end

---@param theme batten.Theme
---@return boolean
local function is_dark(theme)
    return units.rgba("paper", theme)[2] < 0.5
end

---@param look table a solid's style
---@param theme batten.Theme
---@return number[]
function tones.body(look, theme)
    local given = look.fill ~= true and look.fill or look.color ~= true and look.color or 1
    local color = units.rgba(given, theme)
    color[4] = 1
    if type(given) == "table" or AS_GIVEN[given] or look.shading == "none" then
        return color
    end
    local dark = is_dark(theme)
    color = dark and raise(color, 1.6, 1) or color
    local brightness = 0.3 * color[1] + 0.59 * color[2] + 0.11 * color[3]
    if dark then
        return brightness > MOST_ON_DARK and raise(color, 1, MOST_ON_DARK / brightness) or color
    end
    return brightness < LEAST_BRIGHTNESS and mix(color, WHITE, (LEAST_BRIGHTNESS - brightness) / (1 - brightness))
        or color
end

---The colour of each band, from the darkest or the lowest value.
---@param look table
---@param theme batten.Theme
---@param share number the solid's size, as a share of the scene's
---@return number[][]
function tones.bands(look, theme, share)
    local body, bands, dark = tones.body(look, theme), {}, is_dark(theme)
    local stops = (look.curvature or look.values) and (look.colors or look.curvature and DIVERGING or SEQUENTIAL)
    if look.shading == "none" and not stops then
        return { body }
    end
    -- An odd count puts a curvature of 0 in the middle of a band, where rounding cannot speckle it.
    local count = math.max(FEWEST_BANDS, math.floor(MOST_BANDS * math.min(1, 2 * share))) | 1
    for band = 1, count do
        local t = (band - 0.5) / count
        if stops then
            local stop, part = math.modf(t * (#stops - 1))
            bands[band] = mix(units.rgba(stops[stop + 1], theme), units.rgba(stops[stop + 2], theme), part)
        else
            local lit = 1 - (1 - t) ^ 1.35
            local shade = dark and raise(body, 1, 0.35 + 0.65 * lit) or raise(body, 1.9 - 1.25 * lit, 0.66 + 0.34 * lit)
            bands[band] = mix(shade, WHITE, (dark and 0.08 or 0.25) * t ^ 4)
        end
    end
    return bands
end

---The colour of a solid's own lines.
---@param look table
---@param theme batten.Theme
---@param light? boolean for a line that is not an outline
---@return batten.Color
function tones.line(look, theme, light)
    if look.fill ~= nil and look.fill ~= true and look.color then
        return look.color
    elseif look.fill == false or look.fill == "paper" then
        return "ink"
    elseif look.curvature or look.values then
        return { 0.15, 0.15, 0.17, light and 0.45 or 1 }
    elseif is_dark(theme) then
        return mix(tones.body(look, theme), WHITE, light and 0.35 or 0.6)
    end
    return raise(tones.body(look, theme), 2, light and 0.58 or 0.36)
end

return tones
