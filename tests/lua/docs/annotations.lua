-- tools/check-annotations.lua passes sound annotations, and names each kind of fault.
local check = require "check"

local SOUND = [[
---@class batten.Pair
---@field a number
local pair = {}

---@param a number
---@param b? batten.Pair
---@return number
function pair.sum(a, b)
    return a + (b and b.a or 0)
end

pair.sum(1)
return pair
]]

local USER = 'local other = require "batten.pair"\nother.sum(1, nil)\n'

local function lint(source, user)
    if select(2, check.run("command -v luacheck")) ~= 0 then
        check.skip("luacheck is not installed")
    end
    local files = { check.write("lua/batten/pair.lua", source), check.write("lua/user.lua", user or USER) }
    return check.run(("lua5.4 %s/tools/check-annotations.lua %s %s"):format(check.quote(check.source),
        check.quote(files[1]), check.quote(files[2])))
end

check.test("sound annotations pass", function()
    local output, status = lint(SOUND)
    check.equal(output, "")
    check.equal(status, 0)
end)

for _, case in ipairs {
    { "@param a", "@param c", "pair.lua:8: pair.sum takes (a, b), but its @param lines say (c, b)" },
    { "@return number", "", "pair.sum returns 1, but has 0 @return" },
    { "return a %+", "a = a +", "pair.sum has @return, but returns nothing" },
    { "b%? batten.Pair", "b? batten.Pear", "pair.lua:6: no type is called batten.Pear" },
    { "a number", "a numbr", "no type is called numbr" },
    { "@field", "@feild", "unknown tag @feild" },
    { "@field a number", "@alias batten.Pair number", "batten.Pair is already defined" },
    { "sum%(1%)", "sum()", "pair.lua:12: pair.sum takes 1 to 2 arguments, not 0" },
    { "nil", "2, 3", "user.lua:2: other.sum takes 1 to 2 arguments, not 3" },
} do
    check.test(case[3], function()
        local output, status = lint(SOUND:gsub(case[1], case[2]), (USER:gsub(case[1], case[2])))
        check.contains(output, case[3])
        check.equal(status, 1)
    end)
end

check.done()
