"""Read a source and a target layer, and join them into the common points of a fit."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..core.adjustment.common_points import CommonPoints
from ..core.errors import InputError
from ..core.log import Feedback, Log
from ..core.settings import Settings
from ..core.text import tr
from ..crs.frames import Frame
from ..crs.rules import output_frame, unit_ratio
from .coordinates import choose_frames, fit_coordinates, require_suitable
from .covariance import read_covariance, warn_if_adjusted
from .layer import PointInput, Side
from .pairing import Pairing, pair_points
from .points import Points
from .sigmas import weights
from .values import is_null

_CONTROLS = {"xy": (True, True, False), "z": (False, False, True), **dict.fromkeys(("xyz", ""), (True, True, True))}


@dataclass(frozen=True, eq=False)
class LayerPair:
    """Two layers, their join, and their common points as the core takes them."""

    source: Side
    target: Side
    pairing: Pairing
    common: CommonPoints


def read_pair(
    inputs: tuple[PointInput, PointInput], settings: Settings, fields: Sequence[str], log: Feedback
) -> LayerPair:
    """Read the source, and the target with some further `fields`. That takes the first quarter of the progress bar."""
    layers = [
        inputs[0].read(log.stage(0, 12)),
        inputs[1].read(log.stage(12, 24), [settings.weight_field, inputs[1].control_field, *fields], settings.datum),
    ]
    for chosen, points in zip(inputs, layers):
        log.info(f"{chosen.label}: {points.name}")
    waiting = log.stage(24, 24)
    frames = choose_frames(layers, settings.model.dimension, settings.geocentric, log)
    require_suitable(settings.model, frames)
    apart = settings.model.plan_and_height
    layers = [replace(points, heights_suffice=apart or settings.model.dimension == 1) for points in layers]
    pairing = pair_points(layers[0], layers[1], log, waiting)
    source, target = (
        _side(chosen, points, frame, rows, log)
        for chosen, points, frame, rows in zip(inputs, layers, frames, (pairing.source_rows, pairing.target_rows))
    )
    log.check_cancel()
    _warn_of_doubts(source, target, settings, log)
    ratio = unit_ratio(source.frame, target.frame, log)
    if output_frame(source.frame, target.frame) is source.frame and ratio != 1:
        log.warn(tr("The transformed heights are in the target's unit, although the points keep the source's CRS."))
    common = CommonPoints(
        source.coordinates,
        _controlled(target, inputs[1].control_field, apart),
        source_sigma=source.fit_sigmas,
        target_sigma=target.fit_sigmas,
        weights=weights(target.points, settings.weight_field, target.rows),
        datum=target.datum(settings.datum),
        ids=pairing.ids,
        unit_ratio=ratio,
        source_covariance=source.fit_covariance,
        target_covariance=target.fit_covariance,
    )
    return LayerPair(source, target, pairing, common)


def _side(chosen: PointInput, points: Points, frame: Frame, rows: np.ndarray, log: Feedback) -> Side:
    waiting = log.stage(24, 24)
    if chosen.covariance is None:
        warn_if_adjusted(points, log)
        return Side.of(points, frame, chosen.accuracy, rows, log, waiting)
    # Sigmas serve only the points that the matrix lacks. Where there are none, these have no known accuracy.
    sigmas = chosen.accuracy.sigmas(points, frame, rows[:0], log)
    unknown = np.full((len(points.ids), frame.dimension), np.nan)
    side = Side(
        points, frame, unknown if sigmas is None else sigmas, rows, fit_coordinates(points, frame, rows, waiting)
    )
    others = np.setdiff1d(np.flatnonzero(np.isfinite(points.xyz[:, frame.columns]).all(1)), rows)
    return replace(side, matrix=read_covariance(chosen.covariance, side, log, waiting, others))


def _controlled(target: Side, field: str, apart: bool) -> np.ndarray:
    """Return the target's coordinates, with NaN for those that the field CONTROL leaves out of a site calibration."""
    if not field:
        return target.coordinates
    if not apart:
        raise InputError(
            tr("Only the site calibration takes a point's plan or height alone. Choose it, or clear the control field.")
        )
    values = target.points.values[field]
    words = ["" if is_null(values[row]) else str(values[row]).strip().lower() for row in target.rows.tolist()]
    if (bad := np.array([word not in _CONTROLS for word in words])).any():
        message = tr("The control field “{field}” must hold xy, z, xyz or nothing. Correct it at these points: {ids}.")
        raise InputError(message.format(field=field, ids=target.points.names(target.rows[bad])))
    return np.where([_CONTROLS[word] for word in words], target.coordinates, np.nan)


def _warn_of_doubts(source: Side, target: Side, settings: Settings, log: Log) -> None:
    if (source.sigmas is None) != (target.sigmas is None) and settings.method != "two_sigma":
        message = tr(
            "No sigma is given for “{layer}”, so it counts as free of error. If it is not, give its sigma; if it is, "
            "give 0."
        )
        log.warn(message.format(layer=(source if source.sigmas is None else target).points.name))
    # The dialog opens with one layer in both boxes, and a survey compared with itself shows no movement.
    if np.array_equal(source.points.xyz[source.rows], target.points.xyz[target.rows], equal_nan=True):
        log.warn(
            tr("Every common point has exactly the same coordinates in both layers. Check that they are two surveys.")
        )
