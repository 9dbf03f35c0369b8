"""Each point's test among correlated points: the change of the misfit R when it leaves or joins the fit.

That change is δᵀVδ, where δ is the estimate of the point's own offset and V the inverse of its cofactor. For a
point of the fit, V is its block of W, and Vδ its part of k = W·v. For a point outside, δ is its residual less
what the residuals of the fit predict for it.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..progress import Progress
from ..statistics.point_tests import PointTests
from ..statistics.quantiles import chi2_critical
from .network import SINGULAR, diagonal_blocks
from .solution import CorrelatedSolution

BLIND = 1e-6  # A direction whose weight is a smaller share of the point's own is unchecked.


class _Outside(NamedTuple):
    """The rows outside the fit: `predictor` B takes the fit's residuals to theirs, and δ = v - B·v of the fit."""

    rows: np.ndarray
    predictor: np.ndarray
    offsets: np.ndarray
    cofactors: np.ndarray


class _Directions(NamedTuple):
    """Per point and principal axis of V, shape (n, d): the weight, its part of the statistic, and if it is fixed."""

    weights: np.ndarray
    squares: np.ndarray
    fixed: np.ndarray


@dataclass(frozen=True, eq=False)
class CorrelatedTests(PointTests):
    """A fixed coordinate is not tested, unless it differs between the two systems."""

    solution: CorrelatedSolution

    def prepare(self, progress: Progress) -> CorrelatedTests:
        for part in ("_outside", "squares_and_ranks"):
            progress(0)
            getattr(self, part)
        return self

    @cached_property
    def displacements(self) -> np.ndarray:
        """The residual of a point of the fit, and the offset of any other."""
        solution = self.solution
        return np.where(solution.in_fit, solution.residuals, self._outside.offsets.T)

    @cached_property
    def cofactor(self) -> np.ndarray:
        """QWQ for the residuals of the fit, and the cofactor of the offset outside it."""
        linear = self.solution.linear
        covariance = linear.covariance[np.ix_(linear.rows, linear.rows)]
        inside = self._blocks(linear.rows, covariance @ linear.weights.matrix, covariance)
        return np.moveaxis(inside + self._outside.cofactors, 0, 2)

    @cached_property
    def offset_cofactors(self) -> np.ndarray:
        """V⁻¹ of all points, shape (n, d, d), in the directions that are tested. No datum changes it."""
        values, axes = np.linalg.eigh(self._offset_weights[0])
        return (axes / np.where(self._tested, values, np.inf)[:, None]) @ axes.swapaxes(1, 2)

    @cached_property
    def redundancy(self) -> np.ndarray:
        """The mean of the point's part of the diagonal of Q·W."""
        linear, network = self.solution.linear, self.solution.network
        shares = np.einsum("ij,ij->i", linear.covariance[np.ix_(linear.rows, linear.rows)], linear.weights.matrix)
        return np.bincount(linear.rows // network.dimension, shares, network.count) / network.dimension

    @cached_property
    def squares_and_ranks(self) -> tuple[np.ndarray, np.ndarray]:
        """The changes of R, and of its degrees of freedom."""
        return (self._directions.squares * self._tested).sum(1), self._tested.sum(1)

    @cached_property
    def contradicting(self) -> np.ndarray:
        """Whether a point differs in a direction in which it is fixed."""
        _, squares, fixed = self._directions
        return (squares * fixed).sum(1) > chi2_critical(self.alpha, self.solution.model.dimension)

    @cached_property
    def testable(self) -> np.ndarray:
        """In how many directions a point has coordinates that are not fixed."""
        return self.solution.model.dimension - self._directions.fixed.sum(1) * ~self.contradicting

    def smallest_detectable(self) -> np.ndarray:
        ranks = self.squares_and_ranks[1]
        weakest = np.where(self._tested, self._directions.weights, np.inf).min(1)
        sizes = np.sqrt(self.variance * self.quantiles(ranks, power=True) / weakest)
        return np.where((ranks == self.solution.model.dimension) | (ranks == 0), sizes, np.inf)

    def exchanges(self, point: int) -> np.ndarray:
        """Return how R changes if a point outside joins the fit, and each point of the fit leaves it instead."""
        solution, outside, dimension = self.solution, self._outside, self.solution.model.dimension
        weights, correlates = self._offset_weights
        predictor = np.zeros((dimension, solution.network.source.size))
        predictor[:, solution.linear.rows] = outside.predictor[outside.rows // dimension == point]
        predictor = predictor.reshape(dimension, -1, dimension).transpose(1, 2, 0)
        joined = weights + predictor @ weights[point] @ predictor.swapaxes(1, 2)
        gains = self._split(joined, correlates - predictor @ correlates[point])[1].sum(1)
        return np.where(solution.in_fit, self._directions.squares[point].sum() - gains, np.inf)

    @cached_property
    def _tested(self) -> np.ndarray:
        weights, _, fixed = self._directions
        return (weights > 0) & (~fixed | self.contradicting[:, None])

    @cached_property
    def _outside(self) -> _Outside:
        solution, linear = self.solution, self.solution.linear
        rows = solution.network.rows(~solution.in_fit)
        mixed = linear.covariance[np.ix_(rows, linear.rows)]
        predictor = linear.design[rows] @ linear.weights.gain + mixed @ linear.weights.matrix
        offsets = np.zeros(solution.network.source.size)
        offsets[rows] = solution.residuals.T.ravel()[rows] - predictor @ solution.misclosures
        halfway = predictor @ linear.covariance[np.ix_(linear.rows, linear.rows)] / 2 - mixed
        cofactors = self._blocks(rows, halfway, predictor)
        cofactors += cofactors.swapaxes(1, 2).copy()
        own = diagonal_blocks(linear.covariance, solution.model.dimension)
        cofactors += own * ~solution.in_fit[:, None, None]
        return _Outside(rows, predictor, offsets.reshape(solution.network.count, -1), cofactors)

    @cached_property
    def _outside_weights(self) -> tuple[np.ndarray, np.ndarray]:
        """V of the points outside the fit, and in how many directions each is fixed."""
        solution, outside, dimension = self.solution, self._outside, self.solution.model.dimension
        used, sizes = ~solution.in_fit[:, None, None], solution.linear.variances[:, None]
        variances, axes = np.linalg.eigh(np.where(used, outside.cofactors, np.eye(dimension) * sizes[:, None]))
        fixed = variances < SINGULAR * np.minimum(sizes, np.median(sizes))
        # The rounding of the fixed points of the fit reaches this one through the predictor.
        reach = np.bincount(outside.rows // dimension, (outside.predictor**2).sum(1), len(used)) / dimension
        variances = np.where(fixed, solution.linear.least * (1 + reach[:, None]), variances)
        return (axes / variances[:, None]) @ axes.swapaxes(1, 2) * used, fixed.sum(1)

    @cached_property
    def _offset_weights(self) -> tuple[np.ndarray, np.ndarray]:
        """V and V·δ of all points."""
        solution, linear, outside = self.solution, self.solution.linear, self._outside_weights[0]
        strict, dimension = linear.strict_weights(), solution.model.dimension
        weights, correlates = outside.copy(), np.einsum("nab,nb->na", outside, self._outside.offsets)
        weights[solution.in_fit] = diagonal_blocks(strict, dimension)
        correlates[solution.in_fit] = (strict @ solution.misclosures).reshape(-1, dimension)
        return weights, correlates

    @cached_property
    def _directions(self) -> _Directions:
        linear, dimension = self.solution.linear, self.solution.model.dimension
        conditions = linear.weights.conditions
        bound = (np.linalg.eigvalsh(self._blocks(linear.rows, conditions, conditions)) > BLIND).sum(1)
        # The fixed directions are those of the greatest weight, which come last.
        fixed = np.arange(dimension)[::-1] < (bound + self._outside_weights[1])[:, None]
        return _Directions(*self._split(*self._offset_weights), fixed)

    def _split(self, weights: np.ndarray, correlates: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return the eigenvalues of each V, or 0 where it is blind, and the parts of kᵀV⁻¹k along their axes."""
        values, axes = np.linalg.eigh(weights)
        least = np.where(self.solution.in_fit, BLIND / self.solution.linear.variances, 0)
        seen = values > np.maximum(least, BLIND**2 * values[:, -1])[:, None]
        return values * seen, np.einsum("nab,na->nb", axes, correlates) ** 2 / np.where(seen, values, np.inf)

    def _blocks(self, rows: np.ndarray, first: np.ndarray, second: np.ndarray) -> np.ndarray:
        """Return all points' diagonal blocks of first·secondᵀ, for two matrices that have only some rows."""
        dimension, count = self.solution.network.source.shape
        shape = (len(rows) // dimension, dimension, first.shape[1])
        products = np.zeros((count, dimension, dimension))
        products[rows[::dimension] // dimension] = first.reshape(shape) @ second.reshape(shape).swapaxes(1, 2)
        return products
