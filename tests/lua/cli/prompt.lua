-- The prompt at a terminal, which util-linux's `script` provides.
local check = require "check"
local program = require "program"

--- Types each line once the screen shows the text before it, and gives the screen.
local function converse(steps, arguments)
    if select(3, program.shell("script --version")) ~= 0 then
        check.skip("no script command")
    end
    local typing = { ":" }
    for i, step in ipairs(steps) do
        local last_line = ("tail -n 1 screen | grep -q %s"):format(check.quote(step.at or "> $"))
        typing[i] = ("%s; printf %s"):format(
            program.await(("grep -q %s screen && %s"):format(check.quote(step[1]), last_line)), check.quote(step[2]))
    end
    program.expect(0, (": >screen; { %s; } | TERM=dumb XDG_STATE_HOME=$PWD/state script -qec %s /dev/null >screen")
        :format(table.concat(typing, "; "), check.quote("exec batten " .. (arguments or ""))))
    return program.read("screen")
end

check.test("Tab completes names and methods, and history outlasts the run", function()
    check.contains(converse {
        { "Ctrl-D", "c = bt.bezi\\t{ {0, 0}, {8, 6} } print(40 + 2)\\r" },
        { "^42", "c:leng\\t()\\r" },
        { "^10.0", "\\004" },
    }, "\n10.0")
    check.contains(converse { { "Ctrl-D", "\\020\\020\\r" }, { "^42", "\\004" } }, "\n42")
end)

check.test("help describes a name and exit leaves, unless they are variables", function()
    local output = program.shell("printf 'help(bt.circle)\\nquit = 41\\nquit\\nexit\\nprint(99)\\n' | batten")
    check.contains(output, "bt.circle(")
    assert(output:find("\n41\n$"), output)
end)

check.test("at a terminal a run names the figures that it saved", function()
    check.contains(converse({}, "-e 'bt.figure():save()'"), "saved output/figure.png")
end)

check.test("Ctrl-C stops a statement, and the prompt keeps its variables", function()
    local screen = converse {
        { "Ctrl-D", "kept = 6 print(1 + 1) while true do end\\r" },
        { "^2", "\\003", at = "^2" },
        { "interrupted", "kept * 7\\r" },
        { "^42", "\\004" },
    }
    check.contains(screen, "stdin:1: interrupted")
    check.contains(screen, "\n42")
end)

check.done()
