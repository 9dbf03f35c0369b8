"""A few campaigns, against errors propagated by brute force."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from benchmarks.monitored import SIGMA, errors, follow
from helmert_plugin.core.series import SeriesSettings

YEARS = np.array([2000, 2001, 2003.5, 2004])


def test_a_late_point_is_tested_with_the_error_of_its_first_fit():
    """The last point joins in an epoch that two datum points tie. The displacement is linear in every coordinate."""
    seen = np.ones((3, 5), bool)
    seen[0, 4] = seen[1, 2:4] = False

    def analysed(moves):
        return follow(YEARS[:3], moves, seen=seen, datum=range(4), method="none")

    moves, effects = np.zeros((3, 5, 2)), []
    for place in np.argwhere(np.repeat(seen[..., None], 2, axis=2)):
        moves[tuple(place)] = SIGMA
        series = analysed(moves)
        effects.append([series.readings.displacements[-1], series.motion.velocities[4]])
        moves[tuple(place)] = 0
    covariance, of_velocity = np.einsum("kia,kib->iab", effects, effects)
    moves[2, 4] = [0.02, 0.005]
    series = analysed(moves)
    assert_allclose(series.readings.covariances[-1], covariance, rtol=1e-3, atol=1e-9)
    assert_allclose(series.motion.covariances[4], of_velocity, rtol=1e-3, atol=1e-9)
    assert series.readings.statistic[-1] == pytest.approx(
        moves[2, 4] @ np.linalg.solve(covariance, moves[2, 4]), rel=1e-3
    )
    assert series.readings.mdd[-1] == pytest.approx(np.sqrt(19.66 * np.linalg.eigvalsh(covariance)[-1]), rel=1e-3)


@pytest.mark.parametrize("count", [3, 4, 8])
def test_a_step_in_the_last_campaign_is_an_unconfirmed_jump(count):
    moves = np.zeros((count, 8, 2))
    moves[-1, 5] = [0.024, -0.032]
    (jump,) = follow(2000.0 + np.arange(count), moves).motion.jumps
    assert (jump.point, jump.epoch, jump.confirmed) == (5, count - 1, False)
    assert jump.size == pytest.approx([0.024, -0.032], abs=1e-6)


def test_the_model_of_a_campaign_follows_its_kind():
    years, moves = 2000.0 + np.arange(8), np.zeros((8, 9, 2))
    moves[:, 0, 0], moves[4:, 1, 1], moves[:, 2, 0] = 0.003 * np.arange(8), 0.03, 0.001 * np.arange(8) ** 2
    motion = follow(years, moves).motion
    assert_allclose(motion.curves.swapaxes(0, 1), moves, atol=1e-6)
    assert [(jump.point, jump.epoch, jump.confirmed) for jump in motion.jumps] == [(1, 4, True)]


def test_a_known_jump_is_taken_out_of_a_few_campaigns():
    moves = np.zeros((4, 8, 2))
    moves[:, 0, 0] = 0.005 * (YEARS - 2000) + 0.05 * (YEARS > 2002)
    motion = follow(YEARS, moves, in_time=SeriesSettings(jumps=(2002.0,))).motion
    assert_allclose([motion.velocities[0], motion.largest_jumps[0].size], [[0.005, 0], [0.05, 0]], atol=1e-6)


def test_an_estimated_variance_gives_f_tests():
    """Two epochs of seven points leave Helmert 2D ten degrees of freedom, and F(2, 10) at 1 % is 7.559."""
    moves = errors(np.random.default_rng(85), YEARS[:2], 7, "white")
    series = follow(YEARS[:2], moves, variance="estimated", alpha=0.01, method="none")
    assert_allclose([series.motion.critical, series.readings.critical[7:]], 2 * 7.559, rtol=1e-3)
    assert_allclose(series.readings.p_value[7:], (1 + series.readings.statistic[7:] / 10) ** -5, rtol=1e-6)
    assert series.quality.omega[1] == pytest.approx(10)


def test_one_station_with_no_sigma_does_not_hide_its_movement_in_the_estimate():
    years = 2000.0 + np.arange(8)
    moves = errors(np.random.default_rng(86), years, 1, "white") + 0.02 * np.arange(8)[:, None, None]
    assert follow(years, moves, "none", sigma=None).motion.moving.tolist() == [True]


@pytest.mark.parametrize(("count", "bad"), [(5, 1), (5, 3), (12, 6)])
def test_one_bad_reading_costs_that_reading_alone(count, bad):
    """All else is as if the reading had not been made."""
    years, seen = 2000.0 + np.arange(count), np.ones((count, 7), bool)
    moves = errors(np.random.default_rng(87), years, 7, "white")
    moves[bad, 2] += [0.03, -0.04]
    seen[bad, 2] = False
    series, without = follow(years, moves), follow(years, moves, seen=seen)
    (row,) = np.flatnonzero(series.readings.outlier)
    assert (row, series.readings.in_fit[row], series.readings.unstable[row]) == (7 * bad + 2, False, True)
    assert series.readings.displacements[row] == pytest.approx([0.03, -0.04], abs=0.005)
    assert series.datum.all()
    assert not series.motion.unstable.any()
    assert series.motion.first_moves[2] == -1
    assert_allclose(np.delete(series.readings.displacements, row, 0), without.readings.displacements, atol=1e-7)
    assert_allclose(series.motion.velocities, without.motion.velocities, atol=1e-7)
    assert_allclose(series.motion.covariances, without.motion.covariances, atol=1e-11)
    assert ["taken as outliers: P2." in text for text in series.warnings] == [True]


@pytest.mark.parametrize(
    ("count", "epochs", "points", "datum"),
    [
        (4, [1], [2], range(9)),
        (8, [0], [2], range(9)),
        (8, [7], [2], range(9)),
        (8, [3, 4], [2], range(9)),
        (8, [3], [2, 5], range(9)),
        (8, [3], [8], range(8)),
    ],
    ids=["few", "first", "last", "twice", "two points", "object point"],
)
def test_what_may_be_a_movement_is_no_outlier(count, epochs, points, datum):
    moves = np.zeros((count, 9, 2))
    moves[np.ix_(epochs, points)] = [0.03, -0.04]
    series = follow(2000.0 + np.arange(count), moves, datum=datum)
    assert not series.readings.outlier.any()
    assert np.flatnonzero(series.motion.unstable).tolist() == np.flatnonzero(~series.datum).tolist() == points
