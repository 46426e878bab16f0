-- The Lua tests' harness: check.test("name", fn) for each case, then check.done().
local check = {}

local passed, failed, skipped = 0, 0, 0
local SKIP = {}
local scratch

check.source = os.getenv("BATTEN_SOURCE") or "."
check.batten = os.getenv("BATTEN") or "build/batten"

--- Runs one case, with the random generator freshly seeded.
function check.test(name, body)
    math.randomseed(20240229)
    local ok, problem = xpcall(body, function(e)
        return e == SKIP and e or debug.traceback(tostring(e), 2)
    end)
    if ok then
        passed = passed + 1
    elseif problem == SKIP then
        skipped = skipped + 1
        print(("skipped: %s (%s)"):format(name, SKIP.reason))
    else
        failed = failed + 1
        print(("FAILED: %s\n%s"):format(name, problem))
    end
end

function check.skip(reason)
    SKIP.reason = reason
    error(SKIP)
end

--- Exit status 77 tells meson that the whole file was skipped.
function check.done()
    if scratch then
        os.execute("rm -rf " .. check.quote(scratch))
    end
    print(("%d passed, %d failed, %d skipped"):format(passed, failed, skipped))
    os.exit(failed > 0 and 1 or passed == 0 and 77 or 0, true)
end

local function show(value)
    if type(value) ~= "table" then
        return math.type(value) == "float" and ("%.17g"):format(value) or tostring(value)
    end
    local parts = {}
    for i, item in ipairs(value) do
        parts[i] = show(item)
    end
    return "{" .. table.concat(parts, ", ") .. "}"
end

local function difference(actual, expected)
    if type(actual) == "number" and type(expected) == "number" then
        return actual == expected and 0 or math.abs(actual - expected)
    end
    if type(actual) == "number" or type(expected) == "number" or not actual or #actual ~= #expected then
        return math.huge
    end
    local largest = 0
    for i = 1, #expected do
        local gap = difference(actual[i], expected[i])
        if gap ~= gap then
            return gap
        end
        largest = math.max(largest, gap)
    end
    return largest
end

--- Compares numbers, points, or nested lists of them, coordinate by coordinate.
function check.near(actual, expected, tolerance, what)
    local gap = difference(actual, expected)
    if gap ~= gap or gap > (tolerance or 1e-12) then
        error(("%s: expected %s, got %s (off by %g)"):format(what or "value", show(expected), show(actual), gap), 2)
    end
end

function check.equal(actual, expected, what)
    if actual ~= expected then
        error(("%s: expected %s, got %s"):format(what or "value", show(expected), show(actual)), 2)
    end
end

function check.contains(text, part)
    if not tostring(text):find(part, 1, true) then
        error(("expected %q in %q"):format(part, tostring(text)), 2)
    end
end

--- `body` must raise an error that holds `part` and starts with a line of the calling file.
function check.fails(part, body)
    local ok, message = pcall(body)
    if ok then
        error(("expected an error with %q"):format(part), 2)
    end
    local file = debug.getinfo(body, "S").source:match("[^/]*$")
    if not message:find(part, 1, true) or not message:match("^[^\n]-:%d+: "):find(file, 1, true) then
        error(("expected %q and a line of %s in %q"):format(part, file, message), 2)
    end
end

function check.quote(text)
    return "'" .. text:gsub("'", [['\'']]) .. "'"
end

--- Runs a shell command; gives its output and errors together, and its exit status.
function check.run(command)
    local pipe = assert(io.popen("{ " .. command .. "\n} 2>&1"))
    local output = pipe:read("a")
    local _, how, status = pipe:close()
    return output, how == "signal" and 128 + status or status
end

--- A path in a folder that check.done() removes.
function check.path(name)
    scratch = scratch or check.run("mktemp -d"):gsub("\n", "")
    return scratch .. "/" .. name
end

function check.read(path)
    local file <close> = assert(io.open(path, "rb"))
    return file:read("a")
end

--- Writes a scratch file and gives its path.
function check.write(name, text)
    local path = check.path(name)
    os.execute("mkdir -p " .. check.quote(path:match("^(.*)/")))
    local file <close> = assert(io.open(path, "wb"))
    assert(file:write(text))
    return path
end

--- The path of a sample file that is kept outside the project; skips the case if it is absent.
function check.sample(name)
    local path = (os.getenv("BATTEN_SAMPLES") or check.source .. "/../shared/data") .. "/" .. name
    local file <close> = io.open(path, "rb")
    if not file then
        check.skip("no sample " .. name)
    end
    return path
end

return check
