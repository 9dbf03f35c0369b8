"""Tie every epoch to the reference on one datum, and keep track of the errors that they share.

In the reference frame, a point's position in epoch e has the error η - J·Σ H·(η - ε), where the sum runs
over the datum points, η is the epoch's own error, ε the reference epoch's, and H = Q·Jᵀ·P.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..adjustment import blocks
from ..adjustment.common_points import CommonPoints
from ..adjustment.gauss_helmert import adjust
from ..adjustment.solution import Solution, homogeneous
from ..analysis import Analysis
from ..errors import GeometryError
from ..progress import Progress
from ..search.methods import SearchResult, prepare
from ..settings import Settings
from ..statistics.point_tests import PointTests

_ROUND = 1e-12  # A covariance that differs from a circle's by this share does so by rounding.


@dataclass(frozen=True, eq=False)
class Epoch:
    """The points measured at one time, in years: their numbers, coordinates and (k, d, d) covariances."""

    label: str
    time: float
    points: np.ndarray
    coordinates: np.ndarray
    covariances: np.ndarray | None


@dataclass(frozen=True, eq=False)
class Survey:
    """Epochs in the order of time. `candidates` marks the points that may carry the datum."""

    ids: list[str]
    epochs: list[Epoch]
    reference: int
    candidates: np.ndarray
    settings: Settings

    @property
    def others(self) -> list[int]:
        """The epochs but the reference."""
        return [index for index in range(len(self.epochs)) if index != self.reference]

    def baseline(self) -> tuple[np.ndarray, np.ndarray]:
        """Return the reference coordinates of all points, NaN where it lacks them, and their covariances."""
        epoch, dimension = self.epochs[self.reference], self.settings.model.dimension
        coordinates, covariances = (
            np.full((len(self.ids), dimension), np.nan),
            np.zeros((len(self.ids), dimension, dimension)),
        )
        coordinates[epoch.points] = epoch.coordinates
        covariances[epoch.points] = 0 if epoch.covariances is None else epoch.covariances
        return coordinates, covariances

    def pair(
        self, index: int, base: np.ndarray, covariances: np.ndarray, datum: np.ndarray
    ) -> tuple[np.ndarray, CommonPoints]:
        """Return the points that an epoch shares with a baseline, by their numbers and as the data of a fit."""
        epoch = self.epochs[index]
        common = np.isfinite(base[epoch.points, 0])
        points = epoch.points[common]
        weighted = epoch.covariances is not None
        return points, CommonPoints(
            epoch.coordinates[common],
            base[points],
            source_sigma=None if epoch.covariances is None else _as_sigma(epoch.covariances[common]),
            target_sigma=_as_sigma(covariances[points]) if weighted else None,
            datum=datum[points],
            ids=[self.ids[point] for point in points.tolist()],
        )


def _as_sigma(covariances: np.ndarray) -> np.ndarray:
    """Give plain sigmas where they say the same, for the adjustment is faster with them."""
    variances = covariances[:, :1, :1]
    plain = np.abs(covariances - variances * np.eye(covariances.shape[1])) <= _ROUND * variances
    return np.sqrt(variances[:, 0, 0]) if plain.all() else covariances


@dataclass(frozen=True, eq=False)
class _ChainedTests(PointTests):
    """Tests in which some points are compared with an epoch that was itself fitted to the reference."""

    extra: np.ndarray

    @cached_property
    def cofactor(self) -> np.ndarray:
        return PointTests(self.solution, self.alpha).cofactor + self.extra


class Ties:
    """Arrays have the points along the first axis and the epochs along the second.

    A point that the reference lacks has its `base` in the first epoch that has it, and never carries the fit.
    """

    def __init__(self, survey: Survey, datum: np.ndarray, epochs: list[int], progress: Progress) -> None:
        self.survey = survey
        model, reference = survey.settings.model, survey.reference
        shape, dimension = (len(survey.ids), len(survey.epochs)), model.dimension
        self.base, self._base_covariances = survey.baseline()
        self.reference_covariances = self._base_covariances.copy()
        self.first = np.where(np.isfinite(self.base[:, 0]), reference, -1)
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
            points, common = survey.pair(index, self.base, self._base_covariances, datum)
            try:
                network, chosen, rule = prepare(common, survey.settings)
                solution = adjust(network, chosen, network.datum)
            except GeometryError as error:
                self.untied[index] = str(error)
                continue
            self._enter(index, points, solution)
            fits[index] = points, solution, rule
        self.analyses: dict[int, tuple[np.ndarray, Analysis]] = {}
        for index, (points, solution, rule) in fits.items():
            progress(1)
            tests = _ChainedTests(solution, survey.settings.alpha, self._chained(index, points, solution))
            self.analyses[index] = points, Analysis(SearchResult(survey.settings.method, tests, rule.judge(tests), ()))

    def _enter(self, index: int, points: np.ndarray, solution: Solution) -> None:
        epoch, network = self.survey.epochs[index], solution.network
        reduced = homogeneous((epoch.coordinates - network.source_origin - solution.centre).T)
        self.seen[epoch.points, index] = True
        self.moves[points, index] = solution.residuals.T
        self.own[epoch.points, index] = solution.matrix @ epoch.covariances @ solution.matrix.T
        self.design[epoch.points, index] = np.einsum("uaj,jn->nau", solution.jacobian, reduced)
        weights = blocks.stacked(solution.weights * solution.in_fit, network.dimension, network.count)
        self.gains[points, index] = weights @ self.design[points, index] @ solution.cofactor
        new = self.first[epoch.points] < 0
        self.first[epoch.points[new]] = index
        self.base[epoch.points[new]] = reduced[:-1, new].T @ solution.matrix.T + solution.shift + network.target_origin
        self._base_covariances[epoch.points[new]] = self.own[epoch.points[new], index]

    @cached_property
    def _shared(self) -> np.ndarray:
        """The covariance of all epochs' unknowns that the reference's errors cause, shape (E, u, E, u)."""
        count, epochs, dimension, unknowns = self.gains.shape
        gains = self.gains.swapaxes(1, 2).reshape(count, dimension, -1)
        flat = gains.reshape(count * dimension, -1).T @ (self.reference_covariances @ gains).reshape(
            count * dimension, -1
        )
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

    def _chained(self, index: int, points: np.ndarray, solution: Solution) -> np.ndarray:
        """Return what the fit of their first epoch adds to the cofactors of the points that came late."""
        dimension = solution.model.dimension
        extra = np.zeros((len(points), dimension, dimension))
        late = self.first[points] != self.survey.reference
        if late.any():
            rows, first = points[late], self.first[points[late]]
            common = self.design[rows, index] @ self._shared[index, :, first] @ self.design[rows, first].swapaxes(1, 2)
            extra[late] = self.own_fit_errors[rows, first] + self.reference_fit_errors[rows, first] - _both_ways(common)
            if (
                not solution.network.has_sigmas
            ):  # The two-sigma rule's cofactors are relative to a difference's variance.
                extra[late] /= (
                    np.einsum("naa->n", self.own[rows, index] + self.own[rows, first])[:, None, None] / dimension
                )
        return np.moveaxis(extra, 0, 2)


def _both_ways(matrices: np.ndarray) -> np.ndarray:
    return matrices + matrices.swapaxes(-1, -2)
