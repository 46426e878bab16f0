-- bt.minimize: a survey of the whole box, then local searches from the most promising points.
local check = require "batten.check"
local native = require "batten.native"
local problem_of = require "batten.minimize.problem"
local space_of = require "batten.minimize.space"

local minimize = {}

local OPTIONS = check.names "constraints start method tolerance evaluations"
local METHODS = { global = true, ["local"] = false }
local EVALUATIONS_PER_VARIABLE, SURVEY_PER_VARIABLE, MAX_ROUNDS = 5000, 250, 4
local WIDE_STEP, NARROW_STEP = 0.1, 1e-3

---@param problem batten.Problem
---@param from number[]
---@param moving integer[] the variables that the algorithm may change
---@param settings table<string, any> as native.minimize takes them
---@return boolean rested
local function search(problem, from, moving, settings)
    local x, start = table.move(from, 1, #from, 1, {}), {}
    for i, variable in ipairs(moving) do
        start[i] = from[variable]
    end
    return native.minimize(function(point, row, wants_gradient)
        for i, variable in ipairs(moving) do
            x[variable] = math.min(math.max(point[i], 0), 1)
        end
        if settings.algorithm == "direct" then
            return problem:penalised(x)
        end
        local rows = problem:rows(x)
        local gradients = rows and wants_gradient and problem:gradients(x, moving)
        return rows and (gradients or not wants_gradient) and rows[row] or nil, gradients and gradients[row]
    end, start, settings)
end

---A method for smooth functions goes first, and one that copes with kinks and noise confirms it.
---@param problem batten.Problem
---@param from number[]
---@param tolerance number
---@return boolean rested
local function descend(problem, from, tolerance)
    local moving, constrained = problem.space.continuous, #problem.constraints > 0
    problem:begin_descent(from)
    local rested = #moving == 0
    for round = 1, rested and 0 or MAX_ROUNDS do
        local before = problem.descent_best
        for _, algorithm in ipairs(constrained and { "slsqp", "cobyla" } or { "bobyqa", "simplex" }) do
            local smooth = algorithm == "slsqp" or algorithm == "bobyqa"
            rested = search(problem, problem.descent_best.x, moving, {
                algorithm = algorithm == "bobyqa" and #moving == 1 and "simplex" or algorithm,
                step = round == 1 and (smooth or constrained) and WIDE_STEP or NARROW_STEP,
                tolerance = tolerance,
                evaluations = 100 * (#moving + 2) * (smooth and 2 or 1),
                inequalities = problem.inequalities,
                equalities = #problem.constraints - problem.inequalities,
            })
        end
        if not problem:clearly_better(problem.descent_best, before) then
            return not problem.exhausted
        end
    end
    return rested and not problem.exhausted
end

---Tries each whole-number variable one up and one down, for as long as that helps.
---@param problem batten.Problem
---@param tolerance number
local function step_integers(problem, tolerance)
    repeat
        local before = problem.best
        for _, neighbour in ipairs(problem.space:neighbours(before.x)) do
            descend(problem, neighbour, tolerance)
        end
    until not problem:clearly_better(problem.best, before)
end

---@param objective fun(values: table): number
---@param bounds table
---@param options? table
---@return table best
---@return number value
---@return {evaluations: integer, converged: boolean} report
function minimize.minimize(objective, bounds, options)
    check.type("minimize", "the objective", objective, "function")
    options = check.options("minimize", options, OPTIONS)
    local space = space_of(bounds, options.start)
    local surveys = check.choice("minimize", "method", options.method or "global", METHODS)
    local tolerance = check.positive("minimize", "the tolerance", options.tolerance or 1e-10)
    local budget = options.evaluations or EVALUATIONS_PER_VARIABLE * (#space.all + 1)
    budget = check.integer("minimize", "evaluations", budget, 1, 1000000000)
    local problem = problem_of(objective, options.constraints, space, budget)

    problem:find_scales(surveys)
    local rested = descend(problem, space.start, tolerance)
    if surveys and #space.all > 0 then
        local evaluations = math.min(SURVEY_PER_VARIABLE * #space.all, (budget - problem.evaluations) // 2)
        search(problem, space.start, space.all, { algorithm = "direct", evaluations = math.max(evaluations, 1) })
        local before = problem.best
        local also_rested = descend(problem, problem.survey_best and problem.survey_best.x or space.start, tolerance)
        rested = also_rested or rested and not problem:clearly_better(problem.best, before)
    end
    step_integers(problem, tolerance)
    local best = problem:conclusion()
    return space:values(best.x), best.value, { evaluations = problem.evaluations, converged = rested }
end

return minimize
