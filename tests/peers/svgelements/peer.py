"""Prints points on each subpath of an SVG file as Lua, in pixels with y up."""
import sys

from svgelements import SVG, Matrix, Move, Path, Shape

svg = SVG.parse(sys.argv[1], reify=False)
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
            print("{", ", ".join("{%r, %r}" % (p.x, svg.height - p.y) for p in points), "},")
print("}")
