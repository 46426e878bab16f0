-- HTTP for `batten live`: whom it answers, how forms are read, and how answers are written.
local values = require "batten.params.values"

---@class batten.Request
---@field id integer
---@field method string
---@field path string
---@field host? string
---@field origin? string
---@field ["sec-fetch-site"]? string
---@field body? string nothing if it is too long

local http = {}

local TYPES = {
    html = "text/html; charset=utf-8",
    css = "text/css; charset=utf-8",
    js = "text/javascript; charset=utf-8",
    txt = "text/plain; charset=utf-8",
    json = "application/json",
    png = "image/png",
    svg = "image/svg+xml",
    pdf = "application/pdf",
}
local POLICY = "default-src 'self'; img-src blob: data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"

---Why a request is not from our own page. A web site can reach a loopback port through a name of
---its own, or with a form. The port in Host is free, so that a tunnel to another port works.
---@param request batten.Request
---@return string?
function http.objection(request)
    local host, site = (request.host or ""):lower(), request["sec-fetch-site"]
    local name = host:match("^(.*):%d+$") or host
    if name ~= "127.0.0.1" and name ~= "localhost" then
        return "the Host must be 127.0.0.1 or localhost"
    elseif request.origin and request.origin:lower() ~= "http://" .. host
        or site and site ~= "same-origin" and site ~= "none" and request.path ~= "/" then
        return "other sites may not use this server"
    end
end

---@param text string
---@return string
local function unescape(text)
    return (text:gsub("%+", " "):gsub("%%(%x%x)", function(digits)
        return string.char(tonumber(digits, 16))
    end))
end

---The fields of a form, in order.
---@param body string
---@return {name: string, text: string}[]
function http.fields(body)
    local fields = {}
    for field in body:gmatch("[^&]+") do
        local name, text = field:match("^([^=]*)=?(.*)$")
        fields[#fields + 1] = { name = unescape(name), text = unescape(text) }
    end
    return fields
end

---A table with no names in it is a list.
---@param value any
---@return string
function http.json(value)
    if type(value) == "string" then
        return '"' .. value:gsub('[%c"\\]', function(byte)
            return byte == '"' and '\\"' or ("\\u%04x"):format(byte:byte())
        end) .. '"'
    elseif type(value) ~= "table" then
        return value ~= value and "null" or (values.format(value):gsub("inf", "1e999"))
    end
    local parts, is_list = {}, value[1] ~= nil or next(value) == nil
    for key, item in (is_list and ipairs or pairs)(value) do
        parts[#parts + 1] = (is_list and "" or http.json(key) .. ":") .. http.json(item)
    end
    return (is_list and "[%s]" or "{%s}"):format(table.concat(parts, ","))
end

---@param extension string
---@return table<string, string>
function http.headers(extension)
    return {
        ["Content-Type"] = TYPES[extension] or "application/octet-stream",
        ["Content-Security-Policy"] = POLICY,
        ["Cross-Origin-Resource-Policy"] = "same-origin",
        ["X-Content-Type-Options"] = "nosniff",
        ["Cache-Control"] = "no-store",
    }
end

return http
