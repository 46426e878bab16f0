-- Builds each of SciPy's cases, and compares points and two derivatives to 1e-10.
local bt = require "batten"
local check = require "check"

local worst, peers = {}, {}
for number, case in ipairs(dofile(arg[1])) do
    if not worst[case.peer] then
        worst[case.peer], peers[#peers + 1] = 0, case.peer
    end
    check.test(("case %d, %s"):format(number, case.peer), function()
        local curve = case.tangents and bt.hermite(case.points, case.tangents, case.options)
            or bt[case.make](case.points, case.options)
        for order, vectors in ipairs(case.derivatives) do
            for i, u in ipairs(case.params) do
                local actual = order == 1 and curve:at(u) or curve:derivative(u, order - 1)
                check.near(actual, vectors[i], 1e-10, "derivative " .. order - 1)
                worst[case.peer] = math.max(worst[case.peer], order == 1 and (actual - vectors[i]):length() or 0)
            end
        end
    end)
end
for _, peer in ipairs(peers) do
    print(("%-20s points within %.1e"):format(peer, worst[peer]))
end
check.done()
