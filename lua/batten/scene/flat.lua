-- Painting a scene's projection into a plane figure.
local bt = require "batten"
local figure_items = require "batten.figure.items"
local node = require "batten.figure.node"
local projection = require "batten.scene.projection"
local solids = require "batten.scene.solids"
local space = require "batten.scene.space"
local style = require "batten.figure.style"
local tables = require "batten.tables"
local tones = require "batten.scene.tones"

local flat = {}

local LIGHT = bt.vec(-0.4, 0.55, 0.75):unit()
local FADED, DASHED = 0.3, 0.7 -- opacities
local RIM = 0.15 -- points

-- The widths of a solid's lines, as multiples of the theme's line.
local WIDTHS = { outline = 0.5, creases = 0.5, wire = 0.22, isocurves = 0.24 }
local SCALE_TITLES = { gaussian = "Gaussian curvature", mean = "mean curvature" }

---@class batten.Painting
---@field object table the plane figure
---@field figure batten.FigureNode its private side
---@field seen batten.Projection
---@field theme batten.Theme
---@field light batten.Vec

---@param work batten.Painting
---@param rings batten.Curve[]
---@param look table
local function fill(work, rings, look)
    if #rings > 0 then
        figure_items.curves(work.figure, rings, tables.over(look, { color = false, fill_rule = "nonzero" }))
    end
end

---@param work batten.Painting
---@param item batten.SceneItem
---@return {base: batten.Curve[], base_color: number[], rings: batten.Curve[][], colors: number[][]}
local function shade(work, item)
    local share = select(2, space.measure(item.box)) / work.seen.size
    local look, colors = item.style, tones.bands(item.style, work.theme, share)
    local shading = { bands = #colors, light = work.light, low = tones.DARKEST, high = tones.LIGHTEST }
    if look.curvature or look.values then
        shading.low, shading.high = solids.range(item, work.seen.solids[work.seen.numbers[item]])
        if look.colorbar ~= false then
            local title = look.colorbar ~= true and look.colorbar or SCALE_TITLES[look.curvature]
            work.object:colorbar { min = shading.low, max = shading.high, colors = colors, label = title }
        end
    end
    local bands = projection.shade(work.seen, item, shading)
    return { base = bands.base, base_color = colors[bands.base_band], rings = bands.rings, colors = colors }
end

---@param work batten.Painting
---@param solid_items batten.SceneItem[]
---@param look table that all their fills share
local function paint_bodies(work, solid_items, look)
    local bodies = {}
    for _, item in ipairs(solid_items) do
        bodies[#bodies + 1] = item.style.fill ~= false and shade(work, item) or nil
    end
    -- Where two solids meet, a rim on each base keeps the paper from showing between them.
    for _, body in ipairs(bodies) do
        local rim = #bodies > 1 and body.base_color
        fill(work, body.base, tables.over(look, { fill = body.base_color, color = rim, width = RIM }))
    end
    for _, body in ipairs(bodies) do
        for band, rings in ipairs(#body.rings > 1 and body.rings or {}) do
            fill(work, rings, tables.over(look, { fill = body.colors[band] }))
        end
    end
end

---From the back. Each is painted opaque and then laid on as a whole, or the overlaps of its bands would show.
---@param work batten.Painting
---@param veils batten.SceneItem[]
local function paint_veils(work, veils)
    local depths = {}
    for _, item in ipairs(veils) do
        depths[item] = space.measure(item.box):dot(work.seen.back)
    end
    table.sort(veils, function(a, b)
        return depths[a] < depths[b] or depths[a] == depths[b] and work.seen.numbers[a] < work.seen.numbers[b]
    end)
    for i, item in ipairs(veils) do
        local opacity, plain = item.style.opacity, #tones.bands(item.style, work.theme, 0) == 1
        paint_bodies(work, { item }, plain and { opacity = opacity } or { group = i, group_opacity = opacity })
    end
end

---@param line batten.SeenLine
---@param theme batten.Theme
---@return table look with `hidden` filled in
local function look_of(line, theme)
    local given = line.item.style
    local look = { color = given.color, width = given.width, dash = given.dash, hidden = given.hidden }
    if not line.part then
        look.opacity, look.arrow, look.sharp = given.opacity, given.arrow, given.sharp
        return tables.over(look, { hidden = "dashed" })
    end
    local light = line.part == "wire" or line.part == "isocurves"
    look.color = tones.line(given, theme, light)
    look.width = not light and given.width or WIDTHS[line.part] * theme.line
    look.hidden = given.hidden or "dropped"
    return tables.over(given[line.part] ~= true and given[line.part] or {}, look)
end

---@param look table
---@param theme batten.Theme
---@return table? look of the parts that are out of sight
local function hidden_look(look, theme)
    local changes = ({
        shown = {},
        faded = { opacity = FADED * (look.opacity or 1) },
        dashed = {
            dash = "dashed", opacity = DASHED * (look.opacity or 1), width = 0.7 * style.line(look, theme).width,
        },
    })[look.hidden]
    return changes and tables.copy(look, changes)
end

---@param work batten.Painting
---@param line batten.SeenLine
---@param sight "clear"|"veiled"|"hidden"
local function paint_line(work, line, sight)
    local look, strokes = look_of(line, work.theme), line.strokes
    -- A veil dims what is under it; only a wish for dashes, or the veil's own far side, asks for more.
    local is_veil = line.part and solids.is_translucent(line.item)
    if sight == "veiled" and is_veil and not line.item.style.hidden and look.hidden == "dropped" then
        look.hidden = "faded"
    end
    if sight == "hidden" or sight == "veiled" and (is_veil or line.item.style.hidden == "dashed") then
        look = hidden_look(look, work.theme)
    end
    if not look or #strokes[sight] == 0 then
        return
    end
    local groups, pieces = {}, strokes[sight]
    for i, piece in ipairs(pieces) do
        local at_start = i == 1 and strokes.first == sight and (look.arrow == "start" or look.arrow == "both")
        local at_end = i == #pieces and strokes.last == sight and look.arrow and look.arrow ~= "start"
        local arrow = at_start and (at_end and "both" or "start") or at_end and "end" or "none"
        groups[arrow] = groups[arrow] or {}
        table.insert(groups[arrow], piece)
    end
    for _, arrow in ipairs { "none", "start", "end", "both" } do
        if groups[arrow] then
            local headed = tables.copy(look, { arrow = arrow ~= "none" and arrow })
            figure_items.curves(work.figure, groups[arrow], headed)
        end
    end
end

---@param work batten.Painting
---@param item batten.SceneItem of dots or a label
local function paint_points(work, item)
    local look, found = item.style, projection.locate(work.seen, item.points)
    local hidden = look.hidden or item.kind == "label" and "shown" or "faded"
    local clear, faint, middle = {}, {}, bt.vec(0, 0)
    for i, place in ipairs(found.places) do
        local behind = found.sights[i] == "hidden" and hidden ~= "shown"
        table.insert(not behind and clear or hidden ~= "dropped" and faint or {}, place)
        middle = middle + place / #found.places
    end
    if item.kind == "dots" and not look.unmarked then
        local dot = tables.copy(look, { legend = false })
        -- The paper inside an open marker would look as if it lay in front.
        local dim = {
            opacity = FADED * (look.opacity or 1), layer = figure_items.BACKDROP, open = false,
            shrink = 0.8 * (look.shrink or 1),
        }
        figure_items.dots(work.figure, faint, tables.copy(dot, dim))
        figure_items.dots(work.figure, clear, dot)
    end
    local from = item.from and projection.locate(work.seen, { item.from }).places[1] or look.outward and middle
    for i, place in ipairs(next(item.texts) and found.places or {}) do
        local label = item.kind == "label" and tables.copy(look)
            or { color = look.color, gap = look.size and look.size + 2 }
        label.toward = from and place - from or label.toward
        local behind = found.sights[i] == "hidden" and look.hidden or "shown"
        label.color = (behind == "faded" or behind == "dashed") and "muted" or label.color
        figure_items.label(work.figure, behind ~= "dropped" and item.texts[i] or nil, place, label)
    end
end

---@param item batten.SceneItem
---@param theme batten.Theme
---@return batten.LegendEntry
local function legend_entry(item, theme)
    local look = item.style
    if item.kind == "dots" then
        return { text = look.legend, dot = look }
    elseif item.kind == "solid" then
        local body = look.fill ~= false and tones.body(look, theme)
        look = { fill = body, fill_opacity = look.opacity, color = tones.line(look, theme), width = "thin" }
    end
    return { text = item.style.legend, line = look }
end

---@param scene batten.SceneNode
---@param theme batten.Theme
---@return table figure
function flat.figure(scene, theme)
    local object = bt.figure()
    local figure, seen = node.of(object), projection.of(scene)
    tables.over(scene.options, figure.options)
    figure.options.axes, figure.likeness = nil, ("scene %s"):format(scene.options.theme)
    ---@param point batten.Vec
    ---@return batten.Vec
    function figure.project(point)
        return projection.locate(seen, { point }).places[1]
    end
    theme = scene.options.theme or theme
    local work = { object = object, figure = figure, seen = seen, theme = theme, light = scene.options.light or LIGHT }
    local lines = projection.lines(seen)
    local opaque, veils = {}, {}
    for _, item in ipairs(seen.items) do
        if item.kind == "solid" then
            table.insert(solids.is_translucent(item) and veils or opaque, item)
        elseif item.kind == "hull" then
            object:hull(projection.locate(seen, item.points).places, item.style)
        end
    end
    paint_bodies(work, opaque, {})
    for _, sight in ipairs { "hidden", "veiled", "clear" } do
        if sight == "clear" then
            paint_veils(work, veils)
        end
        for _, line in ipairs(lines) do
            paint_line(work, line, sight)
        end
    end
    for _, item in ipairs(seen.items) do
        if item.points and item.kind ~= "hull" then
            paint_points(work, item)
        end
        figure.legend[#figure.legend + 1] = item.style.legend and legend_entry(item, theme) or nil
    end
    return object
end

return flat
