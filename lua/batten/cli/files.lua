-- Files and folders, for the commands.
local native = require "batten.native"

local files = {}

---@param path string
---@return string? bytes
function files.read(path)
    local file <close> = io.open(path, "rb")
    return file and file:read("a")
end

---Writes whole or not at all, and makes missing folders.
---@param path string
---@param bytes string
function files.write(path, bytes)
    native.write_whole(path, coroutine.wrap(function()
        coroutine.yield(bytes)
    end))
end

---@param path string
function files.make_folders(path)
    for slash in (path .. "/"):gmatch("[^/]()/") do
        local ok, problem = native.make_folder(path:sub(1, slash - 1))
        if not ok then
            error("cannot make the folder " .. problem, 0)
        end
    end
end

---The names in a folder, in order; none if it cannot be read.
---@param path string
---@return string[]
---@return string? problem
function files.list(path)
    local names, problem = native.list_folder(path)
    table.sort(names or {})
    return names or {}, problem
end

---Removes a file, or a folder with all that it holds. Links are not followed.
---@param path string
function files.remove(path)
    local kind, _, linked = native.inspect_path(path)
    for _, name in ipairs(kind == "folder" and not linked and files.list(path) or {}) do
        files.remove(path .. "/" .. name)
    end
    os.remove(path)
end

---A temporary folder, removed when the variable that holds it closes.
---@return {path: string}
function files.scratch()
    local base = os.getenv("TMPDIR")
    local path, problem = native.make_private_folder((base and base ~= "" and base or "/tmp") .. "/batten-")
    return setmetatable({ path = path or error("cannot make the folder " .. problem, 0) }, {
        __close = function()
            files.remove(path)
        end,
    })
end

---The path as seen from the folder, if it is written as lying inside it.
---@param path string
---@param folder string
---@return string?
function files.inside(path, folder)
    local rest = path:sub(1, #folder + 1) == folder .. "/" and path:sub(#folder + 2)
    return rest and not ("/" .. rest):find("/%.%./") and rest or nil
end

---The comment on a script's first line, after any shebang.
---@param source string
---@return string?
function files.caption(source)
    local line = source:gsub("^\xEF\xBB\xBF", ""):gsub("^#[^\n]*\n", ""):match("^%-%-+([^\r\n]*)") or ""
    return line:gsub("^%[=*%[", ""):gsub("%]=*%]%s*$", line:find("^%[=*%[") and "" or "%0"):match("%S.*%S")
end

return files
