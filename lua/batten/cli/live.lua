-- `batten live`: serves the page, and answers its requests.
local files = require "batten.cli.files"
local http = require "batten.cli.live.http"
local inspect = require "batten.cli.inspect"
local native = require "batten.native"
local options = require "batten.cli.options"
local order_of = require "batten.cli.live.order"
local report_of = require "batten.cli.live.report"
local settings = require "batten.params.settings"
local studio_of = require("batten.cli.live.studio").new

---@class batten.Live
---@field server any
---@field studio batten.Studio
---@field listeners table<batten.Request, {since: integer, deadline: number}> pages that await a change
local live = {}
live.__index = live

local TIME_LIMIT, MEMORY_LIMIT = 10, 2000
local LOOK_SECONDS, LISTEN_SECONDS = 0.05, 15

---@param request batten.Request
---@param status integer
---@param extension string
---@param body string
function live:answer(request, status, extension, body)
    self.server:answer(request.id, status, http.headers(extension), body)
end

---@param request batten.Request
---@param status integer
---@param message string
function live:refuse(request, status, message)
    self:answer(request, status, "txt", message .. "\n")
end

---@type table<string, fun(self: batten.Live, request: batten.Request, order: batten.Order)>
local actions = {}

---Answers as soon as the script is newer than the page knows.
actions["/changes"] = function(self, request, order)
    self.listeners[request] = { since = order.since, deadline = native.seconds() + LISTEN_SECONDS }
end

actions["/draw"] = function(self, request, order)
    order.format, order.file = nil, nil
    self.studio:commission(order, function(result)
        if not result then
            return self:refuse(request, 409, "a newer request has replaced this one")
        end
        -- The picture follows the report's line as it is: escaping it would take milliseconds.
        local report = http.json(report_of(self.studio.job, order, result))
        local picture = result.status == "ok" and result.bytes or ""
        self:answer(request, result.status == "usage" and 422 or 200, "txt", report .. "\n" .. picture)
    end)
end

actions["/download"] = function(self, request, order)
    order.viewer, order.format = nil, not order.file and order.format or nil
    self.studio:commission(order, function(result)
        local written = order.file and result.written[order.file]
        local bytes = written and files.read(written) or order.format and result.bytes
        if result.status ~= "ok" or not bytes then
            return self:refuse(request, 422, result.message or "the script makes no such file")
        end
        self:answer(request, 200, order.format or "", bytes)
    end)
end

---@param request batten.Request
---@return nil
function live:route(request)
    local objection, action = http.objection(request), actions[request.path]
    local name = request.path == "/" and "live/index.html" or request.path:match("^/([%a/]+%.css)$")
        or request.path:match("^/([%a/]+%.js)$")
    local text = name and native.file_text("web/" .. name)
    if objection then
        self:refuse(request, 403, objection)
    elseif not text and not action then
        self:refuse(request, 404, "there is no such page")
    elseif request.method ~= (action and "POST" or "GET") and (action or request.method ~= "HEAD") then
        self:refuse(request, 405, "this page takes " .. (action and "POST" or "GET"))
    elseif text then
        self:answer(request, 200, name:match("%a+$"), text)
    elseif not request.body then
        self:refuse(request, 413, "the request is longer than the limit of 1 MB")
    else
        local order, problem = order_of(request.body)
        return order and action(self, request, order) or problem and self:refuse(request, 400, problem)
    end
end

function live:tell_listeners()
    local studio, now = self.studio, native.seconds()
    for request, listener in pairs(self.listeners) do
        if listener.since ~= studio.version or now > listener.deadline then
            local news = { version = studio.version, settings = studio.job.settings, turn = studio.job.run.turn }
            self.listeners[request] = nil
            self:answer(request, 200, "json", http.json(news))
        end
    end
end

function live:run()
    local studio, next_look = self.studio, 0
    while true do
        for _, request in ipairs(self.server:take()) do
            self:route(request)
        end
        if native.seconds() >= next_look then
            studio:look_for_changes()
            next_look = native.seconds() + LOOK_SECONDS
        end
        studio:advance()
        self:tell_listeners()
        studio.workers:wait(self.server:awaited(LOOK_SECONDS))
    end
end

---Wrong -D flags end the command. A script that fails does not, as it may be mended.
---@param job batten.Job
local function check_settings(job)
    local ok, declared = pcall(inspect.parameters, job)
    for _, setting in ipairs(ok and job.settings or {}) do
        local problem = settings.apply(declared, setting)
        if problem then
            options.refuse("%s\n%s", problem, settings.listing(declared))
        end
    end
end

---@param parsed batten.Options
return function(parsed)
    if parsed.words[1] == "-" then
        options.refuse("live needs a file to watch, not standard input")
    end
    local job = inspect.job(parsed)
    job.time_limit, job.memory_limit = job.time_limit or TIME_LIMIT, job.memory_limit or MEMORY_LIMIT
    if #job.settings > 0 then
        check_settings(job)
    end
    local server, port = native.serve(parsed.port or 0)
    local studio <close> = studio_of(job, parsed.jobs)
    io.stdout:write(("http://127.0.0.1:%d/\n"):format(port)):flush()
    io.stderr:write("Open this address in a browser. Saving ", job.path, " redraws it; Ctrl-C stops.\n")
    setmetatable({ server = server, studio = studio, listeners = {} }, live):run()
end
