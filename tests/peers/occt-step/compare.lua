local bt = require "batten"
local check = require "check"
local curves = require "curves"
local files = require "files"

local function peer(objects, options)
    local found = files.ask(arg[1] .. " " .. check.quote(select(2, files.write("a.step", objects, options))))
    check.equal(found.valid, true, "a valid shape")
    return found
end

local function same_face(surface, face)
    for _, point in ipairs(face) do
        check.near(select(3, surface:nearest(point)), 0, 1e-9, "the distance")
    end
    check.near(face.area / surface:area(), 1, 1e-4, "the area")
end

check.test("curves have the same points at the same parameters", function()
    local all = files.drawing()
    for _ = 1, 60 do
        all[#all + 1] = curves.random { dimension = 3 }
    end
    all[#all + 1] = bt.bspline({ { 0, 0 }, { 1, 1 }, { 1, 1 }, { 3, 0 } }, { degree = 1, knots = { 0, 0, 1, 1, 2, 2 } })
    local found = peer(all).curves
    check.equal(#found, #all)
    for i, curve in ipairs(all) do
        check.near(found[i], curve:with_dimension(3):sample(7), 1e-9, "curve " .. i)
    end
end)

local wave = bt.bspline { { 5, 0 }, { 9, 2 }, { 3, 5 }, { 7, 8 }, { 6, 12 } }
for name, surface in pairs {
    sheet = bt.surface.extrude(wave:with_dimension(3), { 1, 0, 4 }),
    vase = bt.surface.revolve(wave),
    sphere = bt.surface.revolve(bt.arc({ 0, 0 }, 20, -math.pi / 2, math.pi / 2)),
    torus = bt.surface.revolve(bt.circle({ 30, 0 }, 10)),
    cone = bt.surface.revolve(bt.line({ 4, 0 }, { 0, 9 })),
    tube = bt.surface.extrude(bt.bspline({ { 0, 0, 0 }, { 4, 0, 0 }, { 5, 3, 0 }, { 0, 4, 0 } }, { closed = true }),
        { 0, 0, 5 }),
} do
    check.test(name .. ", beside a curve", function()
        local found = peer { surface, wave }
        check.near({ #found.faces, #found.curves }, { 1, 1 }, 0)
        same_face(surface, found.faces[1])
    end)
end

check.test("units", function()
    for units, size in pairs { mm = 1, cm = 10, m = 1000, ["in"] = 25.4, ft = 304.8 } do
        check.near(peer(bt.line({ 0, 0 }, { 1, 0 }), { units = units }).curves[1][7], { size, 0, 0 }, 1e-9, units)
    end
end)

check.test("the teapot", function()
    local patches = bt.read(check.sample("patches/teapot.bpt"))
    local faces = peer(patches).faces
    check.equal(#faces, #patches)
    for i, patch in ipairs(patches) do
        -- The samples span each face's bounds. Open CASCADE's areas of tight bends are off by 1e-3.
        check.near(faces[i], patch:sample(7, 7), 1e-9, "patch " .. i)
    end
end)

check.done()
