"""Two layers, compared: the way from features to the core's analysis and on to columns."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..core.adjustment import Progress
from ..core.analysis import Analysis, find_stable
from ..core.columns import Columns, displacement_columns, sigma_columns, statuses
from ..core.errors import InputError
from ..core.settings import Settings
from ..core.text import tr
from .accuracy import Accuracy, weights
from .crs_rules import choose_frames, fit_coordinates, output_frame, unit_ratio, warn_of_hidden_degrees
from .frames import Frame, Mapping
from .log import Log
from .pairing import Pairing, pair_points
from .points import Points

_CHUNK = 100_000


@dataclass(frozen=True, eq=False)
class Side:
    """One layer in its frame, with its sigmas for every feature and its coordinates for the rows that take part."""

    points: Points
    frame: Frame
    sigmas: np.ndarray | None
    rows: np.ndarray
    coordinates: np.ndarray

    @classmethod
    def of(
        cls, points: Points, frame: Frame, accuracy: Accuracy, rows: np.ndarray, log: Log, progress: Progress
    ) -> Side:
        """Prepare these rows of a layer for the core."""
        warn_of_hidden_degrees(points, frame, log)
        coordinates = fit_coordinates(points, frame, rows, progress)
        return cls(points, frame, accuracy.sigmas(points, frame, rows, log), rows, coordinates)

    @property
    def fit_sigmas(self) -> np.ndarray | None:
        """The sigmas of the rows, as the core takes them."""
        return None if self.sigmas is None else self.frame.fit_sigmas(self.sigmas[self.rows], self.coordinates)

    def datum(self, expression: str) -> np.ndarray | None:
        """Return which rows the DATUM expression chose."""
        chosen = None if self.points.datum is None else self.points.datum[self.rows]
        if chosen is not None and not chosen.any():
            message = tr(
                "The datum expression {expression} is true for none of the common points. Correct it, or clear it to "
                "let all points carry the fit."
            )
            raise InputError(message.format(expression=expression))
        return chosen


@dataclass(frozen=True, eq=False)
class Comparison:
    """The result for a source and a target layer."""

    source: Side
    target: Side
    pairing: Pairing
    analysis: Analysis

    @cached_property
    def mapping(self) -> Mapping:
        """From the source layer to TRANSFORMED."""
        return Mapping(
            self.source.frame, self.analysis.fit.transform, output_frame(self.source.frame, self.target.frame)
        )

    @cached_property
    def displacements(self) -> Columns:
        """The columns of DISPLACEMENTS."""
        frame = self.target.frame
        return frame.with_true_azimuth(
            displacement_columns(self.pairing.ids, self.analysis, frame.axes(self.target.coordinates))
        )

    @property
    def starts(self) -> np.ndarray:
        """The reference positions, in the target layer's coordinates."""
        return self.target.points.xyz[self.target.rows]

    def ends(self, progress: Progress) -> np.ndarray:
        """Return the transformed source positions of the common points."""
        return self.target.frame.from_fit(self.target.coordinates + self.analysis.displacements, self.starts, progress)

    def transformed(self, progress: Progress) -> Columns:
        """Return the columns that TRANSFORMED adds, for every source feature."""
        source, fit = self.source, self.analysis.fit
        count = len(source.points.ids)
        columns = {
            "hm_status": np.full(count, "unmatched", object),
            **{f"hm_s{axis}": np.full(count, np.nan) for axis in "xyz"},
        }
        columns["hm_status"][source.rows] = statuses(self.analysis.stable, self.analysis.unstable)
        for start in range(0, count, _CHUNK):
            progress(start / count)
            part = slice(start, start + _CHUNK)
            coordinates = source.frame.to_fit(source.points.xyz[part])
            known = np.isfinite(coordinates).all(1)
            sigmas = None
            if source.sigmas is not None:
                known &= np.isfinite(source.sigmas[part]).all(1)
                sigmas = source.frame.fit_sigmas(source.sigmas[part][known], coordinates[known])
            if known.any():
                covariances = fit.point_covariances(coordinates[known], sigmas)
                axes = self.target.frame.axes(fit.transform.apply(coordinates[known]))
                for name, values in sigma_columns("hm_s", covariances, axes).items():
                    columns[name][part][known] = values
        return columns


def compare(
    layers: list[Points],
    accuracies: list[Accuracy],
    settings: Settings,
    log: Log,
    progress: Progress,
) -> Comparison:
    """Join a source and a target layer, and find the stable points."""
    frames = choose_frames(layers, settings.model.dimension, settings.geocentric, log)
    pairing = pair_points(layers[0], layers[1], log, progress)
    progress(0)
    source, target = (
        Side.of(points, frame, accuracy, rows, log, progress)
        for points, frame, accuracy, rows in zip(layers, frames, accuracies, (pairing.source_rows, pairing.target_rows))
    )
    progress(0)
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
    ratio = unit_ratio(source.frame, target.frame, log)
    analysis = find_stable(
        source.coordinates,
        target.coordinates,
        settings.model.name,
        settings.method,
        source_sigma=source.fit_sigmas,
        target_sigma=target.fit_sigmas,
        weights=weights(target.points, settings.weight_field, target.rows),
        datum=target.datum(settings.datum),
        fixed_scale=settings.fixed_scale,
        unit_ratio=ratio,
        alpha=settings.alpha,
        ids=pairing.ids,
        progress=progress,
    )
    if output_frame(source.frame, target.frame) is source.frame and ratio != 1:
        log.warn(tr("The transformed heights are in the target's unit, although the points keep the source's CRS."))
    return Comparison(source, target, pairing, analysis)
