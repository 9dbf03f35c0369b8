"""Read a DXF file, move its model, and write it."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

import ezdxf
import numpy as np

from ...core.errors import InputError
from ...core.progress import Progress
from ...core.text import tr
from .entities import EntityMover, name_of, own_pictures
from .grips import grips_of
from .relocation import DrawingNotes, Relocation
from .views import follow_with_views, update_header


def move_drawing(source: Path, target: Path, relocation: Relocation, progress: Progress) -> DrawingNotes:
    """Write to `target` the drawing `source` with its model space moved."""
    drawing, notes = _read(source), DrawingNotes()
    entities = list(drawing.modelspace())
    notes.flat = relocation.plan_apart and all(map(_lies_at_zero, entities))
    if notes.flat:
        place = relocation.place
        relocation = replace(relocation, place=lambda xyz: np.column_stack([place(xyz)[:, :2], xyz[:, 2]]))
    own_pictures(drawing)
    mover = EntityMover(relocation, notes)
    for done, entity in enumerate(entities):
        progress(0.2 + 0.5 * done / len(entities))
        left = len(notes.left)
        mover.move(entity)
        notes.moved += len(notes.left) == left
    follow_with_views(drawing, relocation, notes)
    update_header(drawing, relocation, notes)
    # ezdxf would leave out an entity that is newer than the file's version, such as an ellipse in R12.
    needed = max((entity.MIN_DXF_VERSION_FOR_EXPORT for entity in _entities(drawing)), default="")
    if needed > drawing.dxfversion:
        drawing.dxfversion = needed
    drawing.saveas(target)
    progress(0.8)
    names = {entity.dxf.handle: name_of(entity) for entity in _entities(drawing)}
    del drawing, entities
    written = {entity.dxf.handle for entity in _entities(_read(target))}
    notes.lost += [name for handle, name in names.items() if handle not in written]
    return notes


def _read(path: Path) -> Any:
    try:
        return ezdxf.readfile(path)
    except Exception as error:  # A damaged file fails anywhere in the parser, with any kind of error.
        message = tr("Cannot read {path} as a DXF drawing: {reason}. Save it as DXF from a CAD program.")
        raise InputError(message.format(path=path, reason=str(error).rstrip(". ") or type(error).__name__)) from error


def _entities(drawing: Any) -> list[Any]:
    return [entity for block in drawing.blocks for entity in block]


def _lies_at_zero(entity: Any) -> bool:
    try:
        grips = grips_of(entity)
    except (ArithmeticError, AttributeError, TypeError, ValueError):  # It is named when it cannot be moved.
        return True
    if entity.dxftype() == "INSERT" and not all(map(_is_flat_part, entity.block() or [])):
        return False
    return not any(point.z for point in (grips.points if grips else []))


def _is_flat_part(entity: Any) -> bool:
    """A block within a block is not entered, so that one which holds itself does no harm."""
    return entity.dxftype() == "INSERT" or _lies_at_zero(entity)
