"""The data of a series: the points measured in each epoch."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..adjustment.common_points import CommonPoints
from ..settings import Settings
from .settings import SeriesSettings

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
    """Epochs in the order of time. `candidates` marks the points that may carry the datum.

    `axes` (n, 3, 3) holds the points' east, north and up, where those are not x, y and z. `factor` is the estimated
    variance factor that the covariances already hold, and `degrees_of_freedom` its degrees of freedom.
    """

    ids: list[str]
    epochs: list[Epoch]
    reference: int
    candidates: np.ndarray
    settings: Settings
    in_time: SeriesSettings = field(default_factory=SeriesSettings)
    axes: np.ndarray | None = None
    factor: float | None = None
    degrees_of_freedom: float = math.inf

    @cached_property
    def times(self) -> np.ndarray:
        """The epochs' times, as decimal years."""
        return np.array([epoch.time for epoch in self.epochs])

    @cached_property
    def rows(self) -> tuple[np.ndarray, np.ndarray]:
        """The point and the epoch of each reading, epoch by epoch."""
        points = [epoch.points for epoch in self.epochs]
        return np.concatenate(points), np.repeat(np.arange(len(points)), [len(each) for each in points])

    @cached_property
    def labels(self) -> np.ndarray:
        """The epochs' names."""
        return np.array([epoch.label for epoch in self.epochs], object)

    @property
    def has_sigmas(self) -> bool:
        """Whether the readings have covariances."""
        return self.epochs[0].covariances is not None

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
