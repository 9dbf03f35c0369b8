"""Apply a saved transformation to a DXF drawing."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Callable

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ..core.errors import InputError
from ..core.log import Feedback, Log
from ..core.models import model_named
from ..core.progress import Progress
from ..core.text import decimal, listing, tr
from ..crs.layer_mapping import LayerMapping
from ..crs.mappings import saved_mapping
from ..formats.drawings.relocation import DrawingNotes, Relocation
from ..formats.parameter_file import read_parameters
from ..outputs.writer import Writer

_TOLERANCE = 0.001  # Metres, or units of a local grid. No plan shows a smaller change of shape.
_OLDEST_EZDXF = (1, 1)
_NOTABLE_SCALE = 0.002  # More than the scale of any grid made for surveying differs from 1.


@dataclass(frozen=True)
class DrawingJob:
    """A DXF file, a parameter file and the direction."""

    drawing: Path
    parameters: Path
    inverse: bool


def apply_to_drawing(job: DrawingJob, writer: Writer, log: Feedback) -> None:
    """Move the model space, and name every entity that is not where the transformation puts it."""
    move_drawing, no_crs = _needing_ezdxf(), QgsCoordinateReferenceSystem()
    saved = read_parameters(job.parameters)
    if saved.source.geocentric or saved.target.geocentric:
        raise InputError(tr("A drawing cannot be moved by a geocentric fit. Fit the two grids without that option."))
    mapping = saved_mapping(saved, job.inverse, no_crs, no_crs, log)
    relocation = _relocation(mapping, model_named(saved.model).levelled)

    def write(path: Path) -> None:
        _tell(move_drawing(job.drawing, path, relocation, log.stage(0, 100)), relocation, log)

    writer.write_file("OUTPUT", write)


def _needing_ezdxf() -> Callable[[Path, Path, Relocation, Progress], DrawingNotes]:
    """Import what needs ezdxf only now, so that the rest of the plugin works without it."""
    try:
        import ezdxf

        from ..formats.drawings.files import move_drawing
    except ImportError as error:
        raise _no_ezdxf() from error
    if ezdxf.version[:2] < _OLDEST_EZDXF:
        raise _no_ezdxf()
    return move_drawing


def _no_ezdxf() -> InputError:
    message = tr(
        "This algorithm needs the Python package ezdxf, version {version} or later. Install it for the Python of QGIS "
        "with “python3 -m pip install --upgrade ezdxf” (on Windows in the OSGeo4W Shell), and restart QGIS."
    )
    return InputError(message.format(version=".".join(map(str, _OLDEST_EZDXF))))


def _relocation(mapping: LayerMapping, levelled: bool) -> Relocation:
    linear = mapping.transform.homogeneous()[:3, :3]
    is_inclined = mapping.plan_apart and bool(linear[2, :2].any())
    if is_inclined:
        linear[2, :2] = 0  # An inclined plane changes heights. It must not tip the texts and circles over.
    source, target = (frame.plane_unit if frame.crs.isValid() else None for frame in (mapping.source, mapping.target))
    units = (source, target) if mapping.transform.dimension > 1 else (None, None)
    is_affine = mapping.is_affine and not is_inclined

    def place_flat(xyz: np.ndarray) -> np.ndarray:
        return np.column_stack([mapping.without_heights.apply(xyz)[:, :2], xyz[:, 2]])

    return Relocation(
        mapping.apply, linear, is_affine, place_flat if levelled else None, _TOLERANCE / (target or 1), units
    )


def _tell(found: DrawingNotes, relocation: Relocation, log: Log) -> None:
    log.info(tr("Entities transformed: {count}.").format(count=found.moved))
    if found.flat:
        log.info(tr("The drawing has no heights, so it stays at Z = 0."))
    if found.ellipses:
        log.info(tr("Circles and arcs that became ellipses: {count}.").format(count=found.ellipses))
    scales = np.linalg.svd(relocation.linear[:2, :2], compute_uv=False)
    if found.dimensions and (change := np.abs(scales - 1).max()) > 1e-9:
        message = tr("Dimensions show the old lengths until a CAD program updates them. The scale is {scale}.")
        (log.warn if change > _NOTABLE_SCALE else log.info)(message.format(scale=decimal(scales.mean(), ".7g")))
    named = {
        tr("These entities cannot be transformed, and are still at their old coordinates: {names}."): found.left,
        tr("These entities cannot be written, and are missing from the result: {names}."): found.lost,
        tr("These block references are skewed, so each is now inside an unnamed block: {names}."): found.wrapped,
    }
    for message, names in named.items():
        if names:
            log.warn(message.format(names=listing(names, len(names))))
    measured = {
        tr(
            "These blocks and images keep their shape, so parts of them are up to {miss} from their true place: "
            "{names}. Explode the blocks first if that matters."
        ): found.rigid,
        tr(
            "These entities are flat and stay so, at their mean height. Their vertices are up to {miss} from their "
            "true place: {names}."
        ): found.level,
    }
    for message, misses in measured.items():
        if misses:
            worst_first = sorted(misses, key=misses.__getitem__, reverse=True)
            log.warn(message.format(miss=decimal(misses[worst_first[0]], ".3f"), names=listing(worst_first)))
