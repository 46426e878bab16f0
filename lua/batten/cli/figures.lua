-- `batten figures`: runs every script under some paths, in parallel, and writes the gallery.
local files = require "batten.cli.files"
local native = require "batten.native"
local options = require "batten.cli.options"
local paths = require "batten.paths"
local pool = require "batten.cli.pool"
local progress = require "batten.cli.progress"
local script = require "batten.cli.script"
local settings = require "batten.params.settings"
local tables = require "batten.tables"
local write_gallery = require "batten.cli.gallery"

---@class batten.GalleryEntry
---@field path string
---@field name string its path under the folder that was given, with no extension
---@field source string
---@field result batten.Result

---Adds the scripts under a folder. Hidden names, and modules marked by a leading "_", are left out.
---@param folder string
---@param prefix string
---@param entries batten.GalleryEntry[]
---@param seen table<string, true> real paths, so that links cannot lead in circles
local function find_scripts(folder, prefix, entries, seen)
    local names, problem = files.list(folder)
    if problem then
        error("cannot read the folder " .. problem, 0)
    end
    for _, name in ipairs(names) do
        local path = folder .. "/" .. name
        local real = not name:find("^[._]") and native.real_path(path)
        if real and not seen[real] then
            seen[real] = true
            if native.inspect_path(path) == "folder" then
                find_scripts(path, prefix .. name .. "/", entries, seen)
            elseif name:find("%.lua$") then
                entries[#entries + 1] = { path = path, name = prefix .. name:sub(1, -5) }
            end
        end
    end
end

---@param given string[]
---@return batten.GalleryEntry[]
local function entries_of(given)
    local entries, seen, by_name = {}, {}, {}
    for _, path in ipairs(given) do
        local real, problem = native.real_path(path)
        if not real then
            options.refuse("cannot open %s", problem)
        elseif not seen[real] and native.inspect_path(path) == "folder" then
            find_scripts(path:match("^.*[^/]") or path, "", entries, seen)
        elseif not seen[real] then
            entries[#entries + 1] = { path = path, name = paths.base(path) }
        end
        seen[real] = true
    end
    for _, entry in ipairs(entries) do
        if by_name[entry.name] then
            options.refuse("%s and %s would both write '%s'", by_name[entry.name], entry.path, entry.name)
        end
        by_name[entry.name] = entry.path
    end
    return #entries > 0 and entries or options.refuse("there are no scripts under %s", table.concat(given, ", "))
end

---Each script takes the settings that it declares, but some script must declare each.
---@param given batten.Setting[]
---@param entries batten.GalleryEntry[]
local function check_settings(given, entries)
    local declared = {}
    for _, entry in ipairs(entries) do
        tables.append(declared, entry.result.declared)
    end
    for _, setting in ipairs(given) do
        if not settings.is_declared(declared, setting) then
            options.refuse("%s", settings.apply(declared, setting))
        end
    end
end

---@param parsed batten.Options
---@return integer status
return function(parsed)
    local entries = entries_of(#parsed.words > 0 and parsed.words or options.refuse("figures needs a script or folder"))
    parsed.formats = parsed.formats or { "png", "svg", "pdf" }
    local output = script.job(parsed).run.output
    files.make_folders(output)
    local workers <close> = pool.new(parsed.jobs)
    local meter <close> = progress.new("scripts", #entries)
    ---@param ... string
    function workers.spill(...)
        meter:relay(...)
    end
    for _, entry in ipairs(entries) do
        local job = script.job(parsed, entry.path)
        local source, problem = script.read(entry.path)
        job.source, job.lenient, job.run.name = source, true, entry.name
        ---@param result batten.Result
        local function done(result)
            entry.source, entry.result = source or "", result
            meter:step(entry.name, result)
        end
        if source then
            workers:submit(job, done)
        else
            done(pool.failure("error", problem))
        end
    end
    workers:finish()
    write_gallery(entries, output, parsed.theme)
    meter:conclude(output .. "/index.html")
    if meter.failed > 0 then
        return 1
    end
    check_settings(parsed.settings, entries)
    return 0
end
