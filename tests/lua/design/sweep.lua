local check = require "check"
local program = require "program"
local expect, refuses = program.expect, program.refuses

check.write("box.lua", [[local bt = require "batten"
local p = bt.params {
    a = { default = 1, min = -100, max = 100 },
    n = { default = 2, min = 1, max = 5, integer = true },
    tip = { default = { 1, 2 } },
    word = "x",
}
io.open("runs", "a"):write("."):close()
bt.measure("product", p.a * p.n)
if p.word == "fail" then error("no, \"never\"") end
while p.word == "hang" do end
local kept = {}
while p.word == "grow" do kept[#kept + 1] = ("x"):rep(1e6) .. #kept end
if p.word == "die" then os.execute("kill -KILL $PPID") end
bt.measure("luck", math.random(1000))
]])

--- The cells of one column of a results file that has no quoted commas before it.
local function column(folder, name)
    local cells, place = {}, nil
    for line in program.read(folder .. "/results.csv"):gsub('"[^\n]-"', "_"):gmatch("[^\n]+") do
        local row = {}
        for cell in (line .. ","):gmatch("([^,]*),") do
            row[#row + 1], row[cell] = cell, #row + 1
        end
        cells[#cells + 1] = place and row[place]
        place = place or assert(row[name], name)
    end
    return cells
end

local function swept(flags, name)
    expect(0, "batten sweep box.lua -o range " .. flags)
    return table.concat(column("range", name), " ")
end

local function runs(command, status)
    expect(status or 0, ": >runs; " .. command)
    return #program.read("runs")
end

check.test("a grid has a row for each variant, the last -D running fastest", function()
    expect(0, "batten sweep box.lua -D a=0.5,-2 -D n=1:3:2 -D tip.y=7 -o grid")
    check.equal(program.read("grid/results.csv"):gsub(",%d+,ok", ",_,ok"), [[
variant,a,n,tip,word,product,luck,status,message
1,0.5,1,"{1, 7}",x,0.5,_,ok,
2,0.5,3,"{1, 7}",x,1.5,_,ok,
3,-2,1,"{1, 7}",x,-2,_,ok,
4,-2,3,"{1, 7}",x,-6,_,ok,
]])
end)

check.test("ranges hit their decimals and their ends, and stay within them", function()
    check.equal(swept("-D a=-0.3:0.3:0.1", "a"), "-0.3 -0.2 -0.1 0 0.1 0.2 0.3")
    check.equal(swept("-D a=1:0:0.4", "a"), "1 0.6 0.2")
    check.equal(swept("-D a=0:1:1/3", "a"):match("%S+$"), "1")
    check.equal(swept("-D a=0:1", "a"), "0 0.1 0.2 0.3 0.4 0.5 0.6 0.7 0.8 0.9 1")
    check.equal(swept("-D a=2:2:0.5", "a"), "2")
    check.equal(swept("-D n=4:2", "n"), "4 3 2")
    check.equal(swept("-D tip.x=0:2:1", "tip.x"), "0 1 2")
    check.equal(swept("-D 'tip=(1,2),(3,4)'", "variant"), "1 2")
    check.equal(swept("-D tip=1,2", "variant"), "1")
end)

check.test("a Latin hypercube has one sample in each stratum, and follows its seed", function()
    expect(0, "batten sweep box.lua --samples 50 -o cube")
    local strata, counts, a = {}, { 0, 0, 0, 0, 0 }, column("cube", "a")
    for i, n in ipairs(column("cube", "n")) do
        strata[math.floor((a[i] + 100) / 4) + 1], counts[tonumber(n)] = true, counts[tonumber(n)] + 1
    end
    for stratum = 1, 50 do
        assert(strata[stratum], stratum)
    end
    check.near(counts, { 10, 10, 10, 10, 10 })
    check.equal(swept("--samples 50 --seed 1 -j 1", "a"), table.concat(a, " "))
    assert(swept("--samples 50 --seed 2", "a") ~= table.concat(a, " "))
    check.equal(swept("--samples 3 -D a=0:1", "n"), "2 2 2")
end)

check.test("a variant that fails, hangs, swells or dies is a row, and the rest go on", function()
    local _, errors = expect(1, "batten sweep box.lua -D word=fail,hang,die,x -j 1 --time-limit 1 -o bad")
    check.contains(errors, "variant 1 (word = fail) failed: box.lua:10: no")
    check.equal(table.concat(column("bad", "status"), " "), "error time crash ok")
    check.contains(program.read("bad/results.csv"), ',2,,error,"box.lua:10: no, ""never"""\n')
    check.contains(program.read("bad/results.csv"), ",time,stopped at the time limit of 1 s\n")
    -- Only the variant that passed a limit gets another chance under a new one.
    check.equal(runs("batten sweep box.lua -D word=fail,hang,die,x --time-limit 0.2 -o bad", 1), 1)
    expect(1, "batten sweep box.lua -D word=grow,x -j 1 --memory-limit 300 -o bad")
    check.equal(table.concat(column("bad", "status"), " "), "memory ok")
end)

check.test("text stays text in a spreadsheet, and columns keep distinct names", function()
    check.write("text.lua", [[local bt = require "batten"
        bt.measure("status", bt.params { status = "" }.status)
        bt.measure("=x", -1)]])
    expect(0, "batten sweep text.lua -o text -D 'status==1+1,@A,-x,+x,0012,1/2,a;b,é'")
    local rows = { "variant,status (parameter),status (measure),'=x,status,message\n" }
    for i, cell in ipairs { "'=1+1", "'@A", "'-x", "'+x", "'0012", "'1/2", '"a;b"', "é" } do
        rows[i + 1] = ("%d,%s,%s,-1,ok,\n"):format(i, cell, cell)
    end
    check.equal(program.read("text/results.csv"), table.concat(rows))
end)

local THOUSAND = "batten sweep box.lua -D a=0.5:100:0.5 -D n=1:5 "

check.test("a thousand variants give the same results with any jobs, in shards, or killed half-way", function()
    expect(0, THOUSAND .. "-j 1 -o whole")
    check.equal(#column("whole", "variant"), 1000)
    expect(137, ": >runs; " .. THOUSAND .. "-j 3 -o killed & " .. program.await("[ $(wc -c <runs) -ge 400 ]")
        .. "; kill -KILL $!; wait $!")
    local resumed = runs(THOUSAND .. "-j 4 -o killed")
    assert(resumed > 0 and resumed < 610, resumed)
    check.equal(program.read("killed/results.csv"), program.read("whole/results.csv"))
    check.equal(runs(THOUSAND .. "--shard 2/3 -o parts && [ ! -e parts/results.csv ]"), 333)
    check.equal(runs(THOUSAND .. "--shard 1/3 -o parts & " .. THOUSAND .. "--shard 3/3 -o parts && wait $!"), 667)
    check.equal(program.read("parts/results.csv"), program.read("whole/results.csv"))
end)

check.test("shards from other folders merge once they are copied together", function()
    local command = "batten sweep box.lua -D n=1:5 "
    expect(0, command .. "--shard 1/2 -o here && " .. command .. "--shard 2/2 -o there && cp -R there/variants here")
    check.equal(runs(command .. "-o here"), 0)
    check.equal(table.concat(column("here", "product"), " "), "1 2 3 4 5")
end)

check.test("a changed script, module or option starts afresh, and a damaged record runs again", function()
    local command = "batten sweep outer.lua -o again -D n=1:4"
    check.write("outer.lua", "dofile 'box.lua' require 'extra'")
    check.write("extra.lua", "")
    check.equal(runs(command), 4)
    check.equal(runs(command), 0)
    check.equal(runs("truncate -s 20 again/variants/0002/.record; " .. command), 1)
    check.equal(runs("echo ' ' >>extra.lua; " .. command), 4)
    check.equal(runs("echo ' ' >>outer.lua; " .. command), 4)
    check.equal(runs(command .. " --restart"), 4)
    check.equal(runs(command .. ":2"), 2)
    check.equal(expect(0, "ls again/variants"), "0001\n0002\n")
end)

check.test("a data file counts as part of the script, unless the script wrote it", function()
    check.write("data.lua", [[dofile "box.lua"
        io.open("own.csv", "w"):write("1,", math.random(), "\n"):close()
        require("batten").read_points "own.csv"
        require("batten").read_points "given.csv"
        os.exit(0)]])
    local command = "batten sweep data.lua -j 1 -D n=1,2 -o data"
    check.equal(runs("echo 1,2 >given.csv; " .. command), 2)
    check.equal(runs("rm own.csv; " .. command), 0)
    check.equal(runs("echo 1,3 >given.csv; " .. command), 2)
    check.equal(table.concat(column("data", "message")), "")
end)

check.test("memory does not grow with the number of variants", function()
    if not io.open("/proc/self/status") or program.shell("ldd " .. check.quote(program.path)):find("san") then
        check.skip("needs /proc, and no sanitizer")
    end
    check.write("held.lua", [[local i = require("batten").params { i = 0 }.i
        if i == 300 or i == 3000 then
            os.execute("grep -h RssAnon /proc/$(cat sweeper)/status /proc/$PPID/status")
        end]])
    local command = "sh -c 'echo $$ >sweeper; exec batten sweep held.lua -j 1 -o held -D i=1:%d:1'"
    local short = expect(0, command:format(300)):match("%d+")
    local _, early_worker, long, late_worker = expect(0, command:format(3000)):match(("%D+(%d+)"):rep(4))
    assert(long - short < 400, ("the sweep held %s kB, then %s"):format(short, long))
    assert(late_worker - early_worker < 400, ("its worker held %s kB, then %s"):format(early_worker, late_worker))
end)

check.test("each variant keeps its own files, and the sheet and plots take any text", function()
    check.write("drawn.lua", [[local bt = require "batten"
        local p = bt.params { word = "", r = 1 }
        assert(p.r < 3)
        bt.write("ring.json", bt.circle({ 0, 0 }, p.r))
        bt.measure("../$x \\y", bt.read("ring.json")[1]:length())
        bt.measure("label", p.word)
        local fig = bt.figure():draw(bt.circle({ 0, 0 }, p.r))
        fig:save()
        fig:save("../up")
        fig:save("own/ring.pdf")]])
    expect(1, [[batten sweep drawn.lua -D 'word=$,<b>\' -D r=1:3:1 --dpi 40 -o drawn]])
    check.equal(program.files("drawn/variants/0002"), "drawn.png own/ring.pdf ring.json up.png")
    check.equal(expect(0, "ls drawn drawn/plots | xargs"),
        "drawn: plots results.csv sheet.png variants drawn/plots: x-y.png\n")
    check.near(tonumber(column("drawn", "../$x \\y")[2]), 4 * math.pi, 1e-9)
    expect(1, "[ -e ring.json ] || [ -e own ]")
    expect(0, "batten sweep drawn.lua -D r=1,2 -f pdf --dpi 40 -o drawn && [ -e drawn/sheet.png ]")
    check.equal(program.files("drawn/plots"), "x-y.pdf")
end)

check.test("wrong usage is refused before any variant runs", function()
    for flags, part in pairs {
        [""] = "nothing varies",
        ["-D b=1,2"] = "unknown parameter 'b'",
        ["-D n=1:9"] = "n must be a whole number from 1 to 5, got '9'",
        ["-D n=1:5:0.5"] = "needs FROM:TO:STEP in whole numbers",
        ["-D a=0:1:0"] = "cannot get from 0 to 1 in steps of 0",
        ["-D a=0:1:-1"] = "cannot get from 0 to 1",
        ["-D a=0:1:1e-300"] = "more values than the limit",
        ["-D a=0:1:1e-4 -D tip.x=0:1:1e-4"] = "above the limit of 10000000",
        ["-D a=1,,2"] = "got ''",
        ["-D a=1 -D a=2"] = "-D a is given twice",
        ["-D a=1,2 --seed 3"] = "--seed goes only with --samples",
        ["-D a=1,2 --shard 0/2"] = "from 1 to 2",
    } do
        refuses(2, "batten sweep box.lua -o none " .. flags, part)
    end
    expect(1, "[ -e none ]")
    check.write("mine/variants/0002/notes.txt", "keep")
    refuses(1, "batten sweep box.lua -D n=1:3 -o mine", "was not made by a sweep")
end)

check.done()
