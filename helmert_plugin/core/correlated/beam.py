"""Take points out of a linearised fit one at a time, along many paths at once.

A point's removal gives it an offset of its own. That lowers R by kᵀV⁻¹k, with V its block of W and k its part of
W·v, and changes W by a matrix of rank d. A path keeps only those changes, so no step inverts anything large.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..adjustment import blocks
from .network import diagonal_blocks
from .point_tests import BLIND
from .solution import Linearised

_MOST_ELEMENTS = 3_000_000  # The paths' changes of W take no more than 24 MB, or else one path is left.


class Path(NamedTuple):
    """The points that were removed, in their order, and the R of the others."""

    points: tuple[int, ...]
    misfit: float


@dataclass(frozen=True, eq=False)
class Removals:
    """W, k = W·v of the shape (n, d), and R, for the n points of a fit. They are counted among themselves.

    `least` is each point's weight below which it is blind.
    """

    weights: np.ndarray
    correlates: np.ndarray
    misfit: float
    least: np.ndarray

    @classmethod
    def of(cls, linear: Linearised, residuals: np.ndarray) -> Removals:
        """Set out from a linearisation, and the (d, n) residuals of a fit near it."""
        dimension, weights, misclosures = len(residuals), linear.strict_weights(), residuals.T.ravel()[linear.rows]
        correlates, least = weights @ misclosures, BLIND / linear.variances[linear.rows[::dimension] // dimension]
        return cls(weights, correlates.reshape(-1, dimension), float(correlates @ misclosures), least)

    def without(self, points: np.ndarray) -> tuple[float, np.ndarray]:
        """Return R without some points, and the statistic of each of them. Raise LinAlgError if the fit needs them."""
        dimension = self.correlates.shape[1]
        if not len(points):
            return self.misfit, np.empty(0)
        rows = (points[:, None] * dimension + np.arange(dimension)).ravel()
        weights = self.weights[np.ix_(rows, rows)]
        np.linalg.cholesky(weights - np.diag(np.repeat(self.least[points], dimension)))
        cofactor = np.linalg.inv(weights)
        offsets = cofactor @ self.correlates[points].ravel()
        own = blocks.inverse(np.moveaxis(diagonal_blocks(cofactor, dimension), 0, 2))
        misfit = max(self.misfit - float(offsets @ self.correlates[points].ravel()), 0.0)
        return misfit, blocks.quadratic(own, offsets.reshape(-1, dimension).T)

    def beam(self, width: int) -> Iterator[list[Path]]:
        """Yield the best paths of 1, 2, … removals: those that leave the lowest R."""
        count, dimension = self.correlates.shape
        paths, misfits, free = [Path((), self.misfit)], np.array([self.misfit]), np.ones((1, count), bool)
        own, correlates = diagonal_blocks(self.weights, dimension)[None], self.correlates[None]
        changes = np.empty((1, 0, count, dimension))
        for _ in range(count):
            gains = self._gains(own, correlates, free)
            affordable = _MOST_ELEMENTS // (changes[0].size + count * dimension**2)
            parents, points = _best(paths, misfits[:, None] - gains, max(min(width, affordable), 1))
            if not len(parents):
                return
            misfits = np.maximum(misfits[parents] - gains[parents, points], 0)
            paths = [
                Path((*paths[parent].points, point), misfit)
                for parent, point, misfit in zip(parents.tolist(), points.tolist(), misfits.tolist())
            ]
            yield paths
            free = free[parents]
            free[np.arange(len(parents)), points] = False
            grown = np.empty((len(parents), changes.shape[1] + dimension, count, dimension))
            for child, parent in enumerate(parents):
                grown[child, :-dimension] = changes[parent]
            earlier = grown.reshape(len(parents), -1, count * dimension)[:, :-dimension]
            rows = self.weights.reshape(count, dimension, -1)[points]
            rows -= changes[parents, :, points].swapaxes(1, 2) @ earlier
            values, axes = np.linalg.eigh(own[parents, points])
            whitening = axes.swapaxes(1, 2) / np.sqrt(np.maximum(values, self.least[points, None]))[:, :, None]
            change = (whitening @ rows).reshape(len(parents), dimension, count, dimension)
            grown[:, -dimension:] = change
            whitened = np.einsum("pab,pb->pa", whitening, correlates[parents, points])
            correlates = correlates[parents] - np.einsum("pc,pcna->pna", whitened, change)
            own = own[parents] - sum(part[..., :, None] * part[..., None, :] for part in change.swapaxes(0, 1))
            changes = grown

    def _gains(self, own: np.ndarray, correlates: np.ndarray, free: np.ndarray) -> np.ndarray:
        """Return by how much each path's R falls without each point; -inf where the fit needs the point."""
        dimension = own.shape[-1]
        weights = np.ascontiguousarray(np.moveaxis(own.reshape(-1, dimension, dimension), 0, 2))
        with np.errstate(all="ignore"):
            gains = blocks.quadratic(blocks.inverse(weights), correlates.reshape(-1, dimension).T)
            checked = -blocks.largest_eigenvalue(-weights).reshape(free.shape) > self.least
        return np.where(free & checked, gains.reshape(free.shape), -np.inf)


def _best(paths: list[Path], costs: np.ndarray, width: int) -> tuple[np.ndarray, np.ndarray]:
    """Return the paths and the next points that make the cheapest different sets."""
    flat = costs.ravel()
    # Each path can reach a set once, so this many candidates hold enough different ones.
    most = min(width * len(paths), len(flat))
    candidates = np.argpartition(flat, most - 1)[:most]
    candidates = candidates[np.isfinite(flat[candidates])]
    sets = [frozenset(path.points) for path in paths]
    found: dict[frozenset[int], int] = {}
    for index in candidates[np.lexsort([candidates, flat[candidates]])].tolist():
        parent, point = divmod(index, costs.shape[1])
        found.setdefault(sets[parent] | {point}, index)
        if len(found) == width:
            break
    return np.divmod(np.array(list(found.values()), int), costs.shape[1])
