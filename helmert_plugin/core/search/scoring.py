"""What a division into stable and moved points costs. The consensus is the cheapest division.

Costs are on the scale of chi-square: twice a negative log-likelihood.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ..adjustment.solution import Solution
from ..models import Model

# A move's size is taken as equally likely in each of three decades.
_LOG_RANGE = 3 * math.log(10)
# In sigmas of rounding: what is smaller is no move, and must not pass as a cheap one.
_LEAST_MOVE = 4
_SPHERES = np.array([2, 2 * math.pi, 4 * math.pi])  # The surface of the unit sphere in 1, 2 and 3 dimensions.


class Scoring(Protocol):
    """A cost, for many rough fits at once and for one exact fit."""

    def divide(self, squares: np.ndarray, coordinates: np.ndarray | int) -> tuple[np.ndarray, np.ndarray]:
        """For (h, n) values of vᵀPv, return each fit's lowest cost, and the value up to which points agree.

        `coordinates` says how many each point has.
        """

    def cost(self, solution: Solution) -> float:
        """Return the cost of calling the datum points outside a fit moved."""


@dataclass(frozen=True)
class KnownAccuracy:
    """The sum of vᵀPv over the stable points, plus the critical value for each other point: MSAC's cost."""

    critical: float

    def divide(self, squares: np.ndarray, coordinates: np.ndarray | int) -> tuple[np.ndarray, np.ndarray]:
        return np.minimum(squares, self.critical).sum(1), np.full(len(squares), self.critical)

    def cost(self, solution: Solution) -> float:
        return solution.omega + self.critical * (np.count_nonzero(solution.network.datum) - solution.size)


@dataclass(frozen=True)
class UnknownAccuracy:
    """The marginal likelihood, when the stable points share a variance of any size and moves have any size.

    It needs no majority of stable points, and charges a small tight group for the many ways to choose it.
    """

    model: Model
    least_variance: float

    def divide(self, squares: np.ndarray, coordinates: np.ndarray | int) -> tuple[np.ndarray, np.ndarray]:
        count = squares.shape[1]
        ordered = np.sort(squares, axis=1)
        each = np.take(coordinates, np.argsort(squares)) if np.ndim(coordinates) else np.full((1, count), coordinates)
        sizes, so_far = np.arange(min(self.model.rank + 2, count), count + 1), np.cumsum(each, axis=1)
        kept = so_far[:, sizes - 1]
        tails = np.zeros((2, len(squares), count + 1))
        tails[:, :, -2::-1] = np.cumsum(self._moved_terms(ordered[:, ::-1], each[:, ::-1]), axis=2)
        stable = self._stable(np.cumsum(ordered, axis=1)[:, sizes - 1], kept - self.model.unknowns)
        costs = stable + self._moves(tails[:, :, sizes], so_far[:, -1:] - kept) + self._choice(sizes, count)
        rows, best = np.arange(len(costs)), costs.argmin(1)
        return costs[rows, best], ordered[rows, sizes[best] - 1]

    def cost(self, solution: Solution) -> float:
        if solution.size <= self.model.rank + 1:
            return math.inf
        datum = solution.network.datum
        outside = datum & ~solution.in_fit
        coordinates = solution.observed[:, outside].sum(0)
        moved = self._moved_terms(solution.squares[outside], coordinates).sum(1)
        stable = self._stable(np.array(solution.omega), np.array([solution.degrees_of_freedom]))
        choice = self._choice(np.array([solution.size]), int(datum.sum()))
        return float((stable + self._moves(moved, coordinates.sum(keepdims=True)) + choice)[0])

    def _stable(self, omega: np.ndarray, degrees_of_freedom: np.ndarray) -> np.ndarray:
        """The cost of the stable points. A group with no redundancy is no group."""
        positive = np.maximum(degrees_of_freedom, 1)
        cost = _one_variance(np.maximum(omega, positive * self.least_variance), positive)
        return np.where(degrees_of_freedom > 0, cost, np.inf)

    def _moved_terms(self, squares: np.ndarray, coordinates: np.ndarray) -> np.ndarray:
        """Return each moved point's vᵀPv, and the cost of its move if that has a size of its own."""
        squares = np.maximum(squares, _LEAST_MOVE**2 * self.least_variance)
        return np.stack([squares, coordinates * np.log(squares) + 2 * np.log(_LOG_RANGE * _SPHERES[coordinates - 1])])

    def _moves(self, sums: np.ndarray, coordinates: np.ndarray) -> np.ndarray:
        """The moves are each of any size, or all of about one size: whichever explains them better."""
        alike = _one_variance(sums[0] + self.least_variance, np.maximum(coordinates, 1)) + 2 * math.log(2 * _LOG_RANGE)
        return np.where(coordinates > 0, np.minimum(sums[1], alike), 0)

    def _choice(self, sizes: np.ndarray, count: int) -> np.ndarray:
        """The cost of naming the stable points among all, and of the unknowns fitted to them."""
        ways = math.lgamma(count + 1) - _log_gamma(sizes + 1) - _log_gamma(count - sizes + 1)
        return 2 * ways + self.model.unknowns * np.log(sizes)


def _one_variance(squares: np.ndarray, degrees_of_freedom: np.ndarray) -> np.ndarray:
    """Return the cost of normal errors whose common variance is integrated out."""
    return degrees_of_freedom * np.log(math.pi * squares) - 2 * _log_gamma(degrees_of_freedom / 2)


def _log_gamma(values: np.ndarray) -> np.ndarray:
    return np.reshape([math.lgamma(value) for value in values.ravel().tolist()], values.shape)
