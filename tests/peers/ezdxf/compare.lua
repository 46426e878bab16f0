local bt = require "batten"
local check = require "check"
local files = require "files"

local function peer(path)
    return files.ask(arg[1] .. " read " .. check.quote(path))
end

check.test("written files pass the audit, with the same points", function()
    local curves = files.drawing()
    for i = 1, #curves do
        curves[#curves + 1] = curves[i]:with_dimension(3):rotate(1 + i, { 1, 2, 3 })
    end
    local found = peer(select(2, files.write("a.dxf", curves, { layer = "Fräsen" })))
    check.equal(found.faults, 0)
    check.equal(found.units, 4)
    files.same_curves(curves, found, 1e-9, "written")
    check.near(found[1][1][1] - found[1][7][1], 100, 1e-12, "the circle's diameter in mm")
end)

check.test("lines and arcs only", function()
    local wave = files.drawing()[10]
    local found = peer(select(2, files.write("a.dxf", wave, { arcs = true, tolerance = 0.01 })))
    check.equal(found.faults, 0)
    local all = {}
    for _, points in ipairs(found) do
        table.move(points, 1, #points, #all + 1, all)
    end
    files.same_curves({ wave }, { all }, 0.01, "arcs")
end)

check.test("a drawing by ezdxf", function()
    local path = check.path("b.dxf")
    files.ask(arg[1] .. " make " .. check.quote(path))
    files.same_curves(bt.read(path), peer(path), 1e-9, "made by ezdxf")
end)

for name in ([[librecad_splines librecad_blocks qcad_entities rational_squircle closed_full_multiplicity
    fit_and_control_r2000]]):gmatch("%S+") do
    check.test(name, function()
        local path = check.sample("dxf/" .. name .. ".dxf")
        files.same_curves(bt.read(path, { warn = false }), peer(path), 1e-9, name)
    end)
end

check.done()
