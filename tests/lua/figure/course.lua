-- Every figure of the course, in each theme and on each page of its steps.
local check = require "check"
local pictures = require "pictures"

local names = pictures.course()

check.test("the catalogue is whole", function()
    check.equal(#names, 86)
end)

for _, name in ipairs(names) do
    check.test(name .. ": no label touches another or a marker, or is clipped", function()
        local path = check.source .. "/scripts/course/" .. name .. ".lua"
        assert(check.read(path):find("^%-%- %S"), "no caption")
        local saved = pictures.of_script(path)
        assert(#saved > 0, "it saves nothing")
        saved[#saved + 1] = pictures.document.steps(saved[1])
        for _, object in ipairs(saved) do
            for _, theme in ipairs { "print", "slides" } do
                local pages = pictures.document.layout(object, { theme = theme })
                for _, page in ipairs(pages) do
                    check.equal(pictures.faults(page), "", theme)
                    check.near({ page.width, page.height }, { pages[1].width, pages[1].height }, 0, "the page's size")
                end
            end
        end
    end)
end

check.done()
