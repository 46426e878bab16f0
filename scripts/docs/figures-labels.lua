-- What a label can hold.
local bt = require "batten"

local rows = {}
for i, source in ipairs {
    [[$P_i^{j}, N_{i,k}(t), f''(u)$]],
    [[$\alpha \le \frac{\pi}{2} \times \sqrt{1 - x^2}$]],
    [[$\bar u, \hat n, \vec v, \overline{AB}$]],
    [[$\sum_{i=0}^d \binom{d}{i} \mathbf{P}_i \in \mathbb{R}^2$]],
    [[$\left( \dfrac{a}{b} \right) \sin t \to \infty$]],
} do
    rows[i] = { (source:gsub("%$", "\\$")), source }
end
bt.table(rows, { align = "l", theme = { font = "DejaVu Sans Mono", size = 9 } }):save()
