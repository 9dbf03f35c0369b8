"""Hausbrandt's correction, against the rule written out plainly in saved_fits.py."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from saved_fits import CONTROL, RESIDUALS, SHIFT, hausbrandt, turned

from helmert_plugin.core import HelmertError, Transform, fit
from helmert_plugin.core.transforms.correction import Correction
from helmert_plugin.core.transforms.distribution import distribute

RNG = np.random.default_rng(70)
TURN = Transform(turned(70, 0.9996), SHIFT)


def test_a_worked_example():
    """At distances of 1 and 3 the weights are as 9 to 1."""
    correction = Correction(np.array([[0.0, 0], [4, 0]]), np.array([[0.10, 0], [0, -0.20]]))
    assert_allclose(correction.at(np.array([[1.0, 0], [4, 0]])), [[-0.09, 0.02], [0, 0.2]], atol=1e-15)


@pytest.mark.parametrize(("size", "dimension"), [(2, 1), (2, 2), (2, 3), (3, 3)])
def test_the_rule_in_plan_in_space_and_with_gaps(size, dimension):
    control, residuals = RNG.uniform(0, 100, (9, size)), RNG.normal(0, 0.02, (9, dimension))
    if (size, dimension) == (2, 3):
        residuals[:2, :2] = residuals[5:, 2] = np.nan
    points = np.concatenate([control, RNG.uniform(-500, 500, (50, size))])
    assert_allclose(Correction(control, residuals).at(points), hausbrandt(points, control, residuals), atol=1e-15)


def test_equal_points_get_equal_corrections_to_the_last_bit():
    correction = Correction(RNG.uniform(0, 100, (333, 2)), RNG.normal(0, 0.02, (333, 2)))
    found = correction.at(np.full((1001, 2), 12.3456))
    assert_array_equal(found, np.tile(correction.at(np.full((1, 2), 12.3456)), (1001, 1)))


@pytest.mark.parametrize("origin", [0, 1e7])
def test_the_inverse_returns_to_a_micrometre(origin):
    control = RNG.uniform(0, 2000, (200, 2)) + origin
    correction = Correction(control, RNG.normal(0, 0.05, (200, 2)))
    points = np.concatenate([control, control + 0.01, RNG.uniform(-1000, 3000, (2000, 2)) + origin, [[np.nan] * 2]])
    assert_allclose(
        correction.undo(TURN.inverse(), TURN.apply(points) + correction.at(points)), points, atol=1e-6, rtol=0
    )


@pytest.mark.parametrize("gap", [-0.3, 0.3])
def test_where_the_ground_is_folded_or_torn_the_inverse_is_refused(gap):
    """Two control points 0.1 apart disagree by 0.3. The rest of the site still has an inverse."""
    correction = Correction(np.vstack([CONTROL, [40.1, 30]]), np.vstack([RESIDUALS, RESIDUALS[4] + [gap, 0]]))
    same = Transform(np.eye(2), [0, 0])
    for x in np.linspace(39.9, 40.2, 13):
        point = np.array([[x, 30]])
        with pytest.raises(HelmertError, match="no inverse at"):
            correction.undo(same, point + correction.at(point))
    assert_allclose(correction.undo(same, CONTROL[:4] - RESIDUALS[:4]), CONTROL[:4], atol=1e-6)


@pytest.mark.parametrize(("count", "tolerance"), [(7, 1e-8), (230, 0.001)])
def test_leave_one_out_errors_are_those_of_a_job_without_the_point(count, tolerance):
    source = RNG.uniform(0, 500, (count, 2))
    target = TURN.apply(source) + RNG.normal(0, 0.02, source.shape)
    found = distribute(fit(source, target, weights=np.arange(count) > 0), source)
    z, w = source @ [1, 1j], target @ [1, 1j]
    for row in range(7):
        others = np.setdiff1d(np.arange(1, count), [row])
        misses = np.polyval(np.polyfit(z[others], w[others], 1), z) - w
        misses = np.column_stack([misses.real, misses.imag])
        expected = misses[row] + hausbrandt(source[[row]], source[others], misses[others])[0]
        assert_allclose(found.errors[row], expected, atol=tolerance)
    assert_allclose(found.rms, np.sqrt((found.errors[1:] ** 2).mean(0)))


def test_leave_one_out_errors_heed_a_full_covariance_matrix():
    source, root = RNG.uniform(0, 500, (6, 2)), RNG.normal(0, 0.005, (12, 12))
    target, covariance = TURN.apply(source) + (root @ RNG.normal(size=12)).reshape(6, 2), root @ root.T
    found = distribute(fit(source, target, target_covariance=covariance), source)
    misses = fit(source[1:], target[1:], target_covariance=covariance[2:, 2:]).transform.apply(source) - target
    assert_allclose(found.errors[0], misses[0] + hausbrandt(source[:1], source[1:], misses[1:])[0], atol=1e-7)
    assert_allclose(
        found.corrections, target - fit(source, target, target_covariance=covariance).transform.apply(source), atol=1e-8
    )


def test_a_point_that_the_model_cannot_do_without_has_no_leave_one_out_error():
    found = distribute(fit(CONTROL[:2], CONTROL[:2] + RESIDUALS[:2]), CONTROL[:2])
    assert np.isnan([*found.errors, found.rms]).all()
