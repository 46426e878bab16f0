-- The objective and constraints of bt.minimize: evaluates them, scales them, and keeps the best point.
local check = require "batten.check"

---@class batten.Constraint
---@field fn fun(values: table): number
---@field number integer as the caller counts
---@field sign number it holds where sign * (fn - limit) <= 0, or = 0
---@field limit number

---@class batten.Trial
---@field x number[]
---@field value number the objective
---@field raw number[] the objective, then each constraint's excess
---@field violation number scaled
---@field merit number

---@class batten.Problem
---@field objective fun(values: table): number
---@field constraints batten.Constraint[] inequalities first
---@field inequalities integer
---@field space batten.Space
---@field scales number[] the usual size of each row
---@field budget integer
---@field evaluations integer
---@field exhausted boolean
---@field best batten.Trial
---@field descent_best batten.Trial of the current local search
---@field survey_best? batten.Trial
---@field last? batten.Trial
local problem = {}
problem.__index = problem

local FIELDS = check.names "min max equal"
local MAX_CONSTRAINTS = 1000
-- All relative to the scales.
local FEASIBLE, PENALTY, SURVEY_PENALTY, FORBIDDEN, NOISE = 1e-6, 1e3, 10, 1e30, 1e-12
local DIFFERENCE_STEP = 1e-6

---@param given any
---@return batten.Constraint[]
---@return integer inequalities
local function constraints_of(given)
    given = type(given) == "function" and { given } or check.type("minimize", "the constraints", given, "table")
    local count = check.length("minimize", given)
    if next(given) and count == 0 or count > MAX_CONSTRAINTS or given.min or given.max or given.equal then
        check.fail("minimize", "the constraints must be a list of up to %d, as in { f, { g, max = 1 } }",
            MAX_CONSTRAINTS)
    end
    local list, equalities = {}, {}
    for number, item in ipairs(given) do
        local what = ("constraint %d"):format(number)
        item = type(item) == "function" and { item, max = 0 } or item
        check.that("minimize", what, item, type(item) == "table" and type(item[1]) == "function"
            and (item.min or item.max or item.equal), "a function, or { function, min = , max = or equal = }")
        for key in pairs(item) do
            if key ~= 1 then
                check.choice("minimize", "limit", tostring(key), FIELDS)
            end
        end
        for _, key in ipairs { "min", "max", "equal" } do
            if item[key] then
                local limit = check.number("minimize", ("the %s of %s"):format(key, what), item[key])
                table.insert(key == "equal" and equalities or list,
                    { fn = item[1], number = number, sign = key == "min" and -1 or 1, limit = limit })
            end
        end
    end
    local inequalities = #list
    return table.move(equalities, 1, #equalities, inequalities + 1, list), inequalities
end

---@param self batten.Problem
---@param x number[]
---@param what string
---@param value any
---@return number
local function checked(self, x, what, value)
    if type(value) ~= "number" or value ~= value or value == -math.huge and what == "the objective" then
        check.that("minimize", ("%s at %s"):format(what, self.space:describe(x)), value, false, "a number")
    end
    return value
end

---@param self batten.Problem
---@param trial batten.Trial
local function grade(self, trial)
    local violation = 0
    for row = 2, #trial.raw do
        local excess = trial.raw[row] / self.scales[row]
        violation = violation + (row - 1 > self.inequalities and math.abs(excess) or math.max(excess, 0))
    end
    trial.violation, trial.merit = violation, trial.value / self.scales[1] + PENALTY * violation
end

---A point that keeps the constraints beats any that does not.
---@param a batten.Trial
---@param b? batten.Trial
---@return boolean
local function better(a, b)
    if not b or (a.value == math.huge) ~= (b.value == math.huge) then
        return not b or b.value == math.huge
    elseif a.violation > FEASIBLE or b.violation > FEASIBLE then
        return a.violation < b.violation
    end
    return a.merit < b.merit
end

---Whether `a` beats `b` by more than rounding.
---@param a batten.Trial
---@param b batten.Trial
---@return boolean
function problem:clearly_better(a, b)
    return not self.exhausted and better(a, b)
        and (b.violation > FEASIBLE or b.merit - a.merit > NOISE * math.abs(a.merit) + NOISE ^ 2)
end

---@param x number[]
---@return batten.Trial? nil once the budget is spent
function problem:try(x)
    local same = self.last ~= nil
    for i = 1, same and #x or 0 do
        same = same and self.last.x[i] == x[i]
    end
    self.exhausted = self.exhausted or not same and self.evaluations >= self.budget
    if same or self.exhausted then
        return same and self.last or nil
    end
    self.evaluations = self.evaluations + 1
    local values, results = self.space:values(x), {}
    local raw = { checked(self, x, "the objective", self.objective(values)) }
    for i, constraint in ipairs(self.constraints) do
        local fn = constraint.fn
        results[fn] = results[fn] or checked(self, x, "constraint " .. constraint.number, fn(values))
        raw[i + 1] = constraint.sign * (results[fn] - constraint.limit)
    end
    local trial = { x = table.move(x, 1, #x, 1, {}), value = raw[1], raw = raw }
    grade(self, trial)
    self.last = trial
    self.best = better(trial, self.best) and trial or self.best
    self.descent_best = better(trial, self.descent_best) and trial or self.descent_best
    return trial
end

---@param from number[]
function problem:begin_descent(from)
    self.descent_best = self:try(from) or self.best
end

---@param value number
---@return number
local function finite(value)
    return math.min(math.max(value, -FORBIDDEN), FORBIDDEN)
end

---The scaled objective and constraints, always finite, as NLopt needs them.
---@param x number[]
---@return number[]?
function problem:rows(x)
    local trial = self:try(x)
    if trial and not trial.rows then
        trial.rows = {}
        for row, value in ipairs(trial.raw) do
            trial.rows[row] = finite(value / self.scales[row])
        end
    end
    return trial and trial.rows
end

---Central differences, one-sided at the bounds.
---@param x number[]
---@param moving integer[]
---@return number[][]? a gradient for each row
function problem:gradients(x, moving)
    local trial = self:try(x)
    if not trial or trial.gradients then
        return trial and trial.gradients
    end
    local gradients, probe = {}, table.move(x, 1, #x, 1, {})
    for i, variable in ipairs(moving) do
        local low, high = math.max(x[variable] - DIFFERENCE_STEP, 0), math.min(x[variable] + DIFFERENCE_STEP, 1)
        probe[variable] = low
        local below = self:rows(probe)
        probe[variable] = high
        local above = self:rows(probe)
        probe[variable] = x[variable]
        if not below or not above then
            return nil
        end
        for row = 1, #above do
            gradients[row] = gradients[row] or {}
            gradients[row][i] = (above[row] - below[row]) / (high - low)
        end
    end
    trial.gradients, self.last = gradients, trial
    return gradients
end

---One number for the survey, which knows nothing of constraints.
---@param x number[]
---@return number?
function problem:penalised(x)
    local trial = self:try(x)
    if trial then
        trial.penalised = finite(trial.value / self.scales[1] + SURVEY_PENALTY * trial.violation)
        if not self.survey_best or trial.penalised < self.survey_best.penalised then
            self.survey_best = trial
        end
    end
    return trial and trial.penalised
end

---Learns how much each row usually changes, from a few points around the start.
---@param widely boolean
function problem:find_scales(widely)
    local start = self.space.start
    local trials = { self:try(start) }
    for i = 1, #start do
        local x, step = table.move(start, 1, #start, 1, {}), widely and 0.25 or 0.02
        x[i] = start[i] + (start[i] > 0.5 and -step or step)
        trials[#trials + 1] = self:try(x)
    end
    for row, first in ipairs(trials[1].raw) do
        local change, size = 0, 0
        for _, trial in ipairs(trials) do
            local difference = math.abs(trial.raw[row] - first)
            change = difference < math.huge and math.max(change, difference) or change
            size = math.abs(trial.raw[row]) < math.huge and math.max(size, math.abs(trial.raw[row])) or size
        end
        self.scales[row] = change > NOISE * size and change or size > 0 and size or 1
    end
    self.best = nil
    for _, trial in ipairs(trials) do
        grade(self, trial)
        self.best = better(trial, self.best) and trial or self.best
    end
end

---The best point, or an error if it will not do.
---@return batten.Trial
function problem:conclusion()
    local best, worst, worst_excess = self.best, nil, 0
    if best.value == math.huge then
        check.fail("minimize", "the objective was infinite at all %d points tried", self.evaluations)
    end
    for i = 1, best.violation > FEASIBLE and #self.constraints or 0 do
        local excess = (i > self.inequalities and math.abs(best.raw[i + 1]) or best.raw[i + 1]) / self.scales[i + 1]
        if excess > worst_excess then
            worst, worst_excess = i, excess
        end
    end
    if worst then
        check.fail("minimize", "found no point that keeps the constraints; the nearest, %s, misses constraint %d by %g",
            self.space:describe(best.x), self.constraints[worst].number, math.abs(best.raw[worst + 1]))
    end
    return best
end

---@param objective function
---@param constraints any
---@param space batten.Space
---@param budget integer
---@return batten.Problem
return function(objective, constraints, space, budget)
    local self = { objective = objective, space = space, budget = budget, evaluations = 0, scales = {} }
    self.constraints, self.inequalities = constraints_of(constraints == nil and {} or constraints)
    if #self.constraints - self.inequalities > #space.continuous then
        check.fail("minimize", "%d equalities need at least as many variables that are not whole numbers, got %d",
            #self.constraints - self.inequalities, #space.continuous)
    end
    for row = 1, #self.constraints + 1 do
        self.scales[row] = 1
    end
    return setmetatable(self, problem)
end
