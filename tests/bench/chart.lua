-- A bar for each ratio on a logarithmic scale, with marks at its targets.
local bt = require "batten"
local report = require "report"

local function bar(ratio, y)
    return { { 1, y - 0.3 }, { ratio, y - 0.3 }, { ratio, y + 0.3 }, { 1, y + 0.3 } }
end

--- Rows that only have to keep up with their peer are left to the table.
return function(rows)
    local shown, names, reaches, aims, largest, least = {}, {}, {}, {}, 1, 1
    for _, row in ipairs(rows) do
        if row.ratio and row.workload.aim then
            table.insert(shown, 1, row)
            largest, least = math.max(largest, row.ratio, row.workload.aim), math.min(least, row.ratio)
        end
    end
    for y, row in ipairs(shown) do
        names[y], reaches[y], aims[y] = { y, row.workload.title }, { row.workload.reach, y }, { row.workload.aim, y }
    end
    local plot = bt.plot {
        width = "17cm", aspect = 0.7, log = "x", grid = "x", yticks = names, xticks = { 1, 2, 5, 10, 20, 50, 100 },
        view = { x = { least, 5 * largest }, y = { 0.3, #shown + 0.7 } },
        xlabel = "times as fast as the fastest correct peer",
    }
    for y, row in ipairs(shown) do
        local fill = row.met and "blue" or "red"
        plot:polygons(bar(row.ratio, y), nil, { color = false, fill = fill, fill_opacity = 0.55 })
        local text = ("%s %s%s"):format(report.times(row.ratio), row.peer.who, row.met and "" or ", missed")
        plot:label(text, { 1.04 * math.max(row.ratio, row.workload.aim), y }, { side = "right", halo = true })
    end
    plot:dots(reaches, { color = "ink", marker = "diamond", legend = "reach" })
    return plot:dots(aims, { color = "ink", open = true, legend = "aim" })
end
