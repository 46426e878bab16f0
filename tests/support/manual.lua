-- What the tests of the manual share.
local check = require "check"

local manual = {}

local function rounded(text)
    return (text:gsub("%-?%d+%.?%d*e?[-+]?%d*", function(number)
        return tonumber(number) and ("%.6f"):format(tonumber(number)):gsub("^%-([0.]+)$", "%1")
    end):gsub("%s+", " "))
end

--- `print(x) --> text` claims that the output holds the text, with numbers to six decimals.
function manual.check_claims(code, output)
    for claim in code:gmatch("print%([^\n]*%-%-> *([^\n]*)") do
        check.contains(rounded(output), rounded(claim))
    end
end

return manual
