-- An animation curve must be a function of time; a free spline may run backwards, and the monotone one cannot.
local bt = require "batten"

local even = { { 0, 0 }, { 2.5, 0.5 }, { 5, 3 }, { 7.5, 4 }, { 10, 4.2 } }
local close = { { 0, 0 }, { 4.7, 0.5 }, { 5, 3 }, { 5.3, 4 }, { 10, 4.2 } }

local function panel(caption, keys, method)
    local curve = bt.interpolate(keys, { method = method })
    local fig = bt.plot { caption = caption, xlabel = "time", ylabel = "value", aspect = 0.9 }
    fig:draw(curve):dots(keys)
    local turns = curve:hodograph():solve("x", 0)
    for i = 2, method == "monotone" and 0 or #turns, 2 do
        fig:draw(curve:segment(turns[i - 1], turns[i]), { color = "red", width = "thick", legend = "time runs backwards" })
    end
    return fig
end

bt.panels {
    panel("evenly timed keys: a function of time", even, "catmull-rom"),
    panel("keys close in time: not a function", close, "catmull-rom"),
    panel("the monotone repair", close, "monotone"),
}:save()
