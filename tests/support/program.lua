-- Runs the batten program as a user would, in the scratch folder.
local check = require "check"

local program = {}

program.path = check.batten:find("^/") and check.batten or check.run("pwd"):gsub("\n", "") .. "/" .. check.batten
program.source = check.run("realpath " .. check.quote(check.source)):gsub("\n", "")

--- Runs a shell command in which `batten` is the program; gives its output, its errors and its status.
function program.shell(command)
    local errors = check.path(".errors")
    local output, status = check.run(("cd %s && PATH=%s:$PATH && { %s\n} 2>%s </dev/null"):format(
        check.quote(check.path("")), check.quote(program.path:match("^(.*)/")), command, check.quote(errors)))
    return output, check.read(errors), status
end

--- The command must end with `status`; gives its output and its errors.
function program.expect(status, command)
    local output, errors, actual = program.shell(command)
    if actual ~= status then
        error(("`%s` ended with %d, not %d:\n%s%s"):format(command, actual, status, output, errors), 2)
    end
    return output, errors
end

--- The command must end with `status`, and with `part` among its errors.
function program.refuses(status, command, part)
    check.contains(select(2, program.expect(status, command)), part)
end

function program.read(name)
    return check.read(check.path(name))
end

--- The files under a folder, in order, separated by spaces.
function program.files(folder)
    return (program.shell(("cd %s && find . -type f ! -path '*/.*' | cut -c3- | LC_ALL=C sort | xargs"):format(folder))
        :gsub("\n", ""))
end

--- A shell loop that ends once `condition` holds, or after a minute.
function program.await(condition)
    return ("n=0; until %s || [ $n -gt 3000 ]; do n=$((n+1)); sleep 0.02; done"):format(condition)
end

return program
