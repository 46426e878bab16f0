-- What the page asks to have drawn. It is all data: the script's own declaration checks each value.
local http = require "batten.cli.live.http"
local values = require "batten.params.values"

---@class batten.Order
---@field settings batten.Setting[]
---@field turn? {azimuth: number, elevation: number}
---@field figure integer which of the figures that the script saves
---@field page integer
---@field format? string to download the figure
---@field file? integer to download one of the files that bt.write made
---@field viewer? integer a viewer's new order replaces its last
---@field since? integer the version of the script that the page has seen

local MAX_FIELDS = 10000

---@param text string
---@return integer?
local function whole(text)
    return #text < 16 and text:find("^%d+$") and math.tointeger(tonumber(text)) or nil
end

---@type table<string, fun(text: string, order: batten.Order): any>
local readers = { figure = whole, page = whole, file = whole, viewer = whole, since = whole, turn = values.turn }

---@param text string
---@return string?
function readers.format(text)
    return (text == "png" or text == "svg" or text == "pdf") and text or nil
end

---@param text string
---@param order batten.Order
---@return boolean?
function readers.set(text, order)
    local name, value = text:match("^([%w_.]+)=([^\0]*)$")
    order.settings[#order.settings + 1] = name and { name = name, text = value }
    return name and true
end

---@param body string
---@return batten.Order?
---@return string? problem
return function(body)
    local order, fields = { settings = {}, figure = 1, page = 1 }, http.fields(body)
    if #fields > MAX_FIELDS then
        return nil, ("there are more fields than the limit of %d"):format(MAX_FIELDS)
    end
    for _, field in ipairs(fields) do
        order[field.name] = readers[field.name] and readers[field.name](field.text, order)
        if not order[field.name] then
            return nil, ("the field %s cannot be %s"):format(values.quote(field.name), values.quote(field.text))
        end
    end
    return order
end
