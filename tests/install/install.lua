-- Installs the working tree as a packager and a user would, removes the source, and uses what is left.
local check = require "check"

local function shell(folder, command)
    local output, status = check.run(("cd %s && { %s\n}"):format(check.quote(folder), command))
    if status ~= 0 then
        error(("`%s` ended with %d:\n%s"):format(command, status, output:sub(-3000)), 2)
    end
    return output
end

local scratch = check.path("")
local source = shell(check.source, "pwd"):sub(1, -2)

-- A repository of its own holds the files as they are now, committed or not, so the source needs no .git.
local function clone(name)
    if select(2, check.run("command -v git")) ~= 0 then
        check.skip("git is not installed")
    end
    shell(scratch, ([[
        unset $(git rev-parse --local-env-vars)
        export GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_NOSYSTEM=1
        snapshot() { git -C %s --git-dir="$PWD/snapshot" --work-tree=. -c user.name=test -c user.email=test "$@"; }
        [ -d snapshot ] || { git init -q --bare snapshot && snapshot add -A && snapshot commit -qm snapshot; } &&
        git clone -q snapshot %s]]):format(check.quote(source), name))
end

-- Without optimisation the builds take a fraction of the time.
local function install(name, options)
    shell(scratch, ([[
        meson setup %s/build %s --prefix "$PWD/%s-prefix" --libdir lib -Dtests=disabled -Doptimization=0 %s &&
        meson install -C %s/build && rm -rf %s]]):format(name, name, name, options, name, name))
    return function(command)
        return shell(scratch .. name .. "-prefix", [[
            unset LUA_PATH LUA_PATH_5_4 LUA_CPATH_5_4
            export PATH="$PWD/bin:$PATH" LUA_CPATH="$PWD/lib/lua/5.4/?.so" PKG_CONFIG_PATH="$PWD/lib/pkgconfig"
            mkdir -p work && cd work && ]] .. command)
    end
end

local SCRIPT = check.quote(check.write("script.lua", [[
local bt = require "batten"
local curve = bt.bezier { { 0, 0 }, { 1, 2 }, { 2, 0 } }
print(curve:at(0.5))
local fig = bt.figure():draw(curve):controls(curve, { labels = "P" })
fig:save(... .. ".png")
fig:save(... .. ".pdf")
]]))

local function check_program(use)
    for _, host in ipairs { "batten", "lua5.4" } do
        check.equal(use(("%s %s %s"):format(host, SCRIPT, host)), "(1, 1)\n", host)
        check.equal(use(("head -c 4 %s.png; head -c 4 %s.pdf"):format(host, host)), "\x89PNG%PDF", host)
    end
    check.contains(use "batten doc bspline", "bt.bspline(points")
    check.equal(use "cat ../share/man/man1/batten.1", check.read(source .. "/docs/batten.1"), "the man page")
    use("diff -r ../share/batten/meta " .. check.quote(source .. "/lua/meta"))
end

local function check_c_example(use)
    local page = check.read(source .. "/docs/c-library.md")
    local code, command, output = page:match("```c\n(.-)```.-```sh\n(.-)```.-```text\n(.-)```")
    local example = check.quote(check.write("example.c", code))
    check.equal(use(('cp %s . && export LD_LIBRARY_PATH="$PWD/../lib" && %s'):format(example, command)), output)
    use "cc -std=c11 -Wall -Wextra -Werror -fsyntax-only example.c $(pkg-config --cflags batten)"
end

local FEATURES = {
    { library = "NLopt", packages = "nlopt", gives = "1.000", command = [[batten -e '
        print(("%.3f"):format(bt.minimize(function(q) return (q.x - 1) ^ 2 end, { x = { 0, 3 } }).x))']] },
    { library = "cgif", packages = "cgif imagequant", gives = "GIF89a", command = [[batten -e '
        local dot = bt.figure():dots { { 0, 0 } }
        bt.pages { dot, dot:copy():dots { { 1, 1 } } }:save "a.gif"' && head -c 6 a.gif]] },
    { library = "libmicrohttpd", packages = "libmicrohttpd", gives = "http://127.0.0.1:",
        command = "timeout --preserve-status -s INT 5 batten live " .. SCRIPT .. " live" },
}

local packaged

check.test("from a meson dist tarball, with its libraries linked", function()
    clone "release"
    shell(scratch, [[
        meson setup release/build release && meson dist -C release/build --no-tests --formats gztar &&
        mkdir tarball && tar -xzf release/build/meson-dist/batten-*.tar.gz -C tarball --strip-components 1 &&
        rm -rf release]])
    packaged = install("tarball", "-Dlazy=false")
    check_program(packaged)
    check_c_example(packaged)
    assert(packaged "objdump -p ../bin/batten":find("NEEDED +libpangocairo"), "-Dlazy=false did not link pango")
end)

local function installed()
    return packaged or check.skip("nothing was installed")
end

for _, feature in ipairs(FEATURES) do
    check.test(feature.library .. " works when it is linked", function()
        if select(2, check.run("pkg-config --exists " .. feature.packages)) ~= 0 then
            check.skip(feature.packages .. " is not installed")
        end
        check.contains(installed()(feature.command), feature.gives)
    end)
end

check.test("from a git clone, with the optional features off", function()
    clone "clone"
    local use = install("clone", "-Dgif=disabled -Dlive=disabled -Dminimize=disabled")
    check_program(use)
    check_c_example(use)
    for _, feature in ipairs(FEATURES) do
        local output = use(feature.command .. '; echo "status $?"')
        check.contains(output, feature.library)
        check.contains(output, "status 1\n")
    end
    use "[ ! -e a.gif ]"
end)

check.test("each public header compiles alone as C11 and as C++, and batten.h includes it", function()
    local use = installed()
    local all, page = use "cat ../include/batten/batten.h", check.read(source .. "/docs/c-library.md")
    for header in use "ls ../include/batten":gmatch("%S+") do
        -- The declaration is there because ISO C forbids an empty file.
        use(([[printf '#include <batten/%s>\n#include <batten/%s>\nint main(void);\n' >header.c &&
            flags="-Wall -Wextra -Wpedantic -Werror -fsyntax-only $(pkg-config --cflags batten)" &&
            cc -std=c11 $flags header.c && c++ -std=c++11 $flags -x c++ header.c]]):format(header, header))
        if header ~= "batten.h" then
            check.contains(all, "#include <batten/" .. header .. ">")
            assert(page:find("`" .. header .. "`", 1, true), "docs/c-library.md leaves out " .. header)
        end
    end
end)

check.test("libbatten exports exactly what its headers declare, to C++ too", function()
    local use = installed()
    -- After preprocessing, so that a declaration which lacks BAT_API counts and a comment does not.
    use [[cat ../include/batten/*.h | cc -E -P -I../include - | tr '\n;' ' \n' | grep -vw typedef |
        grep -o '\bbat_[a-z0-9_]*(' | tr -d '(' | sort -u >declared]]
    use "nm -D --defined-only ../lib/libbatten.so | awk '{ print $3 }' | sort >exported && diff declared exported"
    use [[{ echo '#include <batten/batten.h>'; sed 's/.*/auto *use_& = \&&;/' declared; } >all.cpp &&
        echo 'int main() {}' >>all.cpp && c++ all.cpp $(pkg-config --cflags --libs batten) -o all]]
    check.equal(use "nm -D --defined-only ../lib/lua/5.4/batten.so | awk '{ print $3 }'", "luaopen_batten\n")
end)

check.done()
