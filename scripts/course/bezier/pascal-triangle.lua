-- Pascal's triangle: each binomial coefficient is the sum of the two above it.
local bt = require "batten"

local p = bt.params { degree = { default = 7, min = 1, max = 14, integer = true } }

local rows = {}
for d = 0, p.degree do
    rows[d + 1] = bt.basis.binomials(d)
end
local rule = "$\\binom{d}{i} = \\binom{d-1}{i-1} + \\binom{d-1}{i}$"
bt.scheme(rows, { direction = "down", colors = { 1 }, caption = rule }):save()
