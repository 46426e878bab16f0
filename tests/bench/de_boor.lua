-- De Boor's algorithm for a 3D curve as one would write it in plain Lua, with no garbage but the result.
return function(points, knots, degree)
    local x, y, z = {}, {}, {}
    return function(u)
        local span, last = degree + 1, #points
        while span < last do
            local middle = (span + last + 1) // 2
            if knots[middle] <= u then
                span = middle
            else
                last = middle - 1
            end
        end
        for i = 1, degree + 1 do
            local point = points[span - degree - 1 + i]
            x[i], y[i], z[i] = point[1], point[2], point[3]
        end
        for count = degree, 1, -1 do
            for i = 1, count do
                local low = knots[span + i - count]
                local t = (u - low) / (knots[span + i] - low)
                local s = 1 - t
                x[i], y[i], z[i] = s * x[i] + t * x[i + 1], s * y[i] + t * y[i + 1], s * z[i] + t * z[i + 1]
            end
        end
        return { x = x[1], y = y[1], z = z[1] }
    end
end
