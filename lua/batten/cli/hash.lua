-- Hashes that are the same on every machine, for seeded samples and for noticing changed files.
local hash = {}

---Scrambles its integers into one, with SplitMix64's finaliser.
---@param state integer
---@param word integer
---@return integer
function hash.mix(state, word)
    local z = (state ~ word) + 0x9E3779B97F4A7C15
    z = (z ~ z >> 30) * 0xBF58476D1CE4E5B9
    z = (z ~ z >> 27) * 0x94D049BB133111EB
    return z ~ z >> 31
end

---@param text string
---@return integer
function hash.text(text)
    local state, padded = #text, text .. ("\0"):rep(8)
    for at = 1, #text, 8 do
        state = hash.mix(hash.mix(state, at), ("<i8"):unpack(padded, at))
    end
    return state
end

---A number from 0 up to 1.
---@param key integer
---@param index integer
---@return number
function hash.fraction(key, index)
    return (hash.mix(key, index) >> 11) / 2 ^ 53
end

---The place of `index` in a shuffle of 1 to `count`. A Feistel network needs no table of the others.
---@param key integer
---@param index integer
---@param count integer
---@return integer
function hash.shuffle(key, index, count)
    local bits = 2
    while 1 << 2 * bits < count do
        bits = bits + 1
    end
    local mask, place = (1 << bits) - 1, index - 1
    repeat
        local left, right = place >> bits, place & mask
        for round = 1, 6 do
            left, right = right, left ~ hash.mix(key + round, right << 32) & mask
        end
        place = left << bits | right
    until place < count
    return place + 1
end

return hash
