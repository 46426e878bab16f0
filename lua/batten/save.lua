-- Where `fig:save()` writes, and in which formats.
local animation = require "batten.animation"
local check = require "batten.check"
local document = require "batten.document"
local native = require "batten.native"
local node = require "batten.figure.node"
local paths = require "batten.paths"
local run = require "batten.run"

local save = {}

local GEOMETRY = check.names "bpt csv dxf json obj step stl stp"

---@param name? string
---@return string stem the path without its extension
---@return string[] formats
---@return boolean exact
local function destination(name)
    if name == nil then
        local script = type(arg) == "table" and type(arg[0]) == "string" and arg[0]:match("([^/]+)%.lua$")
        return run.output .. "/" .. (run.name or script or "figure"), run.formats, false
    end
    check.that("save", "the name", name, type(name) == "string" and name:find("[^/]$"), "the name of a file")
    local stem, extension = paths.split(name)
    if extension and GEOMETRY[extension:lower()] then
        check.fail("save", "a picture cannot be .%s; bt.write(path, objects) writes the geometry itself", extension)
    elseif extension then
        check.choice("save", "format", extension:lower(), paths.FORMATS)
        return stem, { extension }, true
    end
    local folder = run.name and run.name:match("^.*/") or ""
    return name:find("^/") and name or run.output .. "/" .. folder .. name, run.formats, false
end

---@param pages batten.Block[]
---@param stem string
---@param extension string
---@param options table
local function write(pages, stem, extension, options)
    local format, path = extension:lower(), stem .. "." .. extension
    if format == "gif" then
        animation.write_gif(pages, path, { fps = options.fps, bounce = options.bounce })
        table.insert(run.saved, path)
        return
    end
    local numbered = #pages > 1 and format ~= "pdf"
    for i = 1, numbered and #pages or 1 do
        if numbered then
            path = ("%s-%0" .. #tostring(#pages) .. "d.%s"):format(stem, i, extension)
        end
        check.as("save", native.save_bytes, path, document.encode(numbered and { pages[i] } or pages, format))
        table.insert(run.saved, path)
    end
end

---@param object table
---@param name? string
---@return string[] written
function save.picture(object, name)
    local stem, extensions, exact = destination(name)
    if run.on_save and run.on_save(object, name) then
        return {}
    end
    local before, pages = #run.saved, document.layout(object)
    local private = node.of(object) or { options = {} }
    for _, extension in ipairs(extensions) do
        write(pages, stem, extension, private.options)
    end
    local steps = not exact and document.steps(object)
    if steps then
        write(document.layout(steps), stem .. "-steps", "pdf", {})
    end
    return table.move(run.saved, before + 1, #run.saved, 1, {})
end

return save
