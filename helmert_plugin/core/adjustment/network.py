"""The common points of two systems with their accuracy: checked, centred and laid out for speed."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..text import listing
from . import blocks

_MEDIAN_SAMPLE = 500  # So many points give a median that is good enough for an origin or a size.
_SAME_RATIO = 1e-14  # Ratios that differ by less differ by a float's rounding alone.


@dataclass(frozen=True, eq=False)
class Network:
    """`source` and `target` have shape (d, n) and are taken from their origins.

    The covariances are `blocks`, None for a system without error. `weight` is positive throughout, with
    shape (n,) or (1,); `datum` marks the points that may carry the fit. `rounding` is, for each system,
    the variance that its number of digits alone explains. `relative` says that the covariances lack a common
    factor, which is to be estimated.
    """

    source: np.ndarray
    target: np.ndarray
    source_origin: np.ndarray
    target_origin: np.ndarray
    source_covariance: np.ndarray | None
    target_covariance: np.ndarray | None
    weight: np.ndarray
    datum: np.ndarray
    ids: Sequence[str] | None
    rounding: tuple[float, float]
    relative: bool = False

    @property
    def dimension(self) -> int:
        """Coordinates per point."""
        return len(self.source)

    @property
    def count(self) -> int:
        """The number of points."""
        return len(self.datum)

    @property
    def has_sigmas(self) -> bool:
        """Whether the weights are absolute, not just relative."""
        return self.has_covariances and not self.relative

    @property
    def has_covariances(self) -> bool:
        """Whether any accuracy was given, be it only a relative one."""
        return self.source_covariance is not None or self.target_covariance is not None

    @property
    def isotropic(self) -> bool:
        """Whether each point is equally accurate in all directions."""
        return all(side is None or side.ndim == 1 for side in (self.source_covariance, self.target_covariance))

    @property
    def uniform(self) -> bool:
        """Whether all points have one accuracy and weight."""
        return not self._individual

    @property
    def _individual(self) -> list[np.ndarray]:
        """The weights and covariances that differ from point to point."""
        parts = (self.weight, self.source_covariance, self.target_covariance)
        return [part for part in parts if part is not None and part.shape[-1] > 1]

    @cached_property
    def variance_ratio(self) -> float | None:
        """The target's variance over the source's, if it is one number for all points and directions."""
        source, target = self.source_covariance, self.target_covariance
        if source is None or not self.isotropic or not source.all():
            return None
        ratios = np.zeros(1) if target is None else target / source
        return float(ratios.max()) if np.ptp(ratios) <= _SAME_RATIO * ratios.max() else None

    @cached_property
    def least_variance(self) -> float:
        """The floor for an estimated variance of unit weight."""
        weights = self.plain_weights(None) if self.has_covariances else self.weight
        return (self.rounding[0] * self.rough_scale**2 + self.rounding[1]) * float(np.median(weights))

    @cached_property
    def rough_scale(self) -> float:
        """The ratio of the two systems' sizes, which no blunder disturbs."""
        source, target = (typical_radius(side) for side in (self.source, self.target))
        return target / source if source > 0 and target > 0 else 1.0

    def names(self, rows: np.ndarray) -> str:
        """List the IDs, or else the row numbers, of the points in a mask or an index array."""
        return name_rows(rows, self.ids)

    def in_own_order(self, rows: np.ndarray, keys: np.ndarray) -> np.ndarray:
        """Sort rows by their `fingerprints` and, where points coincide, by their accuracy."""
        columns = [column[rows] for part in self._individual for column in part.reshape(-1, self.count)]
        return rows[np.lexsort([*columns, keys[rows]])]

    def subset(self, rows: np.ndarray | slice) -> Network:
        """Keep some points, in the given order. Their IDs are dropped."""
        source, target = (
            None if side is None else blocks.take(side, rows)
            for side in (self.source_covariance, self.target_covariance)
        )
        return replace(
            self,
            source=blocks.pick(self.source, rows),
            target=blocks.pick(self.target, rows),
            source_covariance=source,
            target_covariance=target,
            weight=blocks.take(self.weight, rows),
            datum=self.datum[rows],
            ids=None,
        )

    def covariance(self, matrix: np.ndarray, conformal: bool) -> np.ndarray:
        """Return P⁻¹ = (M·Σsource·Mᵀ + Σtarget) / weight: Gaździcki's (10) in full."""
        total = self.target_covariance
        if self.source_covariance is not None:
            carried = blocks.carried(self.source_covariance, matrix, conformal)
            total = carried if total is None else blocks.add(carried, total, self.dimension)
        return 1 / self.weight if total is None else total / self.weight

    def plain_weights(self, scale: float | None) -> np.ndarray:
        """Return one weight per point, from its mean variance at a known or else a rough scale."""
        if scale is None:
            scale = 1.0 if self.source_covariance is None else self.rough_scale
        return 1 / blocks.mean_variance(self.covariance(np.eye(self.dimension) * scale, True))


def name_rows(rows: np.ndarray, ids: Sequence[str] | None) -> str:
    """List the IDs, or else the row numbers, of the points in a mask or an index array."""
    numbers = (np.flatnonzero(rows) if rows.dtype == bool else rows).tolist()
    return listing(numbers if ids is None else [ids[number] for number in numbers])


def thin_out(points: np.ndarray) -> np.ndarray:
    """Thin (d, n) points out to as many as a median needs."""
    return points[:, :: -(-points.shape[1] // _MEDIAN_SAMPLE)]


def middle(values: np.ndarray) -> np.ndarray:
    """Return the median along the last axis, as one of the values."""
    return np.sort(values)[..., values.shape[-1] // 2]


def typical_radius(points: np.ndarray) -> float:
    """Return the median distance of (d, n) points from their middle."""
    thinned = thin_out(points)
    return float(middle(np.linalg.norm(thinned - middle(thinned)[:, None], axis=0)))
