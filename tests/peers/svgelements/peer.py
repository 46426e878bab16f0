"""Prints points on each subpath of an SVG file as Lua, in pixels with y up."""
import sys

from svgelements import SVG, Matrix, Move, Path, Shape

svg = SVG.parse(sys.argv[1], reify=False)
# svgelements rounds a millimetre to 0.0393701 inches.
scale = 1 / (25.4 * 0.0393701) if svg.values.get("width", "").endswith("mm") else 1
print("return {")
for shape in svg.elements():
    if not isinstance(shape, Shape):
        continue
    # Points are mapped one by one: svgelements' own arcs do not survive a skew.
    placement = Matrix(shape.transform)
    for subpath in Path(shape.segments(transformed=False)).as_subpaths():
        points = [placement.point_in_matrix_space(segment.point(i / 4))
                  for segment in subpath if not isinstance(segment, Move) for i in range(5)]
        if len({(p.x, p.y) for p in points}) > 1:
            pairs = [(scale * p.x, scale * (svg.height - p.y)) for p in points]
            print("{", ", ".join("{%r, %r}" % pair for pair in pairs), "},")
print("}")
