-- An animation curve must be a function of time; a free spline may run backwards, and the monotone one cannot.
local bt = require "batten"

local even = { { 0, 0 }, { 2.5, 0.8 }, { 5, 2.4 }, { 7.5, 3 }, { 10, 4.2 } }
local close = { { 0, 0 }, { 0.8, 0.8 }, { 1, 2.4 }, { 9.8, 3 }, { 10, 4.2 } }

local function panel(caption, keys, method)
    local curve = bt.interpolate(keys, { method = method })
    local fig = bt.plot { caption = caption, xlabel = "time", ylabel = "value", aspect = 0.9 }
    fig:draw(curve):dots(keys)
    local turns = { 0, table.unpack(curve:hodograph():solve("x", 0)) }
    turns[#turns + 1] = #keys - 1
    for i = 2, #turns do
        if curve:at(turns[i]).x < curve:at(turns[i - 1]).x - 1e-9 then
            fig:draw(curve:segment(turns[i - 1], turns[i]), { color = "red", legend = "time runs backwards" })
        end
    end
    return fig
end

bt.panels {
    panel("even keys: a function", even, "catmull-rom"),
    panel("close keys: not a function", close, "catmull-rom"),
    panel("the monotone repair", close, "monotone"),
}:save()
