-- The parameters of each function, read from the annotations in lua/meta.
-- A type is a list of choices, each { name = }, { literal = }, { item = }, { fields = } or { result = }.
local check = require "check"

local signatures = { functions = {}, named = {} }

local BRACKETS = { ['"'] = '""', ["{"] = "{}", ["("] = "()" }

local parse

local function parse_fields(text)
    local fields, at = {}, 1
    while true do
        local key, start = text:match("^[%s,]*%[?([%w_]+)%]?%??:%s*()", at)
        if not key then
            return fields
        end
        fields[#fields + 1] = { name = tonumber(key) or key }
        fields[#fields].type, at = parse(text, start)
    end
end

local function parse_choice(text, at)
    local word, after = text:match("^([%w_.]+)()", at)
    if word == "fun" then
        after = text:match("^%b()()", after)
        local start, result = text:match("^:%s*()", after), { { name = "nil" } }
        if start then
            result, after = parse(text, start)
        end
        return { result = result }, after
    elseif word then
        return tonumber(word) and { literal = tonumber(word) } or { name = word }, text:match("^%b<>()", after) or after
    end
    local opener = text:sub(at, at)
    word, after = text:match("^(%b" .. assert(BRACKETS[opener], text) .. ")()", at)
    word = word:sub(2, -2)
    return opener == '"' and { literal = word } or opener == "{" and { fields = parse_fields(word) }
        or { choices = parse(word, 1) }, after
end

function parse(text, at)
    local choices = {}
    repeat
        local choice
        choice, at = parse_choice(text, at)
        while text:find("^%[%]", at) do
            choice, at = { item = { choice } }, at + 2
        end
        choices[#choices + 1] = choice
        at = text:match("^%??()", at)
        local following = text:match("^%s*|%s*()", at)
        at = following or at
    until not following
    return choices, at
end

local function read(text)
    local params, current = {}, nil
    for line in text:gmatch("[^\n]+") do
        local tag, name, optional, rest = line:match("^%-%-%-@(%a+) ([%w_.]+)(%??):?%s*(.*)")
        local declared = line:match("^function ([%w_.:]+)")
        if tag == "param" then
            params[#params + 1] = { name = name, optional = optional == "?", type = parse(rest, 1) }
        elseif tag == "class" then
            current = { fields = {}, parent = rest:match("^[%w_.]+") }
            signatures.named[name] = { current }
        elseif tag == "field" then
            table.insert(current.fields, { name = name, type = parse(rest, 1) })
        elseif tag == "alias" then
            current = rest == "" and {} or parse(rest, 1)
            signatures.named[name] = current
        elseif line:find("^%-%-%-| ") then
            table.insert(current, (parse_choice(line, 6)))
        elseif declared then
            signatures.functions[declared:gsub("^fig:", "figure:")], params = params, {}
        end
    end
end

for path in check.run("ls " .. check.quote(check.source) .. "/lua/meta/*.lua"):gmatch("[^\n]+") do
    read(check.read(path))
end

--- The fields of every table that a type allows, inherited ones included.
function signatures.fields(choices, found)
    found = found or {}
    for _, choice in ipairs(choices) do
        table.move(choice.fields or {}, 1, #(choice.fields or {}), #found + 1, found)
        signatures.fields(choice.choices or signatures.named[choice.name or choice.parent] or {}, found)
    end
    return found
end

return signatures
