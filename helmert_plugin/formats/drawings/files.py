"""Read a DXF file, move its model, and write it."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

import ezdxf
from ezdxf.entities import Body, Region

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
    if relocation.place_flat is not None and _is_flat(entities):
        notes.flat, relocation = True, replace(relocation, place=relocation.place_flat)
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


def _is_flat(entities: list[Any]) -> bool:
    """Tell whether entities lie at Z = 0, with all the blocks that they show. Each block is entered once."""
    pending, entered = list(entities), set()
    while pending:
        if not _lies_at_zero(entity := pending.pop()):
            return False
        if entity.dxftype() == "INSERT" and entity.dxf.name not in entered:
            entered.add(entity.dxf.name)
            pending += entity.block() or []
    return True


def _lies_at_zero(entity: Any) -> bool:
    if isinstance(entity, Body):  # Its points cannot be read, but only a region can be flat.
        return isinstance(entity, Region)
    try:
        grips = grips_of(entity)
    except (ArithmeticError, AttributeError, TypeError, ValueError):  # It is named when it cannot be moved.
        return True
    return not any(point.z for point in (grips.points if grips else []))
