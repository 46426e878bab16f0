-- De Boor's scheme for a cubic: each point is a convex combination of two in the column before.
local bt = require "batten"

local p = bt.params { u = { default = 3.5, min = 3, max = 4 } }
local curve = bt.bspline({ 0, 0, 0, 0 }, { knots = "uniform" })

local function formulas(level, i)
    local tau = ("\\tau_{%d}^{%d}"):format(i + level - 2, level - 1)
    return "$1-" .. tau .. "$", "$" .. tau .. "$"
end

bt.panels({
    bt.scheme(curve, p.u, { weights = formulas, caption = "$\\tau_j^k = \\dfrac{u - u_j}{u_{j+4-k} - u_j}$" }),
    bt.scheme(curve, p.u, { weights = true, caption = "knots $0, 1, \\dots, 7$ and $u = " .. bt.tex(p.u) .. "$" }),
}):save()
