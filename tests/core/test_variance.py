"""The estimated variance, the cross-check of the stated one, p-values and the congruence of independent points."""

import re

import numpy as np
import pytest
from numpy.testing import assert_allclose
from planted import survey
from scipy import stats

from benchmarks import adjusted
from helmert_plugin.core import HelmertError, find_stable, fit


def factors(analysis):
    return [
        float(found) for text in analysis.warnings for found in re.findall(r"scatter (\S+) times.*“estimated”", text)
    ]


def sigmas(sigma):
    return {"source_sigma": sigma, "target_sigma": sigma}


@pytest.mark.parametrize("method", ["consensus", "snooping", "none"])
def test_an_estimated_variance_does_not_depend_on_the_stated_one(method):
    rng = np.random.default_rng(1)
    sigma, network = rng.uniform(0.0005, 0.002, 20), adjusted.tied(rng)
    source, target, moved = survey("similarity", rng, 20, 2, sigma=sigma)
    independent, correlated = [], []
    for ratio in (1e-3, 1, 1e3):
        independent.append(find_stable(source, target, method=method, **sigmas(sigma * ratio), variance="estimated"))
        matrices = dict.fromkeys(["source_covariance", "target_covariance"], network.covariance * ratio**2)
        correlated.append(find_stable(*network[:2], "rigid", method, **matrices, variance="estimated"))
    for (low, true, high), planted in ((independent, moved), (correlated, network.moved)):
        assert method != "consensus" or true.unstable.tolist() == planted.tolist()
        for other in (low, high):
            assert_allclose(other.statistic, true.statistic, rtol=1e-5)
            assert_allclose(other.covariances, true.covariances, rtol=1e-5, atol=1e-15)
        assert low.fit.sigma0 == pytest.approx(1e3 * true.fit.sigma0)
        assert true.congruence is None


def test_a_relative_sigma_of_a_transformed_point_is_scaled_too():
    source, target, _ = survey("similarity", np.random.default_rng(2), 20, 0)
    small, large = (
        fit(source, target, **sigmas(s), variance="estimated").point_covariances(source, s) for s in (1e-4, 1)
    )
    assert_allclose(small, large, rtol=1e-6, atol=1e-15)


def test_an_unknown_variance_is_refused():
    for call in (fit, find_stable):
        with pytest.raises(HelmertError, match="stated, estimated"):
            call(np.eye(3, 2), np.eye(3, 2), variance="guessed")


@pytest.mark.parametrize("count", [20, 5000])
def test_optimistic_sigmas_are_given_away_with_their_factor(count):
    source, target, _ = survey("rigid", np.random.default_rng(3), count, count // 5)
    assert factors(find_stable(source, target, "rigid", **sigmas(0.0004))) == [pytest.approx(2.5, rel=0.25)]
    assert factors(find_stable(source, target, "rigid", **sigmas(0.001))) == []


@pytest.mark.slow
@pytest.mark.parametrize(("count", "moved", "ratio"), [(20, 4, 1.5), (20, 4, 1), (6, 1, 1)])
def test_the_cross_check_is_seldom_silent_and_seldom_needless(count, moved, ratio):
    rng, faults = np.random.default_rng(6), 0
    for _ in range(50):
        source, target, planted = survey("rigid", rng, count, moved)
        analysis = find_stable(source, target, "rigid", **sigmas(0.001 / ratio))
        faults += bool(factors(analysis)) if (analysis.unstable == planted).all() else not analysis.warnings
    assert faults <= 2


def test_a_pessimistic_matrix_that_hides_movement_is_given_away():
    network = adjusted.tied(np.random.default_rng(4))
    analysis = find_stable(*network[:2], "rigid", source_covariance=network.covariance * 50)
    assert (analysis.unstable != network.moved).any()
    assert factors(analysis) == [pytest.approx(0.2, rel=0.25)]


@pytest.mark.parametrize("count", [12, 6000])
@pytest.mark.parametrize("model", ["height", "similarity", "rigid_3d"])
def test_p_values_are_the_tails_of_chi_square_and_f(model, count):
    source, target, _ = survey(model, np.random.default_rng(5), count, 2)
    stated, estimated = (
        find_stable(source, target, model, **sigmas(0.001), variance=v) for v in ("stated", "estimated")
    )
    dimension = source.shape[1]
    rest = estimated.fit.degrees_of_freedom - dimension * estimated.fit.in_fit
    assert_allclose(stated.p_value, stats.chi2.sf(stated.statistic, dimension), rtol=2e-4, atol=1e-290)
    assert_allclose(estimated.p_value, stats.f.sf(estimated.statistic, dimension, rest), rtol=2e-4, atol=1e-290)


@pytest.mark.parametrize("method", ["consensus", "snooping", "two_sigma", "none"])
def test_the_congruence_is_of_all_datum_points_whatever_the_method(method):
    later, reference = np.array([[0.001], [-0.001], [0.0], [0.012], [0.5]]), np.zeros((5, 1))
    analysis = find_stable(later, reference, "height", method, **sigmas(0.002), datum=np.arange(5) < 4)
    before = (2**2 + 4**2 + 3**2 + 9**2) / 8  # The mean is 3 mm, and a difference has a variance of 8 mm².
    assert analysis.congruence == pytest.approx((before, 3, stats.chi2.isf(0.001, 3), stats.chi2.sf(before, 3)))
    assert analysis.stable_congruence[:2] == pytest.approx((before, 3) if method == "none" else (2 / 8, 2))
