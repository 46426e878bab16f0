-- Results as Markdown tables, for the terminal and for the docs.
local shell = require "shell"

local report = {}

local function digits(value, count)
    return ("%.10g"):format(tonumber(("%." .. count .. "g"):format(value)))
end

local function duration(seconds)
    for _, unit in ipairs { { 1, "s" }, { 1e-3, "ms" }, { 1e-6, "µs" } } do
        if seconds >= unit[1] then
            return digits(seconds / unit[1], 3) .. " " .. unit[2]
        end
    end
    return digits(seconds / 1e-9, 3) .. " ns"
end

local function megabytes(bytes)
    return ("%.1f MB"):format(bytes / 1e6)
end

--- Rounded down, so that a miss never reads as the target.
function report.times(ratio)
    local step = ratio >= 10 and 1 or ratio >= 1 and 10 or 100
    return ("%gx"):format(math.floor(ratio * step + 1e-9) / step)
end

local function markdown(header, rows, cells)
    local widths, all, lines = {}, { header }, {}
    for _, row in ipairs(rows) do
        all[#all + 1] = cells(row)
    end
    for _, row in ipairs(all) do
        for i, cell in ipairs(row) do
            widths[i] = math.max(widths[i] or 0, utf8.len(cell))
        end
    end
    table.insert(all, 2, {})
    for n, row in ipairs(all) do
        local padded = {}
        for i, width in ipairs(widths) do
            padded[i] = row[i] and row[i] .. (" "):rep(width - utf8.len(row[i])) or ("-"):rep(width)
        end
        lines[n] = "| " .. table.concat(padded, " | ") .. " |"
    end
    return table.concat(lines, "\n")
end

--- Sets a workload beside its entries: the fastest correct peer, the ratio and the verdict.
--- batten's answer counts as right only if a peer agrees with it.
function report.row(workload, entries)
    local row = { workload = workload, entries = entries, batten = entries[1], verdict = "**no peer agrees**" }
    for i = 2, #entries do
        if not entries[i].fault and (not row.peer or entries[i].seconds < row.peer.seconds) then
            row.peer = entries[i]
        end
    end
    if row.batten.fault then
        row.peer, row.verdict = nil, "**wrong**: " .. row.batten.fault
    elseif row.peer then
        row.ratio = row.peer.seconds / row.batten.seconds
        row.met = row.ratio >= workload.reach
        local beyond = workload.aim and row.ratio >= workload.aim
        row.verdict = beyond and "aim met" or row.met and "reached" or "**missed**"
    end
    return row
end

local function time_of(row, entry)
    return duration(entry.seconds / (row.workload.per and row.workload.per[1] or 1))
end

local function batten_time(row)
    return time_of(row, row.batten) .. (row.workload.per and " " .. row.workload.per[2] or "")
end

local function peer_time(row)
    return row.peer and row.peer.who .. " " .. time_of(row, row.peer) or "none"
end

function report.ratios(rows)
    local header = { "Workload", "batten", "Fastest correct peer", "Ratio", "Reach", "Aim", "Result" }
    return markdown(header, rows, function(row)
        local workload = row.workload
        return {
            workload.title, batten_time(row), peer_time(row), row.ratio and report.times(row.ratio) or "",
            report.times(workload.reach), workload.aim and report.times(workload.aim) or "", row.verdict,
        }
    end)
end

local HEADLINES = {
    sorted = true, random = true, nearest = true, intersect = true, ["catmull-clark"] = true, pdf = true,
}

function report.headlines(rows)
    local chosen = {}
    for _, row in ipairs(rows) do
        chosen[#chosen + 1] = HEADLINES[row.workload.name] and row or nil
    end
    return markdown({ "Workload", "batten", "Fastest correct peer", "Ratio" }, chosen, function(row)
        return { row.workload.title, batten_time(row), peer_time(row), row.ratio and report.times(row.ratio) or "" }
    end)
end

function report.peers(rows)
    local lines = {}
    for _, row in ipairs(rows) do
        for i = 2, #row.entries do
            local entry = row.entries[i]
            lines[#lines + 1] = entry.method and {
                i == 2 and "`" .. row.workload.name .. "`" or "", entry.who, entry.method,
                entry.fault and "**wrong**: " .. entry.fault or time_of(row, entry),
            }
        end
    end
    return markdown({ "Name", "Peer", "Through", "Time" }, lines, function(line)
        return line
    end)
end

function report.growth(rows)
    local header = { "What grows", "From", "At that size", "At 10 times", "At 100 times", "Result" }
    return markdown(header, rows, function(row)
        local cells = { row.title, tostring(row.size) }
        for i, cost in ipairs(row) do
            cells[i + 2] = duration(cost.seconds) .. ", " .. megabytes(cost.bytes)
        end
        cells[6] = row.met and "reached" or "**missed**"
        return cells
    end)
end

function report.memory(rows)
    return markdown({ "Job", "Peak", "Allowed", "Result" }, rows, function(row)
        local allowed = ("%s (%s)"):format(megabytes(row.allowed), row.rule)
        return { row.title, megabytes(row.bytes), allowed, row.bytes <= row.allowed and "reached" or "**missed**" }
    end)
end

local PACKAGES = {
    { "Open CASCADE", "libocct-foundation-dev" }, { "SISL", "libsisl-dev" }, { "lib2geom", "lib2geom-dev" },
    { "OpenSubdiv", "libosd-dev" }, { "SciPy", "python3-scipy" }, { "Asymptote", "asymptote" },
    { "matplotlib", "python3-matplotlib" },
}

function report.hardware()
    local processor, versions = shell.read("/proc/cpuinfo"), {}
    for i, package in ipairs(PACKAGES) do
        local version = shell.line(("dpkg-query -W -f '${Version}' %s || true"):format(package[2]))
        versions[i] = package[1] .. " " .. (version:match("^[%d.]+") or "(version unknown)")
    end
    return ("Measured on %s (%s cores, %s%s), %s, %s.\nPeers: %s."):format(
        processor:match("model name%s*: ([^\n]+)") or shell.line("uname -m"),
        shell.line("env -u OMP_NUM_THREADS nproc"),
        processor:find(" avx2 ") and "AVX2" or "no AVX2",
        processor:find(" hypervisor ") and ", virtual machine" or "",
        shell.line('. /etc/os-release && echo "$PRETTY_NAME"'),
        (shell.line("cc --version"):gsub(" %b()", "")), table.concat(versions, ", "))
end

--- Replaces what stands between `<!-- bench NAME -->` and `<!-- end -->` with `blocks[NAME]`.
function report.fill(text, blocks)
    return (text:gsub("<!%-%- bench (%S+) %-%->.-<!%-%- end %-%->", function(name)
        local block = blocks[name] or error("there is no table named " .. name)
        return ("<!-- bench %s -->\n\n%s\n\n<!-- end -->"):format(name, block)
    end))
end

return report
