-- Parameter values as text, both ways. The text is data: it is never run.
local values = {}

local LARGEST, MAX_ANGLE = 1e100, 1000
local BOOLEANS = { ["true"] = true, yes = true, on = true, ["1"] = true }
for word in ("false no off 0"):gmatch("%S+") do
    BOOLEANS[word] = false
end

---The shortest text that `values.parse` reads back exactly.
---@param value any
---@return string
function values.format(value)
    if value == 0 then
        return "0" -- not "-0", which reads back as 0
    elseif math.type(value) == "float" then
        for digits = 15, 17 do
            local text = ("%." .. digits .. "g"):format(value)
            if tonumber(text) == value then
                return text
            end
        end
    elseif type(value) == "table" then
        local parts = {}
        for i, item in ipairs(value) do
            parts[i] = values.format(item)
        end
        return table.concat(parts, type(value[1]) == "table" and ";" or ",")
    end
    return tostring(value)
end

---@param text string
---@return string
function values.quote(text)
    return "'" .. (#text > 60 and text:sub(1, 57) .. "..." or text):gsub("%c", "?") .. "'"
end

---@param text string
---@return string
local function trim(text)
    return text:match("^.*%S", text:find("%S") or #text + 1) or ""
end

---A decimal number, or a fraction such as 1/3.
---@param text string
---@return number?
function values.number(text)
    local above, below = text:match("^([^/]*)/([^/]*)$")
    local number = not text:find("[xX]") and tonumber(above or text) or nil
    if number and below then
        number = tonumber(below) and number / tonumber(below)
    end
    return number and math.abs(number) <= LARGEST and number or nil
end

---Reads "AZIMUTH,ELEVATION".
---@param text string
---@return {azimuth: number, elevation: number}?
function values.turn(text)
    local azimuth, elevation = text:match("^([^,]*),([^,]*)$")
    azimuth, elevation = values.number(azimuth or ""), values.number(elevation or "")
    return azimuth and elevation and math.max(math.abs(azimuth), math.abs(elevation)) <= MAX_ANGLE
        and { azimuth = azimuth, elevation = elevation } or nil
end

---@param parameter batten.Parameter
---@param axis integer
---@return number? min
---@return number? max
function values.bounds(parameter, axis)
    local min, max = parameter.min, parameter.max
    if parameter.dimension then
        return min and min[axis], max and max[axis]
    end
    return min --[[@as number?]], max --[[@as number?]]
end

---Such as "from 0 to 1", or "".
---@param parameter batten.Parameter
---@return string
local function range_text(parameter)
    local min, max = parameter.min and values.format(parameter.min), parameter.max and values.format(parameter.max)
    return min and max and (" from %s to %s"):format(min, max)
        or min and " from " .. min .. " up"
        or max and " up to " .. max
        or ""
end

---What the parameter accepts, such as "a whole number from 8 to 80".
---@param parameter batten.Parameter
---@return string
function values.describe(parameter)
    if parameter.kind == "choice" then
        local names = {}
        for i, choice in ipairs(parameter.choices) do
            names[i] = values.format(choice)
        end
        return "one of " .. table.concat(names, ", ")
    end
    local point = parameter.dimension == 3 and "x,y,z" or "x,y"
    local nouns = {
        number = "a number",
        integer = "a whole number",
        boolean = "true or false",
        text = "text",
        numbers = "numbers a,b,...",
        point = "a point " .. point,
        points = ("points %s;%s;..."):format(point, point),
    }
    return nouns[parameter.kind] .. range_text(parameter)
end

---@param parameter batten.Parameter
---@param numbers number[]
---@return boolean
local function within_bounds(parameter, numbers)
    for axis, number in ipairs(numbers) do
        local min, max = values.bounds(parameter, axis)
        if min and number < min or max and number > max then
            return false
        end
    end
    return not parameter.dimension or #numbers == parameter.dimension
end

---@param parameter batten.Parameter
---@param value any already of the right Lua type
---@return boolean
local function accepts(parameter, value)
    local kind = parameter.kind
    if kind == "choice" then
        for _, choice in ipairs(parameter.choices) do
            if choice == value then
                return true
            end
        end
        return false
    elseif kind == "points" then
        for _, point in ipairs(value) do
            if not within_bounds(parameter, point) then
                return false
            end
        end
        return #value > 0
    elseif kind == "point" or kind == "numbers" then
        return #value > 0 and within_bounds(parameter, value)
    elseif kind == "number" or kind == "integer" then
        return within_bounds(parameter, { value }) and (kind == "number" or math.type(value) == "integer")
    end
    return true
end

---@param parameter batten.Parameter
---@param shown string
---@return string
local function refusal(parameter, shown)
    return ("must be %s, got %s"):format(values.describe(parameter), values.quote(shown))
end

---Why the parameter cannot have the value, as "must be ..., got ...".
---@param parameter batten.Parameter
---@param value any
---@return string?
function values.problem(parameter, value)
    return not accepts(parameter, value) and refusal(parameter, values.format(value)) or nil
end

---Reads "1,2", "1 2", "(1, 2)" or "{1, 2}".
---@param text string
---@return number[]?
local function read_numbers(text)
    text = trim(text)
    local inside = text:match("^%((.*)%)$") or text:match("^{(.*)}$") or text:match("^%[(.*)%]$") or text
    local numbers = {}
    for field in (inside .. ","):gmatch(inside:find(",") and "([^,]*)," or "([^%s,]+)") do
        local number = values.number(field)
        if not number then
            return nil
        end
        numbers[#numbers + 1] = number
    end
    return numbers
end

---Splits at each separator that is outside brackets.
---@param text string
---@param separators string the inside of a character class
---@return string[]
function values.split(text, separators)
    local parts, depth, from = {}, 0, 1
    for at, mark in text:gmatch("()([(){}%[%]" .. separators .. "])") do
        if mark:find("[({%[]") then
            depth = depth + 1
        elseif mark:find("[)}%]]") then
            depth = depth - 1
        elseif depth == 0 then
            parts[#parts + 1], from = text:sub(from, at - 1), at + 1
        end
    end
    parts[#parts + 1] = text:sub(from)
    return parts
end

---Reads "1,2;3,4", "1,2 3,4", "(1,2) (3,4)" or "{{1,2},{3,4}}".
---@param text string
---@return number[][]?
local function read_points(text)
    text = trim(text)
    local bracketed = text:find("^[({%[]")
    if text:find("^[({%[]%s*[({%[]") and text:find("[)}%]]$") then
        text = text:sub(2, -2)
    end
    local points = {}
    for _, part in ipairs(values.split(text, bracketed and ",;%s" or text:find(";") and ";" or "%s")) do
        if part:find("%S") then
            local point = read_numbers(part)
            if not point then
                return nil
            end
            points[#points + 1] = point
        end
    end
    return points
end

---@type table<string, fun(text: string, parameter: batten.Parameter): any>
local readers = {
    number = values.number,
    numbers = read_numbers,
    point = read_numbers,
    points = read_points,
    text = tostring,
    integer = function(text)
        local number = values.number(text)
        return number and math.tointeger(number)
    end,
    boolean = function(text)
        return BOOLEANS[trim(text):lower()]
    end,
    choice = function(text, parameter)
        for _, choice in ipairs(parameter.choices) do
            if choice == text or choice == values.number(text) then
                return choice
            end
        end
    end,
}

---@param parameter batten.Parameter
---@param text string
---@return any value nil if the parameter does not accept the text
---@return string? problem as "must be ..., got ..."
function values.parse(parameter, text)
    local value = readers[parameter.kind](text, parameter)
    if value == nil or not accepts(parameter, value) then
        return nil, refusal(parameter, text)
    end
    return value
end

return values
