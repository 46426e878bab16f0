-- Copying between tables.
local tables = {}

---Writes `given` over `defaults`, which then hold what it leaves out.
---@param given table
---@param defaults table
---@return table defaults
function tables.over(given, defaults)
    for key, value in pairs(given) do
        defaults[key] = value
    end
    return defaults
end

---@param original table
---@param changes? table
---@return table
function tables.copy(original, changes)
    return tables.over(changes or {}, tables.over(original, {}))
end

---@generic T
---@param list T[]
---@param items T[]|batten.Array
---@return T[] list with the items at its end
function tables.append(list, items)
    return table.move(items, 1, #items, #list + 1, list)
end

return tables
