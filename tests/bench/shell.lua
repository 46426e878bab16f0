-- Commands, files and the places that run.sh has set up.
local shell = {}

function shell.quote(word)
    return "'" .. word:gsub("'", [['\'']]) .. "'"
end

--- What a command prints. It is an error if it fails, or takes more than five minutes.
function shell.run(command)
    local pipe = assert(io.popen("timeout --foreground 300 sh -c " .. shell.quote(command) .. " </dev/null"))
    local output = pipe:read("a")
    local ok, _, status = pipe:close()
    return ok and output or error(("`%s` ended with status %d"):format(command, status), 0)
end

function shell.line(command)
    return shell.run(command):match("[^\n]*")
end

function shell.read(path)
    local file <close> = assert(io.open(path, "rb"))
    return file:read("a")
end

function shell.write(path, bytes)
    local file = assert(io.open(path, "wb"))
    assert(file:write(bytes))
    assert(file:close())
end

function shell.empty_folder(name)
    local folder = assert(os.getenv("BENCH_SCRATCH")) .. "/" .. name
    shell.run(("rm -rf %s && mkdir %s"):format(shell.quote(folder), shell.quote(folder)))
    return folder
end

--- A quoted, absolute path for a file of the project.
function shell.source(path)
    return shell.quote(os.getenv("PWD") .. "/" .. path)
end

shell.batten = shell.quote(os.getenv("BATTEN") or "batten")

return shell
