"""Turn and scale one entity. ezdxf does it for most; here is what it leaves out or gets wrong."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from ezdxf.entities import EllipseEdge
from ezdxf.math import OCS, Matrix44, Vec2, Vec3

_WHOLE = 1e-12  # A cosine this near to 1 is that of a whole turn, as files round it.
_MOST_PIECES = 1000  # Of one arc: enough for a sagitta of 1 km that is stretched to twice its length.


def affine(linear: np.ndarray, old: Any, new: Any) -> Matrix44:
    """Return the transformation with this 3 × 3 part that takes the point `old` to `new`."""
    whole = np.eye(4)
    whole[:3, :3], whole[:3, 3] = linear, np.array(Vec3(new).xyz) - linear @ Vec3(old).xyz
    return Matrix44(whole.T.ravel().tolist())  # ezdxf multiplies rows.


def similar_in_plane(linear: np.ndarray, normal: Vec3) -> tuple[np.ndarray, float]:
    """Return the matrix nearest to `linear` that keeps circles in a plane, and its miss on a circle of radius 1."""
    ocs = OCS(normal)
    axes = np.array([ocs.ux.xyz, ocs.uy.xyz, ocs.uz.xyz]).T
    left, scales, right = np.linalg.svd(linear @ axes[:, :2])
    upward = left[:, 2] * (left[:, 2] @ linear @ axes[:, 2])
    return np.column_stack([scales.mean() * left[:, :2] @ right, upward]) @ axes.T, float(scales[0] - scales[1]) / 2


def transform(entity: Any, matrix: Matrix44) -> None:
    """Transform an entity in place."""
    _OWN.get(entity.dxftype(), type(entity).transform)(entity, matrix)


def turned_angle(degrees: float, old: OCS, new: OCS, matrix: Matrix44) -> float:
    """Return in the plane `new` what a direction in the plane `old` becomes."""
    return new.from_wcs(matrix.transform_direction(old.to_wcs(Vec3.from_deg_angle(degrees)))).angle_deg


def new_plane(old: OCS, matrix: Matrix44) -> OCS:
    """Return the image of a plane, with its normal on the side where the old one goes, even in a mirror."""
    x, y, z = matrix.transform_directions([old.ux, old.uy, old.uz])
    normal = x.cross(y).normalize()
    return OCS(normal if normal.dot(z) > 0 else -normal)


def _block_reference(entity: Any, matrix: Matrix44) -> None:
    """ezdxf scales along the plane's axes, not the block's, and leaves the spacing of an array."""
    dxf, old = entity.dxf, entity.ocs()
    new = new_plane(old, matrix)
    along, across, up = (
        new.from_wcs(matrix.transform_direction(old.to_wcs(axis.rotate_deg(dxf.rotation))))
        for axis in (Vec3(1, 0, 0), Vec3(0, 1, 0), Vec3(0, 0, 1))
    )
    x, y = along.magnitude, along.normalize().cross(across).z
    for name, factor in (("xscale", x), ("yscale", y), ("zscale", up.z), ("column_spacing", x), ("row_spacing", y)):
        dxf.set(name, dxf.get_default(name) * factor)
    dxf.update({"insert": new.from_wcs(matrix.transform(old.to_wcs(dxf.insert))), "rotation": along.angle_deg})
    dxf.extrusion = new.uz
    entity.post_transform(matrix)


def _principal_axes(major: Vec3, minor: Vec3, matrix: Matrix44) -> tuple[Vec3, Vec3, float]:
    """Return the semi-axes of a transformed ellipse, and the old parameter at the end of the major one."""
    first, second = matrix.transform_directions([major, minor])
    shift = math.atan2(2 * first.dot(second), first.dot(first) - second.dot(second)) / 2
    cosine, sine = math.cos(shift), math.sin(shift)
    return first * cosine + second * sine, second * cosine - first * sine, shift


def _ellipse(entity: Any, matrix: Matrix44) -> None:
    """ezdxf may take the wrong half of an ellipse that is skewed."""
    dxf = entity.dxf
    major, minor, shift = _principal_axes(Vec3(dxf.major_axis), entity.minor_axis, matrix)
    dxf.center, dxf.major_axis = matrix.transform(dxf.center), major
    dxf.extrusion, dxf.ratio = major.cross(minor).normalize(), min(minor.magnitude / major.magnitude, 1)
    if math.cos(dxf.end_param - dxf.start_param) <= 1 - _WHOLE:
        dxf.start_param, dxf.end_param = (dxf.start_param - shift) % math.tau, (dxf.end_param - shift) % math.tau
    entity.post_transform(matrix)


def _hatch(entity: Any, matrix: Matrix44) -> None:
    """ezdxf leaves the seed points and the direction of a gradient, and may take the wrong half of an ellipse."""
    old, elevation = entity.ocs(), Vec3(entity.dxf.elevation).z
    edges = [edge for path in entity.paths for edge in getattr(path, "edges", []) if isinstance(edge, EllipseEdge)]
    shapes = [(edge.start_param, edge.end_param, old.to_wcs(Vec3(edge.major_axis)), edge.ratio) for edge in edges]
    entity.transform(matrix)
    new = entity.ocs()
    for edge, (start, end, axis, ratio) in zip(edges, shapes):
        major, minor, shift = _principal_axes(axis, old.uz.cross(axis) * ratio, matrix)
        edge.major_axis, edge.ratio = new.from_wcs(major).vec2, min(minor.magnitude / major.magnitude, 1)
        edge.start_param, edge.end_param = (start - shift) % math.tau, (end - shift) % math.tau
        if math.cos(end - start) > 1 - _WHOLE:
            edge.start_angle, edge.end_angle = 0, 360
    seeds = (old.to_wcs(Vec3(x, y, elevation)) for x, y in entity.seeds)
    entity.seeds = [tuple(new.from_wcs(seed).vec2) for seed in matrix.transform_vertices(seeds)]
    if entity.gradient:
        entity.gradient.rotation = turned_angle(entity.gradient.rotation, old, new, matrix)


def _multiline(entity: Any, matrix: Matrix44) -> None:
    """ezdxf scales the distance between the lines only if they are not turned, and does not mirror their sides."""
    old, dxf = OCS(entity.dxf.extrusion), entity.dxf
    x, y = matrix.transform_directions([old.ux, old.uy])
    dxf.extrusion, dxf.scale_factor = x.cross(y).normalize(), dxf.scale_factor * x.magnitude
    entity.generate_geometry(list(matrix.transform_vertices(entity.get_locations())))
    entity.post_transform(matrix)


def _multileader(entity: Any, matrix: Matrix44) -> None:
    """ezdxf scales both the arrowhead and the factor that multiplies it."""
    size = entity.dxf.arrow_head_size
    entity.transform(matrix)
    entity.dxf.arrow_head_size = size


def _shape(entity: Any, matrix: Matrix44) -> None:
    """ezdxf fails on this symbol."""
    old, dxf = entity.ocs(), entity.dxf
    x, y = matrix.transform_directions([old.ux, old.uy])
    new = OCS(x.cross(y).normalize())
    dxf.insert, dxf.size = new.from_wcs(matrix.transform(old.to_wcs(dxf.insert))), dxf.size * x.magnitude
    dxf.rotation, dxf.extrusion = turned_angle(dxf.rotation, old, new, matrix), new.uz


_OWN = {
    "INSERT": _block_reference,
    "ELLIPSE": _ellipse,
    "HATCH": _hatch,
    "MLINE": _multiline,
    "MULTILEADER": _multileader,
    "MLEADER": _multileader,
    "SHAPE": _shape,
}


def split_arcs(polyline: Any, highest: float) -> None:
    """Split a flat polyline's arcs until none rises more than `highest` above its chord.

    Stretched, an arc is a part of an ellipse, which a polyline cannot hold. Shorter arcs come near enough.
    """
    if polyline.dxftype() == "LWPOLYLINE":
        rows = polyline.get_points()
        ends = rows[1:] + rows[:1] if polyline.closed else rows[1:]
        pieces = [piece for row, end in zip(rows, ends) for piece in _pieces(row, Vec2(end[:2]), highest)]
        polyline.set_points(pieces + rows[len(ends) :])
        return
    vertices = list(polyline.vertices)
    pairs = zip(vertices, vertices[1:] + vertices[:1] if polyline.is_closed else vertices[1:])
    for number, (vertex, end) in reversed(list(enumerate(pairs))):
        first, *added = _pieces(vertex.format("xyseb"), Vec2(end.dxf.location), highest)
        if added:
            polyline.insert_vertices(number + 1, [Vec3(*row[:2], vertex.dxf.location.z) for row in added])
            for each, row in zip(polyline.vertices[number:], [first, *added]):
                widths = {"start_width": row[2], "end_width": row[3]} if row[2] or row[3] else {}
                each.dxf.update({"bulge": row[4], **widths})


def _pieces(row: Any, end: Vec2, highest: float) -> list[tuple[float, ...]]:
    """Split the segment from a vertex (x, y, start width, end width, bulge) to `end`."""
    x, y, start_width, end_width, bulge = row
    chord = end - Vec2(x, y)
    rise = abs(bulge) * chord.magnitude / 2
    if rise <= highest:
        return [tuple(row)]
    angle = 4 * math.atan(bulge)
    centre = Vec2(x, y) + chord / 2 + chord.orthogonal() / (2 * math.tan(angle / 2))
    spoke = Vec2(x, y) - centre
    count = min(_MOST_PIECES, math.ceil(abs(angle) * math.sqrt(spoke.magnitude / (8 * highest))))
    widths = np.linspace(start_width, end_width, count + 1).tolist()
    return [
        (*(centre + spoke.rotate(angle * step / count)), *widths[step : step + 2], math.tan(angle / count / 4))
        for step in range(count)
    ]
