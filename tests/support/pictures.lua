-- Looks inside figures: their layout, through batten's private modules, and their pixels.
local bt = require "batten"
local check = require "check"

local pictures = {}

--- A private module of the library, once something has loaded it.
function pictures.private(name)
    for _, modules in pairs(debug.getregistry()) do
        if type(modules) == "table" and rawget(modules, "batten.native") then
            return assert(modules[name], name)
        end
    end
end

bt.figure() -- loads the modules
pictures.document, pictures.run = pictures.private "batten.document", pictures.private "batten.run"

function pictures.layout(object, theme)
    return pictures.document.layout(object, { theme = theme })[1]
end

function pictures.label(page, text)
    for _, label in ipairs(page.labels) do
        if label.text == text then
            return label.box
        end
    end
    error("no label " .. text, 2)
end

--- Where a point of the first panel, or of panel `index`, is on the page.
function pictures.at(page, x, y, index)
    local map = page.panels[index or 1]
    return (x - map.from_x) * map.scale_x + map.to_x, (y - map.from_y) * map.scale_y + map.to_y
end

--- A function that gives the red, green, blue and alpha of a place on the page.
function pictures.reader(page, dpi)
    local pixels, width, height = pictures.document.pixels(page, dpi or 144)
    return function(x, y)
        local column, row = math.floor(x / page.width * width), math.floor(y / page.height * height)
        return pixels:byte(4 * (row * width + column) + 1, 4 * (row * width + column) + 4)
    end
end

local function touch(a, b)
    return a[1] < b[3] and b[1] < a[3] and a[2] < b[4] and b[2] < a[4]
end

--- What is wrong with the labels and markers of a page, from the layout's own boxes.
function pictures.faults(page)
    local faults, markers = {}, page.page:symbol_boxes()
    local function is_clipped(box)
        return box[1] < 0 or box[2] < 0 or box[3] > page.width or box[4] > page.height
    end
    for i, label in ipairs(page.labels) do
        faults[#faults + 1] = is_clipped(label.box) and label.text .. " is clipped" or nil
        for k = 1, i - 1 do
            local other = page.labels[k]
            faults[#faults + 1] = touch(label.box, other.box) and label.text .. " touches " .. other.text or nil
        end
        for _, box in ipairs(markers) do
            faults[#faults + 1] = touch(label.box, box) and label.text .. " touches a marker" or nil
        end
    end
    for _, box in ipairs(markers) do
        faults[#faults + 1] = is_clipped(box) and "a marker is clipped" or nil
    end
    return table.concat(faults, "; ")
end

--- The course's scripts, as "chapter/name".
function pictures.course()
    local names, folder = {}, check.quote(check.source .. "/scripts/course")
    for name in check.run("cd " .. folder .. " && ls */*.lua"):gmatch("(%S+)%.lua") do
        names[#names + 1] = name
    end
    return names
end

--- Runs a script, and gives what it would save.
function pictures.of_script(path)
    local saved, script_args = {}, arg
    pictures.run.on_save = function(object)
        saved[#saved + 1] = object
        return true
    end
    arg = { [0] = path } -- luacheck: ignore 121
    assert(loadfile(path))()
    arg, pictures.run.on_save = script_args, nil -- luacheck: ignore 121
    return saved
end

return pictures
