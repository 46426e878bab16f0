"""SciPy. Run as `scipy_peer.py TASK FOLDER`, like the peers of harness.hpp."""
import math
import pathlib
import sys
import time

import numpy as np
from scipy.interpolate import BSpline, CubicSpline, PPoly, make_interp_spline

FOLDER = pathlib.Path(sys.argv[2])


def read(name):
    return np.fromfile(FOLDER / name)


def measure(method, work, answer=lambda result: result):
    budget, shortest_batch = read("timing")
    best, spent, batch = math.inf, 0, 1
    while spent < budget or best == math.inf:
        start = time.process_time()
        for _ in range(batch):
            result = work()
        seconds = time.process_time() - start
        spent += seconds
        if seconds < shortest_batch:
            batch *= 2
        else:
            best = min(best, seconds / batch)
    numbers = answer(result)
    sys.stdout.buffer.write(f"{method}\t{best}\t{numbers.size}\n".encode() + numbers.tobytes())


def evaluate():
    points, knots, params = read("points").reshape(-1, 3), read("knots"), read("params")
    degree = int(read("degree")[0])
    rational = (FOLDER / "weights").exists()
    if rational:
        weights = read("weights")[:, None]
        points = np.hstack([points * weights, weights])

    def project(values):
        return values[:, :3] / values[:, 3:] if rational else values

    def by_powers():
        spline, breaks = BSpline.construct_fast(knots, points, degree), knots[degree:-degree]
        powers = [spline(breaks[:-1], k) / math.factorial(k) for k in range(degree, -1, -1)]
        return project(PPoly.construct_fast(np.array(powers), breaks)(params))

    measure("PPoly", by_powers)
    measure("BSpline", lambda: project(BSpline.construct_fast(knots, points, degree)(params)))


def surface():
    side, params = int(read("side")[0]), read("params")
    net = read("points").reshape(side, side, 3)
    u_knots, v_knots = read("knots"), read("other-knots")

    def by_axes():
        rows = BSpline(v_knots, net, 3, axis=1)(params)
        return BSpline(u_knots, rows, 3)(params)

    def by_matrix():
        rows = BSpline(v_knots, net, 3, axis=1)(params)
        return BSpline.design_matrix(params, u_knots, 3) @ rows.reshape(side, -1)

    measure("BSpline on each axis", by_axes)
    measure("design_matrix", by_matrix)


def natural():
    points, probes = read("points").reshape(-1, 2), read("params")
    sites = np.arange(len(points), dtype=float)
    for build in CubicSpline, make_interp_spline:
        measure(build.__name__, lambda: build(sites, points, bc_type="natural"),
                lambda spline: spline(probes))


{"evaluate": evaluate, "surface": surface, "natural": natural}[sys.argv[1]]()
