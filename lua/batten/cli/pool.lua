-- A pool of worker processes; src/cli/worker.c is the other end. A worker that dies is replaced.
local native = require "batten.native"
local wire = require "batten.cli.wire"

---@class batten.Worker
---@field id integer
---@field streams {descriptor: integer, parts: string[], size: integer, ended: boolean?}[] channel, output, errors
---@field done? fun(result: batten.Result) set while it has a job

---@class batten.Pool
---@field size integer
---@field workers batten.Worker[]
---@field spill? fun(output: string, errors: string) takes what a job prints, when there is too much to keep
local pool = {}
pool.__index = pool

local HEADER = "=I8"
local KEPT_BYTES = 1 << 18
local POLL_SECONDS = 0.5

---@param size? integer one for each processor by default
---@return batten.Pool
function pool.new(size)
    return setmetatable({ size = size or math.min(native.processors(), 256), workers = {} }, pool)
end

---@return batten.Worker
local function start_worker()
    local started = { native.start_worker() }
    local worker = { id = started[1], streams = {} }
    for i = 1, 3 do
        worker.streams[i] = { descriptor = started[i + 1], parts = {}, size = 0 }
    end
    return worker
end

---@param worker batten.Worker
---@return string how it ended
function pool:retire(worker)
    for i, other in ipairs(self.workers) do
        if other == worker then
            table.remove(self.workers, i)
        end
    end
    local streams = worker.streams
    return native.end_worker(worker.id, streams[1].descriptor, streams[2].descriptor, streams[3].descriptor)
end

---Ends every worker, with whatever job it has.
function pool:clear()
    while self.workers[1] do
        self:retire(self.workers[1])
    end
end

pool.__close = pool.clear

---@return integer
function pool:busy()
    local count = 0
    for _, worker in ipairs(self.workers) do
        count = count + (worker.done and 1 or 0)
    end
    return count
end

---Starts a job. The pool must not be full.
---@param job batten.Job
---@param done fun(result: batten.Result)
---@return batten.Worker
---@return nil
function pool:start(job, done)
    local request = wire.encode(job)
    for _, worker in ipairs(self.workers) do
        if not worker.done then
            if native.send_request(worker.streams[1].descriptor, request) then
                worker.done = done
                return worker
            end
            self:retire(worker)
            return self:start(job, done)
        end
    end
    local worker = start_worker()
    self.workers[#self.workers + 1], worker.done = worker, done
    native.send_request(worker.streams[1].descriptor, request)
    return worker
end

---Reads what has arrived, but not without end: a script may print faster than this reads.
---@param stream table
local function receive(stream)
    for _ = 1, 32 do
        local bytes = not stream.ended and native.read_available(stream.descriptor)
        stream.ended = not bytes
        if not bytes or bytes == "" then
            return
        end
        stream.parts[#stream.parts + 1], stream.size = bytes, stream.size + #bytes
    end
end

---@param stream table
---@return string
local function take(stream)
    local bytes = table.concat(stream.parts)
    stream.parts, stream.size = {}, 0
    return bytes
end

---@param channel table
---@return boolean
local function has_reply(channel)
    local header = HEADER:packsize()
    return channel.size >= header
        and channel.size - header == HEADER:unpack(table.concat(channel.parts, "", 1, math.min(#channel.parts, header)))
end

---The result of a job that could not speak for itself.
---@param status string
---@param message string
---@return batten.Result
function pool.failure(status, message)
    return { status = status, message = message, output = "", errors = "",
        declared = {}, measures = {}, saved = {}, written = {}, inputs = {} }
end

---The result of a job whose worker died, perhaps with last words.
---@param words string
---@param how string
---@return batten.Result
local function obituary(words, how)
    local status, message = words:match("^stopped (%a+) (.*)\n$")
    return pool.failure(status or "crash", message or "the script's process ended with " .. how)
end

---@param worker batten.Worker
function pool:attend(worker)
    local channel, output, errors = table.unpack(worker.streams)
    for _, stream in ipairs(worker.streams) do
        receive(stream)
    end
    local replied = has_reply(channel)
    if not replied and not channel.ended then
        if output.size + errors.size > KEPT_BYTES then
            local printed, complained = take(output), take(errors)
            if self.spill then
                self.spill(printed, complained)
            end
        end
        return
    end
    local done, bytes = worker.done, take(channel)
    local result = replied and wire.decode(bytes, HEADER:packsize() + 1) or obituary(bytes, self:retire(worker))
    if result.last then
        self:retire(worker)
    end
    worker.done, result.output, result.errors = nil, take(output), take(errors)
    done(result)
end

---Waits until something happens, and calls `done` for each job that has ended.
---@param seconds? number
---@param others? integer[] more descriptors that end the wait
function pool:wait(seconds, others)
    local descriptors, busy = { table.unpack(others or {}) }, {}
    for _, worker in ipairs(self.workers) do
        busy[#busy + 1] = worker.done and worker or nil
        for _, stream in ipairs(worker.done and worker.streams or {}) do
            descriptors[#descriptors + 1] = not stream.ended and stream.descriptor or nil
        end
    end
    local ready = native.wait_readable(descriptors, seconds or POLL_SECONDS)
    for _, worker in ipairs(busy) do
        local streams = worker.streams
        if ready[streams[1].descriptor] or ready[streams[2].descriptor] or ready[streams[3].descriptor] then
            self:attend(worker)
        end
    end
end

---Starts a job as soon as a worker is free.
---@param job batten.Job
---@param done fun(result: batten.Result)
function pool:submit(job, done)
    while self:busy() >= self.size do
        self:wait()
    end
    self:start(job, done)
end

---Waits for every job.
function pool:finish()
    while self:busy() > 0 do
        self:wait()
    end
end

---@param job batten.Job
---@return batten.Result
function pool:run(job)
    local outcome
    self:submit(job, function(result)
        outcome = result
    end)
    self:finish()
    return outcome
end

return pool
