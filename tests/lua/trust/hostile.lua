-- Every exported function and method, with bad input. tests/support/hostile/calls.lua runs other seeds.
local check = require "check"
local program = require "program"

check.test("each call gives a finite result or a proper error", function()
    local calls = check.quote(package.searchpath("hostile.calls", package.path))
    local output, errors, status = program.shell("batten --time-limit 280 " .. calls .. " 1 1")
    assert(status == 0, ("%s%s\nin %s"):format(output, errors:sub(-6000), program.read("last-call"):match("[^\n]*")))
    local functions = output:match("^(%d+) functions, %d+ calls, 0 faults\n$")
    assert(functions and tonumber(functions) > 200, output)
end)

check.test("a finaliser that runs after a picture's own gets an error", function()
    for _, call in ipairs { "fig:save()", "scene:save()", "scene:sight { 0, 0, 0 }", "scene:project { 0, 0, 0 }" } do
        check.write("late.lua", ([[local bt, fig, scene = require "batten"
            late = setmetatable({}, { __gc = function() print(pcall(function() return %s end)) end })
            fig, scene = bt.figure { title = "a" }, bt.scene():draw(bt.surface.extrude(bt.circle({ 0, 0 }, 1), 1))
            fig:save() scene:lines()]]):format(call))
        local output = program.expect(0, "batten late.lua")
        assert(output:find("^false\tlate.lua:2: .* has .*been f"), output)
    end
end)

check.done()
