-- Pages as an animated GIF.
local check = require "batten.check"
local document = require "batten.document"
local native = require "batten.native"
local run = require "batten.run"

local animation = {}

-- Browsers slow down a GIF that asks for more than 50 frames a second.
local LEAST_FPS, MOST_FPS = 0.01, 50

---A few pages are steps to be read; many are a motion.
---@param pages integer
---@return number
local function usual_fps(pages)
    return pages <= 12 and 1 or 25
end

---@param pages batten.Block[]
---@param path string
---@param options {fps: number?, bounce: boolean?} `batten animate` overrides them
function animation.write_gif(pages, path, options)
    local playback = run.playback or {}
    local fps = playback.fps or options.fps or usual_fps(#pages)
    check.that("save", "the fps of a GIF", fps, fps >= LEAST_FPS and fps <= MOST_FPS, "from 0.01 to 50")
    local frames, delays = table.move(pages, 1, #pages, 1, {}), {}
    for i = (playback.bounce or options.bounce) and #pages - 1 or 0, 2, -1 do
        frames[#frames + 1] = pages[i]
    end
    -- Delays are whole hundredths of a second, so rounding must not add up.
    for i = 1, #frames do
        delays[i] = math.floor(100 * i / fps + 0.5) - math.floor(100 * (i - 1) / fps + 0.5)
    end
    local _, width, height = document.pixels(pages[1], run.dpi)
    check.as("save", native.write_gif, path, width, height, delays, function(i)
        return (document.pixels(frames[i], run.dpi))
    end)
end

return animation
