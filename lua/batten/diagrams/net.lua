-- Drawing and naming a row of control points, for the diagrams that show one.
local items = require "batten.figure.items"
local labels = require "batten.figure.labels"

local net = {}

---@param look table
---@param count integer of points; many get smaller markers
---@return batten.Style line
---@return batten.DotStyle dot
function net.looks(look, count)
    local line = {
        color = look.color or "muted", width = look.width or "thin", dash = look.dash, opacity = look.opacity,
        fit = look.fit, layer = items.CONSTRUCTION,
    }
    local dot = {
        color = look.color or "ink", open = look.open ~= false, marker = look.marker, size = look.size,
        shrink = math.max(0.62, math.min(1, (8 / math.max(count, 1)) ^ 0.3)), opacity = look.opacity,
        fit = look.fit, layer = look.color == "faint" and items.BACKDROP or items.CONSTRUCTION,
    }
    line.layer = dot.layer
    if look.color == "faint" then
        dot.open, dot.shrink = false, 0.8 * dot.shrink
    end
    return line, dot
end

---@param figure batten.FigureNode
---@param points batten.Points
---@param look table
---@param periodic? boolean the last points repeat the first, and stay under them
function net.draw(figure, points, look, periodic)
    local line, dot = net.looks(look, #points)
    line, dot = look.polygon ~= false and line or nil, look.dots ~= false and dot or nil
    if line then
        items.runs(figure, points, nil, false, line)
    end
    if dot and look.colored then
        for i = periodic and #points or 1, periodic and 1 or #points, periodic and -1 or 1 do
            items.dots(figure, { points[i] }, { color = i, size = look.size, shrink = 1.15, fit = look.fit })
        end
    elseif dot then
        items.dots(figure, points, dot)
    end
    if look.legend then
        table.insert(figure.legend, { text = look.legend, line = line, dot = dot })
    end
end

---The direction away from a point's neighbours, or where they are in line, from the next ones.
---@param points batten.Points
---@param index integer
---@return batten.Vec
function net.outward(points, index)
    local point, count = points[index], #points
    local closed = count > 3 and points[1] == points[count]
    for reach = 1, 2 do
        local sum = 0 * point
        for step = -1, 1, 2 do
            for distance = reach, 8 do
                local i = index + step * distance
                i = closed and (i - 1) % (count - 1) + 1 or math.max(1, math.min(count, i))
                if points[i] ~= point then
                    sum = sum + (point - points[i]):unit()
                    break
                end
            end
        end
        if sum:length() > 0.05 then
            return sum
        end
    end
    return 0 * point
end

---Points that coincide share one label, "$P_0$ = $P_5$", or with `once` take the first.
---@param figure batten.FigureNode
---@param name string
---@param points batten.Points
---@param look table
---@param how {once: boolean?, offset: integer?, scripts: string?}
function net.label(figure, name, points, look, how)
    local texts, first_at = {}, {}
    for i = 1, look.labels and #points or 0 do
        local point = points[i]
        local source = labels.text_for(name, look.labels, i + (how.offset or 0), point, how.scripts or "_{#}")
        local key = items.key(point)
        local first = first_at[key]
        if source and not first then
            texts[i], first_at[key] = source, i
        elseif source and not how.once and #texts[first] < 200 then
            texts[first] = texts[first] .. "$\\;=\\;$" .. source
        end
    end
    for i = 1, look.labels and #points or 0 do
        local color = look.colored and i or look.color ~= "faint" and look.color or nil
        items.label(figure, texts[i], points[i], { color = color, toward = net.outward(points, i), fit = look.fit })
    end
end

return net
