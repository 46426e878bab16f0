-- Turns an error into its message, with the calls of the user's own code that led to it.

local MAX_CALLS, MAX_LEVELS = 12, 200

---@param problem any
---@return string
local function text_of(problem)
    local meta = debug.getmetatable(problem)
    if type(problem) == "string" or type(problem) == "number" or meta and rawget(meta, "__tostring") then
        local ok, text = pcall(tostring, problem)
        if ok then
            return text
        end
    end
    return ("the script raised an error with a %s value"):format(type(problem))
end

---Lua shortens a long path in a message to "...end/of/it.lua", which no editor can follow.
---@param message string
---@param source string
---@return string
local function with_whole_path(message, source)
    local tail, rest = message:match("^%.%.%.(.-)(:%d+:.*)$")
    return tail and source:sub(1, 1) == "@" and source:sub(-#tail) == tail and source:sub(2) .. rest or message
end

---@param problem any
---@param source? string the chunk's name, for an error in compiling it
---@return string
return function(problem, source)
    local message, calls = text_of(problem), {}
    if source then
        message = with_whole_path(message, source)
        return message:find(":%d+:") and message or source:sub(2) .. ": " .. message
    end
    for level = 2, MAX_LEVELS do
        local frame = debug.getinfo(level, "Sl")
        if not frame or #calls > MAX_CALLS then
            break
        elseif frame.currentline > 0 and not frame.source:find("^=%[batten%]") then
            message = with_whole_path(message, frame.source)
            local call = (frame.source:match("^@(.*)") or frame.short_src) .. ":" .. frame.currentline
            calls[#calls + 1] = call ~= calls[#calls] and call or nil
        end
    end
    local placed = message:find("^[^\n]-:%d+:") and not message:find("^%[batten%]")
    if calls[1] and not placed then
        message = calls[1] .. ": " .. message
    end
    for i = #calls, 1, -1 do
        if message:sub(1, #calls[i] + 1) == calls[i] .. ":" then
            calls = table.move(calls, i + 1, #calls, 1, {})
            break
        end
    end
    table.insert(calls, 1, message)
    return table.concat(calls, "\n  called from ")
end
