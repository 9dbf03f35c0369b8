"""Read a source and a target layer, and join them into the common points of a fit."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..core.adjustment.common_points import CommonPoints
from ..core.log import Feedback, Log
from ..core.settings import Settings
from ..core.text import tr
from ..crs.rules import output_frame, unit_ratio
from .coordinates import choose_frames, require_suitable
from .layer import PointInput, Side
from .pairing import Pairing, pair_points
from .sigmas import weights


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
        inputs[1].read(log.stage(12, 24), [settings.weight_field, *fields], settings.datum),
    ]
    for chosen, points in zip(inputs, layers):
        log.info(f"{chosen.label}: {points.name}")
    waiting = log.stage(24, 24)
    frames = choose_frames(layers, settings.model.dimension, settings.geocentric, log)
    require_suitable(settings.model, frames)
    pairing = pair_points(layers[0], layers[1], log, waiting)
    source, target = (
        Side.of(points, frame, chosen.accuracy, rows, log, waiting)
        for points, frame, chosen, rows in zip(layers, frames, inputs, (pairing.source_rows, pairing.target_rows))
    )
    log.check_cancel()
    _warn_of_doubts(source, target, settings, log)
    ratio = unit_ratio(source.frame, target.frame, log)
    if output_frame(source.frame, target.frame) is source.frame and ratio != 1:
        log.warn(tr("The transformed heights are in the target's unit, although the points keep the source's CRS."))
    common = CommonPoints(
        source.coordinates,
        target.coordinates,
        source_sigma=source.fit_sigmas,
        target_sigma=target.fit_sigmas,
        weights=weights(target.points, settings.weight_field, target.rows),
        datum=target.datum(settings.datum),
        ids=pairing.ids,
        unit_ratio=ratio,
    )
    return LayerPair(source, target, pairing, common)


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
