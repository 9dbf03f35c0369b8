"""Searches among correlated points, and fixed points, against the planted truth."""

import itertools

import numpy as np
import pytest
from planted import turn
from scipy import stats
from textbook import design_of, misfit

from benchmarks import adjusted
from helmert_plugin.core import HelmertError, find_stable, fit


def search(network, method="consensus", model=None, **more):
    matrices = {"source_covariance": network.covariance, "target_covariance": network.covariance}
    return find_stable(*network[:2], model or network.model, method, **matrices, **more)


def loop(count, sunk):
    legs = np.eye(count) - np.roll(np.eye(count), 1, axis=1)
    heights = np.linspace(100, 120, count)[:, None]
    covariance = np.linalg.pinv(legs.T @ legs) * 0.0002**2
    moved = np.isin(np.arange(count), sunk)
    errors = np.random.default_rng(0).multivariate_normal(np.zeros(count), 2 * covariance, method="eigh")
    return adjusted.Adjusted(heights + (errors - 0.004 * moved)[:, None], heights, covariance, moved, "height")


@pytest.mark.parametrize("draw", adjusted.NETWORKS.values())
def test_consensus_names_the_planted_points_wherever_the_oracle_does(draw):
    rng = np.random.default_rng(1)
    networks = [draw(rng) for _ in range(12)]
    clear = [each for each in networks if (search(each, "none", datum=~each.moved).unstable == each.moved).all()]
    assert len(clear) >= 10
    assert all((search(each).unstable == each.moved).all() for each in clear)


def test_consensus_is_the_cheapest_of_all_sets():
    rng = np.random.default_rng(2)
    for _ in range(3):
        network = adjusted.free(rng, 8, 4)
        data = (network.later - network.reference, 2 * network.covariance, design_of("rigid", network.reference))
        sets = [np.array(each) for each in itertools.product([False, True], repeat=8) if sum(each) > 1]
        best = min(sets, key=lambda each: misfit(*data, each)[0] + stats.chi2.isf(0.001, 2) * (~each).sum())
        assert search(network).fit.in_fit.tolist() == best.tolist()


@pytest.mark.parametrize("variance", ["stated", "estimated"])
def test_neighbours_that_sank_together_are_found(variance):
    network = loop(20, [6, 7, 8, 9])
    assert search(network, variance=variance).unstable.tolist() == network.moved.tolist()


def test_two_halves_that_moved_apart_are_ambiguous():
    assert any(text.startswith("Ambiguous") for text in search(loop(10, range(5))).warnings)


@pytest.mark.parametrize("method", ["consensus", "snooping"])
@pytest.mark.parametrize("blunder", [1.0, 300.0, 5e6])
def test_a_gross_blunder_hides_no_small_movement(blunder, method):
    network = adjusted.tied(np.random.default_rng(3))
    expected = search(network, method).unstable | (np.arange(20) == 11)
    network.later[11] += blunder
    assert search(network, method).unstable.tolist() == expected.tolist()


@pytest.mark.parametrize(
    ("method", "variance"), [("consensus", "stated"), ("consensus", "estimated"), ("snooping", "stated")]
)
def test_a_large_network(method, variance):
    network = adjusted.free(np.random.default_rng(4), 200, 10)
    analysis = search(network, method, variance=variance, alpha=1e-4)
    assert analysis.unstable.tolist() == network.moved.tolist()
    assert len(analysis.removals) == 10


def test_the_order_of_the_points_does_not_matter():
    network, order = adjusted.tunnel(np.random.default_rng(5)), np.random.default_rng(5).permutation(20)
    rows = (2 * order[:, None] + [0, 1]).ravel()
    shuffled = adjusted.Adjusted(
        network.later[order], network.reference[order], network.covariance[rows][:, rows], 0, "rigid"
    )
    assert search(shuffled).statistic == pytest.approx(search(network).statistic[order], rel=1e-5)


def test_object_points_are_tested_but_not_fitted():
    network = adjusted.dam(np.random.default_rng(6))
    analysis = search(network, datum=np.arange(20) < 5)
    assert analysis.fit.in_fit.tolist() == [True] * 5 + [False] * 15
    assert analysis.unstable.tolist() == network.moved.tolist()
    assert analysis.congruence.degrees_of_freedom == 7


def test_no_transformation_needs_no_datum_point():
    network = adjusted.dam(np.random.default_rng(6))
    analysis = search(network, model="none", datum=np.zeros(20, bool))
    assert analysis.displacements == pytest.approx(network.later - network.reference, abs=1e-12)
    assert analysis.covariances[7] == pytest.approx(2 * network.covariance[14:16, 14:16])
    assert analysis.congruence is None


def test_a_free_network_needs_a_model_that_takes_up_its_datum():
    analysis = search(adjusted.free(np.random.default_rng(6)), model="none")
    assert not analysis.fit.in_fit.all()
    assert any("free network" in text for text in analysis.warnings)


def test_progress_rises_and_can_stop_the_search():
    network, shares = adjusted.free(np.random.default_rng(7)), []
    search(network, progress=shares.append)
    assert len(shares) > 10
    assert shares == sorted(shares)
    assert 0 <= shares[0] < shares[-1] <= 1

    def stop(share):
        if share > shares[-1] / 2:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        search(network, progress=stop)


def with_fixed_points(count):
    rng = np.random.default_rng(8)
    points, sigma = rng.uniform(0, 500, (10, 2)), np.where(np.arange(10) < count, 0, 0.001)
    later, reference = points + rng.normal(size=(2, 10, 2)) * sigma[:, None]
    later[9, 0] += 0.02
    return later, reference, {"source_sigma": sigma, "target_sigma": sigma}


@pytest.mark.parametrize("method", ["consensus", "snooping"])
@pytest.mark.parametrize("model", ["none", "shift", "rigid", "similarity", "affine"])
@pytest.mark.parametrize("count", [1, 2, 4])
def test_fixed_points_may_be_plain_sigmas_of_0(count, model, method):
    later, reference, sigmas = with_fixed_points(count)
    analysis = find_stable(later, reference, model, method, **sigmas)
    covariance = np.diag(np.repeat(2 * sigmas["source_sigma"] ** 2, 2))
    expected = misfit(later - reference, covariance, design_of(model, reference))
    assert np.flatnonzero(analysis.unstable).tolist() == [9]
    assert analysis.congruence[:2] == pytest.approx(expected, rel=1e-4)
    assert np.abs(analysis.displacements[:count]).max() < 1e-9
    assert analysis.warnings == ()


@pytest.mark.parametrize("method", ["consensus", "snooping"])
@pytest.mark.parametrize("model", ["none", "shift", "rigid", "similarity"])
def test_a_fixed_point_whose_coordinates_differ_is_named(model, method):
    later, reference, sigmas = with_fixed_points(4)
    later[2] += [0.0003, 0.0004]
    analysis = find_stable(later, reference, model, method, **sigmas, ids="ABCDEFGHIJ")
    assert np.flatnonzero(analysis.unstable).tolist() == [2, 9]
    assert analysis.displacements[2] == pytest.approx([0.0003, 0.0004], abs=1e-9)
    assert [text for text in analysis.warnings if "do not agree: C." in text] == list(analysis.warnings) != []
    plain = fit(later[:9], reference[:9], model, source_sigma=sigmas["source_sigma"][:9])
    assert not plain.global_test().passed
    assert any("do not agree" in text for text in plain.warnings)


def test_the_rounding_of_fixed_points_is_no_contradiction():
    later, reference, sigmas = with_fixed_points(4)
    analysis = find_stable((later @ turn(33).T).round(4), reference.round(4), "rigid", **sigmas)
    assert np.flatnonzero(analysis.unstable).tolist() == [9]
    assert analysis.warnings == ()


def test_the_two_sigma_rule_leaves_a_fixed_point_untested():
    later, reference, sigmas = with_fixed_points(1)
    analysis = find_stable(later, reference, "rigid", "two_sigma", **sigmas)
    assert analysis.unstable[9]
    assert not (analysis.stable[0] or analysis.unstable[0])
    assert analysis.critical[1:] == pytest.approx(2 * 2**0.5 * 0.001)


@pytest.mark.parametrize("given", [{"source_sigma": 0, "target_sigma": 0}, {"source_covariance": np.zeros((20, 20))}])
def test_not_all_points_can_be_fixed(given):
    with pytest.raises(HelmertError, match="sigma of 0"):
        find_stable(*with_fixed_points(0)[:2], **given)
