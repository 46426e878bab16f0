-- Where on a page each point parameter can be dragged.
local MAX_GRIPS, MAX_DOTS = 500, 5000

-- How far outside a frame a point still counts as in it, in points.
local MARGIN = 12

---@param point number[]|batten.Vec
---@return string
local function key_of(point)
    return ("%.9g %.9g"):format(point[1] + 0.0, point[2] + 0.0)
end

---@param panel batten.PanelMap
---@return table<string, true>
local function dotted_points(panel)
    local set, count = {}, 0
    for _, points in ipairs(panel.dots) do
        for i = 1, math.min(#points, MAX_DOTS - count) do
            set[key_of(points[i])], count = true, count + 1
        end
    end
    return set
end

---@param panel batten.PanelMap
---@param point number[]
---@return number[]? at on the page
---@return number[]? drawn in the panel's own coordinates
local function locate(panel, point)
    local drawn = point
    if panel.log or (panel.scene or false) ~= (#point == 3) then
        return nil
    elseif panel.scene then
        local ok, place = pcall(panel.project, point)
        drawn = ok and place
    end
    return drawn and { (drawn[1] - panel.from_x) * panel.scale_x + panel.to_x,
        (drawn[2] - panel.from_y) * panel.scale_y + panel.to_y }, drawn
end

---How far a unit along each coordinate moves the point on the page. In perspective that varies.
---@param panel batten.PanelMap
---@param point number[]
---@param at number[]
---@return number[][]
local function axes_at(panel, point, at)
    if not panel.scene then
        return { { panel.scale_x, 0 }, { 0, panel.scale_y } }
    end
    local axes, step = {}, 0.1 / panel.scale_x
    for axis = 1, 3 do
        local moved = { table.unpack(point) }
        moved[axis] = moved[axis] + step
        local there = locate(panel, moved) or at
        axes[axis] = { (there[1] - at[1]) / step, (there[2] - at[2]) / step }
    end
    return axes
end

---Every panel that marks the point with a dot. If none does, the first that holds it, or could.
---@param panels batten.PanelMap[]
---@param dotted table<string, true>[]
---@param point number[]
---@return integer[]
local function panels_for(panels, dotted, point)
    local marking, holding, able = {}, nil, nil
    for i, panel in ipairs(panels) do
        local at, drawn = locate(panel, point)
        if at then
            local box = panel.box
            local inside = math.max(box[1] - at[1], box[2] - at[2], at[1] - box[3], at[2] - box[4]) < MARGIN
            marking[#marking + 1] = inside and dotted[i][key_of(drawn)] and i or nil
            holding, able = holding or inside and i, able or i
        end
    end
    return #marking > 0 and marking or { holding or able }
end

---@param panels batten.PanelMap[]
---@param declared batten.Parameter[]
---@return table[] grips as lua/web/live/server.js describes them
return function(panels, declared)
    local grips, dotted = {}, {}
    for _, parameter in ipairs(declared) do
        local listed = parameter.kind == "points"
        for index, point in ipairs(listed and parameter.value or { parameter.dimension and parameter.value }) do
            if #grips >= MAX_GRIPS then
                return grips
            end
            for i = #dotted + 1, #panels do
                dotted[i] = dotted_points(panels[i])
            end
            for _, number in ipairs(panels_for(panels, dotted, point)) do
                local at = locate(panels[number], point) --[[@as number[] ]]
                grips[#grips + 1] = { name = parameter.name, index = listed and index or nil, panel = number,
                    at = at, axes = axes_at(panels[number], point, at) }
            end
        end
    end
    return grips
end
