-- How inputs reach a contestant and its results come back.
--
-- A contestant is a program run as `PROGRAM TASK FOLDER`. Each input is a file of doubles in the folder. For each of
-- its methods it prints "METHOD <tab> SECONDS <tab> COUNT <newline>", and then the answer as COUNT doubles.
local shell = require "shell"

local exchange = {}

local CHUNK = 1200

--- The numbers of a list, as doubles.
function exchange.pack(numbers)
    local parts = {}
    for first = 1, #numbers, CHUNK do
        local last = math.min(first + CHUNK - 1, #numbers)
        parts[#parts + 1] = string.pack(("d"):rep(last - first + 1), table.unpack(numbers, first, last))
    end
    return table.concat(parts)
end

function exchange.unpack(bytes)
    local numbers, count = {}, #bytes // 8
    for first = 1, count, CHUNK do
        local size = math.min(CHUNK, count - first + 1)
        table.move({ string.unpack(("d"):rep(size), bytes, 8 * first - 7) }, 1, size, first, numbers)
    end
    return numbers
end

--- Writes inputs, each a number or a list of numbers, to an empty folder, and gives its path.
function exchange.write(inputs)
    local folder = shell.empty_folder("inputs")
    for name, value in pairs(inputs) do
        shell.write(folder .. "/" .. name, exchange.pack(type(value) == "number" and { value } or value))
    end
    return folder
end

--- Runs a contestant; gives a list of {method, seconds, bytes}.
function exchange.run(command, task, folder)
    local output, results, position = shell.run(("%s %s %s"):format(command, task, shell.quote(folder))), {}, 1
    while position <= #output do
        local method, seconds, count, start = output:match("^([^\t]+)\t([^\t]+)\t(%d+)\n()", position)
        assert(method, command .. " printed something that is not a result")
        position = start + 8 * tonumber(count)
        local bytes = output:sub(start, position - 1)
        results[#results + 1] = { method = method, seconds = tonumber(seconds), bytes = bytes }
    end
    return results
end

return exchange
