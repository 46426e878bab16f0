-- Seeded surfaces, clamped and unclamped, polynomial and rational, against Open CASCADE.
local check = require "check"
local surfaces = require "surfaces"

local peer = assert(arg[1], "give the path of the peer program")

local function describe(surface)
    local points, weights = surface:points(), surface:weights()
    local lines = {
        { surface:degree("u"), #points, table.unpack(surface:knots("u")) },
        { surface:degree("v"), #points[1], table.unpack(surface:knots("v")) },
    }
    for i, row in ipairs(points) do
        for j, p in ipairs(row) do
            lines[#lines + 1] = { p.x, p.y, p.z, weights and weights[i][j] or 1 }
        end
    end
    return lines
end

--- A list of numbers for each question.
local function ask_peer(surface, questions)
    local words, lines = {}, describe(surface)
    for _, line in ipairs(table.move(questions, 1, #questions, #lines + 1, lines)) do
        for _, word in ipairs(line) do
            words[#words + 1] = type(word) == "number" and ("%.17g"):format(word) or word
        end
    end
    local input = check.write("surface.txt", table.concat(words, " "))
    local output, status = check.run(check.quote(peer) .. " < " .. check.quote(input))
    check.equal(status, 0, output)
    local answers = {}
    for line in output:gmatch("[^\n]+") do
        answers[#answers + 1] = {}
        for word in line:gmatch("%S+") do
            table.insert(answers[#answers], tonumber(word))
        end
    end
    check.equal(#answers, #questions, "the number of answers")
    return answers
end

--- `ask(surface)` gives a question and our answer. Differences count relative to answers above 1.
local function compare(name, tolerance, count, ask)
    check.test(name, function()
        local worst = 0
        for trial = 1, 30 do
            local surface = surfaces.random { degree = trial % 5 == 0 and 7 or nil }
            local questions, ours = {}, {}
            for k = 1, count do
                questions[k], ours[k] = ask(surface, surfaces.random_parameters(surface))
            end
            for k, theirs in ipairs(ask_peer(surface, questions)) do
                local size = math.max(1, math.max(table.unpack(theirs)), -math.min(table.unpack(theirs)))
                check.near(ours[k], theirs, tolerance * size, table.concat(questions[k], " "))
                for i, value in ipairs(theirs) do
                    worst = math.max(worst, math.abs(ours[k][i] - value) / size)
                end
            end
        end
        print(("%s: within %.1e"):format(name, worst))
    end)
end

compare("derivatives up to the third each way", 1e-11, 200, function(surface, u, v)
    local ku, kv = math.random(0, 3), math.random(0, 3)
    return { "derivative", u, v, ku, kv }, surface:derivative(u, v, ku, kv)
end)

compare("normals and curvatures", 1e-11, 50, function(surface, u, v)
    local normal = surface:normal(u, v)
    return { "curvature", u, v }, { normal.x, normal.y, normal.z, surface:curvature(u, v) }
end)

compare("areas", 1e-11, 1, function(surface)
    return { "area" }, { surface:area() }
end)

-- The peer looks for perpendiculars only, so these points have one as their nearest.
check.test("nearest points of a torus", function()
    local torus, questions, ours = surfaces.torus():scale { 1, 1.3, 0.8 }, {}, {}
    for k = 1, 100 do
        local p = 3 * surfaces.random_point()
        questions[k], ours[k] = { "nearest", p:unpack() }, { (select(3, torus:nearest(p))) }
    end
    check.near(ours, ask_peer(torus, questions), 1e-10)
end)

check.done()
