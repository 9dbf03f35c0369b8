"""The site calibration, against two plain regressions: one in plan and one in height."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from planted import exact_pair, survey
from scipy import stats

from helmert_plugin.core import HelmertError, find_stable, fit

pytestmark = pytest.mark.filterwarnings("error")
SIGMAS = {"source_sigma": 0.001, "target_sigma": 0.001}
METHODS = ["consensus", "two_sigma", "snooping", "none"]


def control(count=10, seed=1):
    """Points whose heights are five times as noisy as their plan. Rows 0 and 1 lack a height, and 2 and 3 a plan."""
    rng = np.random.default_rng(seed)
    source, target, _ = exact_pair("site", rng, count, offset=np.zeros(3))
    target += rng.normal(0, [0.002, 0.002, 0.01], source.shape)
    source[0, 2] = target[1, 2] = np.nan
    target[2:4, :2] = np.nan
    return source, target


def regressions(source, target, sigma):
    """For the plan and then the height: the unknowns, their cofactors, the weighted design and residuals."""
    x, y, z = source.T
    one, zero = np.ones(len(x)), np.zeros(len(x))
    plan = np.vstack([np.column_stack([x, -y, one, zero]), np.column_stack([y, x, zero, one])])
    for design, values, sigmas in (
        (plan, target.T[:2].ravel(), sigma.T[:2].ravel()),
        (np.column_stack([x, y, one]), target[:, 2] - z, sigma[:, 2]),
    ):
        known = np.isfinite(values)
        design, values = design[known] / sigmas[known, None], values[known] / sigmas[known]
        unknowns = np.linalg.lstsq(design, values, rcond=None)[0]
        yield unknowns, np.linalg.inv(design.T @ design), design, design @ unknowns - values


def test_parameters_and_sigmas_are_those_of_two_separate_regressions():
    source, target = control()
    sigma = np.random.default_rng(2).uniform(0.002, 0.006, source.shape) + 0 * target
    result = fit(source, target, "site", target_sigma=sigma)
    plan, height = regressions(source, target, sigma)
    for names, (unknowns, cofactor, _, residuals) in (
        (["", "", "tx", "ty"], plan),
        (["slope_x", "slope_y", "tz"], height),
    ):
        sigmas = np.sqrt(np.diag(cofactor) * (residuals @ residuals) / (len(residuals) - len(unknowns)))
        for name, value, deviation in zip(names, unknowns, sigmas):
            assert not name or result.parameters[name][:2] == pytest.approx((value, deviation), rel=1e-6)
    assert result.parameters["scale"].value == pytest.approx(np.hypot(*plan[0][:2]), abs=1e-10)
    assert result.degrees_of_freedom == (16 - 4) + (8 - 3)
    assert result.global_test().statistic == pytest.approx(plan[3] @ plan[3] + height[3] @ height[3])
    assert np.isnan(result.residuals).tolist() == np.isnan(source + target).tolist()


@pytest.mark.parametrize("in_fit", [True, False])
def test_a_point_with_only_a_height_is_tested_in_one_direction(in_fit):
    source, target = control()
    _, (_, cofactor, design, residuals) = regressions(source, target, np.full(source.shape, 0.01))
    redundancy = 1 - design[0] @ cofactor @ design[0]
    datum = (np.arange(10) != 2) | in_fit
    analysis = find_stable(source, target, "site", "none", target_sigma=0.01, datum=datum)
    assert analysis.statistic[2] == pytest.approx(residuals[0] ** 2 / redundancy)
    assert analysis.critical[[2, 0, 5]] == pytest.approx(stats.chi2.isf(0.001, [1, 2, 3]))
    assert not in_fit or analysis.redundancy[2] == pytest.approx(redundancy)
    power = stats.ncx2.sf(analysis.critical[2], 1, (analysis.mdd[2] / 0.01) ** 2 * redundancy)
    assert power == pytest.approx(0.8, abs=1e-4)
    assert np.isfinite(analysis.covariances[2]).tolist() == [[False] * 3, [False] * 3, [False, False, True]]
    assert np.isnan(analysis.ellipses()[:, 0]).tolist() == np.isnan(target[:, 0]).tolist()
    assert analysis.warnings == ()


def test_a_blunder_in_one_part_leaves_the_other_as_it_was():
    source, target, _ = survey("site", np.random.default_rng(3), 8, 0)
    roots = np.random.default_rng(4).normal(0, 0.002, (2, 8, 3, 3))
    given = dict(zip(("source_sigma", "target_sigma"), roots @ roots.swapaxes(2, 3)))
    honest = fit(source, target, "site", **given).parameters
    for axis, names in ((2, ["scale", "rotation", "tx", "ty"]), (0, ["slope_x", "slope_y", "tz"])):
        spoilt = target.copy()
        spoilt[3, axis] += 10
        parameters = fit(source, spoilt, "site", **given).parameters
        assert_allclose([parameters[name][:2] for name in names], [honest[name][:2] for name in names], rtol=1e-9)
    in_plan = fit(source[:, :2], target[:, :2], **{key: value[:, :2, :2] for key, value in given.items()})
    assert all(honest[name][:2] == pytest.approx(value[:2], rel=1e-9) for name, value in in_plan.parameters.items())


def test_a_benchmark_may_have_its_plan_in_the_target_alone():
    source, target, planted = exact_pair("site", np.random.default_rng(5), 6)
    source[:3, :2] = source[3:, 2] = np.nan
    parameters = fit(source, target, "site").parameters
    assert {name: parameters[name].value for name in planted} == pytest.approx(planted, abs=1e-8)


@pytest.mark.parametrize("heights", [[0], [0, 3], [0, 1, 2]], ids=["one", "two", "collinear"])
def test_heights_that_carry_no_plane_get_a_shift_and_a_warning(heights):
    source = np.array([[0, 0, 10], [100, 0.2, 12], [300, 0, 11], [150, 200, 15.0]])
    changes = np.array([2.01, 2.03, 2.08, 1.98])
    target = source + [500, 700, np.nan]
    target[heights, 2] = (source[:, 2] + changes)[heights]
    result = fit(source, target, "site", ids="ABCD")
    assert result.transform.apply([900, 900, 0]) == pytest.approx([1400, 1600, changes[heights].mean()])
    assert result.parameters["slope_x"][:2] == result.parameters["slope_y"][:2] == (0, 0)
    assert result.correlations[0] == ("scale", "rotation", "tx", "ty", "tz")
    assert result.degrees_of_freedom == 4 + len(heights) - 1
    assert f"({', '.join('ABCD'[row] for row in heights)}) are fewer than three or lie" in " ".join(result.warnings)


def test_two_complete_points_are_enough():
    result = fit([[0, 0, 5], [100, 0, 6]], [[0, 0, 7], [0, 100, 8.02]], "site")
    assert result.transform.apply([50, 0, 0]) == pytest.approx([0, 50, 2.01])


def test_the_scale_can_be_fixed():
    source, target = control()
    result = fit(source, target, "site", fixed_scale=1.01)
    assert result.parameters["scale"][:2] == (1.01, 0)
    assert result.degrees_of_freedom == (16 - 3) + (8 - 3)
    assert "clear scale" in " ".join(result.warnings)


def test_heights_in_feet_are_converted_or_else_that_is_said():
    source, target, _ = exact_pair("site", np.random.default_rng(6))
    converted = find_stable(source / 0.3048, target, "site", "none", unit_ratio=0.3048, **SIGMAS)
    assert converted.fit.rms < 1e-7
    assert "does not apply it to the heights" not in " ".join(converted.warnings)
    assert "does not apply it to the heights" in " ".join(fit(source[:3] / 0.3048, target[:3], "site").warnings)


@pytest.mark.parametrize(("method", "given"), [*((method, SIGMAS) for method in METHODS[:3]), ("consensus", {})])
@pytest.mark.parametrize("count", [30, 600])
def test_moved_points_are_found_where_none_has_both_plan_and_height(method, given, count):
    source, target, _ = survey("site", np.random.default_rng(7), count, 0, sigma=0.0003)
    target[::2, 2] = target[1::2, :2] = np.nan
    source[:4] += 0.05
    analysis = find_stable(source, target, "site", method, alpha=1e-6, **given)
    assert np.flatnonzero(analysis.unstable).tolist() == [0, 1, 2, 3]
    assert analysis.stable.sum() == count - 4


def test_the_two_sigma_rule_counts_the_coordinates_that_a_point_has():
    analysis = find_stable(*control(), "site", "two_sigma", source_sigma=np.tile([0.03, 0.04, 0.12], (10, 1)))
    assert analysis.critical[[0, 2, 5]] == pytest.approx([0.1, 0.24, 0.26])


@pytest.mark.parametrize(
    ("in_source", "in_target", "message"),
    [
        (np.s_[1, 0], np.s_[:0], "lack too many coordinates: B"),
        (np.s_[1, :2], np.s_[1, :2], "lack too many coordinates: B"),
        (np.s_[1, 2], np.s_[1, :2], "lack too many coordinates: B"),
        (np.s_[:2, 2], np.s_[2:, 2], "No point of the fit has a height"),
        (np.s_[:0], np.s_[1:, :2], r"Too few points.*\(A\)"),
    ],
)
def test_too_little_control_is_refused(in_source, in_target, message):
    source, target, _ = exact_pair("site", np.random.default_rng(8), 4)
    source[in_source] = target[in_target] = np.nan
    for method in METHODS:
        with pytest.raises(HelmertError, match=message):
            find_stable(source, target, "site", method, ids="ABCD", **SIGMAS)
