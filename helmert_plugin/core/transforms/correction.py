"""Hausbrandt's post-transformation correction, which makes the control points land on their targets.

A transformed point is corrected by the mean of the control points' residuals, weighted by 1 / distance², with the
sign reversed. Distances are taken in the source system.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from ..errors import GeometryError
from ..progress import Progress, no_progress
from ..text import decimal, tr
from .transform import Transform

_PAIRS_A_CHUNK = 50_000  # Distances held at once. Few enough for the processor's cache, whatever the layer's size.
_NEAREST = 1e-15  # Stands for a distance of 0. Its weight outvotes a control point 1 µm away by 10¹⁸.
_SETTLED = 1e-8  # A step of the inverse, in source units, that ends it: 0.01 mm even if the unit is the kilometre.
_ROUNDING = 8 * np.finfo(float).eps  # No step gets smaller than this share of the coordinates.
_MOST_STEPS = 60  # A survey takes three. These reach 10⁻⁸ from 1 m where each step leaves 0.7 of the error.
# Between two control points, the correction is at most twice as steep as the line between their residuals.
# At a slope of 1 it folds the ground over, and two source points have one image.
_FOLDING_SLOPE = 0.5


@dataclass(frozen=True, eq=False)
class Correction:
    """The control points' (n, k) `places` in the source system, and their (n, d) `residuals`.

    A residual is transformed source minus target. It is NaN for a coordinate that a point does not control.
    With d = 3 and k = 2, distances are taken in plan. With d = 1, the places are positions and the residuals heights.
    """

    places: np.ndarray
    residuals: np.ndarray

    def at(self, places: np.ndarray, progress: Progress = no_progress) -> np.ndarray:
        """Return what to add to the transformed points that were at (m, k) `places`; 0 where nothing controls."""
        result = np.zeros((len(places), self.residuals.shape[1]))
        for axes, control, residuals in self._groups:
            for part, squares in _squared_distances(places, control):
                progress(part.start / len(places))
                weights = np.reciprocal(np.maximum(squares, _NEAREST**2, out=squares), out=squares)
                total = weights.sum(1)
                # No matrix product: its rounding depends on the row, and a ring would no longer be closed.
                for axis, values in zip(axes, residuals):
                    result[part, axis] = -(weights * values).sum(1) / total
        return result

    def undo(self, inverse: Transform, targets: np.ndarray, progress: Progress = no_progress) -> np.ndarray:
        """Return the source points of corrected (m, d) `targets`, d > 1, given the `inverse` of the transformation.

        The correction depends on the source point that is sought, so this iterates to a fixed point.
        Raise GeometryError for a point that has no single source.
        """
        size = self.places.shape[1]
        sources = inverse.apply(targets)
        pending = np.flatnonzero(np.isfinite(sources).all(1))
        for _ in range(_MOST_STEPS):
            if not len(pending):
                break
            better = inverse.apply(targets[pending] - self.at(sources[pending, :size], progress))
            steps = np.abs(better - sources[pending]).max(1)
            sources[pending] = better
            pending = pending[steps > _SETTLED + _ROUNDING * np.abs(better).max(1)]
        doubtful = np.union1d(pending, self._in_folds(inverse, sources[:, :size]))
        if len(doubtful):
            message = tr(
                "Hausbrandt's correction has no inverse at {place}: control points there lie too close together for "
                "their residuals. Leave one of them out, and run the fit again."
            )
            raise GeometryError(message.format(place=" ".join(decimal(value, ".3f") for value in targets[doubtful[0]])))
        return sources

    @cached_property
    def _groups(self) -> list[tuple[list[int], np.ndarray, np.ndarray]]:
        """The axes that the same points control, with those points' places and their residuals by axis."""
        known = np.isfinite(self.residuals)
        groups: dict[bytes, list[int]] = {}
        for axis in np.flatnonzero(known.any(0)).tolist():
            groups.setdefault(known[:, axis].tobytes(), []).append(axis)
        return [
            (axes, self.places[known[:, axes[0]]], self.residuals[known[:, axes[0]]].T[axes].copy())
            for axes in groups.values()
        ]

    def _in_folds(self, inverse: Transform, places: np.ndarray) -> np.ndarray:
        """Return the rows of `places` that are near control points whose residuals may fold the ground over."""
        centres, reaches = _folds(self, inverse)
        near = [
            part.start + np.flatnonzero((squares <= reaches**2).any(1))
            for part, squares in _squared_distances(places, centres)
        ]
        return np.concatenate([np.empty(0, int), *near])


@lru_cache(maxsize=1)  # A layer comes in many batches.
def _folds(correction: Correction, inverse: Transform) -> tuple[np.ndarray, np.ndarray]:
    """Return the control points that are too steep against a neighbour, and how far the fold may reach from each."""
    size = correction.places.shape[1]
    rows = np.isfinite(correction.residuals[:, :size]).all(1)
    places, shifts = correction.places[rows], correction.residuals[rows, :size] @ inverse.matrix[:size, :size].T
    reaches = np.zeros(len(places))
    for (part, apart), (_, differing) in zip(_squared_distances(places, places), _squared_distances(shifts, shifts)):
        # Points at one place act as one, with their mean residual.
        steep = (differing >= _FOLDING_SLOPE**2 * apart) & (apart > 0)
        reaches[part] = np.sqrt((differing * steep).max(1)) / _FOLDING_SLOPE
    return places[reaches > 0], reaches[reaches > 0]


def _squared_distances(points: np.ndarray, others: np.ndarray) -> Iterator[tuple[slice, np.ndarray]]:
    """Yield slices of `points`, each with the squares of its distances to all `others`."""
    size, columns = max(1, _PAIRS_A_CHUNK // max(1, len(others))), others.T.copy()
    for start in range(0, len(points), size):
        part = slice(start, start + size)
        squares = np.square(points[part, :1] - columns[0])
        for axis in range(1, len(columns)):
            squares += np.square(points[part, axis, None] - columns[axis])
        yield part, squares
