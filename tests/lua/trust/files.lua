-- Whatever stops a run, each file is the older one or the whole new one.
local check = require "check"
local program = require "program"

check.write("in/shape.lua", [[
local bt = require "batten"
local n = bt.params { n = tonumber(os.getenv("N")), k = 1 }.n
local points = {}
for i = 1, 400 do points[i] = { i, math.sin(i * n) * 100 } end
local curve, name = bt.interpolate(points), arg[1]
local fig = bt.figure { width = 150 }:draw(curve)
for i = 1, 60 do bt.measure("a long name for measure " .. i, i / n) end
print(("text"):rep(2000))
repeat
    if not name or name:find("^out/figure") then
        fig:save(name)
    elseif name:find("gif$") then
        bt.pages { fig, fig:copy():dots(points) }:save(name)
    else
        bt.write(name, name:find("st[le]") and bt.surface.extrude(curve, 1) or curve)
    end
until not (name and os.getenv("ENDLESS"))
]])

local JOBS = { "figures in -o out -j 1", "sweep in/shape.lua -D k=1,2 -o out -j 1" }
for name in ("figure.png figure.svg figure.pdf pages.gif a.svg a.dxf a.json a.csv a.obj a.stl a.step"):gmatch("%S+") do
    JOBS[#JOBS + 1] = "in/shape.lua out/" .. name
end

local function snapshot()
    local files = {}
    for name in program.shell("find out -type f"):gmatch("[^\n]+") do
        files[name] = program.read(name)
    end
    return files
end

-- Root obeys permissions once it gives up the right to override them.
local OBEDIENT = check.run("id -u") == "0\n" and "setpriv --bounding-set=-dac_override " or ""

-- Stops the program again and again, to catch it with a file open.
local KILL = [[ENDLESS=1 batten %s >/dev/null & n=0
    until kill -STOP $! && ls -l /proc/$!/fd | grep -q '/out/' || [ $n -gt 25 ]; do
        kill -CONT $!; n=$((n+1)); sleep 0.01
    done; kill -KILL $!; wait $!]]

local HAZARDS = {
    { "a full disk", "ulimit -f 2; batten %s >/dev/null", "File too large" },
    { "an unwritable folder", "chmod -R a-w out; " .. OBEDIENT .. "batten %s", "Permission denied" },
    { "a killed process", KILL },
    { "a closed pipe", "batten %s 2>&1 | true" },
}

for _, job in ipairs(JOBS) do
    local old, new, begun
    check.test(job .. " runs", function()
        program.expect(0, ("rm -rf out old; N=1 batten %s && cp -a out old"):format(job))
        old = snapshot()
        program.expect(0, "N=2 batten " .. job)
        new = snapshot()
        assert(next(old) and next(new))
        if job:find("^sweep") then
            -- A sweep writes its index twice: as it begins, and when it has summed up. One shard only begins.
            program.expect(0, "rm -rf out; N=2 batten " .. job .. " --shard 1/2")
            begun = program.read("out/variants/.sweep")
        end
    end)
    for _, hazard in ipairs(new and HAZARDS or {}) do
        local name, command, cause = table.unpack(hazard)
        check.test(job .. " and " .. name, function()
            if command:find("setpriv") and select(2, check.run(OBEDIENT .. "true")) ~= 0 then
                check.skip("root cannot give up its rights")
            end
            -- Messages go to a pipe, since a file of them would count against the disk.
            local output, _, status = program.shell(
                ("rm -rf out; cp -a old out; export N=2; (%s) 2>&1"):format(command:format(job)))
            program.expect(0, "chmod -R u+w out")
            if cause then
                check.equal(status, 1, "the exit status")
                check.contains(output, cause)
            end
            local left, whole = snapshot(), {}
            for _, bytes in pairs(new) do
                whole[bytes] = true
            end
            for path, bytes in pairs(left) do
                local known = bytes == old[path] or whole[bytes] or bytes == begun
                assert(known, path .. " is neither the older file nor the new one")
            end
            for path in pairs(old) do
                assert(left[path] or not new[path], path .. " is lost")
            end
        end)
    end
end

check.test("a device that is full is an error", function()
    program.expect(0, "mkdir -p out")
    for name in ("figure.png figure.svg figure.pdf pages.gif a.dxf a.stl"):gmatch("%S+") do
        program.expect(0, "ln -sf /dev/full out/" .. name)
        program.refuses(1, "N=1 batten in/shape.lua out/" .. name, "No space left")
    end
end)

check.done()
