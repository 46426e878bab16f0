-- Runs the script for the page's orders, in worker processes, and notices when its files change.
local files = require "batten.cli.files"
local inspect = require "batten.cli.inspect"
local native = require "batten.native"
local pool = require "batten.cli.pool"
local script = require "batten.cli.script"

---@class batten.Commission an order that awaits its result
---@field order batten.Order
---@field done fun(result?: batten.Result) with nothing if a newer order has replaced it
---@field worker? batten.Worker
---@field folder? string

---@class batten.Studio
---@field job batten.Job
---@field problem? string why the script cannot be read
---@field version integer counts the changes to the files
---@field stamps table<string, string|false> each watched file, as last seen
---@field settling? boolean some file changed a moment ago
---@field workers batten.Pool
---@field commissions batten.Commission[] oldest first
---@field scratch {path: string}
---@field started integer jobs so far
local studio = {}
studio.__index = studio

local WORKERS = 3

---@param job batten.Job
---@param jobs? integer
---@return batten.Studio
function studio.new(job, jobs)
    local self = { job = job, version = 1, stamps = {}, commissions = {}, started = 0 }
    self.workers, self.scratch = pool.new(jobs or WORKERS), files.scratch()
    setmetatable(self, studio):watch(job.path)
    return self
end

function studio:__close()
    self.workers:clear()
    files.remove(self.scratch.path)
end

---@param path string
---@return string|false
local function stamp_of(path)
    local kind, stamp = native.inspect_path(path)
    return kind ~= nil and stamp
end

---@param path string
function studio:watch(path)
    self.stamps[path] = self.stamps[path] == nil and stamp_of(path) or self.stamps[path] or false
end

---@param commission batten.Commission
function studio:halt(commission)
    if commission.worker then
        self.workers:retire(commission.worker)
        files.remove(commission.folder)
    end
    commission.worker, commission.folder = nil, nil
end

---@param commission batten.Commission
---@param result? batten.Result
function studio:conclude(commission, result)
    for i, other in ipairs(self.commissions) do
        if other == commission then
            table.remove(self.commissions, i)
        end
    end
    commission.done(result)
end

---@param commission batten.Commission
function studio:start(commission)
    local order = commission.order
    self.started = self.started + 1
    commission.folder = ("%s/%d"):format(self.scratch.path, self.started)
    files.make_folders(commission.folder)
    local job = inspect.vary(self.job,
        { settings = order.settings, order = order, confined = true, task = "batten.cli.live.task" },
        { output = commission.folder, turn = order.turn })
    commission.worker = self.workers:start(job, function(result)
        for _, path in ipairs(result.inputs) do
            self:watch(path)
        end
        self:conclude(commission, result)
        files.remove(commission.folder)
    end)
end

---Starts the waiting orders that there is room for.
function studio:advance()
    for _, commission in ipairs { table.unpack(self.commissions) } do
        if self.problem then
            self:conclude(commission, pool.failure("error", self.problem))
        elseif not commission.worker and self.workers:busy() < self.workers.size then
            self:start(commission)
        end
    end
end

---@param order batten.Order
---@param done fun(result?: batten.Result)
function studio:commission(order, done)
    for _, earlier in ipairs(self.commissions) do
        if order.viewer and earlier.order.viewer == order.viewer then
            self:halt(earlier)
            self:conclude(earlier)
            break
        end
    end
    self.commissions[#self.commissions + 1] = { order = order, done = done }
end

---Takes up a change once the files have been still for one look, as editors save in several steps.
---Orders in hand start again, so mending an endless script ends it at once.
function studio:look_for_changes()
    local changed = false
    for path, seen in pairs(self.stamps) do
        self.stamps[path] = stamp_of(path)
        changed = changed or self.stamps[path] ~= seen
    end
    if self.settling and not changed then
        local source, problem = script.read(self.job.path)
        self.job.source, self.problem, self.version = source or "", problem, self.version + 1
        for _, commission in ipairs(self.commissions) do
            self:halt(commission)
        end
    end
    self.settling = changed
end

return studio
