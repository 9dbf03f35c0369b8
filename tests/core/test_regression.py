"""Each figure of an analysis with no sigmas, against a plain linear regression and scipy's distributions."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import optimize, stats

from helmert_plugin.core import find_stable

ALPHA, COUNT = 0.01, 9
DATUM = np.arange(COUNT) < 7
DESIGNS = {
    "similarity": lambda x, y: [[x, -y, 1, 0], [y, x, 0, 1]],
    "affine": lambda x, y: [[x, y, 0, 0, 1, 0], [0, 0, x, y, 0, 1]],
    "shift": lambda x, y: np.eye(2),
    "height": lambda z: [[1]],
}


class Regression:
    """A weighted network, its analysis, and the same by numpy's least squares."""

    def __init__(self, model):
        rng = np.random.default_rng(1)
        source = rng.uniform(0, 100, (COUNT, 1 if model == "height" else 2))
        self.changes, self.weights = rng.normal(0, 0.004, source.shape), rng.uniform(0.5, 3, COUNT)
        self.design = np.array([DESIGNS[model](*point) for point in source], float)
        self.analysis = find_stable(
            source, source + self.changes, model, "none", weights=self.weights, datum=DATUM, alpha=ALPHA
        )

    def fit(self, rows):
        """Return all residuals, the cofactors of all fitted values, the variance and its degrees of freedom."""
        roots = np.sqrt(self.weights[rows])[:, None]
        design = np.concatenate(self.design[rows] * roots[..., None])
        unknowns, (omega,), *_ = np.linalg.lstsq(design, (self.changes[rows] * roots).ravel(), rcond=None)
        cofactors = self.design @ np.linalg.inv(design.T @ design) @ self.design.swapaxes(1, 2)
        freedom = len(design) - len(unknowns)
        return self.design @ unknowns - self.changes, cofactors, omega / freedom, freedom

    def without(self, row):
        """Return how far the other datum points miss a point, its covariance, the variance and its freedom."""
        residuals, cofactors, variance, freedom = self.fit(DATUM & (np.arange(COUNT) != row))
        own = np.eye(len(residuals[row])) / self.weights[row]
        return residuals[row], variance * (own + cofactors[row]), variance, freedom


@pytest.fixture(params=list(DESIGNS))
def regression(request):
    return Regression(request.param)


def test_rms_is_unweighted_and_of_the_fit_alone(regression):
    residuals, _, variance, _ = regression.fit(DATUM)
    assert regression.analysis.fit.rms == pytest.approx(np.sqrt((residuals[DATUM] ** 2).sum() / 7))
    assert regression.analysis.fit.sigma0 == pytest.approx(np.sqrt(variance))


@pytest.mark.parametrize("row", [2, 8], ids=["in the fit", "outside"])
def test_statistic_and_mdd(regression, row):
    miss, covariance, _, freedom = regression.without(row)
    analysis, dimension = regression.analysis, len(miss)
    critical = stats.f.isf(ALPHA, dimension, freedom)
    noncentrality = optimize.brentq(lambda value: stats.ncf.sf(critical, dimension, freedom, value) - 0.8, 1, 200)
    assert analysis.statistic[row] == pytest.approx(miss @ np.linalg.solve(covariance, miss) / dimension)
    assert analysis.critical[row] == pytest.approx(critical)
    assert analysis.mdd[row] == pytest.approx(np.sqrt(noncentrality * np.linalg.eigvalsh(covariance)[-1]), rel=1e-5)


@pytest.mark.parametrize("row", [2, 8], ids=["in the fit", "outside"])
def test_covariance_and_ellipse(regression, row):
    fitted, (miss, _, variance, freedom) = regression.fit(DATUM)[1][row], regression.without(row)
    covariance = variance * (np.eye(len(miss)) / regression.weights[row] + (-fitted if DATUM[row] else fitted))
    assert_allclose(regression.analysis.covariances[row], covariance, rtol=1e-6, atol=1e-14)
    axes = np.sqrt(2 * stats.f.isf(ALPHA, 2, freedom) * np.linalg.eigvalsh(covariance)[::-1])
    assert_allclose(regression.analysis.ellipses()[row, :2], axes if len(miss) == 2 else np.nan, rtol=1e-6)


def test_a_transformed_point_has_the_variance_of_the_regression(regression):
    _, cofactors, variance, _ = regression.fit(DATUM)
    source = np.random.default_rng(1).uniform(0, 100, regression.changes.shape)
    assert_allclose(regression.analysis.fit.point_covariances(source), variance * cofactors, rtol=1e-6, atol=1e-14)
