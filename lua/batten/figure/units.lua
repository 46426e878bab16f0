-- Checks for the values that figures take: lengths, colours, points and themes.
local bt = require "batten"
local check = require "batten.check"
local native = require "batten.native"
local themes = require "batten.themes"

local units = {}

---The largest page that PDF allows, in points.
units.MAX_LENGTH = 14400

local POINTS_IN = { pt = 1, bp = 1, px = 0.75, mm = 72 / 25.4, cm = 72 / 2.54, ["in"] = 72 }

---@param name string the function that the script called
---@param what string
---@param value any
---@return number points
function units.length(name, what, value)
    local points = value
    if type(value) == "string" then
        local whole, fraction, unit = value:match("^%s*(%d*)%.?(%d*)%s*(%a+)%s*$")
        local digits = whole and tonumber(whole .. fraction)
        points = digits and POINTS_IN[unit] and digits / 10 ^ #fraction * POINTS_IN[unit]
    end
    check.that(name, what, value, type(points) == "number", 'a number of points or a length such as "8cm"')
    check.that(name, what, value, points >= 0 and points <= units.MAX_LENGTH, "from 0 to 14400 points")
    return points
end

---@param name string
---@param what string
---@param value any
---@return number
function units.fraction(name, what, value)
    return check.that(name, what, value, check.number(name, what, value) >= 0 and value <= 1, "from 0 to 1")
end

---@param text string
---@return number[]?
local function from_hex(text)
    local digits = text:match("^#(%x+)$") or ""
    digits = #digits == 3 and digits:gsub(".", "%0%0") or digits
    if #digits ~= 6 and #digits ~= 8 then
        return nil
    end
    local color = { [4] = 1 }
    for i = 1, #digits // 2 do
        color[i] = tonumber(digits:sub(2 * i - 1, 2 * i), 16) / 255
    end
    return color
end

---Gives a palette index or one of the theme's names as it is, and else {r, g, b, a}.
---@param name string
---@param what string
---@param value any
---@return batten.Color
function units.color(name, what, value)
    if type(value) == "number" then
        local index = math.tointeger(value)
        check.that(name, what, value, index and index >= 1, "a name, {r, g, b} or a place in the palette, from 1")
        return index --[[@as integer]]
    elseif type(value) == "table" then
        check.that(name, what, value, #value == 3 or #value == 4, "{red, green, blue} from 0 to 1")
        local color = { [4] = 1 }
        for i = 1, #value do
            color[i] = units.fraction(name, "each part of " .. what, value[i])
        end
        return color
    elseif check.type(name, what, value, "string"):sub(1, 1) == "#" then
        local color = from_hex(value)
        check.that(name, what, value, color, 'like "#1f77b4"')
        return color --[[@as number[] ]]
    end
    value = value:lower()
    local css = not themes.print.colors[value] and value:find("^%a+$") and check.as(name, native.css_color, value)
    return css or check.choice(name, "color", value, themes.print.colors) and value
end

---@param color batten.Color
---@param theme batten.Theme
---@param opacity? number
---@return number[] rgba
function units.rgba(color, theme, opacity)
    local given = type(color) == "number" and theme.palette[(color - 1) % #theme.palette + 1]
        or theme.colors[color] or color
    local parts = type(given) == "string" and from_hex(given) or given
    return { parts[1], parts[2], parts[3], parts[4] * (opacity or 1) }
end

---@param name string
---@param what string
---@param value any
---@return batten.Vec
function units.point(name, what, value)
    check.that(name, what, value, type(value) == "table" or bt.type(value) == "vec", "a point")
    local point = check.as(name, bt.vec, value)
    check.that(name, what, point, type(point) ~= "number", "a point of two numbers")
    if #point == 3 then
        check.fail(name, "%s is 3D; draw it in a bt.scene", what)
    end
    return point
end

---Whether it has the shape of one point, and not of a list of them.
---@param value any
---@return boolean
function units.is_point(value)
    return bt.type(value) == "vec"
        or bt.type(value) == "table" and (value.x ~= nil or type(value[1]) == "number" and #value <= 3)
end

---A copy of a list of 2D points, or of one point alone.
---@param name string
---@param value any
---@return batten.Array
function units.points(name, value)
    local points = check.as(name, bt.array, units.is_point(value) and { value } or value)
    if #points > 0 and points:dimension() ~= 2 then
        local hint = points:dimension() == 3 and "; draw them in a bt.scene" or ""
        check.fail(name, "the points must be 2D, and these are %dD%s", points:dimension(), hint)
    end
    return points
end

local THEME_OPTIONS = check.names "base font size line marker zoom palette paper ink muted faint"

---A theme by name, or one with changes: `{ base = "slides", size = 14 }`.
---@param name string
---@param value any
---@param inherited string the base of a table that names none
---@return batten.Theme
function units.theme(name, value, inherited)
    if type(value) ~= "table" then
        return check.choice(name, "theme", value, themes)
    end
    local changes = check.options(name, value, THEME_OPTIONS)
    local base = check.choice(name, "theme", changes.base or inherited, themes)
    local theme = setmetatable({ colors = setmetatable({}, { __index = base.colors }) }, { __index = base })
    for key, change in pairs(changes) do
        if base.colors[key] then
            theme.colors[key] = units.rgba(units.color(name, key, change), base)
        elseif key == "palette" then
            theme.palette = {}
            check.that(name, key, change, type(change) == "table" and #change > 0, "a list of colours")
            for i, color in ipairs(change) do
                theme.palette[i] = units.rgba(units.color(name, "a colour", color), base)
            end
        elseif key == "font" then
            theme.font = check.type(name, key, change, "string")
        elseif key ~= "base" then
            local number = check.number(name, key, change)
            theme[key] = check.that(name, key, number, number >= 0.1 and number <= 100, "from 0.1 to 100")
        end
    end
    return theme
end

return units
