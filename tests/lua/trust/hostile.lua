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

check.done()
