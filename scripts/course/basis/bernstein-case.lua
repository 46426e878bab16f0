-- On the knots 0, 0, 0, 1, 1, 1 the recurrence gives the Bernstein polynomials.
local bt = require "batten"

local panels = {}
for i, formulas in ipairs { "the constant $1$", "$1 - u$ and $u$", "$(1-u)^2$, $2u(1-u)$ and $u^2$" } do
    panels[i] = bt.plot { caption = ("degree %d\n%s"):format(i - 1, formulas), aspect = 0.85 }
        :basis({ 0, 0, 0, 1, 1, 1 }, { degree = i - 1, labels = "N" })
end
bt.panels(panels, { steps = true }):save()
