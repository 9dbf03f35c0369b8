"""The result for many epochs. Vectors are in the frame of the fits, and NaN marks what cannot be known."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..search.rules import Removal
from ..statistics.ellipses import local_covariances, plane_ellipses
from .survey import Survey


class Jump(NamedTuple):
    """A step of a point just before an epoch. The user named a `known` one; a later reading has `confirmed` it."""

    point: int
    epoch: int
    size: np.ndarray
    covariance: np.ndarray
    known: bool
    significant: bool
    confirmed: bool


class Excursion(NamedTuple):
    """A long run of a point's outliers, from the epoch `first` to `last`."""

    point: int
    first: int
    last: int


class EpochQuality(NamedTuple):
    """Each epoch's fit: its degrees of freedom, its vᵀPv and the root mean square of its residuals."""

    degrees_of_freedom: np.ndarray
    omega: np.ndarray
    rms: np.ndarray


class Modelled(NamedTuple):
    """What a long series shows of each point beside its velocity.

    `waves` counts the seasonal waves in its model. `annual` (n, 2, d) holds the annual cosine and sine, and `seasonal`
    says whether they are significant. `scatter` is the sigma of a coordinate about the model, where the noise is
    estimated, and `widening` the factor by which flicker noise widens the velocity's sigma. `false_starts` (n, d)
    says how far a point's reading in the reference epoch is off, if that reading is an outlier.
    """

    waves: np.ndarray
    annual: np.ndarray
    seasonal: np.ndarray
    scatter: np.ndarray
    widening: np.ndarray
    excursions: Sequence[Excursion]
    false_starts: np.ndarray


@dataclass(frozen=True, eq=False)
class Readings:
    """A row for each of `survey.rows`: its displacement since the reference, and the figures of an `Analysis`."""

    survey: Survey
    displacements: np.ndarray
    covariances: np.ndarray
    statistic: np.ndarray
    critical: np.ndarray
    p_value: np.ndarray
    redundancy: np.ndarray
    mdd: np.ndarray
    ellipse_factors: np.ndarray
    stable: np.ndarray
    unstable: np.ndarray
    in_fit: np.ndarray
    outlier: np.ndarray
    removals: Sequence[Removal] = ()  # All epochs have one datum, so no epoch removes a point.

    @property
    def datum(self) -> np.ndarray:
        """Whether a reading's point was allowed to carry the fit."""
        return self.survey.candidates[self.survey.rows[0]]

    def ellipses(self, axes: np.ndarray | None = None) -> np.ndarray:
        """Return the confidence ellipses in plan or, under the two-sigma rule, its circles."""
        if self.survey.settings.method == "two_sigma":
            return plane_ellipses(np.eye(self.displacements.shape[1]) * self.critical[:, None, None] ** 2)
        return plane_ellipses(local_covariances(self.covariances, axes) * self.ellipse_factors[:, None, None])


@dataclass(frozen=True, eq=False)
class Motion:
    """A row for each point: its velocity with its test, and its verdict.

    `kinds` are `steady`, `jump`, `acceleration`, `irregular` or None. `first_moves` holds an epoch or -1.
    `curves` (n, E, d) are the displacements by the point's model.
    """

    velocities: np.ndarray
    covariances: np.ndarray
    statistic: np.ndarray
    critical: np.ndarray
    ellipse_factors: np.ndarray
    kinds: np.ndarray
    counts: np.ndarray
    unstable: np.ndarray
    first_moves: np.ndarray
    curves: np.ndarray
    jumps: Sequence[Jump]
    modelled: Modelled | None = None

    @property
    def moving(self) -> np.ndarray:
        """Whether the velocity is significant."""
        return self.statistic > self.critical

    @cached_property
    def annual(self) -> np.ndarray:
        """The annual amplitude: the farthest that the annual wave takes a point from its mean place."""
        amplitudes = np.full(len(self.kinds), np.nan)
        if self.modelled is not None:
            known = self.modelled.waves > 0
            amplitudes[known] = np.linalg.svd(self.modelled.annual[known], compute_uv=False)[:, 0]
        return amplitudes

    @cached_property
    def largest_jumps(self) -> dict[int, Jump]:
        """The largest jump of each point that has one. A significant one goes before a known one that is not."""
        ranked = sorted(self.jumps, key=lambda jump: (jump.significant, float(np.linalg.norm(jump.size))))
        return {jump.point: jump for jump in ranked}


@dataclass(frozen=True, eq=False)
class Series:
    """The points of the one `datum`, the (n, d) `base` that each point is counted from, and what was found."""

    survey: Survey
    datum: np.ndarray
    base: np.ndarray
    readings: Readings
    motion: Motion
    quality: EpochQuality
    warnings: list[str]

    @cached_property
    def latest(self) -> np.ndarray:
        """Each point's last row among the readings: the last that has a displacement, if any has."""
        measured = self._last_rows(self._usable)
        return np.where(measured >= 0, measured, self._last_rows(np.ones(len(self._usable), bool)))

    @cached_property
    def totals(self) -> np.ndarray:
        """The (n, d) movements from the reference to each point's last reading."""
        return np.where(self.motion.counts[:, None] > 1, self.readings.displacements[self.latest], np.nan)

    @cached_property
    def changes(self) -> np.ndarray:
        """The (n, d) movements from each point's last reading but one, outliers aside, to its last."""
        before = self._last_rows(self._usable & (np.arange(len(self._usable)) != self.latest[self.survey.rows[0]]))
        return np.where(before[:, None] >= 0, self.totals - self.readings.displacements[before], np.nan)

    @cached_property
    def smallest_found(self) -> np.ndarray:
        """Each point's smallest detectable displacement, in its last epoch that was tested."""
        rows = self._last_rows(~np.isnan(self.readings.mdd))
        return np.where(rows >= 0, self.readings.mdd[rows], np.nan)

    @cached_property
    def outlier_counts(self) -> np.ndarray:
        """The number of each point's outliers."""
        return np.bincount(self.survey.rows[0][self.readings.outlier], minlength=len(self.datum))

    @cached_property
    def _usable(self) -> np.ndarray:
        return np.isfinite(self.readings.displacements[:, 0]) & ~self.readings.outlier

    def _last_rows(self, marked: np.ndarray) -> np.ndarray:
        """Return each point's last marked row, or -1."""
        last = np.full(len(self.datum), -1)
        np.maximum.at(last, self.survey.rows[0][marked], np.flatnonzero(marked))
        return last
