"""The shortcuts that make the searches fast, against scipy and LAPACK."""

import numpy as np
import pytest
from planted import exact_pair
from scipy.optimize import minimize_scalar

from helmert_plugin.core import HelmertError, fit
from helmert_plugin.core.adjustment import blocks


@pytest.mark.parametrize("model", ["similarity", "similarity_3d"])
@pytest.mark.parametrize("ratio", [0, 0.1, 1, 30])
@pytest.mark.parametrize("count", [8, 40_000])
def test_the_scale_for_proportional_sigmas_is_the_minimum(model, ratio, count):
    rng = np.random.default_rng(1)
    source, target, _ = exact_pair(model, rng, count)
    sigma = rng.uniform(10, 40, count)
    source += rng.normal(size=source.shape) * sigma[:, None]  # So much noise that the plain scale is too small.
    result = fit(source, target, model, source_sigma=sigma, target_sigma=ratio * sigma)
    scale = result.parameters["scale"].value
    x, y = (points - np.average(points, 0, sigma**-2) for points in (source, target))
    turned = x @ result.transform.matrix.T / scale
    best = minimize_scalar(lambda s: ((s * turned - y) ** 2).sum(1) @ sigma**-2 / (s**2 + ratio**2), (0.8, 1.2))
    assert scale == pytest.approx(best.x, rel=1e-7)
    assert result.sigma0**2 * result.degrees_of_freedom == pytest.approx(best.fun, rel=1e-7)


def test_a_fit_in_stretches_counts_every_point_once():
    rng = np.random.default_rng(2)
    source, target = rng.normal(size=(2, 50_001, 2)) + rng.uniform(0, 100, (50_001, 2))
    squares = np.linalg.lstsq(np.column_stack([source, np.ones(50_001)]), target, rcond=None)[1].sum()
    assert fit(source, target, "affine").sigma0 == pytest.approx(np.sqrt(squares / (100_002 - 6)), rel=1e-10)
    source[-1] = np.nan
    with pytest.raises(HelmertError, match="50000"):
        fit(source, target, "affine")


@pytest.mark.parametrize("dimension", [1, 2, 3])
@pytest.mark.parametrize("rank", [0, 1, 2, 3])
@pytest.mark.parametrize("sign", [1, -1])
def test_largest_eigenvalue(dimension, rank, sign):
    roots = np.random.default_rng(3).normal(size=(200, dimension, rank))
    matrices = sign * roots @ roots.swapaxes(1, 2)
    found = blocks.largest_eigenvalue(np.moveaxis(matrices, 0, 2))
    np.testing.assert_allclose(found, np.linalg.eigvalsh(matrices)[:, -1], atol=3e-7)
