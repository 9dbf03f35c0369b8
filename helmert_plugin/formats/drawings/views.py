"""Make what looks at the model follow it: the viewports of the layouts, the saved view, and the extents."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from ezdxf.math import Z_AXIS, BoundingBox, Vec3

from .entities import name_of
from .relocation import DrawingNotes, Relocation

_UNSET = 1e19  # A drawing with no extents has ±10²⁰ for them.
_UNIT_CODES = {1.0: 6, 0.3048: 2, 1200 / 3937: 21}  # $INSUNITS for the metre, the foot and the US survey foot.


def follow_with_views(drawing: Any, relocation: Relocation, notes: DrawingNotes) -> None:
    """Turn and move each view, so that it shows what it showed. Paper space itself stays as it is."""
    plan = relocation.linear[:2, :2]
    scale, turn = math.sqrt(abs(np.linalg.det(plan))), math.degrees(math.atan2(plan[1, 0], plan[0, 0]))

    def looked_at(centre: Vec3, target: Vec3, twist: float) -> Vec3:
        """Return where the point in the middle of a view from above has gone, counted from the view's target."""
        point = target + Vec3(centre).replace(z=0.0).rotate_deg(-twist)
        return (Vec3(relocation.place(np.array([point.xyz]))[0].tolist()) - target).replace(z=0.0)

    for layout in drawing.layouts:
        for number, viewport in enumerate(layout.query("VIEWPORT")):
            dxf = viewport.dxf
            if dxf.id == 1 or (number == 0 and dxf.id < 1):  # The main viewport looks at the paper.
                continue
            if not (eye := Vec3(dxf.view_direction_vector)).isclose(Z_AXIS * eye.magnitude):
                notes.left.append(name_of(viewport))
                continue
            middle = looked_at(dxf.view_center_point, Vec3(dxf.view_target_point), dxf.view_twist_angle)
            dxf.view_twist_angle = (dxf.view_twist_angle - turn) % 360
            dxf.view_center_point, dxf.view_height = middle.rotate_deg(dxf.view_twist_angle), dxf.view_height * scale
    for view in drawing.viewports.get_config("*Active"):
        dxf = view.dxf
        middle = looked_at(dxf.center, Vec3(dxf.target), dxf.view_twist)
        dxf.update({"center": middle.vec2, "height": dxf.height * scale, "direction": Z_AXIS, "view_twist": 0})


def update_header(drawing: Any, relocation: Relocation, notes: DrawingNotes) -> None:
    """Move the extents, state a new unit, and remove a geographic location, which is that of the old coordinates."""
    header, model = drawing.header, drawing.modelspace()
    box = BoundingBox([header.get(name, (_UNSET, 0, 0)) for name in ("$EXTMIN", "$EXTMAX")])
    if max(box.extmin.magnitude, box.extmax.magnitude) < _UNSET:
        box = BoundingBox(relocation.place(np.array([corner.xyz for corner in box.cube_vertices()])).tolist())
        header["$EXTMIN"] = model.dxf.extmin = box.extmin
        header["$EXTMAX"] = model.dxf.extmax = box.extmax
    old, new = relocation.units
    if new is not None and new != old:
        header["$INSUNITS"] = next((code for unit, code in _UNIT_CODES.items() if math.isclose(unit, new)), 0)
    if (location := model.get_geodata()) is not None:
        notes.lost.append(name_of(location))
        model.get_extension_dict().discard("ACAD_GEOGRAPHICDATA")
        drawing.objects.delete_entity(location)
