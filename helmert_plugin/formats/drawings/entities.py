"""Move the entities of a drawing, each as exactly as its type allows."""

from __future__ import annotations

import itertools
import math
from typing import Any

import numpy as np
from ezdxf import bbox
from ezdxf.entities import Body, Circle, Dimension, Insert
from ezdxf.entities.polygon import DXFPolygon
from ezdxf.lldxf.const import DXFError
from ezdxf.math import OCS, Z_AXIS, Vec3

from ...core.errors import HelmertError
from .grips import grips_of
from .relocation import DrawingNotes, Relocation
from .shapes import affine, new_plane, similar_in_plane, split_arcs, transform, turned_angle

# Types that have no stretched form. They get the nearest similarity, and then their grips are set.
_KEEP_SHAPE = {"CIRCLE", "ARC", "LWPOLYLINE", "MLINE", "MULTILEADER", "MLEADER", "SHAPE", "HELIX"}
_KEEP_SHAPE |= {"PDFUNDERLAY", "PDFREFERENCE", "DWFUNDERLAY", "DGNUNDERLAY"}
_NO_STRETCH = 1e-12  # The rounding of a rotation matrix.
_SITE = 1000.0  # Drawing units. An external reference, whose content is in another file, is taken to reach this far.
_DIMENSION_POINTS = ("defpoint", "defpoint2", "defpoint3", "defpoint4", "leader_point1", "leader_point2")
_DIMENSION_POINTS += ("chord_point", "override_center", "jog_point")  # type: ignore[assignment]
_DIMENSION_POINTS_IN_PLANE = ("text_midpoint", "defpoint5")


def name_of(entity: Any) -> str:
    """Return an entity's type, handle and layer, by which a CAD program finds it."""
    layer = entity.dxf.get("layer") if entity.dxf.is_supported("layer") else None
    if layer is None and hasattr(entity, "graphic_properties"):
        layer = entity.graphic_properties().get("layer")
    return f"{entity.dxftype()} #{entity.dxf.handle}" + (f" ({layer})" if layer else "")


class EntityMover:
    """Moves entities, and notes in `notes` what the user must be told."""

    def __init__(self, relocation: Relocation, notes: DrawingNotes) -> None:
        self.relocation, self.notes = relocation, notes
        self._similarities: dict[Vec3, tuple[np.ndarray, float]] = {}
        self._boxes: dict[str, list[Vec3]] = {}

    def move(self, entity: Any) -> None:
        """Move an entity, or name it among those that are left."""
        name = name_of(entity)
        try:
            if isinstance(entity, Dimension):
                self._move_dimension(entity)
            elif isinstance(entity, Insert):
                self._move_reference(entity, name)
            elif isinstance(entity, Body) and self.relocation.is_affine and self._similar(entity)[1] < _NO_STRETCH:
                entity.transform(affine(self.relocation.linear, Vec3(), self._placed([Vec3()])[0]))
            else:
                self._move_by_grips(self._stretchable(entity), name)
        except HelmertError:
            raise
        except (DXFError, NotImplementedError, ArithmeticError, AttributeError, TypeError, ValueError):
            self.notes.left.append(name)  # ezdxf has no one error for a type that it lacks, or a damaged entity.

    def _placed(self, points: list[Vec3]) -> list[Vec3]:
        return Vec3.list(self.relocation.place(np.array([point.xyz for point in points])).tolist())

    def _similar(self, entity: Any) -> tuple[np.ndarray, float]:
        normal = Vec3(entity.dxf.extrusion) if entity.dxf.is_supported("extrusion") else Z_AXIS
        if normal not in self._similarities:
            self._similarities[normal] = similar_in_plane(self.relocation.linear, normal)
        return self._similarities[normal]

    def _stretchable(self, entity: Any) -> Any:
        """Give circular arcs a form that can be stretched, where the stretch matters."""
        stretch, tolerance = self._similar(entity)[1], self.relocation.tolerance
        if stretch < _NO_STRETCH:
            return entity
        if isinstance(entity, Circle) and abs(entity.dxf.radius) * stretch > tolerance:
            self.notes.ellipses += 1
            return entity.to_ellipse()
        if isinstance(entity, DXFPolygon):  # ezdxf would do this too, but it overlooks a stretch along a diagonal.
            entity.paths.polyline_to_edge_paths(just_with_bulge=True)
            entity.paths.arc_edges_to_ellipse_edges()
        elif _is_flat_polyline(entity) and entity.has_arc:
            # A rise that is stretched along its chord, and a chord along its rise, each miss by the stretch.
            split_arcs(entity, tolerance / (2 * stretch))
        return entity

    def _move_by_grips(self, entity: Any, name: str) -> None:
        grips = grips_of(entity)
        if grips is None or not grips.points:
            raise NotImplementedError
        linear, exact = self.relocation.linear, self.relocation.is_affine
        if entity.dxftype() in _KEEP_SHAPE or _is_flat_polyline(entity):
            linear, stretch = self._similar(entity)
            exact &= stretch < _NO_STRETCH
        wanted = self._placed(grips.points[:1] if exact else grips.points)
        outline = entity.boundary_path_wcs() if entity.dxftype() == "IMAGE" and not exact else []
        transform(entity, affine(linear, grips.points[0], wanted[0]))
        if outline:
            self._note(self.notes.rigid, name, entity.boundary_path_wcs(), self._placed(outline))
        if not exact and (moved := grips_of(entity)) and moved.put:
            moved.put(wanted)
            if any(point.z for point in grips.points) and (final := grips_of(entity)):
                self._note(self.notes.level, name, final.points, wanted)

    def _note(self, misses: dict[str, float], name: str, found: list[Vec3], wanted: list[Vec3]) -> None:
        miss = max(point.distance(other) for point, other in zip(found, wanted))
        if miss > self.relocation.tolerance:
            misses[name] = miss

    def _move_reference(self, entity: Any, name: str) -> None:
        """Move a block reference by its insertion point. The block itself, which others share, does not change."""
        anchor, corners = entity.ocs().to_wcs(entity.dxf.insert), self._corners(entity)
        image, *wanted = self._placed([anchor, *corners])
        matrix = affine(self.relocation.linear, anchor, image)
        axes = list(itertools.islice(entity.matrix44().rows(), 3))
        along, *others = (matrix.transform_direction(Vec3(axis[:3])).normalize() for axis in axes)
        skew = max(abs(along.dot(others[0])), abs(along.dot(others[1])), abs(others[0].dot(others[1])))
        found = list(matrix.transform_vertices(corners))
        if skew * max(image.distance(corner) for corner in found) > self.relocation.tolerance:
            entity = self._wrap(entity, anchor, image)
            self.notes.wrapped.append(name)
        else:
            transform(entity, matrix)
        for attribute in entity.attribs:
            self.move(attribute)
        self._note(self.notes.rigid, name, found, wanted)

    def _corners(self, reference: Any) -> list[Vec3]:
        """Return the corners of the box around a block reference, or around the first and last of an array."""
        dxf, block = reference.dxf, reference.block()
        if dxf.name not in self._boxes:
            box = bbox.extents(block or [], fast=True)
            if block is not None and block.block.is_xref:
                box.extend([(-_SITE, -_SITE, 0), (_SITE, _SITE, 0)])
            self._boxes[dxf.name] = list(box.cube_vertices()) if box.has_data else [Vec3()]
        corners = list(reference.matrix44().transform_vertices(self._boxes[dxf.name]))
        last = Vec3((dxf.column_count - 1) * dxf.column_spacing, (dxf.row_count - 1) * dxf.row_spacing)
        offset = reference.ocs().to_wcs(last.rotate_deg(dxf.rotation))
        return corners + [corner + offset for corner in corners if reference.mcount > 1]

    def _wrap(self, reference: Any, anchor: Vec3, image: Vec3) -> Any:
        """Skew a block reference. One reference can only scale and then turn, so a second one is put around it."""
        left, scales, right = np.linalg.svd(self.relocation.linear[:2, :2])
        if np.linalg.det(left) < 0:  # The inner reference takes the mirror.
            left[:, 1], right[1] = -left[:, 1], -right[1]
        inner = np.eye(3)
        inner[:2, :2] = right
        transform(reference, affine(inner, anchor, Vec3()))
        layout, block = reference.get_layout(), reference.doc.blocks.new_anonymous_block()
        layout.move_to_layout(reference, block)
        sizes = dict(zip(("xscale", "yscale", "zscale"), [*scales.tolist(), float(self.relocation.linear[2, 2])]))
        turn = math.degrees(math.atan2(left[1, 0], left[0, 0]))
        outer = layout.add_blockref(block.name, image, {"layer": reference.dxf.layer, "rotation": turn, **sizes})
        while reference.attribs:  # Programs read the attributes of the outer reference only.
            outer.link_entity(reference.attribs.pop(0))
        return outer

    def _move_dimension(self, entity: Any) -> None:
        """Move the points that a dimension measures, and its picture. Its text stays as it was drawn."""
        dxf, old = entity.dxf, OCS(entity.dxf.extrusion)
        matrix = affine(self.relocation.linear, Vec3(), Vec3())
        new = new_plane(old, matrix)
        for name in (*_DIMENSION_POINTS, *_DIMENSION_POINTS_IN_PLANE):
            if dxf.hasattr(name):
                in_plane = name in _DIMENSION_POINTS_IN_PLANE
                point = self._placed([old.to_wcs(dxf.get(name)) if in_plane else Vec3(dxf.get(name))])[0]
                dxf.set(name, new.from_wcs(point) if in_plane else point)
        if entity.dimtype == Dimension.LINEAR:
            dxf.angle = turned_angle(dxf.get("angle", 0), old, new, matrix)
        if dxf.get("text_rotation"):  # 0 stands for the style's direction.
            dxf.text_rotation = turned_angle(dxf.text_rotation, old, new, matrix)
        dxf.extrusion = new.uz
        for part in list(entity.get_geometry_block() or []):
            self.move(part)
        self.notes.dimensions += 1


def own_pictures(drawing: Any) -> None:
    """Give each dimension of the model a picture of its own, in place. Copied dimensions share one, with an offset."""
    dimensions = [entity for block in drawing.blocks for entity in block if isinstance(entity, Dimension)]
    users: dict[str, int] = {}
    for entity in dimensions:
        users[entity.dxf.get("geometry")] = users.get(entity.dxf.get("geometry"), 0) + 1
    for entity in dimensions:
        picture, offset = entity.get_geometry_block(), Vec3(entity.dxf.get("insert", (0, 0, 0)))
        in_model = entity.dxf.owner == drawing.modelspace().layout_key
        if in_model and picture is not None and (users[entity.dxf.geometry] > 1 or not offset.is_null):
            copy = drawing.blocks.new_anonymous_block("D")
            for part in picture:
                copy.add_entity(part.copy().translate(*entity.ocs().to_wcs(offset)))
            entity.dxf.geometry = copy.name
            entity.dxf.discard("insert")


def _is_flat_polyline(entity: Any) -> bool:
    return bool(entity.dxftype() == "LWPOLYLINE" or (entity.dxftype() == "POLYLINE" and entity.is_2d_polyline))
