local bt = require "batten"
local check = require "check"
local files = require "files"

local function peer(path)
    return files.ask(arg[1] .. " " .. check.quote(path))
end

check.test("written curves", function()
    local curves = files.drawing()
    local _, path = files.write("a.svg", curves, { units = "px", page = { 200, 200 }, tolerance = 1e-7, warn = false })
    files.same_curves(curves, peer(path), 1e-6, "written")
end)

check.test("rsvg makes a 100 mm circle 1000 pixels wide at 254 dpi", function()
    local _, path = files.write("a.svg", bt.circle({ 7, -3 }, 50), { margin = 0 })
    local png = check.run("rsvg-convert -d 254 -p 254 " .. check.quote(path))
    check.near({ string.unpack(">I4", png, 17), (string.unpack(">I4", png, 21)) }, { 1000, 1000 }, 0)
end)

check.test("real files", function()
    local folder = check.sample("svg/flag_eu.svg"):match("^(.*)/")
    for path in check.run("ls " .. check.quote(folder) .. "/*.svg"):gmatch("[^\n]+") do
        local curves, warning = files.read(path)
        if check.read(path):find("<use") or warning:find("the rest was left out") then
            -- svgelements misplaces nested copies and drops faulty paths, so rsvg draws those first,
            -- to cairo's 1/256 pixel.
            local flat = check.write("flat.svg", (check.run("rsvg-convert -f svg " .. check.quote(path))
                :gsub('(%d)pt"', '%1"')))
            files.same_curves(curves, peer(flat), 1 / 256, path)
        else
            files.same_curves(curves, peer(path), 1e-6, path)
        end
    end
end)

check.done()
