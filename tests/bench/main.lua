-- Runs the benchmarks that the arguments name, or all of them, and prints their tables.
local growth = require "growth"
local race = require "race"
local report = require "report"
local shell = require "shell"

local USAGE = [[
usage: ./dev bench [--write | NAME...]
  --write  run everything, then rewrite the tables of docs/performance.md and README.md, and the chart
  NAME     run only the benchmarks whose names start so:
]]

local results = { ratios = {}, growth = {}, memory = {} }
local benchmarks = {}

local function add(items, section, run)
    for _, item in ipairs(items) do
        benchmarks[#benchmarks + 1] = { name = item.name, item = item, rows = results[section], run = run }
    end
end

local function run_workload(workload)
    return report.row(workload, (workload.run or race.run)(workload))
end

add(require "workloads", "ratios", run_workload)
add(require "processes", "ratios", run_workload)
add(growth.cases, "growth", growth.run)
add(growth.bounds, "memory", function(bound)
    local bytes, allowed = bound.run()
    return { title = bound.title, rule = bound.rule, bytes = bytes, allowed = allowed }
end)

local function refuse()
    io.stderr:write(USAGE)
    for _, benchmark in ipairs(benchmarks) do
        io.stderr:write("           ", benchmark.name, "\n")
    end
    os.exit(2)
end

local function choose(prefixes)
    local chosen = {}
    for _, prefix in ipairs(prefixes) do
        local before = #chosen
        for _, benchmark in ipairs(benchmarks) do
            chosen[#chosen + 1] = benchmark.name:sub(1, #prefix) == prefix and benchmark or nil
        end
        if #chosen == before then
            refuse()
        end
    end
    return chosen
end

local function write_docs(blocks)
    require("chart")(results.ratios):save("docs/images/performance.png")
    blocks.chart = "![Each ratio beside its targets](images/performance.png)"
    blocks.headlines = report.headlines(results.ratios)
    for _, path in ipairs { "docs/performance.md", "README.md" } do
        if os.rename(path, path) then
            shell.write(path, report.fill(shell.read(path), blocks))
        end
    end
end

local words = { ... }
if words[1] == "--" then
    table.remove(words, 1)
end
local write = #words == 1 and words[1] == "--write"
local failures = {}
for _, benchmark in ipairs((write or #words == 0) and benchmarks or choose(words)) do
    io.stderr:write("bench: ", benchmark.name, "\n")
    local ok, row = pcall(benchmark.run, benchmark.item)
    if ok then
        table.insert(benchmark.rows, row)
    end
    if not ok or row.workload and not row.ratio then
        failures[#failures + 1] = ("%s: %s"):format(benchmark.name, ok and row.verdict or row)
    end
end

local blocks = { hardware = report.hardware() }
print(blocks.hardware)
for _, name in ipairs { "peers", "ratios", "growth", "memory" } do
    local rows = results[name] or results.ratios
    blocks[name] = report[name](rows)
    io.write(#rows > 0 and "\n" .. blocks[name] .. "\n" or "")
end
-- A missed target is a result. A run that broke, or an answer that nothing confirms, is not.
if #failures > 0 then
    local consequence = write and ", so the docs are unchanged" or ""
    io.stderr:write("bench: failed", consequence, ":\n  ", table.concat(failures, "\n  "), "\n")
    os.exit(1)
elseif write then
    write_docs(blocks)
end
