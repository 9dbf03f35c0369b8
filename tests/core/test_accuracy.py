"""Seeded Monte Carlo: the stated sigmas, the false-alarm rate and the power are the true ones."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from planted import FITTED, MODELS, exact_pair, matrix_of, sweep
from scipy import stats

from helmert_plugin.core import find_stable, fit

RUNS, ALPHA = 600, 0.05


@pytest.mark.parametrize("model", sweep(FITTED, ["rigid"]))
def test_stated_accuracy_is_true(model):
    rng = np.random.default_rng(10)
    source, target, planted = exact_pair(model, rng, 10)
    sigmas = rng.uniform(0.001, 0.004, (2, *source.shape))
    datum = np.arange(10) < 8
    seen = {key: [] for key in ("values", "stated", "point", "covariance", "alarm", "global", "sigma0", "inside")}
    for _ in range(RUNS):
        later, reference = source + rng.normal(0, sigmas[0]), target + rng.normal(0, sigmas[1])
        analysis = find_stable(
            later, reference, model, "none", source_sigma=sigmas[0], target_sigma=sigmas[1], datum=datum, alpha=ALPHA
        )
        result = analysis.fit
        seen["values"].append([parameter.value for parameter in result.parameters.values()])
        seen["stated"].append([parameter.sigma for parameter in result.parameters.values()])
        seen["point"].append(result.transform.apply(later[9]) - target[9])
        seen["covariance"].append(result.point_covariances(later[9:], sigmas[0, 9:])[0])
        seen["alarm"].append(analysis.unstable)
        seen["global"].append(not result.global_test(ALPHA).passed)
        seen["sigma0"].append(result.sigma0)
        if source.shape[1] > 1:
            major, minor, azimuth = analysis.ellipses().T
            along = (analysis.displacements[:, 1] + 1j * analysis.displacements[:, 0]) * np.exp(
                -1j * np.radians(azimuth)
            )
            seen["inside"].append((along.real / major) ** 2 + (along.imag / minor) ** 2 < 1)
    seen = {key: np.array(value) for key, value in seen.items()}

    # The bounds are about 3.5 standard errors of the simulation.
    assert_allclose(seen["values"].std(0), np.sqrt((seen["stated"] ** 2).mean(0)), rtol=0.11, atol=1e-13)
    names, correlations = result.correlations
    columns = [list(result.parameters).index(name) for name in names]
    assert set(planted) <= set(names)
    assert_allclose(np.corrcoef(seen["values"][:, columns].T), correlations, atol=0.15)
    assert_allclose(seen["point"].std(0), np.sqrt(np.diag(seen["covariance"].mean(0))), rtol=0.11)
    assert seen["alarm"][:, datum].mean() == pytest.approx(ALPHA, abs=0.012)
    assert seen["alarm"][:, ~datum].mean() == pytest.approx(ALPHA, abs=0.023)
    assert seen["global"].mean() == pytest.approx(ALPHA, abs=0.032)
    assert (seen["sigma0"] ** 2).mean() == pytest.approx(1, abs=0.08)
    assert source.shape[1] == 1 or seen["inside"].mean() == pytest.approx(1 - ALPHA, abs=0.012)
    assert np.nansum(analysis.redundancy) * source.shape[1] == pytest.approx(result.degrees_of_freedom)


@pytest.mark.parametrize("model", sweep(MODELS, ["rigid"]))
def test_false_alarms_without_sigmas(model):
    rng = np.random.default_rng(11)
    source, target, _ = exact_pair(model, rng, 8)
    alarms = np.array(
        [
            find_stable(
                source, target + rng.normal(0, 0.002, target.shape), model, "none", datum=np.arange(8) < 6, alpha=ALPHA
            ).unstable
            for _ in range(RUNS)
        ]
    )
    assert alarms[:, :6].mean() == pytest.approx(ALPHA, abs=0.013)
    assert alarms[:, 6:].mean() == pytest.approx(ALPHA, abs=0.025)


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("row", [0, 6])
def test_mdd_has_80_percent_power_in_the_weakest_direction(model, row):
    """On exact data the statistic is the non-centrality, whose power scipy knows."""
    rng = np.random.default_rng(12)
    source, target, _ = exact_pair(model, rng, 7)
    dimension = source.shape[1]
    settings = {
        "source_sigma": rng.uniform(0.001, 0.004, source.shape),
        "target_sigma": 0.001,
        "datum": np.arange(7) < 6,
    }
    size = find_stable(source, target, model, "none", **settings).mdd[row]

    def statistic(direction):
        moved = target.copy()
        moved[row] += size * direction
        return find_stable(source, moved, model, "none", **settings).statistic[row]

    form = [[(statistic(a + b) - statistic(a - b)) / 4 for a in np.eye(dimension)] for b in np.eye(dimension)]
    power = stats.ncx2.sf(stats.chi2.isf(0.001, dimension), dimension, np.linalg.eigvalsh(form)[0])
    assert power == pytest.approx(0.8, abs=0.001)


def test_full_covariances_turn_with_the_frame():
    rng = np.random.default_rng(13)
    source, target, _ = exact_pair("rigid_3d", rng, offset=np.zeros(3))
    sigma = rng.uniform(0.001, 0.01, source.shape)
    target += rng.normal(0, sigma)
    turn = matrix_of("rigid_3d", {"rx": 1e5, "ry": 2e5, "rz": 3e5})
    turned = fit(source, target @ turn.T, "rigid", target_sigma=turn * sigma[:, None] ** 2 @ turn.T)
    assert_allclose(turned.residuals @ turn, fit(source, target, "rigid", target_sigma=sigma).residuals, atol=1e-9)


def test_a_direction_that_nothing_checks_is_said():
    analysis = find_stable(
        [[0, 0], [100, 0]], [[0, 0], [100.001, 0]], "rigid", "none", source_sigma=0.001, target_sigma=0.001
    )
    assert_allclose(analysis.statistic, 0.001**2 / (4 * 0.001**2), rtol=1e-4)
    assert np.isinf(analysis.mdd).all()
    assert any("cannot check these in every direction" in warning for warning in analysis.warnings)
