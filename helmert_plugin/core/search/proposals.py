"""Groups of points that may agree, from many minimal subsets fitted at once (Fischler and Bolles, 1981)."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator

import numpy as np

from ..adjustment import blocks
from ..adjustment.gauss_helmert import untransformed
from ..adjustment.geometry import images_spread, spans
from ..adjustment.network import Network
from ..models import Model
from ..progress import Progress
from .scoring import Scoring

_ALL_SUBSETS_UP_TO = 4500  # All triples of 30 points, the size of a usual network, are tried.
_MOST_LISTED = 100  # Among more points a sample is quicker than a list, even of single points.
_MOST_SUBSETS = 40_000  # Bounds the time where no group stands out.
_BATCH_ELEMENTS = 400_000  # Subsets times points in one array: a few megabytes.
_MISS = 1e-6  # The accepted chance that a sample misses the best group.
_SEEDS = 24  # The cheapest subsets, which are grown into groups.


class Proposals:
    """Rough fits to a small network. They use one weight per point; their residuals are judged with the full P."""

    def __init__(self, network: Network, model: Model, scoring: Scoring, progress: Progress) -> None:
        self.network, self.model, self.scoring, self.progress = network, model, scoring, progress
        self.plain = np.broadcast_to(network.plain_weights(model.scale), network.count)
        self.weights = self.plain
        self.size = model.rank + 1
        self.coordinates: np.ndarray | int = model.dimension

    def groups(self) -> list[np.ndarray]:
        """Return different groups as masks, the cheapest first."""
        if not self.model.translates:  # There is only one fit, whatever the subset.
            squares = untransformed(self.network, self.model, self.network.datum).squares
            return [squares <= self.scoring.divide(squares[None], self.coordinates)[1]]
        subsets, costs = self._survey()
        if not len(subsets):
            return []
        if not (self.network.isotropic and self.model.conformal):
            masks, _ = self._grow(subsets[np.argsort(costs, kind="stable")[:_SEEDS]])
            matrices, _, valid = self._fit(masks)
            with np.errstate(all="ignore"):
                weights = self._weights_at(matrices[valid.argmax()])
            if np.isfinite(weights).all():
                self.weights = weights
                costs = np.concatenate([self._divide(batch)[0] for batch in self._batches(subsets)])
        subsets = subsets[np.argsort(costs, kind="stable")]
        found: dict[bytes, tuple[float, np.ndarray]] = {}
        # Later rounds start outside the groups found so far, whose many subsets would crowd out all others.
        for _ in range(3):
            masks, costs = self._grow(subsets[:_SEEDS])
            for mask, cost in zip(masks[::-1], costs[::-1]):
                found[mask.tobytes()] = (cost, mask)
            subsets = subsets[~masks[0][subsets].any(1)]
            if not len(subsets):
                break
        return [mask for cost, mask in sorted(found.values(), key=lambda pair: pair[0]) if np.isfinite(cost)]

    def _weights_at(self, matrix: np.ndarray) -> np.ndarray:
        return blocks.inverse(self.network.covariance(matrix, self.model.conformal))

    def _all_subsets(self) -> np.ndarray | None:
        """Return all minimal subsets, unless they are too many."""
        count, size = self.network.count, self.size
        if count > _MOST_LISTED or math.comb(count, size) > _ALL_SUBSETS_UP_TO:
            return None
        return np.array(list(itertools.combinations(range(count), size)))

    def _draw(self, generator: np.random.Generator, number: int) -> np.ndarray:
        return generator.integers(self.network.count, size=(number, self.size))

    def _survey(self) -> tuple[np.ndarray, np.ndarray]:
        """Score all minimal subsets, or a seeded sample that can hardly miss a group as large as the best."""
        count = self.network.count
        if (subsets := self._all_subsets()) is not None:
            return subsets, np.concatenate([self._divide(batch)[0] for batch in self._batches(subsets)])
        generator = np.random.default_rng(0)
        drawn: list[np.ndarray] = []
        costs: list[np.ndarray] = []
        done, needed, lowest = 0, 48, math.inf
        while done < min(needed, _MOST_SUBSETS):
            batch = self._draw(generator, min(max(done, 48), _BATCH_ELEMENTS // count))
            cost, masks = self._divide(batch)
            drawn.append(batch)
            costs.append(cost)
            done += len(batch)
            if cost.min() < lowest or lowest == math.inf:
                lowest = cost.min()
                # Only the well-spread subsets of a group lead to it: count on one in three.
                chance = max(masks[cost.argmin()].mean(), 1 / count) ** batch.shape[1] / 3
                needed = math.ceil(math.log(_MISS) / math.log1p(-chance))
            self.progress(done / min(max(needed, done), _MOST_SUBSETS))
        return np.concatenate(drawn), np.concatenate(costs)

    def _batches(self, subsets: np.ndarray) -> Iterator[np.ndarray]:
        length = _BATCH_ELEMENTS // self.network.count
        for start in range(0, len(subsets), length):
            self.progress(0)
            yield subsets[start : start + length]

    def _divide(self, subsets: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        source, target = (side[:, subsets].swapaxes(0, 1) for side in (self.network.source, self.network.target))
        return self._judge(*self._solve(source, target, self.plain[subsets]))

    def _grow(self, subsets: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Refit each subset's group a few times. Return the masks and costs, the cheapest first."""
        costs, masks = self._divide(subsets)
        for _ in range(4):
            self.progress(0)
            new_costs, new_masks = self._judge(*self._fit(masks))
            better = new_costs < costs
            settled = (masks == new_masks)[better].all()
            costs[better], masks[better] = new_costs[better], new_masks[better]
            if settled:
                break
        order = np.argsort(costs, kind="stable")
        return masks[order], costs[order]

    def _fit(self, masks: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        return self._solve(self.network.source[None], self.network.target[None], masks * self.plain)

    def _solve(
        self, source: np.ndarray, target: np.ndarray, weights: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Fit (h, d, k) points with (h, k) weights. Return matrices, translations and which fits exist."""
        source_centre, target_centre, sxx, syx = stacked_moments(source, target, weights)
        valid = spans(sxx, self.model, self.network.rounding[0]) & weights.any(1)
        sxx[~valid] = syx[~valid] = np.eye(self.model.dimension)
        matrices = self.model.solve(sxx, syx)
        valid &= images_spread(self.network, self.model, sxx, matrices, target_centre[..., 0])
        return matrices, target_centre - matrices @ source_centre, valid

    def _judge(self, matrices: np.ndarray, shifts: np.ndarray, valid: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        dimension = self.model.dimension
        residuals = (matrices.reshape(-1, dimension) @ self.network.source).reshape(len(matrices), dimension, -1)
        residuals += shifts
        residuals -= self.network.target
        squares = blocks.quadratic(self.weights, residuals)
        costs, limits = self.scoring.divide(squares, self.coordinates)
        return np.where(valid & np.isfinite(costs), costs, np.inf), squares <= limits[:, None]


def stacked_moments(source: np.ndarray, target: np.ndarray, weights: np.ndarray) -> tuple[np.ndarray, ...]:
    """Return both centroids, Σwxxᵀ and Σwyxᵀ for (h, d, k) points with (h, k) weights."""
    total = weights.sum(1, keepdims=True)
    shares = (weights / np.where(total > 0, total, 1))[:, :, None]
    source_centre, target_centre = source @ shares, target @ shares
    reduced = source - source_centre
    weighted = reduced.swapaxes(1, 2) * shares
    return source_centre, target_centre, reduced @ weighted, (target - target_centre) @ weighted
