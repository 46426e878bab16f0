-- Calls everything that batten exports with bad input, and prints each call that misbehaves.
-- It writes files into the current folder, and the call in progress into "last-call".
--
--   batten calls.lua SEED ROUNDS [PATTERN]
local bt = require "batten"
local signatures = require "hostile.signatures"
local spoilt = require "hostile.spoilt"
local valid = require "hostile.valid"

local seed, rounds, pattern = tonumber(arg[1]), tonumber(arg[2]), arg[3] or ""

local ATTEMPTS, SLOW_SECONDS = 200, tonumber(os.getenv("HOSTILE_SECONDS")) or 20
-- Lua's own words, which mean that a check is missing.
local INTERNAL = { "attempt to ", "bad argument", "no integer representation", "stack overflow", "'for' ",
    "index is n", "not enough memory", "%.lua:%d+:", "object length is not", "invalid value %(", "invalid order",
    "too many results", "resulting string too large" }

local from_script = load("local f = ...; local results = table.pack(f(select(2, ...))); return results", "=script")
local journal = assert(io.open("last-call", "w"))
local calls, faults = 0, 0

local function show(value, depth)
    local kind = bt.type(value)
    if spoilt.names[value] then
        return "<" .. spoilt.names[value] .. ">"
    elseif kind == "string" then
        return ("%q"):format(value:sub(1, 40)):gsub("\n", "n"):gsub("[\128-\255]", "?")
    elseif kind ~= "table" or getmetatable(value) or depth > 4 then
        return (kind == "number" or kind == "boolean") and tostring(value) or kind
    end
    local parts = {}
    for i, key in ipairs(spoilt.sorted_keys(value)) do
        parts[i] = (key == i and "" or tostring(key) .. "=") .. show(value[key], depth + 1)
    end
    return "{" .. table.concat(parts, ",") .. "}"
end

local function report(call, fault)
    faults = faults + 1
    print(("%s\n    %s"):format(call, fault:sub(1, 300):gsub("\n", " ")))
    io.stdout:flush()
end

local function is_picture(value)
    return type(value) == "table" and type(getmetatable(value)) == "string"
end

local CONTENTS = {
    vec = function(vec) return { vec:unpack() } end,
    array = function(array) return { array[1], array[#array // 2], array[#array] } end,
    curve = function(curve) return { curve:points(), curve:knots(), curve:at((curve:domain())) } end,
    surface = function(surface) return { surface:sample(2, 2) } end,
    mesh = function(mesh) return { mesh:vertices() } end,
}

local function is_finite(value, may_be_infinite)
    if type(value) == "number" then
        return value == value and (may_be_infinite or value - value == 0)
    elseif value == nil or spoilt.names[value] then
        return true
    end
    local contents = type(value) == "userdata" and CONTENTS[bt.type(value)]
    for _, item in next, contents and contents(value) or type(value) == "table" and value or {} do
        if not is_finite(item, may_be_infinite) then
            return false
        end
    end
    return true
end

local function is_small(object)
    local kind = bt.type(object)
    return not spoilt.names[object] and #(kind == "mesh" and object:vertices() or (kind == "curve" or kind == "surface")
        and object:knots(kind == "surface" and "u" or nil) or object) < 40
end

local function judge_error(message)
    if type(message) ~= "string" or not message:find("^script:1: .") then
        return "no line of the script: " .. tostring(message)
    end
    for _, words in ipairs(INTERNAL) do
        if message:find(words) then
            return "an internal error: " .. message
        end
    end
end

-- Much of a picture's input is first used when it is saved.
local function judge_picture(target, picture)
    local kind = bt.type(picture)
    if target.name:find("^bt%.") and (kind == "figure" or kind == "scene") then
        from_script(picture.draw, picture, bt.line({ 1, 1 }, { 2, 3 }), { legend = "a" })
    end
    from_script(picture.save, picture, calls % 16 == 0 and "a.png" or "a.svg")
end

local function judge(target, call, ok, results)
    if not ok then
        return judge_error(results)
    elseif is_picture(results[1]) then
        local saved, problem = pcall(judge_picture, target, results[1])
        if saved then
            spoilt.keep(results[1], call)
        end
        return not saved and judge_error(problem) or nil
    end
    local read, finite = pcall(is_finite, results, target.name:find("continuity$"))
    if read and type(results[1]) == "userdata" and CONTENTS[bt.type(results[1])] and is_small(results[1]) then
        spoilt.keep(results[1], call)
    end
    return not read and "the result cannot be read: " .. finite or not finite and "the result is not finite" or nil
end

local function try(target, args)
    local parts = {}
    for i = 1, args.n do
        parts[i] = show(args[i], 0)
    end
    local call = ("%s(%s)"):format(target.name, table.concat(parts, ", "))
    journal:seek("set")
    journal:write(call, "\n"):flush()
    calls = calls + 1
    local start = os.clock()
    local fault = judge(target, call, pcall(from_script, target.run, table.unpack(args, 1, args.n)))
    if fault or os.clock() - start > SLOW_SECONDS then
        report(call, fault or ("took %.0f s"):format(os.clock() - start))
    end
end

local function likely_arguments(target)
    valid.begin()
    local args = { n = #target.params }
    for i, param in ipairs(target.params) do
        if not param.optional or math.random(3) > 1 then
            args[i] = valid.of(param, target.name)
        end
    end
    return args
end

-- Gives a function that makes, afresh each time, arguments that the target accepts; and its results.
local function find_valid_call(target)
    local problem
    for _ = 1, ATTEMPTS do
        local key = math.random(1 << 40)
        local function make()
            local resume = math.random(1 << 40)
            math.randomseed(key)
            local args = likely_arguments(target)
            math.randomseed(resume)
            return args
        end
        local args = make()
        local ok, results = pcall(from_script, target.run, table.unpack(args, 1, args.n))
        if ok then
            return make, results
        elseif judge_error(results) then
            try(target, make())
        end
        problem = results
    end
    report(target.name, "no valid call was found; give it a hint in valid.lua. " .. tostring(problem))
end

local targets = {}

local function add_functions(prefix, functions, kind)
    for _, key in ipairs(spoilt.sorted_keys(functions)) do
        local value, name = functions[key], prefix .. key
        if type(value) == "function" then
            local declared = signatures.functions[name] or kind and signatures.functions["picture:" .. key]
            local params = kind and { { name = "self", type = { { name = kind } } } } or {}
            table.move(declared or {}, 1, #(declared or {}), #params + 1, params)
            targets[#targets + 1] = { name = name, run = value, params = params, declared = declared }
        elseif type(value) == "table" and not kind then
            add_functions(name .. ".", value)
        end
    end
end

-- Methods are in the first slot of a C type's metatable, and in an upvalue of a Lua type's __index.
local function add_methods(kind)
    local metatable = debug.getmetatable(valid.objects[kind]())
    local methods = metatable[1]
    for i = 1, methods and 0 or debug.getinfo(metatable.__index, "u").nups do
        local _, value = debug.getupvalue(metatable.__index, i)
        methods = type(value) == "table" and rawget(value, "save") and value or methods
    end
    add_functions(kind .. ":", assert(methods, kind), kind)
    add_functions(kind .. ":", metatable, kind)
end

local function discover()
    add_functions("bt.", bt)
    for _, kind in ipairs(spoilt.sorted_keys(valid.objects)) do
        add_methods(kind)
    end
    for _, target in ipairs(targets) do
        local make, results
        if target.declared and target.name:find("^bt%.") then
            make, results = find_valid_call(target)
        end
        local object = make and results[1]
        local kind = (type(object) == "userdata" or is_picture(object)) and bt.type(object)
        if kind and not valid.objects[kind] then
            valid.objects[kind] = function()
                local args = make()
                return target.run(table.unpack(args, 1, args.n))
            end
            add_methods(kind)
        end
    end
end

local function attack(target)
    for _ = 1, 4 do
        local args = { n = math.random(0, #target.params + 2) }
        for i = 1, args.n do
            args[i] = spoilt.any()
        end
        -- A script cannot call a metamethod without an object of its type.
        local kind, is_metamethod = target.name:match("^(%w+):"), target.name:find(":__")
        if kind and (is_metamethod or math.random(4) > 1) then
            args[1], args.n = spoilt.object(kind), math.max(args.n, 1)
        end
        try(target, args)
    end
    local make = target.declared and find_valid_call(target)
    if not make then
        return
    end
    try(target, make())
    for _ = 1, #target.params > 1 and 2 or 0 do
        local args = make()
        for _, i in ipairs { math.random(args.n), math.random(args.n) } do
            args[i] = spoilt.from(args[i])
        end
        try(target, args)
    end
    for i, param in ipairs(target.params) do
        for _ = 1, 3 do
            local args = make()
            args[i] = spoilt.from(args[i] or valid.of(param, target.name))
            try(target, args)
        end
        for _, field in ipairs(signatures.fields(param.type)) do
            local args = make()
            local options = { [field.name] = spoilt.from(valid.of(field, target.name)) }
            for key, value in next, bt.type(args[i]) == "table" and args[i] or {} do
                options[key] = key == field.name and options[key] or value
            end
            args[i] = options
            try(target, args)
        end
    end
end

math.randomseed(seed)
valid.write_files()
discover()
local attacked = 0
for i, target in ipairs(targets) do
    if target.name:find(pattern) then
        attacked = attacked + 1
        math.randomseed(seed, i)
        for _ = 1, rounds do
            attack(target)
        end
    end
end
print(("%d functions, %d calls, %d faults"):format(attacked, calls, faults))
