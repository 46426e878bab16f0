-- The looks that a figure can have. Lengths are points.
--
-- The palette keeps apart for colour-blind readers, and runs dark, light, dark so that neighbours
-- differ in greyscale too.

---@class batten.Theme
---@field font string families between commas
---@field size number of labels; captions, ticks and titles follow it
---@field line number the width of a curve; other lines follow it
---@field marker number the radius of a dot
---@field zoom number how much larger than in print a figure is by default
---@field palette string[]
---@field colors table<string, string> "paper", "ink", "muted", "faint", and colours by name

---@param palette string[]
---@param colors table<string, string>
---@param theme table
---@return batten.Theme
local function complete(palette, colors, theme)
    for i, name in ipairs { "blue", "orange", "green", "pink", "purple", "cyan", "red", "olive" } do
        colors[name] = palette[i]
    end
    colors.black, colors.white, colors.yellow, colors.magenta = "#000000", "#ffffff", "#e6c229", "#c2399b"
    colors.grey, colors.gray, colors.brown = colors.muted, colors.muted, "#96623a"
    theme.palette, theme.colors = palette, colors
    return theme
end

local ON_WHITE = { "#0f5ca8", "#e07800", "#00795a", "#d16ba5", "#4b2e83", "#2f9fd8", "#b3261e", "#a39d62" }
local ON_BLACK = { "#5aa9f0", "#ffc061", "#2fb892", "#f7b6dc", "#a48af0", "#a3e2fa", "#f2706a", "#ccd2a2" }
local SERIF, SANS = "Latin Modern Roman,serif", "Latin Modern Sans,sans-serif"

---@type table<string, batten.Theme>
return {
    print = complete(ON_WHITE, { paper = "#ffffff", ink = "#1a1a1a", muted = "#7d828a", faint = "#c9cdd3" },
        { font = SERIF, size = 9.5, line = 1.5, marker = 2.1, zoom = 1 }),
    slides = complete(ON_WHITE, { paper = "#ffffff", ink = "#111111", muted = "#6c717a", faint = "#bcc1c8" },
        { font = SANS, size = 11, line = 2.2, marker = 2.7, zoom = 1.15 }),
    dark = complete(ON_BLACK, { paper = "#15181e", ink = "#eef0f3", muted = "#98a0ac", faint = "#4a515c" },
        { font = SANS, size = 11, line = 2.2, marker = 2.7, zoom = 1.15 }),
}
