from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.path import Path

points = [(0, 0), (1, 3), (4, 3), (5, 0)]
figure = Figure(figsize=(3.15, 2.2))
axes = figure.add_axes([0.05, 0.1, 0.9, 0.8], aspect="equal")
axes.set_axis_off()
axes.plot(*zip(*points), "o--", color="gray")
axes.add_patch(PathPatch(Path(points, [Path.MOVETO] + 3 * [Path.CURVE4]), fill=False, color="blue"))
for i, (x, y) in enumerate(points):
    axes.text(x, y + (0.2 if y else -0.4), f"$P_{i}$")
figure.savefig("cubic.pdf")
