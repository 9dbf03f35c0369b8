"""Find the points that moved between two epochs."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from .adjustment.common_points import CommonPoints
from .arrays import frozen
from .diagnostics.blunders import verdict_warnings
from .diagnostics.doubts import search_warnings
from .fitting import Fit
from .models import model_named
from .progress import Progress, no_progress
from .search.methods import SearchResult, search
from .search.rules import Removal
from .settings import Settings
from .statistics.congruence import Congruence
from .statistics.ellipses import local_covariances, plane_ellipses


@dataclass(frozen=True, eq=False)
class Analysis:
    """What `find_stable` returns: verdicts and figures per point, all from the last fit.

    Arrays have one row a point and are read-only. Lengths are in the target's unit. NaN marks a figure that
    cannot be known.

    Examples
    --------
    >>> before = [[0, 0], [200, 0], [200, 200], [0, 200], [100, 80]]
    >>> after = [[0, 0], [200.001, 0], [200, 200], [0, 199.999], [100.030, 80]]
    >>> analysis = find_stable(after, before, model="rigid", source_sigma=0.001, target_sigma=0.001)
    >>> analysis
    Analysis(model='rigid', method='consensus', stable=4, unstable=1, untested=0)
    """

    _result: SearchResult

    def __repr__(self) -> str:
        stable, unstable = int(self.stable.sum()), int(self.unstable.sum())
        counts = f"stable={stable}, unstable={unstable}, untested={len(self.stable) - stable - unstable}"
        return f"Analysis(model={self.fit.model!r}, method={self.method!r}, {counts})"

    @property
    def method(self) -> str:
        """The name of the search."""
        return self._result.method

    @cached_property
    def fit(self) -> Fit:
        """The last fit."""
        return Fit(self._result.tests.solution)

    @property
    def displacements(self) -> np.ndarray:
        """Transformed source minus target, shape (n, dimension).

        With a full covariance matrix, a point outside the fit is corrected by the errors that it shares with the fit.
        """
        return frozen(self._result.tests.displacements.T)

    @cached_property
    def unstable(self) -> np.ndarray:
        """Whether a point failed its test, in the last fit or when it was removed."""
        return frozen(self._result.unstable)

    @cached_property
    def stable(self) -> np.ndarray:
        """Whether a point was tested and passed. A point that is neither stable nor unstable is untested."""
        return frozen(self._result.stable)

    @property
    def datum(self) -> np.ndarray:
        """Whether a point was allowed to carry the fit."""
        return frozen(self._result.tests.solution.network.datum.view())

    @property
    def statistic(self) -> np.ndarray:
        """The test statistic; the length of the displacement under the two-sigma rule."""
        return frozen(self._result.verdicts.statistic.view())

    @property
    def critical(self) -> np.ndarray:
        """What the statistic is compared with."""
        return frozen(self._result.verdicts.critical.view())

    @cached_property
    def p_value(self) -> np.ndarray:
        """The chance that a point which did not move has so large a statistic. The two-sigma rule has none."""
        return frozen(np.full(len(self.datum), np.nan) if self.method == "two_sigma" else self._result.tests.p_value)

    @cached_property
    def congruence(self) -> Congruence | None:
        """The global test of all datum points, before any removal. None without a stated accuracy or redundancy."""
        return self._result.congruence(self.datum)

    @cached_property
    def stable_congruence(self) -> Congruence | None:
        """The same test of the points of the last fit."""
        return self._result.congruence(self.fit.in_fit)

    @cached_property
    def removals(self) -> tuple[Removal, ...]:
        """The points taken out of the fit, in order. Consensus removes all at once, and lists the worst first."""
        if self._result.removals is not None:
            return tuple(self._result.removals)
        rows = np.flatnonzero(self.datum & ~self.fit.in_fit)
        rows = rows[np.argsort(-self.statistic[rows], kind="stable")]
        return tuple(map(Removal, rows.tolist(), self.statistic[rows].tolist(), self.critical[rows].tolist()))

    @cached_property
    def redundancy(self) -> np.ndarray:
        """For a point of the fit, the mean share of an error that shows in its residual, from 0 to 1."""
        return frozen(np.where(self.fit.in_fit, np.clip(self._result.tests.redundancy, 0, 1), np.nan))

    @cached_property
    def mdd(self) -> np.ndarray:
        """The smallest displacement that the test finds with 80 % power. The two-sigma rule has none."""
        unknown = self.method == "two_sigma"
        return frozen(np.full(len(self.datum), np.nan) if unknown else self._result.tests.smallest_detectable())

    @cached_property
    def covariances(self) -> np.ndarray:
        """The (n, dimension, dimension) covariances of the displacements."""
        tests = self._result.tests
        return frozen(np.moveaxis(tests.solution.where_observed(tests.cofactor * tests.variance), 2, 0))

    def ellipses(self, axes: np.ndarray | None = None) -> np.ndarray:
        """Return the confidence ellipses of the displacements in plan, at the level 1 - alpha.

        Under the two-sigma rule the ellipse is the rule's circle of 2·σP.

        Parameters
        ----------
        axes : numpy.ndarray, shape (n, 3, 3), optional
            Each point's east, north and up as the rows of a matrix, where they are not x, y and z.

        Returns
        -------
        numpy.ndarray, shape (n, 3)
            The major and the minor semi-axis, and the azimuth of the major one in degrees.
        """
        if self.method == "two_sigma":
            return plane_ellipses(np.eye(self.displacements.shape[1]) * self.critical[:, None, None] ** 2)
        covariances = local_covariances(self.covariances, axes)
        return plane_ellipses(covariances * self._result.tests.ellipse_factors()[:, None, None])

    @cached_property
    def warnings(self) -> tuple[str, ...]:
        """All that a reader of the verdicts should know. Do read them."""
        solution = self._result.tests.solution
        return (*self.fit.warnings, *verdict_warnings(solution, self.unstable), *search_warnings(self._result))


def find_stable(
    source: ArrayLike,
    target: ArrayLike,
    model: str = "similarity",
    method: str = "consensus",
    *,
    source_sigma: ArrayLike | None = None,
    target_sigma: ArrayLike | None = None,
    source_covariance: ArrayLike | None = None,
    target_covariance: ArrayLike | None = None,
    variance: str = "stated",
    weights: ArrayLike | None = None,
    datum: ArrayLike | None = None,
    fixed_scale: float | None = None,
    unit_ratio: float = 1.0,
    alpha: float = 0.001,
    ids: Sequence[str] | None = None,
    progress: Progress = no_progress,
) -> Analysis:
    """Fit a later epoch to a reference epoch on the points that did not move.

    Parameters
    ----------
    source, target : array_like, shape (n, dimension)
        The later epoch and the reference epoch, point for point.
    model, source_sigma, target_sigma, source_covariance, target_covariance, variance, weights, fixed_scale, ids
        As for `fit`.
    method : str
        `consensus`, `two_sigma`, `snooping`, or `none`, which keeps all datum points and only tests.
    datum : array_like of bool, shape (n,), optional
        The points that may carry the fit. The others are tested but never fitted.
    unit_ratio : float
        The source's unit of length in the target's.
    alpha : float
        The chance that a point which did not move is called unstable.
    progress : callable
        Called often with a share from 0 to 1. It may raise to stop the search.

    Returns
    -------
    Analysis

    Raises
    ------
    HelmertError
        If an argument cannot be used, or the points do not determine the model.

    Examples
    --------
    >>> before = [[0, 0], [200, 0], [200, 200], [0, 200], [100, 80]]
    >>> after = [[0, 0], [200.001, 0], [200, 200], [0, 199.999], [100.030, 80]]
    >>> analysis = find_stable(after, before, model="rigid", source_sigma=0.001, target_sigma=0.001)
    >>> analysis.stable.tolist()
    [True, True, True, True, False]
    >>> round(float(analysis.displacements[4, 0]), 3)
    0.03
    """
    points = CommonPoints(
        source,
        target,
        source_sigma,
        target_sigma,
        weights,
        datum,
        ids,
        unit_ratio,
        source_covariance,
        target_covariance,
    )
    return analyse(
        points, Settings(model_named(model), method, alpha, fixed_scale=fixed_scale, variance=variance), progress
    )


def analyse(points: CommonPoints, settings: Settings, progress: Progress) -> Analysis:
    """Do what `find_stable` does, with the data and the settings as one object each."""
    return Analysis(search(points, settings, progress))
