-- What the command line asked of this run. The host sets these before the script starts.

---@class batten.Run
---@field output string the folder that `fig:save()` writes to
---@field name? string the script's name, with no extension; it may start with folders
---@field formats string[]
---@field dpi number
---@field theme string
---@field on_save? fun(document: table, name?: string): boolean? takes over `fig:save()` by returning true
---@field saved string[] the paths written so far
local run = { output = "output", formats = { "png" }, dpi = 200, theme = "print", saved = {} }

return run
