-- How the benchmarks judge and show results. Nothing is timed here.
local check = require "check"

package.path = os.getenv("BATTEN_SOURCE") .. "/tests/bench/?.lua;" .. package.path
local exchange = require "exchange"
local race = require "race"
local report = require "report"

local WORKLOAD = { name = "sorted", title = "Job", reach = 8, aim = 15 }

local function row(...)
    return report.row(WORKLOAD, { { who = "batten", seconds = 1 }, ... })
end

check.test("an answer that is short, off or NaN has a fault", function()
    check.equal(race.fault({ 1, 100 }, { 1 + 1e-9, 100 }, 1e-10), nil)
    check.equal(race.fault({ 1, 100 }, { 1 }, 1e-10), "found 1 of 2")
    check.equal(race.fault({ 1, 100 }, { 1.5, 100 }, 1e-10), "1 of 2 off, by up to 0.5")
    check.contains(race.fault({ 1, 100 }, { 0 / 0, 100 }, 1e-10), "1 of 2 off")
end)

check.test("the ratio is to the fastest correct peer, and a wrong one gets no time", function()
    local result = row({ who = "A", method = "a", seconds = 2, fault = "found 1 of 2" },
        { who = "B", method = "b", seconds = 30 }, { who = "C", method = "c", seconds = 9 })
    check.equal(result.peer.who, "C")
    check.equal(result.verdict, "reached")
    assert(report.peers({ result }):find("| A +| a +| %*%*wrong%*%*: found 1 of 2 |"))
    check.equal(row({ who = "A", seconds = 20, fault = "found 1 of 2" }).ratio, nil)
    check.equal(row({ who = "A", seconds = 15 }).verdict, "aim met")
end)

check.test("a narrow miss is shown as a miss", function()
    assert(report.ratios({ row { who = "A", seconds = 7.99 } }):find("| 7%.9x +| 8x +| 15x +| %*%*missed%*%* |"))
end)

check.test("tables replace only what stands between their marks", function()
    local page = report.fill("a\n<!-- bench x -->\nold\n<!-- end -->\nb", { x = "100%" })
    check.equal(page, "a\n<!-- bench x -->\n\n100%\n\n<!-- end -->\nb")
    check.equal(report.fill(page, { x = "100%" }), page)
end)

check.test("numbers survive the exchange", function()
    local numbers = {}
    for i = 1, 2500 do
        numbers[i] = i / 7
    end
    check.near(exchange.unpack(exchange.pack(numbers)), numbers, 0)
end)

check.done()
