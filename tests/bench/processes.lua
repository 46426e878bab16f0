-- Whole processes, timed by the wall clock. Each `run` gives entries like those of race.run().
local shell = require "shell"

local function best_seconds(folder, command, options)
    local timer = ("hyperfine -N --style none --export-json times.json %s %s"):format(options, shell.quote(command))
    -- Its warnings of outliers do not matter to the best time.
    shell.run(("cd %s && %s 2>errors || { cat errors >&2; false; }"):format(shell.quote(folder), timer))
    return assert(tonumber(shell.read(folder .. "/times.json"):match('"min":%s*([^,%s]+)')))
end

-- The PDF must hold the four labels as text.
local function labelled_cubic(who, method, command, runs)
    local folder = shell.empty_folder("cubic")
    local seconds = best_seconds(folder, command, "--warmup 1 --runs " .. runs)
    local text = shell.run(("pdftotext %s/cubic.pdf -"):format(shell.quote(folder)))
    local labelled = text:find("0") and text:find("1") and text:find("2") and text:find("3")
    return { who = who, method = method, seconds = seconds, fault = not labelled and "labels are missing" or nil }
end

local function asymptote()
    local command = "asy -noV -f pdf -o cubic " .. shell.source("tests/bench/cubic/cubic.asy")
    return labelled_cubic("Asymptote", "asy", command, 10)
end

local function pdf()
    return {
        labelled_cubic("batten", "Lua", shell.batten .. " " .. shell.source("tests/bench/cubic/cubic.lua"), 100),
        asymptote(),
        labelled_cubic("matplotlib", "Figure", "/usr/bin/python3 " .. shell.source("tests/bench/cubic/cubic.py"), 10),
    }
end

local function start_up()
    local folder, options = shell.empty_folder("start-up"), "--warmup 20 --runs 1000"
    return {
        { who = "batten", seconds = best_seconds(folder, shell.batten .. " -e ''", options) },
        { who = "lua5.4", seconds = best_seconds(folder, "lua5.4 -e ''", options) },
    }
end

local function course()
    local folder, scripts = shell.empty_folder("course"), shell.source("scripts/course")
    local command = ("%s figures %s -j 2 -f png,svg,pdf -o figures"):format(shell.batten, scripts)
    local seconds = best_seconds(folder, command, "--runs 3 --prepare 'rm -rf figures'")
    local peer = asymptote()
    return { { who = "batten", seconds = seconds }, { who = "Asymptote x 10", seconds = 10 * peer.seconds } }
end

return {
    { name = "pdf", title = "One labelled cubic to PDF", reach = 12, aim = 30, run = pdf },
    { name = "course", title = "The course in three formats", reach = 1, run = course },
    { name = "start-up", title = "Start-up", reach = 1 / 3, run = start_up },
}
