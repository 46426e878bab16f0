-- What the command line asked of this run. The host sets these before the script starts.

---@class batten.Run
---@field output string the folder that `fig:save()` writes to
---@field name? string the script's name, with no extension; it may start with folders
---@field formats string[]
---@field dpi number
---@field theme string
---@field turn? {azimuth: number, elevation: number} radians that scenes add to their camera
---@field playback? {fps: number?, bounce: boolean?} overrides what bt.pages says of a GIF
---@field on_save? fun(document: table, name?: string): boolean? takes over `fig:save()` by returning true
---@field on_params? fun(declared: batten.Parameter[]) may set each parameter's `value`
---@field saved string[] the paths written so far
---@field measures {name: string, value: number|string|boolean, where: string}[] in the order first given
local run = { output = "output", formats = { "png" }, dpi = 200, theme = "print", saved = {}, measures = {} }

return run
