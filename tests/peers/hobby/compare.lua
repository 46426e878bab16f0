-- Writes seeded paths as an Asymptote program, and compares the control points that it prints.
local bt = require "batten"
local check = require "check"
local curves = require "curves"

local function pair(point)
    return ("(%.17g,%.17g)"):format(point[1], point[2])
end

local function guide(points, options)
    local nodes = {}
    for i, point in ipairs(points) do
        nodes[i] = pair(point)
    end
    if options.closed then
        nodes[#nodes + 1] = "cycle"
    else
        local curl = ("{curl %.17g}"):format(options.curl or 1)
        nodes[1] = nodes[1] .. (options.tangents and "{" .. pair(options.tangents[1]) .. "}" or curl)
        nodes[#nodes] = (options.tangents and "{" .. pair(options.tangents[2]) .. "}" or curl) .. nodes[#nodes]
    end
    return table.concat(nodes, ("..tension %.17g .."):format(options.tension))
end

local PROGRAM = [[
void show(path p) {
  for (int i = 0; i < length(p); ++i)
    for (pair z : new pair[] {postcontrol(p, i), precontrol(p, i + 1)})
      write(string(z.x, 17) + " " + string(z.y, 17));
}
]]

check.test("open, closed, tense, curled and directed paths", function()
    local program, handles = { PROGRAM }, {}
    for trial = 1, 400 do
        local points = curves.random_points(math.random(2, 12), 2)
        local options = {
            method = "hobby",
            tension = trial % 3 == 0 and 0.75 + 2 * math.random() or 1,
            closed = trial % 4 == 0 and #points > 2,
            curl = trial % 4 == 1 and 5 * math.random() or nil,
            tangents = trial % 4 == 2 and curves.random_points(2, 2) or nil,
        }
        program[#program + 1] = ("show(%s);"):format(guide(points, options))
        for _, piece in ipairs(bt.interpolate(points, options):beziers()) do
            table.move(piece:points():list(), 2, 3, #handles + 1, handles)
        end
    end
    local output, status = check.run("asy -noV " .. check.quote(check.write("paths.asy", table.concat(program, "\n"))))
    assert(status == 0, output)
    local count, worst = 0, 0
    for x, y in output:gmatch("(%S+) (%S+)\n") do
        count = count + 1
        local expected = bt.vec(tonumber(x), tonumber(y))
        check.near(handles[count], expected, 1e-10, "control point " .. count)
        worst = math.max(worst, (handles[count] - expected):length())
    end
    check.equal(count, #handles)
    print(("%d control points within %.1e"):format(count, worst))
end)

check.done()
