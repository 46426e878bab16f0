local check = require "check"
local program = require "program"
local expect, refuses = program.expect, program.refuses

local ENDLESS = {
    plain = "while true do end",
    pcall = "while true do pcall(function() while true do end end) end",
    xpcall = "while true do xpcall(function() while true do end end, function() return 1 end) end",
    coroutine = "while true do coroutine.resume(coroutine.create(function() while true do end end)) end",
    wrap = "while true do pcall(coroutine.wrap(function() while true do end end)) end",
    c = "string.find(('a'):rep(60), ('a*'):rep(20) .. 'b')",
}

for name, code in pairs(ENDLESS) do
    check.test("the time limit stops a loop in " .. name, function()
        check.write("endless.lua", "print('begun')\n" .. code .. "\nprint('after')")
        local output, errors = expect(1, "batten --time-limit 0.1 endless.lua")
        check.equal(output .. errors, "begun\nendless.lua:2: stopped at the time limit of 0.1 s\n")
    end)
end

check.test("the time limit stops a finaliser", function()
    refuses(1, "batten --time-limit 0.1 -e 'x = setmetatable({}, { __gc = function() while true do end end })'",
        "time limit")
end)

check.test("limits leave a modest script alone", function()
    check.equal(expect(0, "batten --time-limit 60 --memory-limit 900 -e 'for _ = 1, 1e5 do x = {} end'"), "")
end)

check.test("the memory limit counts Lua's memory and the kernel's, and cannot be caught", function()
    for _, grow in ipairs { "('x'):rep(1e6) .. #kept", "bt.linspace(0, 1, 1e6)", "('x'):rep(1e9)" } do
        check.write("greedy.lua", ([[local bt, kept = require "batten", {}
            for _ = 1, 3000 do pcall(function() kept[#kept + 1] = %s end) end]]):format(grow))
        refuses(1, "batten --memory-limit 100 greedy.lua", "greedy.lua:2: stopped at the memory limit of 100 MB")
    end
end)

local function interrupted(code)
    check.write("slow.lua", [[local _ <close> = setmetatable({}, { __close = function() io.write("closed") end })
        io.open("ready", "w"):close() ]] .. code)
    return expect(130, "rm -f ready; batten slow.lua & " .. program.await("[ -e ready ]") .. "; kill -INT $!; wait $!")
end

check.test("Ctrl-C unwinds the script, and ends the program by the signal", function()
    for _, name in ipairs { "plain", "pcall", "wrap" } do
        local output, errors = interrupted(ENDLESS[name])
        check.equal(output .. errors, "closedslow.lua:2: interrupted\n")
    end
    check.contains(select(2, interrupted(ENDLESS.c)), "slow.lua:2: interrupted")
end)

check.done()
