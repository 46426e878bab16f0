local check = require "check"
local program = require "program"
local expect, refuses = program.expect, program.refuses

check.test("a script that fails, hangs or dies does not stop the rest", function()
    check.write("mixed/a.lua", "error('broken')")
    check.write("mixed/b.lua", "while true do end")
    check.write("mixed/c.lua", "os.execute('kill -KILL $PPID')")
    check.write("mixed/deep/d.lua", "print('fine')")
    check.write("mixed/_module.lua", "error('not a script')")
    local output, errors = expect(1, "batten figures mixed -j 2 --time-limit 1 -o out")
    check.equal(output, "fine\n")
    check.contains(errors, "a failed: mixed/a.lua:1: broken")
    check.contains(errors, "b failed: mixed/b.lua:1: stopped at the time limit")
    check.contains(errors, "c failed: the script's process ended with signal 9")
    check.contains(errors, "4/4 scripts, 3 failed")
    check.contains(program.read("out/index.html"), '<pre class="failure">mixed/a.lua:1: broken</pre>')
end)

check.test("scripts in one worker share nothing", function()
    check.write("apart/a.lua", "print(leak, math.random(1000)) leak = 1 string.leak = 2")
    check.write("apart/b.lua", "print(leak or string.leak, math.random(1000))")
    local first, second = expect(0, "batten figures apart -j 1"):match("(.*)\n(.*)\n")
    check.equal(first, second)
end)

check.test("scripts run side by side", function()
    for name, other in pairs { a = "b", b = "a" } do
        check.write("pair/" .. name .. ".lua", ("io.open('%s.up', 'w') until_up = '%s.up'"):format(name, other)
            .. " repeat os.execute('sleep 0.01') until io.open(until_up)")
    end
    expect(0, "batten figures pair -j 2 --time-limit 60")
end)

check.test("a setting goes to the scripts that declare it", function()
    check.write("set/a.lua", "print(require('batten').params { u = 1 }.u)")
    check.write("set/b.lua", "")
    check.equal(expect(0, "batten figures set -D u=3"), "3\n")
    refuses(2, "batten figures set -D v=3", "unknown parameter 'v'")
end)

check.test("Ctrl-C ends the workers too", function()
    check.write("slow/a.lua", "os.execute('echo $PPID >worker.tmp; mv worker.tmp worker') while true do end")
    expect(130, "batten figures slow & " .. program.await("[ -e worker ]") .. "; kill -INT $!; wait $!")
    expect(1, "kill -0 $(cat worker)")
end)

check.test("wrong paths are wrong usage", function()
    refuses(2, "batten figures", "needs a script or folder")
    refuses(2, "batten figures nowhere", "cannot open nowhere")
    refuses(2, "mkdir empty; batten figures empty", "no scripts under empty")
    refuses(2, "batten figures set/a.lua slow/a.lua", "would both write 'a'")
end)

check.done()
