"""Among correlated points, the residuals of the fit depend on the datum. A check against limits must allow for it."""

from __future__ import annotations

import numpy as np

from ..analysis import Analysis
from ..correlated.free_datum import has_correlations
from ..correlated.point_tests import CorrelatedTests


def movement_covariances(analysis: Analysis) -> np.ndarray:
    """Return the (n, d, d) covariances that `mdd` belongs to. A point that holds the datum has one like any other."""
    tests = analysis._result.tests
    if not isinstance(tests, CorrelatedTests):
        return analysis.covariances
    return tests.offset_cofactors * np.reshape(tests.variance, (-1, 1, 1))


def datum_bound(analysis: Analysis) -> np.ndarray:
    """Mark the stable points whose displacement is a residual that would be different in another datum."""
    tests = analysis._result.tests
    if (
        isinstance(tests, CorrelatedTests)
        and tests.solution.model.translates
        and has_correlations(tests.solution.network)
    ):
        return analysis.stable & analysis.fit.in_fit
    return np.zeros_like(analysis.stable)
