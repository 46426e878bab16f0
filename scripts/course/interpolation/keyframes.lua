-- An animation curve must be a function of time; a free spline may run backwards, and the monotone one cannot.
local bt = require "batten"

local p = bt.params { time = { default = 1.3, min = 1.25, max = 2, help = "of the third close key" } }
local even = { { 0, 0 }, { 3, 0.8 }, { 6, 3 }, { 9, 3.6 } }
local close = { { 0, 0 }, { 1.2, 0.8 }, { p.time, 3 }, { 9, 3.6 } }

local function panel(caption, keys, method)
    local curve = bt.interpolate(keys, { method = method })
    local fig = bt.plot { caption = caption, xlabel = "time", ylabel = "value", xticks = { 0, 3, 6, 9 }, aspect = 0.9 }
    fig:draw(curve):dots(keys)
    local turns = curve:hodograph():solve("x", 0)
    for i = 2, #turns do
        local from, to = curve:at(turns[i - 1]).x, curve:at(turns[i]).x
        if to < from - 1e-9 then
            local band = { { from, 0 }, { to, 0 }, { to, 3.6 }, { from, 3.6 } }
            fig:polygons(band, { color = 2, width = 0, fill = true, legend = "several values at one time" })
            fig:draw(curve:segment(turns[i - 1], turns[i]), { color = 2, legend = "time runs backwards" })
        end
    end
    return fig
end

bt.panels {
    panel("even keys: a function", even, "catmull-rom"),
    panel("close keys: not a function", close, "catmull-rom"),
    panel("the monotone repair", close, "monotone"),
}:save()
