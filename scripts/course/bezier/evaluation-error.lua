-- Measured rounding error against degree: Horner's rule on the power form loses digits that the Bernstein forms keep.
local bt = require "batten"

-- Each curve alternates between -1 and 1 plus a line, so its exact value is (1 - 2u)^d + u.
local plot = bt.plot { log = "y", grid = "y", xlabel = "degree $d$", ylabel = "largest error in $(1-2u)^d + u$" }
local markers = { "square", "circle", "diamond" }
local names = { ["de-casteljau"] = "de Casteljau", ["bernstein-horner"] = "factored Bernstein form", horner = "Horner" }

for i, method in ipairs { "de-casteljau", "bernstein-horner", "horner" } do
    local errors = {}
    for degree = 3, 36, 3 do
        local values, worst = {}, 0
        for k = 0, degree do
            values[k + 1] = (-1) ^ k + k / degree
        end
        local curve = bt.bezier(values)
        for _, u in ipairs(bt.linspace(0, 1, 200)) do
            worst = math.max(worst, math.abs(curve:at(u, { method = method }) - ((1 - 2 * u) ^ degree + u)))
        end
        errors[#errors + 1] = { degree, worst }
    end
    plot:lines(errors, { color = i, width = "medium" })
    plot:dots(errors, { color = i, marker = markers[i], size = i == 2 and 1.5 or 2.4, legend = names[method] })
end
plot:save()
