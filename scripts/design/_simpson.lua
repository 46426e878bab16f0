-- The integral of `f` from `a` to `b` by Simpson's rule, on an even number `n` of strips.
return function(f, a, b, n)
    local sum = f(a) + f(b)
    for i = 1, n - 1 do
        sum = sum + (i % 2 == 1 and 4 or 2) * f(a + (b - a) * i / n)
    end
    return sum * (b - a) / (3 * n)
end
