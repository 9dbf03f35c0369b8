"""The fit and the tests with full matrices, against the textbook and against the definition of the misfit R."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from planted import DIMENSIONS, MODELS, ONE_ADJUSTMENT, exact_pair, survey, turn
from scipy import stats
from scipy.linalg import block_diag
from textbook import design_of, gauss_helmert, misfit

from benchmarks import adjusted
from helmert_plugin.core import find_stable, fit

METHODS = ["consensus", "snooping", "two_sigma", "none"]


def dense(rng, size, sigma=0.001):
    root = sigma * (rng.normal(size=(size, size)) / size**0.5 + np.eye(size)) / 2**0.5
    return root @ root.T + np.eye(size) * sigma**2 / 20


def noise(rng, covariance, dimension):
    return (np.linalg.cholesky(covariance) @ rng.normal(size=len(covariance))).reshape(-1, dimension)


def both(covariance):
    return {"source_covariance": covariance, "target_covariance": covariance}


@pytest.mark.parametrize("model", ONE_ADJUSTMENT)
def test_the_textbook_gives_the_same_solution_and_accuracy(model):
    rng = np.random.default_rng(1)
    source, target, start = exact_pair(model, rng, 8, np.zeros(3))
    first, second = dense(rng, source.size, 0.3), dense(rng, source.size, 0.2)
    source, target = source + noise(rng, first, source.shape[1]), target + noise(rng, second, source.shape[1])
    expected = gauss_helmert(model, start, source, target, first, second)
    result = fit(source, target, model, source_covariance=first, target_covariance=second)
    sigmas = np.sqrt(np.diag(expected.cofactor) * expected.omega / expected.degrees_of_freedom)
    found = [result.parameters[name] for name in expected.names]
    assert_allclose(([each.value for each in found] - expected.unknowns) / sigmas, 0, atol=1e-5)
    assert_allclose([each.sigma for each in found], sigmas, rtol=1e-5)
    assert result.global_test().statistic == pytest.approx(expected.omega, rel=1e-7)
    assert result.degrees_of_freedom == expected.degrees_of_freedom


@pytest.mark.parametrize("variance", ["stated", "estimated"])
@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("model", MODELS)
def test_a_matrix_of_nearly_independent_points_gives_the_results_of_their_sigmas(model, method, variance):
    rng = np.random.default_rng(2)
    source, target, _ = survey(model, rng, 14, 0 if method == "none" else 2)
    own = np.array([dense(rng, DIMENSIONS[model], 0.0015) for _ in source])
    matrix = block_diag(*own)
    matrix[0, -1] = matrix[-1, 0] = 1e-18  # This much keeps it from being taken apart into its blocks.
    common = {"weights": rng.uniform(0.5, 2, 14), "datum": np.arange(14) != 5, "variance": variance}
    expected = find_stable(source, target, model, method, source_sigma=own, target_sigma=0.001, **common)
    found = find_stable(source, target, model, method, source_covariance=matrix, target_sigma=0.001, **common)
    assert found.unstable.tolist() == expected.unstable.tolist()
    for name in ("statistic", "critical", "p_value", "mdd", "redundancy"):
        assert_allclose(getattr(found, name), getattr(expected, name), rtol=1e-3, atol=1e-12, err_msg=name)
    assert_allclose(found.displacements, expected.displacements, atol=1e-7)
    assert_allclose(found.covariances, expected.covariances, rtol=1e-3, atol=1e-10)
    assert_allclose(found.ellipses()[:, :2], expected.ellipses()[:, :2], rtol=1e-3)
    assert [each.row for each in found.removals] == [each.row for each in expected.removals]
    assert found.congruence == (expected.congruence and pytest.approx(expected.congruence, rel=1e-3))


def test_a_block_diagonal_matrix_is_the_same_as_sigmas():
    source, target, _ = survey("similarity", np.random.default_rng(3), 12, 3)
    expected = find_stable(source, target, source_sigma=0.001, target_sigma=0.001)
    found = find_stable(source, target, **both(np.eye(24) * 1e-6))
    assert_allclose(found.statistic, expected.statistic, rtol=1e-7)


@pytest.mark.parametrize("model", ["none", "shift", "rigid", "similarity", "affine"])
@pytest.mark.parametrize("draw", [adjusted.free, adjusted.tied])
def test_the_congruence_is_the_misfit_by_its_definition(draw, model):
    network = draw(np.random.default_rng(4))
    analysis = find_stable(*network[:2], model, "none", **both(network.covariance))
    differences = network.later - network.reference
    statistic, count = misfit(differences, 2 * network.covariance, design_of(model, network.reference))
    assert analysis.congruence[:2] == (pytest.approx(statistic, rel=1e-4), count)
    assert analysis.congruence.critical == pytest.approx(stats.chi2.isf(0.001, count))
    assert analysis.congruence.p_value == pytest.approx(stats.chi2.sf(analysis.congruence.statistic, count))
    loose = draw is adjusted.free and model in ("none", "shift")
    assert any("free network" in text for text in analysis.warnings) == loose


@pytest.mark.parametrize("draw", adjusted.NETWORKS.values())
def test_a_statistic_is_the_change_of_the_misfit(draw):
    network = draw(np.random.default_rng(5))
    analysis = find_stable(*network[:2], network.model, **both(network.covariance))
    data = (network.later - network.reference, 2 * network.covariance, design_of(network.model, network.reference))
    stable = misfit(*data, analysis.fit.in_fit)
    changes = [abs(misfit(*data, analysis.fit.in_fit ^ point)[0] - stable[0]) for point in np.eye(20, dtype=bool)]
    assert analysis.stable_congruence[:2] == pytest.approx(stable, rel=1e-3)
    assert_allclose(analysis.statistic, changes, rtol=2e-3, atol=2e-3)
    assert_allclose(analysis.p_value, stats.chi2.sf(analysis.statistic, network.later.shape[1]), rtol=1e-9, atol=1e-290)


def in_other_datum(points, about, covariance, held):
    transformation = adjusted.s_matrix(about, held)
    moved = about + (transformation @ (points - about).ravel()).reshape(points.shape)
    return moved, transformation @ covariance @ transformation.T


@pytest.mark.parametrize("variance", ["stated", "estimated"])
@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("draw", adjusted.NETWORKS.values())
def test_neither_the_datum_of_an_epoch_nor_its_axes_change_a_verdict(draw, method, variance):
    network = draw(np.random.default_rng(6))
    about, dimension = network.reference, network.later.shape[1]
    expected = find_stable(*network[:2], network.model, method, **both(network.covariance), variance=variance)
    later, first = in_other_datum(network.later, about, network.covariance, adjusted.point_and_bearing(about, 7, 8))
    reference, second = in_other_datum(about, about, network.covariance, adjusted.point_and_bearing(about, 19, 3))
    rotation = turn(137) if dimension == 2 else np.eye(1)
    whole = np.kron(np.eye(20), rotation)
    matrices = {"source_covariance": whole @ first @ whole.T, "target_covariance": second}
    found = find_stable(later @ rotation.T + 5e6, reference, network.model, method, **matrices, variance=variance)
    assert found.unstable.tolist() == expected.unstable.tolist()
    assert found.stable.tolist() == expected.stable.tolist()
    assert_allclose(found.statistic, expected.statistic, rtol=5e-3, atol=5e-3)
    assert_allclose(found.mdd, expected.mdd, rtol=5e-3)
    outside = ~found.fit.in_fit
    # An S-transformation is linear: its turn also stretches a long tunnel by some micrometres.
    assert_allclose(found.displacements[outside], expected.displacements[outside], atol=3e-6)


def test_the_stated_accuracy_is_the_scatter_of_many_surveys():
    rng = np.random.default_rng(7)
    points = rng.uniform(0, 300, (6, 2))
    root = np.linalg.cholesky(dense(rng, 12))
    first, second = (adjusted.s_matrix(points, adjusted.point_and_bearing(points, row, 2)) @ root for row in (0, 1))
    turned = np.kron(np.eye(6), turn(70)) @ first
    given = {"source_covariance": turned @ turned.T, "target_covariance": second @ second.T, "datum": np.arange(6) < 5}

    def run(errors):
        source = points @ turn(70).T + (turned @ errors[:12]).reshape(6, 2)
        return source, find_stable(source, points + (second @ errors[12:]).reshape(6, 2), "rigid", "none", **given)

    # The results are linear in the errors, so one survey for each unit error gives their covariances exactly.
    runs = [run(errors) for errors in np.eye(24)]
    displacements = np.array([analysis.displacements for _, analysis in runs])
    transformed = np.array([analysis.fit.transform.apply(source) - points for source, analysis in runs])
    source, analysis = run(np.zeros(24))
    own = np.array([given["source_covariance"][2 * row : 2 * row + 2, 2 * row : 2 * row + 2] for row in range(6)])
    stated = analysis.fit.point_covariances(source, own, given["source_covariance"])
    assert_allclose(analysis.covariances, np.einsum("kna,knb->nab", displacements, displacements), atol=2e-10)
    assert_allclose(stated, np.einsum("kna,knb->nab", transformed, transformed), atol=2e-10)
    assert_allclose(sum(each.congruence.statistic for _, each in runs), 7, rtol=1e-4)


def test_the_smallest_detectable_displacement_is_found_four_times_in_five():
    network = adjusted.levelling(np.random.default_rng(8))
    datum = np.arange(20) != 9
    exact = find_stable(network.reference, network.reference, "height", "none", **both(network.covariance), datum=datum)
    for row in (0, 4, 9):
        later = network.reference + exact.mdd[row] * np.eye(20)[row][:, None]
        shifted = find_stable(later, network.reference, "height", "none", **both(network.covariance), datum=datum)
        assert stats.ncx2.sf(stats.chi2.isf(0.001, 1), 1, shifted.statistic[row]) == pytest.approx(0.8, abs=1e-6)
