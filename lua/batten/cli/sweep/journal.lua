-- What a sweep has done so far. Each variant's folder gets a record, written last and whole, so a
-- killed sweep loses nothing, and shards on many machines need no locks.
local bt = require "batten"
local files = require "batten.cli.files"
local hash = require "batten.cli.hash"
local native = require "batten.native"
local tables = require "batten.tables"
local values = require "batten.params.values"
local wire = require "batten.cli.wire"

---@class batten.Record
---@field sweep integer the fingerprint
---@field status string
---@field message? string
---@field limits? string those in force, if the variant passed one
---@field measures {name: string, value: any, where: string}[]
---@field picture? string a PNG in the variant's folder
---@field inputs table<string, integer> the hash of each file that it loaded

---@class batten.Journal
---@field output string
---@field count integer
---@field fingerprint integer
---@field limits string
---@field hashes table<string, integer>
local journal = {}
journal.__index = journal

local RECORD, INDEX, HEADER = "/.record", "/variants/.sweep", "<i8"

---Everything that decides a variant's results, but for the files that it loads.
---@param job batten.Job
---@param parsed batten.Options
---@return integer
local function fingerprint_of(job, parsed)
    local run = job.run
    local parts = { bt.version, job.source, run.name, run.formats or "", run.dpi or "", run.theme or "",
        run.turn and { run.turn.azimuth, run.turn.elevation } or "", parsed.samples or 0, parsed.seed or 1, #job.args }
    tables.append(parts, job.args)
    for _, setting in ipairs(parsed.settings) do
        parts[#parts + 1] = setting.name .. "=" .. setting.text
    end
    local state = 0
    for _, part in ipairs(parts) do
        state = hash.mix(state, hash.text(values.format(part)))
    end
    return state
end

---@param path string
---@param data table
local function store(path, data)
    local bytes = wire.encode(data)
    files.write(path, HEADER:pack(hash.text(bytes)) .. bytes)
end

---@param path string
---@return table? data nothing for a file that a power cut has damaged
local function fetch(path)
    local bytes, size = files.read(path) or "", HEADER:packsize()
    local sound = #bytes > size and HEADER:unpack(bytes) == hash.text(bytes:sub(size + 1))
    return sound and wire.decode(bytes, size + 1) or nil
end

---@param number integer
---@return string
function journal:folder(number)
    return ("%s/variants/%04d"):format(self.output, number)
end

---@param path string
---@return integer
function journal:hash_of(path)
    self.hashes[path] = self.hashes[path] or hash.text(files.read(path) or "")
    return self.hashes[path]
end

---@param number integer
---@return batten.Record? record nothing if the variant has yet to run, or is out of date
function journal:read(number)
    local record = fetch(self:folder(number) .. RECORD)
    if not record or record.sweep ~= self.fingerprint or record.limits and record.limits ~= self.limits then
        return nil
    end
    for path, hashed in pairs(record.inputs) do
        if self:hash_of(path) ~= hashed then
            return nil
        end
    end
    return record
end

---@param number integer
---@param result batten.Result
function journal:write(number, result)
    local folder = self:folder(number)
    local record = { sweep = self.fingerprint, status = result.status, measures = result.measures, inputs = {} }
    record.message = result.message and result.message:gsub("\n  called from .*", "") .. ""
    if result.status == "time" or result.status == "memory" then
        -- How far it had come is a matter of chance, and the results must not be.
        record.message, record.measures, record.limits = result.message:match("stopped at .*"), {}, self.limits
    end
    for _, path in ipairs(result.inputs) do
        record.inputs[path] = self:hash_of(path)
    end
    for _, path in ipairs(result.status == "ok" and result.saved or {}) do
        record.picture = record.picture or path:lower():find("%.png$") and files.inside(path, folder) or nil
    end
    store(folder .. RECORD, record)
end

---Empties a variant's folder. The record goes first, so that it never outlives the files.
---@param number integer
function journal:forget(number)
    os.remove(self:folder(number) .. RECORD)
    files.remove(self:folder(number))
end

---Names the files that sum the sweep up, so that they can be removed when they are out of date.
---@param names string[] under the output folder
function journal:note_summaries(names)
    store(self.output .. INDEX, { sweep = self.fingerprint, count = self.count, summaries = names })
end

---Takes over the output folder from any other sweep, and says whether there was one.
---@return boolean
function journal:claim()
    local earlier = fetch(self.output .. INDEX)
    if earlier and earlier.sweep == self.fingerprint then
        return false
    end
    -- Listed first, as another shard may be making the index and then its folders right now.
    for _, name in ipairs(earlier and {} or files.list(self.output .. "/variants")) do
        if name:find("^%d+$") and not native.inspect_path(self.output .. INDEX) then
            error(("%s/variants was not made by a sweep; move it, or choose another --output"):format(self.output), 0)
        end
    end
    for _, name in ipairs(earlier and earlier.summaries or {}) do
        os.remove(self.output .. "/" .. name)
    end
    for number = self.count + 1, earlier and earlier.count or 0 do
        self:forget(number)
    end
    self:note_summaries {}
    return earlier ~= nil
end

---@param job batten.Job
---@param parsed batten.Options
---@param count integer
---@return batten.Journal
function journal.new(job, parsed, count)
    local self = { output = job.run.output, count = count, fingerprint = fingerprint_of(job, parsed), hashes = {} }
    self.limits = ("%g %g"):format(job.time_limit or 0, job.memory_limit or 0)
    return setmetatable(self, journal)
end

return journal
