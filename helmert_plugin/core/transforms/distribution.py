"""Distribute the residuals of a fit by Hausbrandt's rule, and say how good the result is."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..correlated.solution import adjust_network
from ..errors import GeometryError
from ..fitting import Fit
from ..progress import Progress, no_progress
from .correction import Correction
from .transform import Transform

# Among more control points, one has so little say in the parameters that a new fit without it is not worth its time.
_MOST_REFITS = 200


@dataclass(frozen=True, eq=False)
class Distribution:
    """The correction, and two (n, d) arrays with a row for each common point.

    `corrections` is what is added to each transformed point. `errors` is corrected source minus target, when the
    point itself takes no part in the fit or in the correction: its leave-one-out error. The residuals of control
    points are 0 once they are corrected, so these errors are what shows the accuracy. An error is NaN for a
    coordinate that the point lacks, and where the other points cannot carry the model.
    """

    correction: Correction
    in_fit: np.ndarray
    corrections: np.ndarray
    errors: np.ndarray

    @property
    def rms(self) -> np.ndarray:
        """The root mean square of the control points' leave-one-out errors, by axis; NaN where there is none."""
        errors = self.errors[self.in_fit]
        counts = np.isfinite(errors).sum(0)
        return np.sqrt(np.nansum(errors**2, 0) / np.where(counts, counts, np.nan))


def distribute(fit: Fit, places: np.ndarray, progress: Progress = no_progress) -> Distribution:
    """Build the correction from the points of a fit. `places` are all common points' places in the source system."""
    rows, residuals = np.flatnonzero(fit.in_fit), fit.residuals
    correction = Correction(places[rows], residuals[rows])
    corrections = correction.at(places, lambda _: progress(0))
    errors = residuals + corrections
    for done, row in enumerate(rows.tolist()):
        progress(done / len(rows))
        others = fit.in_fit & (np.arange(len(places)) != row)
        try:
            without = _refit(fit, others).residuals if len(rows) <= _MOST_REFITS else residuals
        except GeometryError:
            errors[row] = np.nan
        else:
            errors[row] = without[row] + Correction(places[others], without[others]).at(places[row, None])[0]
    return Distribution(correction, fit.in_fit, corrections, errors)


def plan_places(fit: Fit, source: np.ndarray) -> np.ndarray:
    """Return the plan of (n, 3) common points. One that has it in the target system only is brought back from there."""
    network, transform = fit._solution.network, fit.transform
    back = Transform(transform.matrix[:2, :2], transform.translation[:2]).inverse()
    return np.where(
        np.isnan(source[:, :2]), back.apply(network.target[:2].T + network.target_origin[:2]), source[:, :2]
    )


def _refit(fit: Fit, in_fit: np.ndarray) -> Fit:
    return Fit(adjust_network(fit._solution.network, fit._solution.model, in_fit))
