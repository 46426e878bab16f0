-- The names of scripts and of the pictures that they save.
local paths = {}

---The extensions of pictures.
paths.FORMATS = { png = true, svg = true, pdf = true, gif = true }

---A name such as "u=0.5" has no extension.
---@param name string
---@return string stem
---@return string? extension
function paths.split(name)
    local stem, extension = name:match("^(.*[^/])%.(%a%w?%w?%w?)$")
    return stem or name, extension
end

---The name with no folder and no extension.
---@param path string
---@return string
function paths.base(path)
    return (paths.split(path:match("[^/]*$")))
end

return paths
