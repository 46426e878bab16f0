-- Runs one workload for batten and its peers, and judges their answers.
local exchange = require "exchange"
local shell = require "shell"

local race = {}

-- Contestants take turns for several rounds, so that a slow spell of the machine does not fall on one alone.
local ROUNDS, SECONDS_EACH, SHORTEST_BATCH = 3, 0.25, 0.005
-- A peer this many times slower than the best one gets no further turn.
local HOPELESS = 2.5

local function compiled(name)
    return shell.quote(("%s/%s"):format(os.getenv("BENCH_PEERS"), name))
end

local CONTESTANT = shell.batten .. " tests/bench/contestant.lua"
local WITHOUT_ANSWER = CONTESTANT .. " memory"
local COMMANDS = {
    batten = CONTESTANT .. " time",
    ["de Boor in Lua"] = CONTESTANT .. " lua",
    ["Open CASCADE"] = compiled("occt"),
    SISL = compiled("sisl"),
    lib2geom = compiled("lib2geom"),
    OpenSubdiv = compiled("opensubdiv"),
    SciPy = "/usr/bin/python3 tests/bench/peers/scipy_peer.py",
}

local function prepare(make, ...)
    math.randomseed(1)
    local task, inputs = make(...)
    inputs.timing = { SECONDS_EACH, SHORTEST_BATCH }
    return task, exchange.write(inputs)
end

--- How `answer` departs from `expected`, or nil if it is within `tolerance` of their largest number.
function race.fault(expected, answer, tolerance)
    if #answer ~= #expected then
        return ("found %d of %d"):format(#answer, #expected)
    end
    local size, worst, wrong = 0, 0, 0
    for i = 1, #expected do
        size = math.max(size, math.abs(expected[i]))
    end
    for i = 1, #expected do
        local difference = math.abs(answer[i] - expected[i])
        if difference ~= difference or difference > tolerance * size then
            wrong, worst = wrong + 1, math.max(worst, difference == difference and difference or math.huge)
        end
    end
    return wrong > 0 and ("%d of %d off, by up to %.2g"):format(wrong, #expected, worst) or nil
end

-- The least time of a correct answer from the peer `who`, or from any peer.
local function best_of(entries, who)
    local best = math.huge
    for i = 2, #entries do
        if not entries[i].fault and entries[i].who == (who or entries[i].who) then
            best = math.min(best, entries[i].seconds)
        end
    end
    return best
end

--- A list of {who, method, seconds, fault}, batten's first. A peer that differs from batten has a fault.
function race.run(workload)
    local task, folder = prepare(table.unpack(workload.problem))
    local entries, known, expected = {}, {}, nil
    local function judge(bytes)
        local answer = exchange.unpack(bytes)
        answer = workload.normalise and workload.normalise(answer) or answer
        expected = expected or answer
        return race.fault(expected, answer, workload.tolerance)
    end
    local function turn(who, command)
        for _, result in ipairs(exchange.run(command or COMMANDS[who], task, folder)) do
            local key = who .. result.method
            if not known[key] then
                known[key] = { who = who, method = result.method, seconds = math.huge, fault = judge(result.bytes) }
                entries[#entries + 1] = known[key]
            end
            known[key].seconds = math.min(known[key].seconds, result.seconds)
        end
    end
    for round = 1, ROUNDS do
        turn("batten", round > 1 and WITHOUT_ANSWER or nil)
        for _, who in ipairs(workload.peers) do
            if round == 1 or best_of(entries, who) <= HOPELESS * best_of(entries) then
                turn(who)
            end
        end
    end
    return entries
end

--- batten alone on a problem: its time, and the bytes that it adds to the process at its peak.
function race.alone(make, ...)
    local result = exchange.run(WITHOUT_ANSWER, prepare(make, ...))[1]
    return result.seconds, exchange.unpack(result.bytes)[1]
end

return race
