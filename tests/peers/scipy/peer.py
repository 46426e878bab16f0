"""Prints seeded cases with SciPy's answers, as a Lua table."""
import numpy as np
from scipy import interpolate

rng = np.random.default_rng(20240229)


def lua(value):
    if isinstance(value, dict):
        return "{" + ",".join(f"{key}={lua(item)}" for key, item in value.items()) + "}"
    if isinstance(value, (list, np.ndarray)):
        return "{" + ",".join(map(lua, value)) + "}"
    if isinstance(value, bool):
        return str(value).lower()
    return f'"{value}"' if isinstance(value, str) else repr(float(value))


def increasing(count):
    return rng.uniform(-5, 5) + np.cumsum(rng.uniform(0.2, 1.2, count))


def case(peer, make, points, options, spline, domain, **more):
    params = np.concatenate([domain, rng.uniform(*domain, max(20, len(points)))])
    derivatives = [spline(params, order) for order in range(3)]
    return dict(peer=peer, make=make, points=points, options=options, params=params,
                derivatives=derivatives, **more)


def bspline(points):
    degree = int(rng.integers(2, min(len(points), 10)))
    knots = increasing(len(points) + degree + 1)
    spline = interpolate.BSpline(knots, points, degree)
    yield case("BSpline", "bspline", points, dict(degree=degree, knots=knots), spline,
               knots[[degree, len(points)]])


def interpolants(points):
    params = increasing(len(points))
    ends = rng.uniform(-1, 1, (2, points.shape[1]))
    degree = int(rng.choice([d for d in (2, 3, 5, 7) if d < len(points)]))

    def through(peer, spline, **options):
        return case(peer, "interpolate", points, dict(options, params=params), spline,
                    params[[0, -1]])

    def cubic(condition):
        return interpolate.CubicSpline(params, points, bc_type=condition)

    yield through("CubicSpline", cubic("natural"), method="natural")
    yield through("CubicSpline", cubic("not-a-knot"), method="not-a-knot")
    yield through("CubicSpline", cubic(((1, ends[0]), (1, ends[1]))), method="clamped",
                  tangents=ends)
    yield through("PchipInterpolator", interpolate.PchipInterpolator(params, points),
                  method="monotone")
    yield through("make_interp_spline", interpolate.make_interp_spline(params, points, degree),
                  method="bspline", degree=degree)
    tangents = rng.uniform(-1, 1, points.shape)
    yield case("CubicHermiteSpline", "hermite", points, dict(params=params),
               interpolate.CubicHermiteSpline(params, points, tangents), params[[0, -1]],
               tangents=tangents)


def loops(points):
    params, closed = increasing(len(points) + 1), np.vstack([points, points[:1]])
    options = dict(params=params, closed=True)
    yield case("CubicSpline", "interpolate", points, options,
               interpolate.CubicSpline(params, closed, bc_type="periodic"), params[[0, -1]])
    if len(points) > 6:
        yield case("make_interp_spline", "interpolate", points,
                   dict(options, method="bspline", degree=5),
                   interpolate.make_interp_spline(params, closed, 5, bc_type="periodic"),
                   params[[0, -1]])


def least_squares(points):
    params = increasing(len(points))
    degree = int(rng.integers(2, min(len(points), 6)))
    count = int(rng.integers(degree + 1, len(points) + 1))
    # The knots that bt.fit documents: averages of parameters spread evenly among the data.
    spread = np.interp(np.linspace(0, len(points) - 1, count), np.arange(len(points)), params)
    inner = [spread[i:i + degree].mean() for i in range(1, count - degree)]
    knots = np.concatenate([[params[0]] * (degree + 1), inner, [params[-1]] * (degree + 1)])
    yield case("make_lsq_spline", "fit", points, dict(params=params, degree=degree, count=count),
               interpolate.make_lsq_spline(params, points, knots, degree), params[[0, -1]])


print("return {")
for size in list(range(3, 40)) + [512, 513, 2000]:
    data = rng.uniform(-1, 1, (size, int(rng.integers(2, 4))))
    for cases in (bspline, interpolants, loops, least_squares):
        for each in cases(data):
            print(lua(each) + ",")
print("}")
