local check = require "check"
local program = require "program"
local expect, refuses = program.expect, program.refuses

check.test("-e has bt loaded, and chunks run in order", function()
    check.equal(expect(0, [[batten -e 'v = bt.vec(1, 2)' -e 'print(v.y)']]), "2.0\n")
    check.equal(expect(0, [[batten -e '']]), "")
end)

check.test("a script gets its arguments, less batten's own options", function()
    check.write("args.lua", [[print(arg[0], #arg, table.concat({ ... }, "|"))]])
    check.equal(expect(0, "batten args.lua a 'b c' -x --fast -file -3"), "args.lua\t6\ta|b c|-x|--fast|-file|-3\n")
    check.equal(expect(0, "batten --dpi=90 args.lua a -o out -- -o --help"), "args.lua\t3\ta|-o|--help\n")
    check.equal(expect(0, [[echo 'print(arg[0], ...)' | batten - a]]), "-\ta\n")
end)

check.test("a shebang line and a byte order mark keep the line numbers", function()
    check.write("tool", "#!/usr/bin/env batten\nprint(...)\nerror('here')\n")
    local output, errors = expect(1, "chmod +x tool && ./tool x")
    check.equal(output .. errors, "x\n./tool:3: here\n")
    check.write("marked.lua", "\xEF\xBB\xBFprint(1)\r\nerror('there')\r\n")
    refuses(1, "batten marked.lua", "marked.lua:2: there")
    check.write("wide.lua", "\xFF\xFEx\0=\0001\0")
    refuses(1, "batten wide.lua", "wide.lua: the script is in UTF-16")
end)

check.test("modules are found beside the script, from any folder and through a link", function()
    check.write("lib/shape.lua", "return 7")
    check.write("lib/parts/init.lua", "return 8")
    check.write("lib/main.lua", [[print(require "shape" + require "parts")]])
    check.equal(expect(0, "batten lib/main.lua && ln -s lib/main.lua link.lua && batten link.lua"), "15\n15\n")
end)

check.test("errors give the whole path, the line and the user's calls", function()
    local path = ("long-folder-name/"):rep(6) .. "deep.lua"
    check.write(path, "local function f()\n  return nil + 1\nend\nf()\n")
    local _, errors = expect(1, "batten " .. path)
    check.equal(errors, path .. ":2: attempt to perform arithmetic on a nil value\n  called from " .. path .. ":4\n")
    check.write(path, "\nx = = 1")
    refuses(1, "batten " .. path, path .. ":2: unexpected symbol")
    refuses(1, "batten -e 'error {}'", "(command line):1: the script raised an error with a table value")
    refuses(1, "batten -e 'local function f() return 1 + f() end f()'", "stack overflow")
    check.write("binary.lua", string.dump(function() end))
    refuses(1, "batten binary.lua", "binary.lua: attempt to load a binary chunk")
end)

check.test("wrong usage has status 2 and names the cause", function()
    refuses(2, "batten --ouput x -e ''", "did you mean '--output'")
    refuses(2, "batten -o", "-o needs a value")
    refuses(2, "batten -f png,jpg -e ''", "unknown format 'jpg'")
    refuses(2, "batten --dpi 0 -e ''", "--dpi needs a number from 1 to 10000")
    refuses(2, "batten -j 1.5 -e ''", "needs a whole number")
    refuses(2, "batten --time-limit nan -e ''", "--time-limit needs a number")
    refuses(2, "batten -D x -e ''", "-D needs NAME=VALUE")
    refuses(2, "batten --samples 3 -e ''", "--samples goes only with `batten sweep`")
    refuses(2, "batten missing.lua", "cannot open missing.lua: No such file")
    refuses(2, "batten -o figure.pdf -e ''", "names a folder, not a file; -f pdf")
    refuses(2, "batten figure x", "did you mean 'figures'")
    refuses(2, "batten .", "cannot read .: Is a directory")
end)

check.test("--help and --version go to standard output", function()
    check.contains(expect(0, "batten --help"), "--memory-limit MB")
    check.contains(expect(0, "batten sweep -h"), "--shard I/N")
    check.contains(expect(0, "batten --version"), "batten " .. require("batten").version)
end)

check.test("--help, the man page and the manual name every option", function()
    local help, man = expect(0, "batten --help"), check.read(check.source .. "/docs/batten.1"):gsub("\\%-", "-")
    local manual = check.read(check.source .. "/docs/command-line.md") .. check.read(check.source .. "/docs/design.md")
    local count = 0
    for flag in check.read(check.source .. "/lua/batten/cli/options.lua"):gmatch('%["(%-%-[%a-]+)"%]') do
        count = count + 1
        assert(help:find(flag, 1, true) and man:find(flag, 1, true) and manual:find(flag, 1, true), flag)
    end
    assert(count > 20)
end)

check.test("os.exit gives its status, after pending output", function()
    check.equal(expect(7, [[batten -e 'io.write("a") pcall(os.exit, 7) print("b")']]), "a")
    expect(1, "batten -e 'os.exit(false)'")
    expect(0, "batten -e 'os.exit()'")
end)

check.test("a closed pipe ends the script quietly; a failed write is an error", function()
    local output, errors = expect(0, [[trap '' PIPE; batten -e 'while true do print(1) end' | head -n 1]])
    check.equal(output .. errors, "1\n")
    refuses(1, "batten -e 'print(1)' >/dev/full", "cannot write to standard output")
    refuses(1, "batten -e 'io.write(1) os.exit(0)' >&-", "cannot write to standard output")
end)

check.test("random numbers are the same in every run", function()
    check.equal(expect(0, "batten -e 'print(math.random())'"), (expect(0, "batten -e 'print(math.random())'")))
end)

check.test("coroutines behave as in stock Lua", function()
    check.write("threads.lua", [[
        local f = coroutine.wrap(function(...)
            local _ <close> = setmetatable({}, { __close = function(_, e) print("closed", e) end })
            print(coroutine.yield(...))
            error("late")
        end)
        print(f(1, nil, 3))
        print(pcall(function() f(4, 5) end))
        print(pcall(f))
        print(pcall(coroutine.wrap(error), 12))
        print(coroutine.resume(coroutine.running()))
        local function nest(n) return n == 0 and 0 or 1 + coroutine.wrap(nest)(n - 1) end
        print(nest(60))
    ]])
    check.equal(expect(0, "batten threads.lua"), (expect(0, "lua5.4 threads.lua")))
end)

check.test("the prompt shows values, keeps locals and survives errors", function()
    check.write("typed", "local a = 2\na + 1, 'x'\nfor i = 1, 2 do\nprint(i)\nend\nerror('no')\n{ 1, { b = 'c' } }\n")
    local output, errors = expect(1, "batten <typed")
    check.equal(output, '3\tx\n1\n2\n{1, {b = "c"}}\n')
    check.equal(errors, "stdin:1: no\n")
    check.equal(expect(0, "echo y | batten -i -e 'y = 5'"), "5\n")
    refuses(1, "echo 'f(' | batten", "near <eof>")
end)

check.done()
