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
_SPHERES = (2, 2 * math.pi, 4 * math.pi)


class Scoring(Protocol):
    """A cost, for many rough fits at once and for one exact fit."""

    def divide(self, squares: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """For (h, n) values of vᵀPv, return each fit's lowest cost, and the value up to which points agree."""

    def cost(self, solution: Solution) -> float:
        """Return the cost of calling the datum points outside a fit moved."""


@dataclass(frozen=True)
class KnownAccuracy:
    """The sum of vᵀPv over the stable points, plus the critical value for each other point: MSAC's cost."""

    critical: float

    def divide(self, squares: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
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

    def divide(self, squares: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        count = squares.shape[1]
        ordered = np.sort(squares, axis=1)
        sizes = np.arange(min(self.model.rank + 2, count), count + 1)
        tails = np.zeros((2, len(squares), count + 1))
        tails[:, :, -2::-1] = np.cumsum(self._moved_terms(ordered[:, ::-1]), axis=2)
        costs = self._costs(np.cumsum(ordered, axis=1)[:, sizes - 1], tails[:, :, sizes], sizes, count)
        rows, best = np.arange(len(costs)), costs.argmin(1)
        return costs[rows, best], ordered[rows, sizes[best] - 1]

    def cost(self, solution: Solution) -> float:
        if solution.size <= self.model.rank + 1:
            return math.inf
        datum = solution.network.datum
        moved = self._moved_terms(solution.squares[datum & ~solution.in_fit]).sum(1)
        return float(self._costs(np.array(solution.omega), moved, np.array([solution.size]), int(datum.sum()))[0])

    def _moved_terms(self, squares: np.ndarray) -> np.ndarray:
        squares = np.maximum(squares, _LEAST_MOVE**2 * self.least_variance)
        return np.stack([squares, np.log(squares)])

    def _costs(self, omega: np.ndarray, moved: np.ndarray, sizes: np.ndarray, count: int) -> np.ndarray:
        """`moved` holds the sums of the moved points' vᵀPv and of its logarithm."""
        dimension, others = self.model.dimension, count - sizes
        degrees_of_freedom = sizes * dimension - self.model.unknowns
        stable = _one_variance(np.maximum(omega, degrees_of_freedom * self.least_variance), degrees_of_freedom)
        # The moves are each of any size, or all of about one size: whichever explains them better.
        diverse = dimension * moved[1] + others * 2 * math.log(_LOG_RANGE * _SPHERES[dimension - 1])
        alike = _one_variance(moved[0] + self.least_variance, dimension * np.maximum(others, 1)) + 2 * math.log(
            2 * _LOG_RANGE
        )
        ways = math.lgamma(count + 1) - _log_gamma(sizes + 1) - _log_gamma(others + 1)
        moves = np.where(others > 0, np.minimum(diverse, alike), 0)
        return stable + moves + 2 * ways + self.model.unknowns * np.log(sizes)


def _one_variance(squares: np.ndarray, degrees_of_freedom: np.ndarray) -> np.ndarray:
    """Return the cost of normal errors whose common variance is integrated out."""
    return degrees_of_freedom * np.log(math.pi * squares) - 2 * _log_gamma(degrees_of_freedom / 2)


def _log_gamma(values: np.ndarray) -> np.ndarray:
    return np.array([math.lgamma(value) for value in values.tolist()])
