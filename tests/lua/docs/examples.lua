-- Runs every Lua example of the manual and the reference, alone in an empty folder, and follows the manual's links.
local check = require "check"
local manual = require "manual"
local program = require "program"

local function files(patterns)
    return check.run(("cd %s && ls -d %s 2>/dev/null"):format(check.quote(check.source), patterns)):gmatch("[^\n]+")
end

local count = 0

local function run_example(code)
    count = count + 1
    check.write(count .. ".lua", 'bt = require "batten" ' .. code:gsub("^#![^\n]*", ""))
    local output = program.expect(0, ("mkdir %d && cd %d && batten --dpi 30 ../%d.lua"):format(count, count, count))
    manual.check_claims(code, output)
end

for path in files "README.md docs/*.md lua/meta/*.lua" do
    local text = "\n" .. check.read(check.source .. "/" .. path)
    text = path:find("%.lua$") and text:gsub("\n%-%-%-", "\n") or text
    local code
    -- The reference page repeats lua/meta. A block marked "continued" follows on from the one before.
    for at, mark, block in (path == "docs/reference.md" and "" or text):gmatch("\n *()```lua *(%a*)\n(.-)\n *```") do
        code = mark == "continued" and code .. "\n" .. block or block
        check.test(("%s:%d"):format(path, select(2, text:sub(1, at):gsub("\n", ""))), function()
            run_example(code)
        end)
    end
end

check.test("no example was passed over", function()
    local fences = check.run("cd " .. check.quote(check.source)
        .. " && grep -rh --exclude=reference.md '```lua' README.md docs lua/meta 2>/dev/null | wc -l")
    check.equal(count, tonumber(fences))
end)

local function has_anchor(text, wanted)
    for heading in ("\n" .. text):gmatch("\n#+ ([^\n]*)") do
        if heading:lower():gsub("[^%w_ -]", ""):gsub(" ", "-") == wanted then
            return true
        end
    end
    return text:find('<a id="' .. wanted .. '">', 1, true)
end

for path in files "README.md docs/*.md" do
    check.test("the links of " .. path, function()
        local text = check.read(check.source .. "/" .. path)
        local broken = {}
        for target, anchor in text:gsub("```.-```", ""):gsub("`[^`\n]*`", ""):gmatch("%]%(([^)#:%s]*)#?([^):%s]*)%)") do
            local linked = target == "" and path or path:gsub("[^/]*$", "") .. target
            local file <close> = io.open(check.source .. "/" .. linked)
            local found = file and (anchor == "" or has_anchor(file:read("a"), anchor))
            broken[#broken + 1] = not found and target .. "#" .. anchor or nil
        end
        check.equal(table.concat(broken, " "), "", "broken links")
    end)
end

check.done()
