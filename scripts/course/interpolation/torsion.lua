-- Lagrange interpolation in space: two points give a line, three a plane curve, and only four can twist.
local bt = require "batten"

local p = bt.params { lift = { default = 2.2, min = -2, max = 3, help = "the height of the last point" } }
local points = { { 0.5, 0.7, 0 }, { 3.1, 0.8, 0 }, { 3.1, 3, 0 }, { 0.7, 3, p.lift } }
local plane = bt.polyline({ { 0, 0 }, { 4, 0 }, { 4, 4 }, { 0, 4 } }, { closed = true })
local camera = { azimuth = math.rad(-80), elevation = math.rad(38) }
local captions = { "2 points: no curvature", "3 points: no torsion", "4 points: torsion" }

local panels = {}
for count = 2, 4 do
    local given = table.move(points, 1, count, 1, {})
    local curve = bt.interpolate(given, { method = "lagrange" })
    local scene = bt.scene { camera = camera, caption = captions[count - 1] }
    scene:draw(plane, { fill = "faint", fill_opacity = 0.45, color = "muted", width = "hairline" })
    if count == 4 then
        -- The curve's shadow, and its heights, show that it leaves the plane of the first three points.
        scene:draw(curve:with_dimension(2), { color = "muted", width = "thin" })
        for _, point in ipairs(curve:sample(28)) do
            scene:draw(bt.polyline { point, { point.x, point.y, 0 } }, { color = "orange", width = "hairline" })
        end
    end
    panels[count - 1] = scene:draw(curve):dots(given, { labels = "P" })
end
bt.panels(panels, { steps = true }):save()
