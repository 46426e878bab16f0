-- One sheet of a chapter's pictures: contact-sheet.lua SHEET.png PICTURE.png...
local bt = require "batten"

local panels = {}
for i = 2, #arg do
    panels[i - 1] = bt.image(arg[i], { caption = arg[i]:match("([^/]+)%.png$") })
end
bt.panels(panels, { columns = 3, width = 720, gap = 24 }):save(arg[1])
