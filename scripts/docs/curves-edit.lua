-- Editing one cubic. What was there before is grey.
local bt = require "batten"

local curve = bt.bezier { { 0, 0 }, { 0.4, 3 }, { 4.4, 3 }, { 5, 0.5 } }
local polygon = curve:points()

local function edited(title, result)
    return bt.figure { title = title }
        :draw(bt.polyline(polygon), { color = "faint", width = "thin" })
        :draw(curve, { color = "faint", width = 4 })
        :draw(result)
        :controls(result)
end

bt.panels({
    edited("insert_knot(0.4)", curve:insert_knot(0.4)),
    edited("elevate(3)", curve:elevate(3)),
    edited("reduce { tolerance = 0.5 }", curve:reduce { tolerance = 0.5 }),
    edited("segment(0.3, 1.1)", curve:segment(0.3, 1.1)),
    bt.figure { title = "hodograph()" }:hodograph(curve:scale(0.25)),
    bt.figure { title = "bt.subdivide, chaikin, 2 levels" }
        :draw(bt.polyline(polygon), { color = "faint", width = "thin" })
        :controls(bt.subdivide(polygon, "chaikin", { levels = 2 })),
}, { columns = 3, width = "18cm", share = "scale" }):save()
