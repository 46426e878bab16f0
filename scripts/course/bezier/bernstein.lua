-- The Bernstein polynomials of degree 3, 4 and 20; their peaks approach an envelope.
local bt = require "batten"

local p = bt.params { degree = { default = 20, min = 5, max = 60, integer = true } }

local function envelope(u)
    return 1 / math.sqrt(2 * p.degree * math.pi * u * (1 - u))
end

local high = bt.plot { caption = "degree $d = " .. p.degree .. "$", view = { y = { 0, 1 } }, aspect = 0.3 }
high:basis(p.degree):graph(envelope, 0.001, 0.999, { color = "ink", width = "thin", dash = true })
high:label("$1 / \\sqrt{2 d \\pi u (1 - u)}$", { 0.5, envelope(0.5) }, { toward = "above" })

bt.panels({
    bt.panels {
        bt.plot { caption = "degree 3" }:basis(3, { labels = true }),
        bt.plot { caption = "degree 4" }:basis(4, { labels = true }),
    },
    high,
}, { columns = 1, width = 430 }):save()
