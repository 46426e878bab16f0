-- The fuzzers' seeds with extreme numbers in them give an error, or shapes that write as numbers.
local bt = require "batten"
local check = require "check"

local EXTREMES = { "0", "-0", "1", "-1", "2", "1e-320", "1e-170", "1e-17", "1e17", "1e99", "-1e99", "1e308" }

local function write_all(objects)
    for _, extension in ipairs { "svg", "dxf", "step", "json" } do
        for _, object in ipairs(objects) do
            local path = check.path("out." .. extension)
            if pcall(bt.write, path, object, { warn = false }) then
                check.equal(check.read(path):match("%f[%a]nan%f[%A]") or check.read(path):match("%f[%a]inf%f[%A]"), nil,
                    extension .. " of " .. tostring(object))
            end
        end
    end
end

for seed, extension in pairs {
    ["svg/shapes"] = "svg", ["dxf/entities"] = "dxf", ["dxf/splines"] = "dxf", ["obj/elements"] = "obj",
    ["patches/listed"] = "bpt", ["json/version-1"] = "json", ["points/lednicer"] = "dat",
} do
    check.test(seed, function()
        local original, path = check.read(check.source .. "/tests/fuzz/seeds/" .. seed), check.path("in." .. extension)
        local _, numbers = original:gsub("%-?[%d.]+", "")
        local read = 0
        for _ = 1, tonumber(arg[1]) or 60 do
            local text = original:gsub("%-?[%d.]+", function()
                return math.random() < 3 / numbers and EXTREMES[math.random(#EXTREMES)]
            end)
            assert(io.open(path, "wb")):write(text):close()
            local ok, result = pcall(bt.read, path, { warn = false })
            if ok then
                read = read + 1
                write_all(result)
            else
                check.contains(result, path .. ":")
            end
        end
        check.equal(read > 0, true, "some still read")
    end)
end

check.done()
