-- Labels as typeset text: checking, caching, wrapping and outlines.
local bt = require "batten"
local check = require "batten.check"
local native = require "batten.native"
local run = require "batten.run"
local themes = require "batten.themes"

---@class batten.Text in ems, with y down from the first baseline
---@field source string
---@field glyphs userdata
---@field advance number
---@field ink? number[] {left, top, right, bottom}, unless nothing shows

---@class batten.Face
---@field font string
---@field bold? boolean
---@field italic? boolean
---@field align? number of lines: 0 left, 0.5 centred

local text = {}

---@type table<string, batten.Text>
local cache, cached = {}, 0
local MOST_CACHED = 50000

---@param source string
---@return string
local function quoted(source)
    local cut = utf8.len(source) and utf8.offset(source, 61)
    return not utf8.len(source) and "the text" or '"' .. (cut and source:sub(1, cut - 1) or source) .. '"'
end

local ESCAPES = { ["\a"] = "a", ["\b"] = "b", ["\f"] = "f", ["\n"] = "n", ["\r"] = "r", ["\t"] = "t", ["\v"] = "v" }

---Between quotes, Lua reads "$\theta$" as a tab and "heta", which would be set without a murmur.
---@param name string
---@param source string
local function check_backslashes(name, source)
    for formula in source:gsub("\\%$", ""):gmatch("%$(.-)%$") do
        local escape, rest = formula:match("([\a\b\f\n\r\t\v])(%a+)")
        if escape then
            local command = ESCAPES[escape] .. rest
            check.fail(name, [=[Lua took \%s for an escape; write "$\\%s$" or [[$\%s$]]]=],
                ESCAPES[escape], command, command)
        end
    end
end

local warned = {}

---@param source string
---@param face batten.Face
---@param name? string the function that the script called
---@return batten.Text
function text.set(source, face, name)
    local align = face.align or 0.5
    local key = face.font .. (face.bold and "\0b" or "\0") .. (face.italic and "i" or "") .. align .. "\0" .. source
    if not cache[key] then
        name = name or "label"
        check.that(name, "the text", source, not (source .. face.font):find("\0", 1, true), "free of zero bytes")
        check_backslashes(name, source)
        local glyphs, advance, ink, missing = native.set_text(source, face.font, face.bold, face.italic, align)
        if not glyphs then
            check.fail(name, "in %s: %s", quoted(source), advance)
        elseif missing > 0 and not warned[source] then
            warned[source] = true
            check.warn(("no installed font has every character of %s"):format(quoted(source)))
        end
        if cached == MOST_CACHED then
            cache, cached = {}, 0
        end
        cache[key], cached = { source = source, glyphs = glyphs, advance = advance, ink = ink }, cached + 1
    end
    return cache[key]
end

---Sets the text at once, so that a fault in it is reported at the line that gave it.
---@param name string
---@param what string
---@param value any text or a number
---@return string
function text.check(name, what, value)
    if type(value) == "number" then
        value = "$" .. bt.tex(check.number(name, what, value)) .. "$"
    end
    check.type(name, what, value, "string")
    return text.set(value, { font = (themes[run.theme] or themes.print).font }, name).source
end

---Text that shows as it is.
---@param plain string
---@return string
function text.escape(plain)
    return (plain:gsub("%$", "\\$"))
end

---@param line string
---@return string[] words split at the spaces outside math
local function words_of(line)
    local words, open = {}, false
    for word in line:gmatch("[^ ]+") do
        words[#words + (open and 0 or 1)] = open and words[#words] .. " " .. word or word
        if select(2, word:gsub("\\%$", ""):gsub("%$", "")) % 2 == 1 then
            open = not open
        end
    end
    return words
end

---Breaks lines that are wider than `width` ems into about equal ones.
---@param source string
---@param face batten.Face
---@param width number
---@return batten.Text
function text.wrap(source, face, width)
    local lines = {}
    for line in (source .. "\n"):gmatch("(.-)\n") do
        local whole, current = text.set(line, face).advance, nil
        local even = whole / math.ceil(math.max(whole, 1e-9) / width)
        for _, word in ipairs(whole > width and words_of(line) or { line }) do
            local longer = current and current .. " " .. word or word
            if current and (text.set(longer, face).advance > width or text.set(current, face).advance >= even) then
                lines[#lines + 1], longer = current, word
            end
            current = longer
        end
        lines[#lines + 1] = current
    end
    return text.set(table.concat(lines, "\n"), face)
end

local GLYPH_OPTIONS = check.names "font size bold italic"

---@param source string
---@param options? {font: string?, size: number?, bold: boolean?, italic: boolean?}
---@return batten.Curve[]
function text.glyphs(source, options)
    local face = check.options("glyphs", options, GLYPH_OPTIONS)
    local size = check.positive("glyphs", "size", face.size or 1)
    face.font = check.type("glyphs", "font", face.font or themes.print.font, "string")
    local set = text.set(check.type("glyphs", "the text", source, "string"), face, "glyphs")
    local curves = {}
    for i, points in ipairs(native.text_contours(set.glyphs)) do
        local knots = { 0 }
        for k = 0, #points + 1 do
            knots[#knots + 1] = k // 3
        end
        knots[#knots + 1] = #points // 3
        local outline = bt.bspline(points, { knots = knots })
        curves[i] = check.as("glyphs", outline.scale, outline, size)
    end
    return curves
end

return text
