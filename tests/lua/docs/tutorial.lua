-- Follows docs/tutorial.md as a reader would, and runs the commands of docs/experiments.md.
local check = require "check"
local manual = require "manual"
local program = require "program"

local function commands(text)
    return (program.expect(0, "set -e\n" .. text:gsub("batten ", "batten --dpi 30 ")))
end

check.test("the tutorial", function()
    local script, output, ran = "", "", 0
    for language, code in check.read(check.source .. "/docs/tutorial.md"):gmatch("\n```([%a ]+)\n(.-)```") do
        if language == "sh" then
            output, ran = commands(code), ran + 1
        else
            script = (language == "lua continued" and script or "") .. code
            check.write("blade.lua", script)
        end
    end
    check.equal(ran, 4)
    manual.check_claims(script, output)
    check.equal(select(2, program.read("study/results.csv"):gsub(",ok,", "")), 9)
    check.contains(program.files "study", "plots/area_cm2.png plots/rim_mm.png results.csv sheet.png")
end)

check.test("the experiments' commands", function()
    program.expect(0, "ln -s " .. check.quote(program.source .. "/scripts") .. " scripts")
    for code in check.read(check.source .. "/docs/experiments.md"):gmatch("\n```sh\n(.-)```") do
        commands(code)
    end
    for _, part in ipairs { "wing.step", "cam.dxf", "vase.stl", "hull.step", "hull-moulds.dxf" } do
        check.contains(program.files "output", part)
    end
end)

check.done()
