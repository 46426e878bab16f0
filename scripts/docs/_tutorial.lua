-- Runs the examples of docs/tutorial.md, so that its pictures come from the code on the page.
local page = debug.getinfo(1, "S").source:match("^@(.-)[^/]*$") .. "../../docs/tutorial.md"
local file <close> = assert(io.open(page))
local examples = {}
for code in file:read("a"):gmatch("```lua[^\n]*\n(.-)```") do
    examples[#examples + 1] = code
end

-- Gives the variable `name` after examples `first` to `last`, less the lines that print or write.
return function(first, last, name)
    local code = table.concat(examples, "\n", first, last)
    for _, start in ipairs { "print", "bt%.write", "bt%.measure", "%w+:save" } do
        code = code:gsub("\n" .. start .. "%b()", "\n")
    end
    return assert(load(code .. "\nreturn " .. name, "=tutorial"))()
end
