"""A DXF drawing with one of each kind of entity, each on a layer of its own, and the lines that it draws."""

import ezdxf
import numpy as np
from ezdxf import disassemble, path
from ezdxf.math import Vec2
from ezdxf.render import mleader
from osgeo import ogr

STEPS = 720  # Around a circle.
FINE = 2e-4  # The distance between a curve and the chords that stand for it.


def site_drawing(version="R2018"):
    drawing = ezdxf.new(version, setup=True)
    model = drawing.modelspace()

    def on(layer, **attributes):
        drawing.layers.add(layer, color=len(drawing.layers) % 6 + 1)
        return {"dxfattribs": {"layer": layer, **attributes}}

    symbol = drawing.blocks.new("SYMBOL", base_point=(1, 1))
    symbol.add_lwpolyline([(0, 0), (3, 0), (1, 2)], close=True)
    symbol.add_circle((1, 1), 0.5)
    symbol.add_attdef("NUMBER", (2, 2), dxfattribs={"height": 1})
    model.add_line((0, 0, 1), (100, 5, 2), **on("line", color=3))
    model.add_point((40, 30, 7), **on("point", true_color=0x123456))
    model.add_circle((20, 20, 3), 6, **on("circle"))
    model.add_circle((-30, 60), 3, **on("underside", extrusion=(0, 0, -1)))
    model.add_circle((10, 4, -70), 2, **on("upright", extrusion=(0, 1, 0)))
    model.add_arc((50, 20), 10, 30, 200, **on("arc"))
    model.add_ellipse((75, 20), (8, 3), 0.4, 0.5, 4, **on("ellipse"))
    model.add_lwpolyline(
        [(5, 35, 0), (25, 35, 0.5), (25, 45, 0), (5, 45, -0.3)], "xyb", close=True, **on("light", elevation=4)
    )
    model.add_polyline2d([(30, 35, 0), (38, 36, -1.4), (38, 45, 0)], "xyb", **on("heavy"))
    model.add_polyline3d([(45, 35, 1), (55, 38, 2), (50, 45, 5)], **on("spatial"))
    model.add_open_spline([(60, 35), (65, 45), (70, 33), (78, 44)], **on("spline"))
    model.add_solid([(82, 35), (90, 35), (84, 42)], **on("solid"))
    model.add_3dface([(82, 45, 1), (90, 45, 2), (90, 50, 3), (82, 50, 1)], **on("face"))
    hatch = model.add_hatch(**on("hatch"))
    hatch.set_pattern_fill("ANSI31", scale=0.3)
    hatch.paths.add_polyline_path([(5, 52, 0), (20, 52, 0.4), (20, 62, 0), (5, 62, 0)])
    edges = model.add_hatch(color=5, **on("edges")).paths.add_edge_path()
    edges.add_line((40, 55), (50, 55))
    edges.add_arc((50, 59), 4, -90, 90)
    edges.add_line((50, 63), (40, 63))
    edges.add_ellipse((40, 59), (0, 4), 0.5, 0, 180)
    model.add_blockref("SYMBOL", (60, 55), **on("block", rotation=25, xscale=2)).add_auto_attribs({"NUMBER": "17"})
    model.add_blockref("SYMBOL", (72, 55), **on("array")).grid((2, 3), (4, 5))
    model.add_text("Gärtnerstraße", height=2.5, rotation=10, **on("text")).set_placement((5, 68))
    model.add_mtext("Site\\Poffice", **on("mtext", insert=(35, 75), char_height=2))
    model.add_leader([(50, 68), (55, 73), (60, 73)], **on("leader"))
    model.add_mline([(65, 68), (75, 68), (78, 76)], **on("mline", scale_factor=2))
    label = model.add_multileader_mtext("Standard", **on("mleader"))
    label.set_content("Gate", char_height=2)
    label.add_leader_line(mleader.ConnectionSide.left, [Vec2(80, 66)])
    label.build(Vec2(88, 76))
    style = {"dimtxt": 2, "dimasz": 1.5, "dimlfac": 1}
    model.add_linear_dim((0, 88), (5, 80), (45, 80), override=style, **on("dimension")).render()
    model.add_radius_dim((60, 85), radius=5, angle=40, override=style, **on("radius")).render()
    return drawing


def drawn(drawing):
    """The points along what ezdxf draws of each layer, texts and dimensions aside, as arrays of segments."""
    found = {}
    for entity in drawing.modelspace():
        if entity.dxftype() in ("DIMENSION", "MULTILEADER", "LEADER"):
            continue
        for part in entity.virtual_entities() if entity.dxftype() == "MLINE" else _leaves(entity):
            found.setdefault(entity.dxf.layer, []).extend(_polylines(part))
    return {layer: lines for layer, lines in found.items() if lines}


def _leaves(entity, matrix=None):
    """Blocks are opened by their matrices, since ezdxf's own way refuses a skew."""
    if entity.dxftype() != "INSERT":
        yield entity if matrix is None else (entity, matrix)
        return
    for each in entity.multi_insert() if entity.mcount > 1 else [entity]:
        for part in entity.block():
            yield from _leaves(part, each.matrix44() if matrix is None else each.matrix44() * matrix)


def _polylines(part):
    if isinstance(part, tuple):
        return [np.array([part[1].transform(point).xyz for point in line]) for line in _polylines(part[0])]
    kind = part.dxftype()
    if kind in ("TEXT", "MTEXT", "ATTDEF"):
        return []
    if kind == "CIRCLE":
        lines = [part.vertices(np.linspace(0, 360, STEPS))]
    elif kind in ("ARC", "ELLIPSE"):
        short = kind == "ARC" and (part.dxf.end_angle - part.dxf.start_angle) % 360 < 10
        lines = [part.vertices(part.params(STEPS) if kind == "ELLIPSE" else part.angles(20 if short else STEPS))]
    elif kind in ("LWPOLYLINE", "POLYLINE"):
        return [line for piece in part.virtual_entities() for line in _polylines(piece)]
    elif kind == "HATCH":
        lines = [each.flattening(FINE) for each in path.from_hatch(part)]
    else:
        lines = [list(disassemble.make_primitive(part, FINE).vertices()) * (2 if kind == "POINT" else 1)]
    return [np.array([point.xyz for point in line]) for line in lines]


def read_by_gdal(file):
    """The same as GDAL's reader sees it, texts as points and dimensions included."""
    found, source = {}, ogr.Open(str(file))

    def lines(geometry):
        if geometry.GetGeometryCount():
            return [line for part in geometry for line in lines(part)]
        points = [(*point, 0)[:3] for point in geometry.GetPoints() or []]
        return [np.array(points * (2 if len(points) == 1 else 1))] if points else []

    # Only the attribute of the block reference is on layer 0.
    for feature in source.GetLayer(0):
        found.setdefault("block" if feature["Layer"] == "0" else feature["Layer"], []).extend(
            lines(feature.GetGeometryRef())
        )
    return found


def apart(lines, others):
    """How far the farthest of some points on either set of polylines is from the other set."""

    def one_way(first, second):
        points = np.concatenate(first)
        points = points[:: len(points) // 30 + 1, None]
        starts, steps = (
            np.concatenate([line[:-1] for line in second]),
            np.concatenate([np.diff(line, axis=0) for line in second]),
        )
        shares = np.clip(((points - starts) * steps).sum(-1) / np.maximum((steps**2).sum(-1), 1e-30), 0, 1)
        return np.linalg.norm(starts + shares[..., None] * steps - points, axis=-1).min(1).max()

    return max(one_way(lines, others), one_way(others, lines))
