"""The common points of two systems with their accuracy: checked, centred and laid out for speed."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from . import blocks
from .errors import InputError
from .text import listing, tr

LARGEST = 1e12
_GLANCE = 500


@dataclass(frozen=True, eq=False)
class Network:
    """Source `x` and target `y` have shape (d, n) and are taken from their origins.

    The covariances are `blocks`, None for a system without error. `weight` is positive throughout, with
    shape (n,) or (1,); `eligible` marks the points that may carry the fit. `rounding` is, for each system,
    the variance that its number of digits alone explains.
    """

    x: np.ndarray
    y: np.ndarray
    source_origin: np.ndarray
    target_origin: np.ndarray
    source_covariance: np.ndarray | None
    target_covariance: np.ndarray | None
    weight: np.ndarray
    eligible: np.ndarray
    ids: Sequence[str] | None
    rounding: tuple[float, float]

    @property
    def dimension(self) -> int:
        """Coordinates per point."""
        return len(self.x)

    @property
    def count(self) -> int:
        """The number of points."""
        return len(self.eligible)

    @property
    def has_sigmas(self) -> bool:
        """Whether the weights are absolute, not just relative."""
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
        return float(ratios.max()) if np.ptp(ratios) <= 1e-14 * ratios.max() else None

    @cached_property
    def least_variance(self) -> float:
        """The floor for an estimated variance of unit weight."""
        return (self.rounding[0] * self.rough_scale**2 + self.rounding[1]) * float(np.median(self.weight))

    @cached_property
    def rough_scale(self) -> float:
        """The ratio of the two systems' sizes, which no blunder disturbs."""
        source, target = (typical_radius(side) for side in (self.x, self.y))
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
            x=blocks.pick(self.x, rows),
            y=blocks.pick(self.y, rows),
            source_covariance=source,
            target_covariance=target,
            weight=blocks.take(self.weight, rows),
            eligible=self.eligible[rows],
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


def make_network(
    source: ArrayLike,
    target: ArrayLike,
    source_sigma: ArrayLike | None = None,
    target_sigma: ArrayLike | None = None,
    weights: ArrayLike | None = None,
    datum: ArrayLike | None = None,
    ids: Sequence[str] | None = None,
) -> Network:
    """Check the caller's arrays and copy them into a network."""
    source, target = _numbers(source, "source"), _numbers(target, "target")
    if source.ndim != 2 or source.shape != target.shape or not 1 <= source.shape[1] <= 3:
        message = tr("The points have the shapes {source} and {target}. Give two arrays of one shape (n, dimension).")
        raise InputError(message.format(source=source.shape, target=target.shape))
    count, dimension = source.shape
    if ids is not None:
        _require_shape(np.empty(len(ids), bool), "ids", [(count,)])
    x, source_origin, source_rounding = _centre(source, ids)
    y, target_origin, target_rounding = _centre(target, ids)
    sides = [
        covariance_blocks(sigma, count, dimension, name, ids)
        for sigma, name in ((source_sigma, "source_sigma"), (target_sigma, "target_sigma"))
    ]
    errorless = [np.einsum("aan->an", blocks.full(side, 1)).min(0) < 1e-30 for side in sides if side is not None]
    if errorless and (both := errorless[0] & errorless[-1]).any():
        message = tr(
            "These points have a sigma of 0 or none in both systems: {ids}. Give a positive sigma in at least one."
        )
        raise InputError(message.format(ids=name_rows(np.broadcast_to(both, count), ids)))
    weight, eligible = _weights(weights, count, ids)
    if datum is not None:
        mask = _numbers(datum, "datum")
        _require_shape(mask, "datum", [(count,)])
        eligible &= mask != 0
    source_side, target_side = (side if side is not None and side.any() else None for side in sides)
    rounding = (source_rounding, target_rounding)
    return Network(x, y, source_origin, target_origin, source_side, target_side, weight, eligible, ids, rounding)


def covariance_blocks(
    sigma: ArrayLike | None, count: int, dimension: int, name: str, ids: Sequence[str] | None = None
) -> np.ndarray | None:
    """Turn a scalar, (n,) or (n, d) sigma, or (n, d, d) covariance matrices, into blocks."""
    if sigma is None:
        return None
    values = _numbers(sigma, name)
    _require_shape(values, name, [(), (count,), (count, dimension), (count, dimension, dimension)])
    if values.ndim == 3:
        matrices = np.moveaxis(values, 0, 2).copy()
        bad = blocks.by_stretches(_no_covariance, matrices)
    else:
        bad = ~((values >= 0) & (values < LARGEST))
        bad = bad.any(1) if values.ndim == 2 else bad
    if bad.any():
        message = tr("These points have a negative or non-finite sigma: {ids}. Give positive standard deviations.")
        raise InputError(message.format(ids=name_rows(np.broadcast_to(bad, count), ids)))
    if values.ndim == 3:
        return matrices
    if values.ndim == 2:
        if (values != values[:, :1]).any():
            return np.eye(dimension)[:, :, None] * values.T**2
        values = values[:, 0]
    values = np.atleast_1d(values)
    return (values[:1] if (values == values[:1]).all() else values) ** 2


def _no_covariance(matrices: np.ndarray) -> np.ndarray:
    """Mark the blocks that are not finite, or have a negative variance in some direction."""
    finite = (np.abs(matrices) < LARGEST**2).all((0, 1))
    negated = np.where(finite, -matrices, 0)
    return ~finite | (blocks.largest_eigenvalue(negated) > 1e-6 * np.abs(blocks.mean_variance(negated)))


def _numbers(values: ArrayLike, name: str) -> np.ndarray:
    try:
        return np.asarray(values, float)
    except (TypeError, ValueError) as error:
        raise InputError(tr("“{name}” is not an array of numbers: {reason}").format(name=name, reason=error)) from error


def _require_shape(values: np.ndarray, name: str, shapes: list[tuple[int, ...]]) -> None:
    if values.shape not in shapes:
        message = tr("“{name}” has the shape {shape}. Give one of: {shapes}.")
        raise InputError(message.format(name=name, shape=values.shape, shapes=listing(shapes)))


def _weights(weights: ArrayLike | None, count: int, ids: Sequence[str] | None) -> tuple[np.ndarray, np.ndarray]:
    if weights is None:
        return np.ones(1), np.ones(count, bool)
    values = _numbers(weights, "weights")
    _require_shape(values, "weights", [(count,)])
    bad = ~((values == 0) | ((values > LARGEST**-2) & (values < LARGEST**2)))
    if bad.any():
        message = tr(
            "These points have a missing, negative or non-finite weight: {ids}. "
            "Give a positive number, or 0 to keep a point out of the fit."
        )
        raise InputError(message.format(ids=name_rows(bad, ids)))
    positive = values > 0
    # A point of weight 0 is still tested, as one of the usual weight.
    return np.where(positive, values, np.median(values[positive]) if positive.any() else 1.0), positive


def _centre(points: np.ndarray, ids: Sequence[str] | None) -> tuple[np.ndarray, np.ndarray, float]:
    """Return the centred points, their origin and their rounding variance."""
    count, dimension = points.shape
    centred = np.empty((dimension, count))
    if not count:
        return centred, np.zeros(dimension), 0.0
    glance = _glance(points.T)
    origin = _middle(glance)
    for part in blocks.stretches(count):
        if not (points[part].min() > -LARGEST and points[part].max() < LARGEST and (np.abs(origin) < LARGEST).all()):
            message = tr("These points have missing or impossibly large coordinates: {ids}. Correct or remove them.")
            raise InputError(message.format(ids=name_rows(~(np.abs(points) < LARGEST).all(1), ids)))
        for axis in range(dimension):
            np.subtract(points[part, axis], origin[axis], out=centred[axis, part])
    return centred, origin, _rounding(glance)


def _glance(points: np.ndarray) -> np.ndarray:
    """Thin (d, n) points out to as many as a median needs."""
    return points[:, :: -(-points.shape[1] // _GLANCE)]


def _middle(values: np.ndarray) -> np.ndarray:
    return np.sort(values)[..., values.shape[-1] // 2]


def typical_radius(points: np.ndarray) -> float:
    """Return the median distance of (d, n) points from their middle."""
    glance = _glance(points)
    return float(_middle(np.linalg.norm(glance - _middle(glance)[:, None], axis=0)))


def fingerprints(source: ArrayLike, target: ArrayLike) -> np.ndarray:
    """Return a well-mixed number per point, to sample and break ties by whatever the order of the points."""
    columns = [*np.asarray(source, float).T, *np.asarray(target, float).T]
    mixed, shifted = np.zeros((2, len(columns[0])), np.uint64)
    for column in columns:
        mixed += column.view(np.uint64)
        mixed ^= np.right_shift(mixed, np.uint64(31), out=shifted)
        mixed *= np.uint64(0x9E3779B97F4A7C15)
    return mixed


def _rounding(points: np.ndarray) -> float:
    """Return the variance of rounding to the decimals in use, or to a float's precision."""
    precision = 8 * float(np.finfo(float).eps) * max(float(_middle(np.abs(points).max(0))), 1e-9)
    steps = 10.0 ** -np.arange(1, 7)
    scaled = points.ravel() / steps[:, None]
    whole = (np.abs(scaled - np.rint(scaled)) < 1e-3).mean(1)
    in_use = (whole[1:] == 1) & (whole[:-1] < 0.5)
    return precision**2 + (float(steps[1:][in_use][0]) ** 2 / 12 if in_use.any() else 0.0)
