-- The sources keep to the layers of docs/architecture.md.
local check = require "check"

local BELOW = {
    include = "",
    base = "include",
    curve = "include base",
    mesh = "include base",
    surface = "include base curve mesh",
    system = "include base",
    format = "include base curve mesh surface system",
    render = "include base curve mesh surface system",
    bind = "include base curve mesh surface system format render",
    cli = "include base system bind",
}

local KERNEL = { include = true, base = true, curve = true, mesh = true, surface = true }

local sources = {}
for path in check.run("cd " .. check.quote(check.source .. "/src") .. " && find * -name '*.[ch]'"):gmatch("%S+") do
    sources[path] = check.read(check.source .. "/src/" .. path)
end
assert(sources["base/error.c"], "the sources were not found")

local function includes(path)
    local found = {}
    for name in sources[path]:gmatch('#include [<"]([^>"]+)') do
        found[#found + 1] = sources[name] and name or sources["include/" .. name] and "include/" .. name or nil
    end
    return found
end

check.test("each folder includes only those below it", function()
    for path in pairs(sources) do
        local layer = path:match("^%w+")
        local allowed = layer .. " " .. assert(BELOW[layer], "src/" .. layer .. " is in no layer")
        for _, name in ipairs(includes(path)) do
            assert(allowed:find("%f[%w]" .. name:match("^%w+") .. "%f[%W]"), path .. " includes " .. name)
        end
    end
end)

check.test("only the bindings and the program know Lua", function()
    for path, text in pairs(sources) do
        local uses_lua = text:find("#include <lua") or text:find("#include <lauxlib")
        assert(not uses_lua or path:match("^bind/") or path:match("^cli/"), path .. " includes Lua")
    end
end)

check.test("no files include each other, counting a source and its header as one", function()
    local visiting, done = {}, {}
    local function visit(unit, trail)
        assert(not visiting[unit], "a cycle: " .. trail)
        visiting[unit] = true
        for _, path in ipairs(done[unit] and {} or { unit .. ".c", unit .. ".h" }) do
            for _, name in ipairs(sources[path] and includes(path) or {}) do
                if name ~= unit .. ".h" then
                    visit(name:sub(1, -3), trail .. " > " .. name)
                end
            end
        end
        visiting[unit], done[unit] = nil, true
    end
    for path in pairs(sources) do
        visit(path:sub(1, -3), path)
    end
end)

check.test("a type's name has one meaning in all headers of the kernel", function()
    local homes = {}
    for path, text in pairs(sources) do
        local shared = path:match("%.h$") and KERNEL[path:match("^%w+")]
        for name in (shared and text or ""):gmatch("\n} (bat_[%w_]+);") do
            assert(not homes[name], ("%s is defined in %s and %s"):format(name, homes[name], path))
            homes[name] = path
        end
    end
end)

check.test("batten.h includes every public header", function()
    for path in pairs(sources) do
        local name = path:match("^include/(.*)")
        if name and name ~= "batten/batten.h" then
            check.contains(sources["include/batten/batten.h"], "#include <" .. name .. ">")
        end
    end
end)

check.done()
