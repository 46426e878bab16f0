-- Progress on standard error: a bar at a terminal, and otherwise a line now and then.
local native = require "batten.native"

---@class batten.Progress
---@field noun string
---@field total integer
---@field done integer
---@field failed integer
---@field skipped integer done before this run began
---@field started number
---@field shown_at number
---@field columns? integer
local progress = {}
progress.__index = progress

local BAR_WIDTH, BAR_SECONDS, LINE_SECONDS = 24, 0.05, 2

---@param noun string such as "scripts"
---@param total integer
---@param done? integer
---@return batten.Progress
function progress.new(noun, total, done)
    local now = native.seconds()
    local self = { noun = noun, total = total, done = done or 0, skipped = done or 0, failed = 0 }
    self.started, self.shown_at = now, now
    self.columns = os.getenv("TERM") ~= "dumb" and native.terminal_columns(2) or nil
    setmetatable(self, progress):draw("")
    return self
end

---@param seconds number
---@return string
local function duration(seconds)
    if seconds < 60 then
        return ("%.1f s"):format(seconds)
    end
    return seconds < 5400 and ("%.0f min"):format(seconds / 60) or ("%.1f h"):format(seconds / 3600)
end

---@return string
function progress:counts()
    local failures = self.failed > 0 and (", %d failed"):format(self.failed) or ""
    return ("%d/%d %s%s"):format(self.done, self.total, self.noun, failures)
end

---@param label string
function progress:draw(label)
    if not self.columns then
        return
    end
    local filled, fresh = BAR_WIDTH * self.done // math.max(self.total, 1), self.done - self.skipped
    local left = fresh > 0 and (native.seconds() - self.started) * (self.total - self.done) / fresh
    local line = ("[%s%s] %s%s  %s"):format(("#"):rep(filled), ("."):rep(BAR_WIDTH - filled), self:counts(),
        left and ", " .. duration(left) .. " left" or "", label:gsub("[%c\x80-\xff]", "?"))
    io.stderr:write("\r", line:sub(1, self.columns - 1), "\27[K")
end

function progress:erase()
    io.stderr:write(self.columns and "\r\27[K" or "")
end

progress.__close = progress.erase

---Passes on what a script printed, clear of the bar.
---@param output string
---@param errors string
function progress:relay(output, errors)
    if output ~= "" or errors ~= "" then
        self:erase()
        io.stdout:write(output):flush()
        io.stderr:write(errors)
        self.shown_at = self.columns and 0 or self.shown_at
    end
end

---Counts a finished job, and shows its output and any failure.
---@param label string
---@param result batten.Result
---@param quiet? boolean leave the failure's message out
function progress:step(label, result, quiet)
    self:relay(result.output, result.errors)
    self.done = self.done + 1
    if result.status ~= "ok" then
        self.failed = self.failed + 1
        self:relay("", quiet and "" or ("%s failed: %s\n"):format(label, result.message))
    end
    local now = native.seconds()
    if now - self.shown_at >= (self.columns and BAR_SECONDS or LINE_SECONDS) then
        self.shown_at = now
        self:draw(label)
        io.stderr:write(self.columns and "" or self:counts() .. "\n")
    end
end

---@param place string where the results are
function progress:conclude(place)
    self:erase()
    io.stderr:write(("%s in %s: %s\n"):format(self:counts(), duration(native.seconds() - self.started), place))
end

return progress
