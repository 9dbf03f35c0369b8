"""Tie each of a few campaigns to the reference on one datum, and keep track of the errors that they share.

In the reference frame, a point's position in epoch e has the error η - J·Σ H·(η - ε), where the sum runs
over the datum points, η is the epoch's own error, ε the reference epoch's, and H = Q·Jᵀ·P.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..adjustment import blocks
from ..adjustment.gauss_helmert import adjust
from ..adjustment.solution import Solution, homogeneous
from ..analysis import Analysis
from ..errors import GeometryError
from ..progress import Progress
from ..search.methods import SearchResult, prepare
from ..statistics.point_tests import PointTests
from ..statistics.quantiles import f_critical, noncentrality
from .levels import tails
from .survey import Survey


@dataclass(frozen=True, eq=False)
class _ChainedTests(PointTests):
    """Tests in which some points are compared with an epoch that was itself fitted to the reference.

    That fit adds `extra` to their cofactors. `degrees_of_freedom` are those of the pooled variance.
    """

    extra: np.ndarray | None
    degrees_of_freedom: float

    @cached_property
    def _cofactor(self) -> np.ndarray:
        plain = PointTests(self.solution, self.alpha)
        return plain._cofactor if self.extra is None else plain.cofactor + self.extra

    def quantiles(self, ranks: np.ndarray, *, power: bool = False) -> np.ndarray:
        if math.isinf(self.degrees_of_freedom):
            return super().quantiles(ranks, power=power)
        pooled = [
            noncentrality(self.alpha, rank, int(self.degrees_of_freedom))
            if power
            else rank * f_critical(self.alpha, rank, int(self.degrees_of_freedom))
            for rank in range(1, max(int(ranks.max()), 0) + 1)
        ]
        return np.array([np.nan, *pooled])[ranks]

    @cached_property
    def p_value(self) -> np.ndarray:
        ranks, values = self.squares_and_ranks[1], np.full(len(self.statistic), np.nan)
        for rank in np.unique(ranks[ranks > 0]).tolist():
            values[ranks == rank] = tails(self.statistic[ranks == rank], rank, self.degrees_of_freedom)
        return values


class Ties:
    """Arrays have the points along the first axis and the epochs along the second.

    A point that the reference lacks has its `base` in the first epoch that has it, and never carries the fit.
    The readings in the mask `outliers` are tested, but carry no fit and do not count as `seen`.
    """

    def __init__(
        self,
        survey: Survey,
        datum: np.ndarray,
        epochs: list[int],
        progress: Progress,
        outliers: np.ndarray | None = None,
    ) -> None:
        self.survey = survey
        model, reference = survey.settings.model, survey.reference
        shape, dimension = (len(survey.ids), len(survey.epochs)), model.dimension
        self.base, self._base_covariances = survey.baseline()
        self.reference_covariances = self._base_covariances.copy()
        self.first = np.where(np.isfinite(self.base[:, 0]), reference, -1)
        outliers = np.zeros(shape, bool) if outliers is None else outliers
        self.seen = np.zeros(shape, bool)
        self.seen[:, reference] = self.first == reference
        self.moves = np.zeros((*shape, dimension))
        self.own = np.zeros((*shape, dimension, dimension))  # The covariances of η.
        self.own[:, reference] = self.reference_covariances
        self.design = np.zeros((*shape, dimension, model.unknowns))  # J.
        self.gains = np.zeros((*shape, dimension, model.unknowns))  # Hᵀ.
        self.untied: dict[int, str] = {}
        fits = {}
        for done, index in enumerate(epochs):
            progress(done / len(epochs))
            points, common = survey.pair(index, self.base, self._base_covariances, datum & ~outliers[:, index])
            try:
                network, chosen, rule = prepare(common, survey.settings)
                solution = adjust(network, chosen, network.datum)
            except GeometryError as error:
                self.untied[index] = str(error)
                continue
            self._enter(index, points, solution)
            fits[index] = points, solution, rule
        self.outliers = outliers & self.seen
        self.seen &= ~outliers
        self.analyses: dict[int, tuple[np.ndarray, Analysis]] = {}
        for index, (points, solution, rule) in fits.items():
            progress(1)
            tests = _ChainedTests(
                solution, survey.settings.alpha, self._chained(index, points, solution), survey.degrees_of_freedom
            )
            self.analyses[index] = points, Analysis(SearchResult(survey.settings.method, tests, rule.judge(tests), ()))

    def _enter(self, index: int, points: np.ndarray, solution: Solution) -> None:
        epoch, network = self.survey.epochs[index], solution.network
        reduced = homogeneous((epoch.coordinates - network.source_origin - solution.centre).T)
        self.seen[epoch.points, index] = True
        self.moves[points, index] = solution.residuals.T
        self.own[epoch.points, index] = solution.matrix @ epoch.covariances @ solution.matrix.T
        used = slice(len(solution.jacobian))  # A model may fall back to fewer unknowns in one epoch.
        self.design[epoch.points, index, :, used] = np.einsum("uaj,jn->nau", solution.jacobian, reduced)
        weights = blocks.stacked(solution.weights * solution.in_fit, network.dimension, network.count)
        self.gains[points, index, :, used] = weights @ self.design[points, index, :, used] @ solution.cofactor
        new = self.first[epoch.points] < 0
        self.first[epoch.points[new]] = index
        self.base[epoch.points[new]] = reduced[:-1, new].T @ solution.matrix.T + solution.shift + network.target_origin
        self._base_covariances[epoch.points[new]] = self.own[epoch.points[new], index]

    @cached_property
    def _shared(self) -> np.ndarray:
        """The covariance of all epochs' unknowns that the reference's errors cause, shape (E, u, E, u)."""
        count, epochs, dimension, unknowns = self.gains.shape
        gains, shape = (
            self.gains.swapaxes(1, 2).reshape(count, dimension, epochs * unknowns),
            (count * dimension, epochs * unknowns),
        )
        flat = gains.reshape(shape).T @ (self.reference_covariances @ gains).reshape(shape)
        return flat.reshape(epochs, unknowns, epochs, unknowns)

    @cached_property
    def own_fit_errors(self) -> np.ndarray:
        """The covariances of the positions that each epoch's own errors cause through its fit."""
        unknowns = np.einsum("neau,neav->euv", self.gains, self.own @ self.gains)
        return self.design @ unknowns @ self.design.swapaxes(2, 3)

    @cached_property
    def reference_fit_errors(self) -> np.ndarray:
        """The covariances of the positions that the reference's errors cause through each fit."""
        return self.design @ np.einsum("euev->euv", self._shared) @ self.design.swapaxes(2, 3)

    @cached_property
    def unshared(self) -> np.ndarray:
        """The covariances of what is independent between epochs: η - J·Σ H·η, and ε in the reference."""
        return self.own + self.own_fit_errors - _both_ways(self.design @ self.gains.swapaxes(2, 3) @ self.own)

    def covariances(self, factors: np.ndarray) -> np.ndarray:
        """Return for each point the exact covariance of Σ factor · position, for (n, E) factors that sum to 0."""
        count, _, dimension, unknowns = self.design.shape
        epochs = np.flatnonzero(factors.any(0))
        size, shares = len(epochs) * unknowns, factors[:, epochs]
        design = (self.design[:, epochs] * shares[:, :, None, None]).swapaxes(1, 2).reshape(count * dimension, size)
        shared = design @ self._shared[epochs][:, :, epochs].reshape(size, size)
        design, shared = (side.reshape(count, dimension, size) for side in (design, shared))
        mixed = (
            design @ self.gains[:, epochs].swapaxes(2, 3).reshape(count, size, dimension) @ self.reference_covariances
        )
        return (
            np.einsum("ne,neab->nab", shares**2, self.unshared[:, epochs])
            + shared @ design.swapaxes(1, 2)
            + _both_ways(mixed) * factors[:, self.survey.reference, None, None]
        )

    def _chained(self, index: int, points: np.ndarray, solution: Solution) -> np.ndarray | None:
        """Return what the fit of their first epoch adds to the cofactors of the points that came late, if any did."""
        dimension, late = solution.model.dimension, self.first[points] != self.survey.reference
        if not late.any():
            return None
        extra = np.zeros((len(points), dimension, dimension))
        rows, first = points[late], self.first[points[late]]
        common = self.design[rows, index] @ self._shared[index, :, first] @ self.design[rows, first].swapaxes(1, 2)
        extra[late] = self.own_fit_errors[rows, first] + self.reference_fit_errors[rows, first] - _both_ways(common)
        if not solution.network.has_sigmas:  # The two-sigma rule's cofactors are relative to a difference's variance.
            extra[late] /= np.einsum("naa->n", self.own[rows, index] + self.own[rows, first])[:, None, None] / dimension
        return np.moveaxis(extra, 0, 2)


def _both_ways(matrices: np.ndarray) -> np.ndarray:
    return matrices + matrices.swapaxes(-1, -2)
