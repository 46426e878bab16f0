-- What holds for every format.
local bt = require "batten"
local check = require "check"
local files = require "files"

local curve = bt.bezier { { 0.5, 1.25 }, { 1 / 3, 2e-7 }, { 3.5, 0.1 } }
local surface = bt.surface.extrude(curve:with_dimension(3), { 0, 0, 1.5 })

check.test("wrong calls are refused, and leave an older file alone", function()
    local path = check.write("kept.svg", "old")
    for part, call in pairs {
        ["the extension names no format"] = { bt.write, check.path("a.png"), curve },
        ["object 2 is a surface, which .svg cannot hold"] = { bt.write, path, { curve, surface } },
        ["object 2 is not level"] = { bt.write, path, { curve, bt.line({ 0, 0, 0 }, { 1, 1, 1 }) } },
        ["object 1 must be a curve, a surface or a mesh"] = { bt.write, path, { { 1, 2 } } },
        ["1D curve"] = { bt.write, path, bt.bezier { 1, 2 } },
        ["nothing to write"] = { bt.write, path, {} },
        ["did you mean 'units'"] = { bt.write, path, curve, { unit = "mm" } },
        ["cannot name a DXF layer"] = { bt.write, check.path("a.dxf"), curve, { layer = "a\n0" } },
        ["written, but not read"] = { bt.read, check.path("a.stl") },
        ["use bt.read"] = { bt.read_points, path },
        ["Is a directory"] = { bt.read_points, check.path("") },
        ["unknown encoding"] = { bt.read, path, { encoding = "runes" } },
    } do
        check.fails(part, function()
            call[1](table.unpack(call, 2))
        end)
    end
    check.equal(check.read(path), "old")
end)

check.test("a warning goes to standard error, with the script's line", function()
    local path = check.write("a.svg", "<svg><text/></svg>")
    local script = check.write("s.lua", ('\nrequire("batten").read(%q)'):format(path))
    local output = check.run(check.quote(check.batten) .. " " .. check.quote(script) .. " >/dev/null")
    check.contains(output, "s.lua:2: warning: " .. path .. ": skipped 1 text")
end)

local function write_and_read_all()
    local all = {}
    for i, name in ipairs { "csv", "dat", "svg", "dxf", "json", "obj", "bpt", "stl", "step" } do
        local text, path = files.write("all." .. name, i <= 5 and curve or surface)
        all[#all + 1] = text .. (i <= 7 and files.write("again.json", bt.read(path)) or "")
    end
    return table.concat(all)
end

-- The second run finds the locale that the first has compiled.
check.test("a locale with a decimal comma changes no byte", function()
    if arg[1] then
        local plain = write_and_read_all()
        assert(os.setlocale("de_DE.UTF-8"))
        check.equal(("%.1f"):format(0.5), "0,5")
        check.equal(write_and_read_all() == plain, true)
        os.setlocale("C")
        return
    end
    local folder = check.quote(check.path(""))
    if select(2, check.run("localedef -i de_DE -f UTF-8 " .. folder .. "de_DE.UTF-8")) ~= 0 then
        check.skip("no German locale to compile")
    end
    local output, status = check.run(
        ("LOCPATH=%s %s %s again"):format(folder, check.quote(check.batten), check.quote(arg[0])))
    check.equal(status, 0, output)
end)

check.test("real files from other programs", function()
    local function sample(read, name)
        return read(check.sample(name), { warn = false })
    end
    check.near(sample(bt.read_points, "airfoils/sc21010_lednicer.dat"),
        sample(bt.read_points, "airfoils/sc21010_selig.dat"), 0)
    for name, count in pairs { ag24 = 160, e231 = 65, e850 = 67, goe187 = 33, n642415 = 51, phonix10 = 495 } do
        check.equal(#sample(bt.read_points, "airfoils/" .. name .. ".dat"), count, name)
    end
    files.refuses(check.sample("airfoils/naca2412.dat"), nil, ":2: '......'")
    files.refuses(check.sample("airfoils/s1221.dat"), nil, "second airfoil")
    check.near({ sample(bt.read, "obj/spot_control_mesh.obj")[1]:subdivide("catmull-clark", 2):counts() },
        { sample(bt.read, "obj/spot_quadrangulated.obj")[1]:counts() }, 0)
    check.equal(#sample(bt.read, "patches/teapot_tall_crlf.bpt"), 32)
    -- AutoCAD stored both kinds of point. Without its control points, the fit points must give them.
    local path = check.sample("dxf/fit_and_control_r2000.dxf")
    local fits_only = check.read(path):gsub("AcDbSpline.-\n 11\r", function(head)
        return (head:gsub("\n [1-4]0\r\n[^\r]*\r", ""))
    end)
    local stored, fitted = bt.read(path), files.read("fits.dxf", fits_only)
    for i, spline in ipairs(stored) do
        check.near(fitted[i]:sample(20), spline:sample(20), 1e-9, "curve " .. i)
    end
end)

check.done()
