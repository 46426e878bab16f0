-- The server of `batten live`, through curl. tests/peers/live drives the page in a browser.
local check = require "check"
local program = require "program"
local expect, refuses = program.expect, program.refuses

local SCRIPT = [[-- A <b>line</b>.
local bt = require "batten"
local p = bt.params { u = { default = 0.5, min = 0, max = 1 }, tip = { 3, 1 }, word = "x" }
while p.word == "hang" do end
bt.measure("size", p.u * require "factor")
local fig = bt.figure()
fig:draw(bt.line({ 0, 0 }, p.tip))
fig:dots { p.tip }
fig:save()
bt.write("line.json", bt.line({ 0, 0 }, p.tip))
]]
check.write("line.lua", SCRIPT)
check.write("factor.lua", "return 4")

local id = expect(0, "mkdir tmp; TMPDIR=tmp batten live line.lua --time-limit 2 >address 2>log & echo $!; "
    .. program.await("grep -q batten: log || grep -q Open log")):match("%d+")
if program.read("log"):find("this build has no") then
    check.done()
end
local address, port = program.read("address"):match("^(http://127%.0%.0%.1:(%d+))/\n$")

local function curl(path, flags)
    return ("curl -s --noproxy '*' --path-as-is -m 60 -w '%%{http_code}' %s %s%s"):format(flags or "", address, path)
end

local function request(status, path, flags)
    local reply = expect(0, curl(path, flags))
    check.equal(tonumber(reply:sub(-3)), status, path .. " " .. (flags or "") .. " " .. reply:sub(1, 200))
    return reply:sub(1, -4)
end

local function draw(status, form)
    return request(status, "/draw", "-d " .. check.quote(form))
end

--- Saves a file, and waits until the server has noticed.
local function save(name, text)
    local version = request(200, "/changes", "-d ''"):match('"version":(%d+)')
    check.write(name, text)
    assert(request(200, "/changes", "-d since=" .. version):match('"version":(%d+)') ~= version)
end

check.test("the page and its own files are served, and nothing else", function()
    check.contains(request(200, "/", "-i"), "Content-Security-Policy: default-src 'self'")
    check.contains(request(200, "/live/main.js"), "import")
    for _, path in ipairs { "/line.lua", "/../line.lua", "/live/../../batten/run.lua", "/%2e%2e/log", "/live/" } do
        request(404, path)
    end
    request(405, "/draw")
    request(405, "/", "-d ''")
end)

check.test("another site's Host or Origin is refused", function()
    for _, header in ipairs { "Host: example.test", "Host: localhost.example.test:" .. port, "Host:", "Origin: null",
        "Origin: http://example.test", "Origin: http://127.0.0.1:1", "Sec-Fetch-Site: cross-site" } do
        request(403, "/draw", "-d '' -H " .. check.quote(header))
    end
    request(403, "/", "-H 'Host: example.test'")
    request(200, "/draw", "-d '' -H 'Host: localhost:9' -H 'Origin: http://localhost:9'")
end)

check.test("it listens on the loopback address alone", function()
    local sockets = io.open("/proc/net/tcp") and check.read("/proc/net/tcp") or check.skip("no /proc")
    check.equal(sockets:match(("(%%x+):%04X 0+:0000 0A"):format(port)), "0100007F")
    refuses(1, "batten live line.lua --port " .. port, "Address already in use")
end)

check.test("only values that the declaration accepts get through, and as data", function()
    check.contains(draw(422, "set=v=1"), "unknown parameter 'v'")
    check.contains(draw(422, "set=u=2"), "u must be a number from 0 to 1")
    check.contains(draw(422, "set=u=os.exit()"), "u must be a number")
    check.contains(draw(400, "code=print(1)"), "the field 'code'")
    draw(400, "turn=nan,1")
    draw(400, "page=-1")
    check.write("long", ("a"):rep(2e6))
    request(413, "/draw", "-d @long")
    check.contains(draw(200, "set=u=0.25"), '"value":1')
end)

check.test("the command that it offers makes the bytes that it downloads", function()
    local form = "set=tip=2,-5&set=word=it's+$HOME"
    local command = draw(200, form):match('"command":"(.-)"'):gsub("\\u005c", "\\")
    check.equal(command, [[batten line.lua -D tip=2,-5 -D 'word=it'\''s $HOME']])
    expect(1, "[ -e output ] || [ -e line.json ]")
    expect(0, command .. " -f png,svg,pdf")
    for field, path in pairs { ["format=png"] = "output/line.png", ["format=svg"] = "output/line.svg",
        ["format=pdf"] = "output/line.pdf", ["file=1"] = "line.json" } do
        assert(request(200, "/download", "-d " .. check.quote(form .. "&" .. field)) == program.read(path), field)
    end
    request(422, "/download", "-d file=2")
end)

check.test("an endless run is stopped, by a newer request or the limit, and holds nobody up", function()
    local replaced = expect(0, curl("/draw", "-d 'set=word=hang&viewer=1'") .. " >hung & "
        .. program.await("[ -n \"$(ls tmp/*)\" ]") .. "; " .. curl("/draw", "-d viewer=1") .. "; wait")
    check.contains(replaced, "<svg")
    check.contains(program.read("hung"), "409")
    check.contains(draw(200, "set=word=hang"), "line.lua:4: stopped at the time limit of 2 s")
end)

check.test("saving the script or its module is noticed, and a broken or missing script can be mended", function()
    save("factor.lua", "return 14")
    check.contains(draw(200, ""), '"value":7')
    save("line.lua", SCRIPT .. "x = = 1\n")
    check.contains(draw(200, ""), "line.lua:11: unexpected symbol")
    expect(0, "rm line.lua; " .. program.await(curl("/draw", "-d ''") .. " | grep -q 'cannot open'"))
    check.contains(draw(200, ""), "cannot open line.lua")
    save("line.lua", SCRIPT)
    check.contains(draw(200, ""), "<svg")
end)

check.test("wrong usage is refused at the start", function()
    refuses(2, "batten live", "live needs a script")
    refuses(2, "batten live - ", "needs a file to watch")
    refuses(2, "batten live line.lua -D u=3", "u must be a number from 0 to 1")
end)

check.test("Ctrl-C ends it, with a page still waiting, and leaves no files", function()
    local version = request(200, "/changes", "-d ''"):match('"version":(%d+)')
    expect(0, curl("/changes", "-d since=" .. version) .. " & sleep 0.2; kill -INT " .. id .. "; wait; "
        .. program.await("[ -z \"$(ls tmp)\" ]"))
    check.equal(expect(0, "ls tmp"), "")
    assert(not program.read("log"):find("\n."), program.read("log"))
end)

check.done()
