"""Each point's test for a displacement, and how much that test can see.

With known sigmas this is the test of Baarda (1968), for all coordinates of a point at once; the redundancy and
the smallest detectable displacement are his too. With an estimated variance it is the test of Pope (1976), in
the equivalent F form that estimates the variance without the point.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..adjustment import blocks
from ..adjustment.solution import Solution, propagated
from ..progress import Progress
from .quantiles import chi2_critical, f_critical, noncentrality, point_tails

_BLIND = 1e-6  # A direction with less redundancy is unchecked: its residual is rounding.


@dataclass(frozen=True, eq=False)
class PointTests:
    """The statistic vᵀC⁻¹v against chi-square or, with no sigmas, its F form. NaN marks an untested point."""

    solution: Solution
    alpha: float

    def prepare(self, progress: Progress) -> PointTests:
        """Compute the slow parts one at a time, so that the caller can stop between them."""
        for owner, parts in ((self.solution, ("cofactor", "weights")), (self, ("_cofactor", "squares_and_ranks"))):
            for part in parts:
                progress(0)
                getattr(owner, part)
        return self

    @property
    def displacements(self) -> np.ndarray:
        """The estimates of the points' movements, shape (d, n)."""
        return self.solution.where_observed(self.solution.residuals)

    @property
    def testable(self) -> np.ndarray | int:
        """In how many directions a point would be tested if the others checked it fully."""
        return self.solution.coordinates

    @cached_property
    def cofactor(self) -> np.ndarray:
        """C as full blocks: P⁻¹ - JQJᵀ in the fit, and P⁻¹ + JQJᵀ outside it."""
        return blocks.full(self._cofactor, self.solution.model.dimension)

    @cached_property
    def _cofactor(self) -> np.ndarray:
        solution, model = self.solution, self.solution.model
        # A shift, or a plane rotation with a free scale, carries circles of error into circles.
        turns_evenly = model.conformal and model.dimension == 2 and model.scale is None
        if solution.covariance.ndim == 1 and (model.rank <= 0 or turns_evenly):
            form = solution.affine_cofactor[: model.dimension + 1, : model.dimension + 1]
            halfway = form[:-1, :-1] @ solution.reduced
            halfway += 2 * form[:-1, -1:]
            cofactor, own = np.einsum("an,an->n", halfway, solution.reduced), solution.covariance
            cofactor += form[-1, -1]
        else:
            cofactor = propagated(solution.affine_cofactor, solution.reduced)
            own = blocks.full(solution.covariance, model.dimension)
        cofactor *= 1 - 2 * solution.in_fit.astype(np.int8)
        cofactor += own
        return cofactor

    @cached_property
    def redundancy(self) -> np.ndarray:
        """The mean over a point's coordinates of the share of an error that shows in its residual."""
        weights = self.solution.weights
        if weights.ndim == 1:
            return blocks.mean_variance(self._cofactor) * weights
        return np.einsum("abn,abn->n", self._cofactor, weights) / self.solution.coordinates

    @cached_property
    def squares_and_ranks(self) -> tuple[np.ndarray, np.ndarray]:
        """The forms vᵀC⁻¹v, and in how many directions the other points check each point."""
        solution, dimension = self.solution, self.solution.model.dimension
        with np.errstate(all="ignore"):
            if self._cofactor.ndim == 1:
                squares = solution.squares / self.redundancy
            else:
                squares = blocks.quadratic(blocks.inverse(self._cofactor), solution.residuals)
        ranks = np.full(len(squares), dimension, np.int8)
        # The redundancies lack u / d in all, so few points have one this low.
        rows = np.flatnonzero((self.redundancy < 1 - 0.9 / dimension) | (solution.coordinates < dimension))
        if rows.size:
            roots = _whitening(blocks.take(solution.weights, rows), dimension, len(rows))
            cofactors = blocks.stacked(self._cofactor[..., rows], dimension, len(rows))
            shares, axes = np.linalg.eigh(roots @ cofactors @ roots.swapaxes(1, 2))
            parts = np.einsum("nab,nac,cn->nb", axes, roots, solution.residuals[:, rows])
            seen = (shares > _BLIND) & (solution.degrees_of_freedom > 0)
            squares[rows] = (parts**2 / np.where(seen, shares, np.inf)).sum(1)
            ranks[rows] = seen.sum(1)
        return squares, ranks

    @cached_property
    def _denominators(self) -> np.ndarray:
        """The degrees of freedom of the variance estimated without each point."""
        return self.solution.degrees_of_freedom - self.squares_and_ranks[1].astype(int) * self.solution.in_fit

    @cached_property
    def variance(self) -> np.ndarray | float:
        """The variance of unit weight behind each test: 1 with sigmas, else estimated without the point."""
        solution = self.solution
        if solution.network.has_sigmas:
            return 1.0
        rest = solution.omega - self.squares_and_ranks[0] * solution.in_fit
        denominators = np.where(self._denominators > 0, self._denominators, np.nan)
        return np.maximum(rest / denominators, solution.network.least_variance)

    @cached_property
    def statistic(self) -> np.ndarray:
        """The test statistic."""
        squares, ranks = self.squares_and_ranks
        if not self.solution.network.has_sigmas:
            return squares / np.where(ranks > 0, ranks, np.nan) / self.variance
        return squares if ranks.all() else np.where(ranks > 0, squares, np.nan)

    @cached_property
    def critical(self) -> np.ndarray:
        """The value that the statistic of an unmoved point exceeds with probability alpha."""
        return self.quantiles(self.squares_and_ranks[1])

    @cached_property
    def failed(self) -> np.ndarray:
        """Whether the test finds a displacement."""
        return self.statistic > self.critical

    @cached_property
    def p_value(self) -> np.ndarray:
        """The chance that an unmoved point has so large a statistic."""
        ranks, tested = self.squares_and_ranks[1], np.isfinite(self.statistic)
        values = np.full(len(ranks), np.nan)
        for rank in np.unique(ranks[tested]).tolist():
            rows = tested & (ranks == rank)
            if self.solution.network.has_sigmas:
                values[rows] = point_tails(self.statistic[rows], rank)
                continue
            for denominator in np.unique(self._denominators[rows]).tolist():
                chosen = rows & (self._denominators == denominator)
                values[chosen] = point_tails(self.statistic[chosen], rank, denominator)
        return values

    def quantiles(self, ranks: np.ndarray, *, power: bool = False) -> np.ndarray:
        """Return per point the critical value, or the non-centrality found, of a test in `ranks` directions."""
        values = np.full(len(ranks), np.nan)
        for rank in range(max(int(ranks.min()), 1), int(ranks.max()) + 1):
            rows = ranks == rank
            if self.solution.network.has_sigmas:
                values[rows] = (noncentrality if power else chi2_critical)(self.alpha, rank)
                continue
            for denominator in range(max(int(self._denominators.min()), 1), int(self._denominators.max()) + 1):
                if (chosen := rows & (self._denominators == denominator)).any():
                    values[chosen] = (noncentrality if power else f_critical)(self.alpha, rank, denominator)
        return values

    def smallest_detectable(self) -> np.ndarray:
        """Return the displacement found with 80 % power in the weakest direction; infinite where none is."""
        solution, cofactor, ranks = self.solution, self._cofactor, self.squares_and_ranks[1]
        checked = ranks == solution.coordinates
        # A point in the fit drags the fit along: only C·P of its displacement shows, against P⁻¹·C⁻¹·P⁻¹.
        with np.errstate(all="ignore"):
            inside = blocks.times(solution.covariance, blocks.inverse(cofactor))
            inside = blocks.times(solution.covariance, inside if inside.ndim == 1 else inside.swapaxes(0, 1))
        widest = blocks.largest_eigenvalue(
            solution.where_observed(np.where(solution.in_fit & checked, inside, cofactor), 0)
        )
        sizes = np.sqrt(np.abs(widest) * self.variance * self.quantiles(ranks, power=True))
        return np.where(checked | (ranks == 0), sizes, np.inf)

    def ellipse_factors(self) -> np.ndarray:
        """Return the squared factor from the standard ellipse to the one of confidence 1 - alpha."""
        quantiles = self.quantiles(np.full(self.solution.network.count, 2))
        return quantiles if self.solution.network.has_sigmas else 2 * quantiles


def _whitening(weights: np.ndarray, dimension: int, count: int) -> np.ndarray:
    """Return (n, d, d) matrices L with LᵀL = P."""
    if weights.ndim == 1:
        return blocks.stacked(np.sqrt(weights), dimension, count)
    values, axes = np.linalg.eigh(np.moveaxis(weights, 2, 0))
    roots = np.sqrt(np.abs(values))[:, :, None] * axes.swapaxes(1, 2)
    return np.broadcast_to(roots, (count, dimension, dimension))
