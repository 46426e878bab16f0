-- Each diagram, on one curve.
local bt = require "batten"

local curve = bt.bspline({ { 0, 0 }, { 0.4, 3.2 }, { 3.4, 3.8 }, { 4, 0.2 }, { 6.2, 1.6 } })

local function panel(name, ...)
    local fig = bt.figure { caption = name }
    if name ~= "segments" then
        fig:draw(curve)
    end
    return fig[name](fig, curve, ...)
end

bt.panels({
    panel("controls", { labels = true }),
    panel("knots", { labels = true }),
    panel("segments"),
    panel("hull"),
    panel("pyramid", 0.25),
    panel("insertion", 0.25),
    panel("comb"),
    panel("tangents", { count = 4 }),
    bt.figure { caption = "hodograph", share = false }:hodograph(curve),
    bt.figure { caption = "ruler", share = false }:ruler(curve, { at = 0.25 }):draw(curve),
    bt.plot { caption = "basis" }:basis(curve),
    bt.scheme(curve, 0.25, { caption = "bt.scheme" }),
}, { columns = 4, width = 560 }):save()
