"""The points that define an entity, and how to set them one by one.

An affine transformation needs none of this. Under a correction each point moves by itself, so that entities which
meet in a corner still meet there.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Sequence
from typing import Any, Callable, NamedTuple

from ezdxf.math import OCS, Vec2, Vec3

_CLOSED = 1e-6  # Ends that are closer than this, in drawing units, say nothing of an arc's direction.


class Grips(NamedTuple):
    """Points in world coordinates, and a function that moves them. A flat entity stays parallel to its plane."""

    points: list[Vec3]
    put: Callable[[Sequence[Vec3]], None] | None = None


def grips_of(entity: Any) -> Grips | None:
    """Return an entity's grips, of which the first carries it. None if its points cannot be read."""
    kind = entity.dxftype()
    if kind in _IN_WORLD:
        return _attributes(entity, _IN_WORLD[kind])
    if kind in _ANCHORS:
        return Grips([entity.ocs().to_wcs(entity.dxf.get_default(_ANCHORS[kind]) or Vec3())])
    return _READERS[kind](entity) if kind in _READERS else None


def _attributes(entity: Any, names: Sequence[str]) -> Grips:
    given = [name for name in names if entity.dxf.hasattr(name)] or names[:1]
    points = [Vec3(entity.dxf.get(name, (0, 0, 0))) for name in given]
    return Grips(points, lambda new: entity.dxf.update(dict(zip(given, new))))


def _listed(*lists: Any) -> Grips:
    """The items of mutable lists of world coordinates."""
    slots = [(items, row) for items in lists for row in range(len(items))]

    def put(new: Sequence[Vec3]) -> None:
        for (items, row), point in zip(slots, new):
            items[row] = point

    return Grips([Vec3(items[row]) for items, row in slots], put)


def _in_plane(ocs: OCS, points: Sequence[Any], elevation: float, put: Callable[[list[Vec2], float], None]) -> Grips:
    """The points of a flat entity. `put` gets them in its plane, with their mean elevation."""

    def put_flat(new: Sequence[Vec3]) -> None:
        local = list(ocs.points_from_wcs(new))
        put([point.vec2 for point in local], local[0].z + sum(point.z - local[0].z for point in local) / len(local))

    return Grips([ocs.to_wcs(Vec3(point[0], point[1], elevation)) for point in points], put_flat)


def _swung(centre: Vec2, old: Sequence[Vec2], new: Sequence[Vec2]) -> tuple[Vec2, complex]:
    """Return the new centre of an arc whose two ends move, and the factor that turns and scales it."""
    middle, start, end, new_start, new_end = (complex(point.x, point.y) for point in (centre, *old, *new))
    factor = (new_end - new_start) / (end - start) if abs(end - start) > _CLOSED else 1
    middle = new_start + factor * (middle - start)
    return Vec2(middle.real, middle.imag), factor


def _swing_circular(arc: Any, factor: complex) -> None:
    turn = math.degrees(cmath.phase(factor))
    arc.radius, arc.start_angle, arc.end_angle = arc.radius * abs(factor), arc.start_angle + turn, arc.end_angle + turn


def _arc(entity: Any) -> Grips:
    ocs, dxf, is_arc = entity.ocs(), entity.dxf, entity.dxftype() == "ARC"
    if not is_arc:
        ocs = OCS(dxf.extrusion)  # An ellipse has a plane, although its points are in world coordinates.
    centre = Vec3(dxf.center) if is_arc else ocs.from_wcs(dxf.center)
    ends = [ocs.from_wcs(end).vec2 for end in (entity.start_point, entity.end_point)]
    if ends[0].distance(ends[1]) <= _CLOSED:
        return Grips([ocs.to_wcs(centre)])

    def put(new: list[Vec2], elevation: float) -> None:
        middle, factor = _swung(centre.vec2, ends, new)
        dxf.center = Vec3(middle.x, middle.y, elevation)
        if is_arc:
            _swing_circular(dxf, factor)
        else:
            dxf.center = ocs.to_wcs(dxf.center)
            dxf.major_axis = ocs.to_wcs(ocs.from_wcs(dxf.major_axis).rotate(cmath.phase(factor)) * abs(factor))

    return _in_plane(ocs, ends, centre.z, put)


def _light_polyline(entity: Any) -> Grips:
    rows = entity.get_points()

    def put(new: list[Vec2], elevation: float) -> None:
        entity.set_points([(*point, *row[2:]) for point, row in zip(new, rows)])
        entity.dxf.elevation = elevation

    return _in_plane(entity.ocs(), rows, entity.dxf.elevation, put)


def _polyline(entity: Any) -> Grips:
    vertices = [vertex.dxf for vertex in entity.vertices if not vertex.is_face_record]
    points = [Vec3(vertex.location) for vertex in vertices]

    def put(new: Sequence[Vec3]) -> None:
        for vertex, point in zip(vertices, new):
            vertex.location = point

    def put_flat(new: list[Vec2], elevation: float) -> None:
        put([Vec3(point.x, point.y, elevation) for point in new])
        entity.dxf.elevation = Vec3(0, 0, elevation)

    if not (entity.is_2d_polyline and points):
        return Grips(points, put)
    return _in_plane(entity.ocs(), points, Vec3(entity.dxf.get("elevation", points[0])).z, put_flat)


def _solid(entity: Any) -> Grips:
    ocs, (points, put) = entity.ocs(), _attributes(entity, _CORNERS)
    return Grips(list(ocs.points_to_wcs(points)), put and (lambda new: put(list(ocs.points_from_wcs(new)))))


def _hatch(entity: Any) -> Grips:
    parts = [part for path in entity.paths for part in getattr(path, "edges", [path])]
    points = [_part_points(part) for part in parts]

    def put(new: list[Vec2], elevation: float) -> None:
        stream = iter(new)
        for part, old in zip(parts, points):
            _move_part(part, old, stream)
        entity.dxf.elevation = Vec3(0, 0, elevation)

    return _in_plane(entity.ocs(), [point for part in points for point in part], Vec3(entity.dxf.elevation).z, put)


def _part_points(part: Any) -> list[Vec2]:
    """Return the points of a hatch's polyline path, or of one edge."""
    if hasattr(part, "vertices"):
        return [Vec2(vertex[:2]) for vertex in part.vertices]
    if hasattr(part, "control_points"):
        return Vec2.list([*part.control_points, *part.fit_points])
    return [Vec2(part.start_point), Vec2(part.end_point)]


def _move_part(part: Any, old: list[Vec2], stream: Iterator[Vec2]) -> None:
    new = [next(stream) for _ in old]
    if hasattr(part, "vertices"):
        part.vertices = [(*point, vertex[2]) for point, vertex in zip(new, part.vertices)]
    elif hasattr(part, "control_points"):
        part.control_points, part.fit_points = new[: len(part.control_points)], new[len(part.control_points) :]
    elif not hasattr(part, "center"):
        part.start, part.end = new
    else:
        part.center, factor = _swung(Vec2(part.center), old, new)
        if hasattr(part, "radius"):
            _swing_circular(part, factor)
        else:
            part.major_axis = Vec2(part.major_axis).rotate(cmath.phase(factor)) * abs(factor)


def _multiline(entity: Any) -> Grips:
    return Grips(entity.get_locations(), lambda new: entity.generate_geometry(list(new)))


def _multileader(entity: Any) -> Grips:
    """The label carries a multileader, and the vertices of its lines move by themselves."""
    context = entity.context
    landings = [leader.last_leader_point for leader in context.leaders] or [context.base_point]
    points, put_lines = _listed(landings[:1], *(line.vertices for leader in context.leaders for line in leader.lines))

    def put(new: Sequence[Vec3]) -> None:
        if put_lines:
            put_lines(new)
        entity.update_proxy_graphic()

    return Grips(points, put)


_CORNERS = ("vtx0", "vtx1", "vtx2", "vtx3")
_IN_WORLD: dict[str, Sequence[str]] = {
    "LINE": ("start", "end"),
    "3DFACE": _CORNERS,
    **dict.fromkeys(("POINT", "LIGHT"), ("location",)),
    **dict.fromkeys(("XLINE", "RAY"), ("start",)),
    **dict.fromkeys(("MTEXT", "TOLERANCE", "IMAGE", "WIPEOUT"), ("insert",)),
}
# Entities that one point in their own plane carries.
_ANCHORS = {
    "CIRCLE": "center",
    **dict.fromkeys(("TEXT", "ATTRIB", "ATTDEF", "INSERT", "SHAPE"), "insert"),
    **dict.fromkeys(("PDFUNDERLAY", "PDFREFERENCE", "DWFUNDERLAY", "DGNUNDERLAY"), "insert"),
}
_READERS: dict[str, Callable[[Any], Grips]] = {
    **dict.fromkeys(("ARC", "ELLIPSE"), _arc),
    **dict.fromkeys(("SOLID", "TRACE"), _solid),
    **dict.fromkeys(("HATCH", "MPOLYGON"), _hatch),
    **dict.fromkeys(("MULTILEADER", "MLEADER"), _multileader),
    "LWPOLYLINE": _light_polyline,
    "POLYLINE": _polyline,
    "MLINE": _multiline,
    "SPLINE": lambda entity: _listed(entity.control_points, entity.fit_points),
    "HELIX": lambda entity: Grips([Vec3(entity.dxf.axis_base_point)]),
    "LEADER": lambda entity: _listed(entity.vertices),
    "MESH": lambda entity: _listed(entity.vertices),
}
