-- `batten --help`, and `batten script.lua --help`.
local files = require "batten.cli.files"
local inspect = require "batten.cli.inspect"
local script = require "batten.cli.script"
local settings = require "batten.params.settings"

local USAGE = [[
Usage:
  batten [options] SCRIPT [args]   run a script; - reads standard input
  batten [options] -e CODE         run code, with `bt` loaded
  batten                           a prompt, with `bt` loaded
  batten figures PATH...           run every script under PATH; write a gallery
  batten sweep SCRIPT -D a=1:9:2   run many variants; write results.csv
  batten animate SCRIPT -D u=0:1   one parameter over a range, as GIF, PDF or frames
  batten live SCRIPT               preview in the browser, with sliders and handles
  batten doc [NAME]                the reference entry
  batten SCRIPT --help             the script's parameters

Options:
  -o, --output DIR        where figures go (output)
  -f, --format LIST       of png, svg, pdf and gif (png; for figures png,svg,pdf;
                          for animate gif)
      --dpi N             resolution of PNG and GIF
      --theme NAME        print, slides or dark (print)
      --turn AZ,EL        turn 3D scenes by these angles, in radians
  -D, --define NAME=VALUE set a parameter that the script declares
  -j, --jobs N            worker processes (one for each processor)
      --time-limit S      stop a script after so many seconds
      --memory-limit MB   stop a script that holds more memory
  -e, --execute CODE      run CODE, before the script if there is one
  -i, --interactive       enter the prompt after the script
  -h, --help              show this text
      --version           show the version
      --                  pass all that follows to the script

For sweep, where -D takes FROM:TO:STEP or a list A,B,C:
      --samples N         N Latin-hypercube points instead of a grid
      --seed N            their seed (1)
      --shard I/N         run only part I of N, counting from 1
      --restart           forget the variants that are already done

For animate, where -D takes FROM:TO, FROM:TO:STEP or a list:
      --frames N          frames in a range with no step (51)
      --fps N             frames a second (25)
      --bounce            play the GIF forwards, then backwards

For live:
      --port N            the port on 127.0.0.1 (any free one)

The exit status is 0 for success, 1 for a failed script and 2 for wrong usage.
]]

---@param parsed batten.Options
---@return integer status
return function(parsed)
    local path = parsed.words[1]
    if not path or parsed.command == "figures" or parsed.command == "doc" then
        io.stdout:write(USAGE)
        return 0
    end
    local job = inspect.read(script.job(parsed, path))
    -- A script that never speaks of parameters is not run at all.
    local declared = job.source:find("%.params%f[^%w_]") and inspect.parameters(job) or {}
    local caption = files.caption(job.source)
    io.stdout:write("Usage: batten [options] ", path, " [args]\n", caption and caption .. "\n" or "", "\n",
        settings.listing(declared), "\n\n`batten --help` lists the options.\n")
    return 0
end
