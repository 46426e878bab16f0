"""peer.py make FILE writes a drawing; peer.py read FILE prints its curves' points as Lua."""
import math
import sys

import ezdxf
from ezdxf.math import Vec3, bulge_to_arc

STEPS = [i / 12 for i in range(13)]


def make(path):
    doc = ezdxf.new("R2010")
    block = doc.blocks.new("part", base_point=(1, 2))
    block.add_arc((1, 1), 3, 300, 80)
    block.add_lwpolyline([(0, 0, 0.3), (4, 0, -2), (4, 3, 0)], format="xyb", close=True)
    block.add_ellipse((2, 2), (3, 1), 0.4, 1, 5)
    doc.blocks.new("pair").add_blockref("part", (5, 0), {"rotation": 30, "xscale": -1})
    space = doc.modelspace()
    space.add_blockref("pair", (9, 9), {"rotation": 100, "xscale": 2, "yscale": 2, "zscale": 2})
    space.add_blockref("part", (1, 2, 3), {"extrusion": (1, 2, 2)})
    for normal in [(0, 0, -1), (0.01, 0.01, 1), (1, -1, 0)]:
        space.add_arc((1, 2, 3), 4, 10, 250, dxfattribs={"extrusion": normal})
    space.add_polyline3d([(0, 0, 0), (1, 2, 3), (4, 0, 1)], close=True)
    space.add_rational_spline([(0, 0, 1), (1, 3, 0), (4, 3, 2), (5, 0, 0)], [1, 3, 0.5, 1], 2)
    doc.saveas(path)


def on_arc(center, radius, start, sweep):
    return [Vec3(center) + Vec3.from_angle(start + sweep * t, radius) for t in STEPS]


def bulged(entity):
    vertices, points = list(entity.get_points("xyb")), []
    for a, b in zip(vertices, vertices[1:] + vertices[:entity.closed]):
        if a[2]:
            center, start, _, radius = bulge_to_arc(a[:2], b[:2], a[2])
            points += on_arc(center, radius, start, 4 * math.atan(abs(a[2])))
        else:
            points += [Vec3(a[:2]).lerp(b[:2], t) for t in STEPS]
    return [entity.ocs().to_wcs(p + (0, 0, entity.dxf.elevation)) for p in points]


def points_of(entity):
    kind, dxf = entity.dxftype(), entity.dxf
    if kind == "LINE" and dxf.start != dxf.end:
        return [dxf.start.lerp(dxf.end, t) for t in STEPS]
    if kind == "CIRCLE":
        return entity.vertices(360 * t for t in STEPS)
    if kind == "ARC":
        return entity.vertices(entity.angles(len(STEPS)))
    if kind == "ELLIPSE":
        return entity.vertices(entity.params(len(STEPS)))
    if kind == "LWPOLYLINE":
        return bulged(entity)
    if kind == "POLYLINE":
        return entity.points()
    if kind == "SPLINE":
        spline = entity.construction_tool()
        start, end = spline.knots()[spline.degree], spline.knots()[spline.count]
        return [spline.point(start + (end - start) * t) for t in STEPS]
    return None


def expand(entities):
    for entity in entities:
        if entity.dxftype() == "INSERT":
            yield from expand(entity.virtual_entities())
        else:
            yield entity


def read(path):
    doc = ezdxf.readfile(path)
    # LibreCAD writes a z scale of 0, which ezdxf cannot expand.
    for insert in doc.entitydb.query("INSERT[zscale==0]"):
        insert.dxf.zscale = 1
    audit = doc.audit()
    print(f"return {{ faults = {len(audit.errors) + len(audit.fixes)}, units = {doc.units},")
    for points in filter(None, map(points_of, expand(doc.modelspace()))):
        print("{", ", ".join("{%r, %r, %r}" % tuple(p) for p in points), "},")
    print("}")


{"make": make, "read": read}[sys.argv[1]](sys.argv[2])
