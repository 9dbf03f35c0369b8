"""All epochs of a long series on one datum, with the bad readings of the datum points kept out of the fits.

The epochs are fitted to each point's median position, not to the reference epoch. That epoch is then one of many: its
errors and its blunders spoil no other, and the positions are independent from epoch to epoch.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..adjustment.common_points import CommonPoints, make_network
from ..progress import Progress
from ..statistics.ellipses import local_covariances
from ..statistics.quantiles import chi2_critical
from .datum import least_datum
from .fits import BLIND, EpochFits, mean_variances, squared_lengths
from .outliers import LEAST_READINGS, OUTLIER_CHANCE
from .survey import Survey
from .tracks import Tracks, median, robust_variance

_MOST_REMOVALS = 20  # Rounds of data snooping. An epoch that needs more is wrong as a whole.
_LARGE_DATUM = 30  # Among so many points, a bad reading gives no other half its own statistic.
_CHECKED = 0.01  # A position that keeps a smaller share of its variance would get a weight that it has not earned.


@dataclass(frozen=True, eq=False)
class Grid:
    """A survey's readings as (E, n, ...) arrays. A reading that is not `seen` has the values of another."""

    survey: Survey
    seen: np.ndarray
    coordinates: np.ndarray
    covariances: np.ndarray

    @classmethod
    def of(cls, survey: Survey) -> Grid:
        """Lay the readings out. With no sigmas, all get a variance of 1."""
        points, epochs = survey.rows
        rows = np.repeat(np.searchsorted(epochs, np.arange(len(survey.epochs)))[:, None], len(survey.ids), axis=1)
        rows[epochs, points] = np.arange(len(points))
        coordinates = np.concatenate([epoch.coordinates for epoch in survey.epochs])[rows]
        if survey.has_sigmas:
            covariances = np.concatenate([np.asarray(epoch.covariances) for epoch in survey.epochs])[rows]
        else:
            covariances = np.tile(np.eye(coordinates.shape[2]), (*rows.shape, 1, 1))
        return cls(survey, points[rows] == np.arange(len(survey.ids)), coordinates, covariances)

    @cached_property
    def rounding(self) -> float:
        """The variance that the coordinates' number of digits alone explains."""
        return make_network(CommonPoints(self.coordinates[self.seen], self.coordinates[self.seen])).rounding[0]

    def fit(self, target: np.ndarray, in_fit: np.ndarray, epochs: np.ndarray | slice = slice(None)) -> EpochFits:
        """Fit some epochs."""
        model = self.survey.settings.model
        return EpochFits(model, self.coordinates[epochs], self.covariances[epochs], target, in_fit[epochs])


class Positions:
    """The `fits` of all epochs on the points marked `datum`, to a `target` in the frame of the reference epoch.

    `start` is an approximate target. `snoop` says whether the covariances are true enough to find bad readings by.
    """

    def __init__(self, grid: Grid, datum: np.ndarray, start: np.ndarray, snoop: bool, progress: Progress) -> None:
        self.grid, self.survey, reference = grid, grid.survey, grid.survey.reference
        in_fit = grid.seen & datum
        fits = grid.fit(start, in_fit)
        seen = grid.seen & fits.tied[:, None]
        self.target = start + median(fits.residuals.T, seen.T).T
        progress(0.3)
        if snoop and self.survey.settings.model.translates and len(grid.seen) >= LEAST_READINGS:
            in_fit = self._snooped(in_fit, progress)
        if fits.tied[reference]:
            self.target = grid.fit(self.target, in_fit, np.array([reference])).back(0, self.target)
        self.fits = grid.fit(self.target, in_fit)
        self.seen = grid.seen & self.fits.tied[:, None]
        progress(1)

    def _snooped(self, in_fit: np.ndarray, progress: Progress) -> np.ndarray:
        """Baarda's data snooping in all epochs at once, by each point's own scatter where that exceeds its sigmas."""
        fits, in_fit, epochs = self.grid.fit(self.target, in_fit), in_fit.copy(), np.arange(len(in_fit))
        standardised = fits.residuals / np.sqrt(np.einsum("enaa->ena", fits.covariances))
        scales = np.sqrt(robust_variance(standardised.T, fits.in_fit.T, 1.0)).T
        limit = chi2_critical(OUTLIER_CHANCE, self.target.shape[1])
        for _ in range(_MOST_REMOVALS):
            progress(0.5)
            statistics, sizes = (
                squared_lengths(fits.residuals / scales, fits.covariances) * fits.in_fit,
                fits.in_fit.sum(1),
            )
            worst = statistics.max(1, keepdims=True)
            bad = statistics > np.maximum(limit, worst / 2)
            bad &= (sizes >= _LARGE_DATUM)[:, None] | (np.arange(len(scales)) == statistics.argmax(1)[:, None])
            # The points that remain must check each other, or any of them may be the bad one.
            bad &= (sizes - bad.sum(1) >= least_datum(self.survey))[:, None]
            if not bad.any():
                break
            epochs, bad = epochs[bad.any(1)], bad[bad.any(1)]
            in_fit[epochs] &= ~bad
            fits = self.grid.fit(self.target, in_fit, epochs)
            in_fit[epochs[~fits.tied]] |= bad[~fits.tied]
        return in_fit

    @cached_property
    def checked(self) -> np.ndarray:
        """The (E, n) readings whose position is more than an echo of the target."""
        return self.seen & (self.fits.redundancy > BLIND)

    @cached_property
    def variances(self) -> np.ndarray:
        """The (E, n) mean variances of the positions' coordinates."""
        return mean_variances(self.fits.own) * np.maximum(self.fits.redundancy, _CHECKED)

    @cached_property
    def tracks(self) -> Tracks:
        """The positions by point, along its own east, north and up."""
        axes, positions = self.survey.axes, np.moveaxis(self.fits.residuals * self.checked[..., None], 0, 2)
        counts = self.checked.sum(0)[:, None, None]
        shapes = np.einsum("en,enab->nab", self.checked / self.variances, self.fits.covariances) / np.maximum(counts, 1)
        shapes = local_covariances(np.where(counts > 0, shapes, np.eye(shapes.shape[1])), axes)
        positions = np.ascontiguousarray(positions if axes is None else axes @ positions)
        return Tracks(
            self.survey.times, positions, self.checked.T.copy(), self.variances.T.copy(), shapes, self.grid.rounding
        )

    def from_local(self, vectors: np.ndarray) -> np.ndarray:
        """Turn (n, ..., d) vectors from the axes of the tracks to those of the fits."""
        return vectors if self.survey.axes is None else np.einsum("n...a,nab->n...b", vectors, self.survey.axes)

    def covariances_from_local(self, covariances: np.ndarray) -> np.ndarray:
        """Do the same for (n, d, d) covariances."""
        return self.from_local(self.from_local(covariances).swapaxes(1, 2))
