-- A teapot in four parts: two surfaces of revolution, and two tubes that pass through the wall.
local bt = require "batten"

-- Each section is { x, z, the radius within the xz plane, the radius across it }.
local function tube(sections)
    local grid = {}
    for i, section in ipairs(sections) do
        local x, z, within, across = table.unpack(section)
        local before, after = sections[i - 1] or section, sections[i + 1] or section
        local normal = bt.vec(before[2] - after[2], 0, after[1] - before[1]):unit()
        grid[i] = {}
        for j = 1, 8 do
            local angle = j * math.pi / 4
            grid[i][j] = bt.vec(x, -across * math.sin(angle), z) + normal * within * math.cos(angle)
        end
    end
    return bt.surface.bspline(grid, { closed = "v" })
end

local wall = bt.bspline {
    { 0, 0 }, { 0.6, 0 }, { 1.15, 0 }, { 1.2, 0.05 }, { 1.1, 0.2 }, { 1.75, 0.45 }, { 2.15, 1.25 },
    { 1.8, 2.05 }, { 1.05, 2.35 }, { 1.1, 2.52 }, { 0.98, 2.55 }, { 0.92, 2.4 },
}
local dome = bt.bspline {
    { 0.97, 2.44 }, { 0.85, 2.68 }, { 0.35, 2.78 }, { 0.06, 2.82 }, { 0.12, 3 }, { 0.34, 3.12 }, { 0.2, 3.3 },
    { 0, 3.3 },
}

return {
    body = bt.surface.revolve(wall),
    lid = bt.surface.revolve(dome),
    spout = tube {
        { 1.45, 0.95, 0.55, 0.55 }, { 2.2, 0.95, 0.5, 0.48 }, { 2.75, 1.4, 0.3, 0.3 }, { 2.8, 2, 0.2, 0.22 },
        { 3.05, 2.4, 0.16, 0.18 }, { 3.3, 2.55, 0.17, 0.2 },
    },
    handle = tube {
        { -1.35, 1.85, 0.15, 0.24 }, { -2.05, 2.2, 0.12, 0.2 }, { -3, 2.4, 0.12, 0.2 }, { -3.3, 1.5, 0.12, 0.18 },
        { -2.5, 0.8, 0.1, 0.16 }, { -1.5, 0.7, 0.15, 0.22 },
    },
}
