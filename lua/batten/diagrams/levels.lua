-- A curve's pyramid with the names and colours that its picture and its scheme share.
local bt = require "batten"
local check = require "batten.check"
local text = require "batten.figure.text"

---@class batten.Level
---@field points batten.Vec[]
---@field names? string[]
---@field color batten.Color
---@field ratios? number[] how far along its edge of the level before each point lies

-- The first colour is the curve's, and red is kept for the result.
local COLORS = { 2, 3, 4, 5, 6, 8 }

---@param name string the function that the script called
---@param curve batten.Curve
---@param u number
---@param options {labels: batten.Labels?, values: boolean?}
---@return batten.Level[]
return function(name, curve, u, options)
    local pyramid = check.as(name, check.type(name, "the curve", curve, "curve").pyramid, curve, u)
    local letter, levels = options.labels == true and "P" or options.labels, {}
    check.that(name, "labels", letter, type(letter) ~= "table", "true, a name or a function")
    -- De Casteljau's points take the index of their left parent, and de Boor's that of their right.
    local knots = curve:knots()
    local is_bezier = #knots == 2 * #pyramid and knots[1] == knots[#pyramid] and knots[#pyramid + 1] == knots[#knots]
    for k, points in ipairs(pyramid) do
        local color = k == 1 and "ink" or k == #pyramid and "red" or COLORS[(k - 2) % #COLORS + 1]
        levels[k] = { points = points, color = color, ratios = pyramid.ratios[k - 1] }
        levels[k].names = (letter or options.values) and {} or nil
        for i, point in ipairs(levels[k].names and points or {}) do
            local index, parts = pyramid.first + i - 2 + (is_bezier and 0 or k - 1), {}
            if type(letter) == "string" then
                parts[1] = ("%s_{%d}%s"):format(letter:gsub("%$", ""), index, k > 1 and ("^{%d}"):format(k - 1) or "")
            end
            parts[#parts + 1] = options.values and bt.tex(point, { fractions = true, digits = 3 }) or nil
            local source = "$" .. table.concat(parts, "=") .. "$"
            if type(letter) == "function" then
                source = letter(i, point, k)
            end
            levels[k].names[i] = source and text.check(name, "a label", source) or false
        end
    end
    return levels
end
