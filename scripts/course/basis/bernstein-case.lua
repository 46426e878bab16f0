-- On the knots 0, 0, 0, 1, 1, 1 the recurrence gives the Bernstein polynomials.
local bt = require "batten"

local knots = { 0, 0, 0, 1, 1, 1 }

local panels = {}
for degree, formulas in ipairs { "the constant $1$", "$1 - u$ and $u$", "$(1-u)^2$, $2u(1-u)$ and $u^2$" } do
    panels[degree] = bt.plot { title = "degree " .. degree - 1, caption = formulas, aspect = 0.85 }
        :basis(knots, { degree = degree - 1, labels = "N" })
end
bt.panels(panels, { steps = true }):save()
