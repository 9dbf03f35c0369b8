"""Single figures and thresholds, each against a value worked out apart from the code."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from planted import exact_pair, matrix_of, survey, turn
from scipy import stats
from scipy.spatial.transform import Rotation

from helmert_plugin.core import HelmertError, find_stable, fit, seven_parameters
from helmert_plugin.core.search.rules import Significance

SQUARE = np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]]) * 100.0
TWIST = np.array([[1, 0], [-1, 0], [1, 0], [-1, 0]])  # On the square, no affine fit can absorb any of this.


def said(result):
    return " ".join(result.warnings)


def test_covariances_of_points_with_their_own_sigmas_in_both_systems():
    rng = np.random.default_rng(1)
    source, (first, second) = rng.uniform(0, 100, (12, 2)), rng.uniform(0.001, 0.01, (2, 12))
    datum = np.arange(12) < 5
    target = source * np.where(datum, 1, 4)[:, None]  # The others mislead any first guess of the scale.
    analysis = find_stable(source, target, method="none", source_sigma=first, target_sigma=second, datum=datum)
    design, own = np.array([[[x, -y, 1, 0], [y, x, 0, 1]] for x, y in source]), first**2 + second**2
    normal = (design.swapaxes(1, 2) @ design / own[:, None, None])[datum].sum(0)
    fitted = (design @ np.linalg.inv(normal) @ design.swapaxes(1, 2))[:, 0, 0]
    assert_allclose(analysis.covariances[:, 0, 0], own + np.where(datum, -fitted, fitted), rtol=1e-8)


def test_a_point_with_little_redundancy_is_still_tested():
    analysis = find_stable([[1.0], [2.0]], [[1.0], [2.5]], "height", "none", target_sigma=[0.001, 0.1])
    assert analysis.redundancy[0] == pytest.approx(1e-4, rel=1e-3)
    assert analysis.statistic == pytest.approx([0.5**2 / (0.001**2 + 0.1**2)] * 2)


def test_ellipses_in_local_axes():
    """East is the y axis here, and north the z axis."""
    analysis = find_stable([[0, 0, 0]], [[0, 0, 0]], "none", target_sigma=[[0.001, 0.003, 0.002]])
    factor = np.sqrt(stats.chi2.isf(0.001, 2))
    assert analysis.ellipses(np.eye(3)[None, [1, 2, 0]])[0] == pytest.approx([0.003 * factor, 0.002 * factor, 90])


def test_the_two_sigma_rule_fails_at_its_circle_in_the_targets_unit():
    reference = np.array([[0, 0], [0, 0.0]])
    analysis = find_stable([[10, 0], [9, 0]], reference, "none", "two_sigma", source_sigma=[[3, 4]] * 2, unit_ratio=0.5)
    assert analysis.unstable.tolist() == [True, False]
    assert analysis.ellipses()[:, :2].tolist() == [[5, 5], [5, 5]]


def test_sigmas_of_parameters_without_redundancy():
    pair = [[-50, 0], [50, 0]]
    assert np.isnan(fit(pair, pair).parameters["tx"].sigma)
    assert fit(pair, pair, target_sigma=0.01).parameters["tx"].sigma == pytest.approx(0.01 / np.sqrt(2))


def test_a_point_of_weight_0_is_tested_as_one_of_the_median_weight():
    heights = np.zeros((4, 1))
    analysis = find_stable(heights, heights, "height", "none", target_sigma=1, weights=[1, 4, 100, 0])
    assert analysis.covariances[3, 0, 0] == pytest.approx(1 / 4 + 1 / 105)


def test_an_estimated_variance_is_at_least_that_of_the_rounding():
    """Millimetres in both systems, of which the source's count three times."""
    source = np.random.default_rng(2).uniform(0, 100, (30, 1)).round(3)
    analysis = find_stable(source, 3 * source, "none", "none", unit_ratio=3)
    assert analysis.covariances[0, 0, 0] == pytest.approx((9 + 1) * 0.001**2 / 12)


@pytest.mark.parametrize(("width", "sigma", "weak"), [(0.05, 0, False), (0.005, 0, True), (0.05, 1, True)])
def test_geometry_is_weak_when_it_is_narrow_beside_its_length_or_its_sigmas(width, sigma, weak):
    points = SQUARE * [1, width]
    assert ("Weak geometry" in said(fit(points, points, "affine", source_sigma=sigma, target_sigma=1))) == weak


def test_the_plan_of_a_site_adds_no_variance_to_its_heights():
    source = np.column_stack([SQUARE, np.zeros(4)])
    target = source + np.outer(0.1 * SQUARE[:, 0] + 0.001 * TWIST[:, 0], [0, 0, 1])
    result = fit(source, target, "site", source_sigma=np.tile([1, 1, 0.001], (4, 1)))
    assert result.global_test().statistic == pytest.approx(4)


def test_a_plane_through_three_heights_has_the_accuracy_of_their_sigmas():
    source = np.column_stack([SQUARE, [0, 0, 0, np.nan]])
    target = source + np.pad(0.05 * TWIST, [(0, 0), (0, 1)])
    assert fit(source, target, "site", target_sigma=0.01).parameters["slope_x"].sigma == pytest.approx(
        0.01 * 2**0.5 / 200
    )


def test_coordinate_frame_angles_have_the_sigmas_of_the_inverse_rotation():
    rng = np.random.default_rng(3)
    source, target, _ = exact_pair("rigid_3d", rng, offset=np.zeros(3))
    source[:, 2] /= 20
    source[:, 1] /= 4
    target = source @ Rotation.from_euler("XYZ", [40, 50, 60], degrees=True).as_matrix().T
    target += rng.normal(0, 0.001, target.shape)
    there, back = fit(source, target, "rigid").parameters, fit(target, source, "rigid").parameters
    for axis in "xyz":
        assert there[f"r{axis}_frame"][:2] == pytest.approx(back[f"r{axis}"][:2], rel=1e-4)


def test_a_levelled_model_never_turns_depths_into_heights():
    shaft = np.column_stack([SQUARE / 100, [0, 30, 60, 90]])
    with pytest.raises(HelmertError, match="do not determine the model"):
        fit(shaft, shaft * [1, 1, -1], "levelled_similarity")


def test_the_shear_is_how_much_further_the_y_axis_turns():
    matrix = np.column_stack([turn(30)[:, 0], turn(35)[:, 1]])
    parameters = fit(SQUARE, SQUARE @ matrix.T + 0.01 * TWIST, "affine").parameters
    # Each axis's direction is known to sigma0 / √Σx², and the two are independent.
    sigma = np.degrees(0.01 * np.sqrt(4 / 2) / 200)
    assert parameters["rotation"][:2] == pytest.approx((30, sigma))
    assert parameters["shear"][:2] == pytest.approx((5, sigma * np.sqrt(2)))


def test_the_sigma_of_the_shear_where_the_axes_are_correlated():
    rng = np.random.default_rng(4)
    source = rng.normal(size=(8, 2)) @ [[100, 80], [0, 30]]
    result = fit(source, source + rng.normal(0, 0.001, source.shape), "affine")
    reduced = source - source.mean(0)
    # Near the identity the shear is -(m12 + m21), from two independent regressions.
    expected = result.sigma0 * np.sqrt(np.trace(np.linalg.inv(reduced.T @ reduced)))
    assert np.radians(result.parameters["shear"].sigma) == pytest.approx(expected, rel=1e-3)
    stretched = fit(source, source @ [[1, 0], [1, 1]] + rng.normal(0, 0.001, source.shape), "affine")
    cofactor = np.linalg.inv(reduced.T @ reduced)
    variance = cofactor[1, 1] / 4 + cofactor[1, 1] / 4 - cofactor[0, 1] + cofactor[0, 0]
    assert np.radians(stretched.parameters["shear"].sigma) == pytest.approx(stretched.sigma0 * variance**0.5, rel=1e-3)


def test_the_limit_of_the_f_test_is_where_its_statistic_is_critical():
    size = Significance(0.01, 2, 1e-20).limits(np.arange(1), 50.0, 12)
    assert size**2 / 2 / ((50 - size**2) / 10) == pytest.approx(stats.f.isf(0.01, 2, 10))


def test_without_sigmas_a_tight_handful_of_noise_is_no_stable_group():
    found = [find_stable(*survey("height", np.random.default_rng(seed), 30, 0)[:2], "height") for seed in range(12)]
    assert not any("Ambiguous" in said(analysis) or analysis.unstable.sum() > 1 for analysis in found)


@pytest.mark.parametrize(("ratio", "warned"), [(0.1, True), (0.4, False), (1.15, False), (1.5, True)])
def test_sigmas_that_are_clearly_wrong_are_warned_of_with_their_ratio(ratio, warned):
    changes = np.resize([[0.001], [-0.001]], (1000, 1)) * ratio
    text = said(fit(changes, 0 * changes, "none", target_sigma=0.001))
    assert (f" {ratio} times what the sigmas" in text) if warned else not text


def test_the_two_sigma_rule_takes_both_epochs_as_equally_accurate():
    changes = np.resize([[0.0001], [-0.0001]], (100, 1)) * np.sqrt(2)
    assert "only 0.1 times" in said(find_stable(changes, 0 * changes, "none", "two_sigma", source_sigma=0.001))


def test_a_hidden_scale_is_given_in_ppm():
    source, target, _ = exact_pair("rigid", np.random.default_rng(5))
    assert "(+400.0 ppm" in said(fit(source / 1.0004, target, "rigid", target_sigma=0.001))


def test_the_two_conventions_of_seven_parameters():
    angles = {"rx": 1e4, "ry": 2e4, "rz": 3e4}
    matrix = matrix_of("rigid_3d", angles)
    assert_allclose(seven_parameters([0] * 3, [*angles.values()]).matrix, matrix)
    assert_allclose(seven_parameters([0] * 3, [*angles.values()], coordinate_frame=True).matrix, matrix.T)
