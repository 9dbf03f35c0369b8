"""The points' positions in time, and the robust statistics of such rows with gaps."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..statistics.quantiles import chi2_critical

_WILD = 1e-4  # The share of honest values that a robust mean square cuts off together with the wild ones.
_STATED_READINGS = 50  # Fewer readings may look a third too smooth by chance, and do not overrule the stated sigma.
_LEAST_SHARE = 0.04  # No number of readings takes a robust sigma below a fifth of the stated one.
_MEDIAN_SQUARE = 0.4549  # The median of the square of a standard normal variable.


@dataclass(frozen=True, eq=False)
class Tracks:
    """The (n, d, E) `positions` of n points at E `times`, in years, where they are `seen` (n, E).

    The stated covariance of a position is its `variances` (n, E) times its point's `shapes` (n, d, d).
    `rounding` is the variance that the coordinates' number of digits alone explains.
    """

    times: np.ndarray
    positions: np.ndarray
    seen: np.ndarray
    variances: np.ndarray
    shapes: np.ndarray
    rounding: float = 0.0

    def subset(self, rows: np.ndarray) -> Tracks:
        """Keep some points."""
        arrays = {name: getattr(self, name)[rows] for name in ("positions", "seen", "variances", "shapes")}
        return replace(self, **arrays)

    def without(self, readings: np.ndarray) -> Tracks:
        """Leave out the readings in an (n, E) mask."""
        return replace(self, seen=self.seen & ~readings)

    @cached_property
    def counts(self) -> np.ndarray:
        """The number of each point's readings."""
        return self.seen.sum(1)

    @cached_property
    def weights(self) -> np.ndarray:
        """The readings' weights, 0 where there is none."""
        return self.seen / self.variances

    @cached_property
    def ends(self) -> tuple[np.ndarray, np.ndarray]:
        """Each point's first and last epoch."""
        return self.seen.argmax(1), self.seen.shape[1] - 1 - self.seen[:, ::-1].argmax(1)

    @cached_property
    def order(self) -> np.ndarray:
        """For each point, the epochs that have a reading and then the others: it closes the gaps of a row."""
        return np.argsort(~self.seen, axis=1, kind="stable")

    def packed(self, values: np.ndarray) -> np.ndarray:
        """Close the gaps in (n, d, E) values."""
        return np.take_along_axis(values, self.order[:, None], 2)

    @cached_property
    def stated(self) -> np.ndarray:
        """The (n, d) stated variances of a reading of weight 1."""
        return np.einsum("naa->na", self.shapes)

    @cached_property
    def resolution(self) -> np.ndarray:
        """The (n, 1) variances at weight 1 below which no noise can be seen: that of rounding."""
        return (self.rounding * self.weights.sum(1) / np.maximum(self.counts, 1))[:, None]

    @cached_property
    def least_scatter(self) -> np.ndarray:
        """The (n, d) floors of a robust variance: the stated one for few readings, and less the more there are."""
        shares = np.clip(_STATED_READINGS / np.maximum(self.counts, 1), _LEAST_SHARE, 1)
        return np.maximum(self.stated * shares[:, None], self.resolution)

    def bends(self, values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return how far (n, d, E) values lie off the line between their neighbours, at weight 1, and which are known.

        Slow movement hardly enters these, so they show the noise from one epoch to the next.
        """
        values, variances = self.packed(values), self.packed(self.variances[:, None])
        known = np.arange(2, len(self.times)) < self.counts[:, None, None]
        gaps = np.abs(np.diff(self.times[self.order]))[:, None]
        share = gaps[..., 1:] / (gaps[..., :-1] + gaps[..., 1:])
        bends = values[..., 1:-1] - share * values[..., :-2] - (1 - share) * values[..., 2:]
        expected = variances[..., 1:-1] + share**2 * variances[..., :-2] + (1 - share) ** 2 * variances[..., 2:]
        return bends / np.sqrt(expected), known


def median(values: np.ndarray, known: np.ndarray) -> np.ndarray:
    """Return the median of the known values along the last axis, or 0 where there is none."""
    if not values.shape[-1]:
        return np.zeros(values.shape[:-1])
    ranked = np.sort(np.where(known, values, np.inf), axis=-1)
    counts = np.broadcast_to(known.sum(-1, keepdims=True), (*ranked.shape[:-1], 1))
    low, high = (np.take_along_axis(ranked, place, -1) for place in (np.maximum(counts - 1, 0) // 2, counts // 2))
    return np.where(counts > 0, (low + high) / 2, 0)[..., 0]


def robust_variance(values: np.ndarray, known: np.ndarray, least: np.ndarray | float = 0.0) -> np.ndarray:
    """Return the mean square of the known values along the last axis, without the wild ones, and at least `least`."""
    squares = values**2
    rough = np.maximum(median(squares, known) / _MEDIAN_SQUARE, least)
    kept = known & (squares <= rough[..., None] * chi2_critical(_WILD, 1))
    return np.maximum((squares * kept).sum(-1) / np.maximum(kept.sum(-1), 1), least)


def side_medians(values: np.ndarray, counts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return the medians of the three values before each of (n, d, E) values with no gaps, and of the three after.

    The first and the last value of a row stand in for those beyond it.
    """
    places = np.clip(np.arange(-3, values.shape[2] + 3), 0, np.maximum(counts - 1, 0)[:, None, None])
    padded = np.take_along_axis(values, places, 2)
    first, second, third = padded[..., :-2], padded[..., 1:-1], padded[..., 2:]
    medians = np.clip(third, np.minimum(first, second), np.maximum(first, second))
    return medians[..., :-4], medians[..., 4:]


def onwards(values: np.ndarray) -> np.ndarray:
    """Sum along the last axis, from each place to the end."""
    return np.cumsum(values[..., ::-1], axis=-1)[..., ::-1]
