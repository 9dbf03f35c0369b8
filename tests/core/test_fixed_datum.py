"""No transformation, and the levelled models: what sets them apart from the others."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from planted import UTM, exact_pair, matrix_of, survey
from scipy import stats

from helmert_plugin.core import HelmertError, find_stable, fit
from helmert_plugin.core.models import MODELS

pytestmark = pytest.mark.filterwarnings("error")
METHODS = ["consensus", "two_sigma", "snooping", "none"]
SIGMAS = {"source_sigma": 0.003, "target_sigma": 0.004}
LEVELLED = ["levelled_similarity", "levelled_rigid"]


def test_each_model_has_its_own_name_and_label():
    assert len({model.name for model in MODELS}) == len({model.label() for model in MODELS}) == len(MODELS)


@pytest.mark.parametrize("dimension", [1, 2, 3])
@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("move", [0.004, 0.05])
@pytest.mark.parametrize("datum", [None, [False]])
def test_no_transformation_tests_a_single_point(dimension, method, move, datum):
    reference, moves = UTM[None, :dimension], move * np.eye(1, dimension)
    analysis = find_stable(reference + moves, reference, "none", method, datum=datum, **SIGMAS)
    assert_allclose(analysis.displacements, moves, atol=1e-8)
    assert (analysis.unstable[0], analysis.stable[0]) == (move > 0.01, move < 0.01)
    assert analysis.statistic[0] == pytest.approx(move if method == "two_sigma" else (move / 0.005) ** 2, rel=1e-5)
    assert analysis.fit.transform.translation.tolist() == [0] * dimension
    assert analysis.fit.transform.matrix.tolist() == np.eye(dimension).tolist()
    assert {parameter.sigma for parameter in analysis.fit.parameters.values()} == {0}
    assert analysis.fit.correlations[0] == ()
    assert np.isnan(analysis.fit.rms) != analysis.fit.in_fit[0]
    assert analysis.warnings == () or (analysis.unstable & analysis.fit.in_fit).all()
    if method != "two_sigma":
        assert_allclose(analysis.covariances[0], 0.005**2 * np.eye(dimension))
        power = stats.ncx2.sf(stats.chi2.isf(0.001, dimension), dimension, (analysis.mdd[0] / 0.005) ** 2)
        assert power == pytest.approx(0.8, abs=1e-4)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("count", [10, 500])
def test_no_transformation_absorbs_no_common_shift(method, count):
    source, target, _ = survey("none", np.random.default_rng(1), count, 0)
    source[:, 0] += 0.5
    analysis = find_stable(source, target, "none", method, **SIGMAS)
    assert analysis.unstable.all()
    assert_allclose(analysis.displacements, source - target, atol=1e-8)


def test_no_transformation_without_sigmas_estimates_them_from_the_datum_points():
    changes = np.array([[0.001], [-0.002], [0.002], [0.03]])
    analysis = find_stable(100 + changes, np.full((4, 1), 100), "none", datum=[True, True, True, False])
    assert analysis.statistic[3] == pytest.approx(0.03**2 / (9e-6 / 3))
    assert analysis.critical[3] == pytest.approx(stats.f.isf(0.001, 1, 3))


@pytest.mark.parametrize("method", ["snooping", "none"])
@pytest.mark.parametrize("datum", [True, False])
def test_a_single_point_without_sigmas_is_untested_and_that_is_said(method, datum):
    analysis = find_stable([[5, 5.1]], [[5, 5]], "none", method, datum=[datum])
    assert not analysis.stable[0] and not analysis.unstable[0]
    assert "give sigmas" in " ".join(analysis.warnings).lower()


def test_no_transformation_converts_the_unit():
    feet = np.array([[1000.0, 2000.0], [3000.0, 500.0]])
    analysis = find_stable(feet, feet * 0.3048 - [[0, 0], [0.1, 0]], "none", unit_ratio=0.3048, **SIGMAS)
    assert_allclose(analysis.displacements, [[0, 0], [0.1, 0]], atol=1e-10)


@pytest.mark.parametrize("model", LEVELLED)
def test_a_levelled_model_shows_a_tilt_that_the_full_one_absorbs(model):
    source = np.random.default_rng(2).uniform(-100, 100, (12, 3)) * [1, 1, 0.02]
    target = source @ matrix_of("rigid_3d", {"rx": 200, "ry": 0, "rz": 0}).T
    heights = source[:, 2] - target[:, 2]
    assert_allclose(fit(source, target, model).residuals[:, 2], heights - heights.mean(), atol=5e-4)
    assert np.ptp(heights) > 0.1 > 1e-9 > fit(source, target, "rigid").rms


@pytest.mark.parametrize("model", LEVELLED)
def test_two_points_side_by_side_determine_a_levelled_model(model):
    source, target, planted = exact_pair(model, np.random.default_rng(3), 2)
    assert_allclose(fit(source, target, model).transform.matrix, matrix_of(model, planted), atol=1e-9)


@pytest.mark.parametrize("model", LEVELLED)
def test_points_on_one_plumb_line_do_not(model):
    mast = UTM + np.outer([0, 10, 25, 70.0], [0, 0, 1])
    with pytest.raises(HelmertError, match="A, B, C, D lie one above another"):
        fit(mast, mast, model, ids="ABCD")
    mast[1, 0] += 0.1
    assert any("Weak geometry" in warning for warning in fit(mast, mast, model).warnings)
