"""Long series, against planted noise and movements."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from planted import FITTED, MODELS, exact_pair

from benchmarks.monitored import DAYS, MONTHS, NOISES, SIGMA, directions, errors, follow, site
from helmert_plugin.core import HelmertError, find_stable
from helmert_plugin.core.models import model_named
from helmert_plugin.core.series import SeriesSettings
from helmert_plugin.core.series.fits import EpochFits

SUMMER = DAYS[:150]


def noise(times=SUMMER, count=12, kind="white", dimension=2, seed=81):
    return errors(np.random.default_rng(seed), times, count, kind, dimension)


def unstable(series):
    return np.flatnonzero(series.motion.unstable).tolist()


def jumps(series):
    return [(jump.point, jump.epoch) for jump in series.motion.jumps if jump.significant]


def outliers(series):
    return sorted(zip(*(rows[series.readings.outlier].tolist() for rows in series.survey.rows)))


@pytest.mark.parametrize("model", FITTED)
def test_all_epochs_at_once_give_the_fits_of_one_epoch_at_a_time(model):
    rng = np.random.default_rng(82)
    source, target, _ = exact_pair(model, rng)
    sigmas, datum = rng.uniform(0.001, 0.004, (3, *source.shape)), rng.uniform(size=(3, len(source))) > 0.2
    sources = source + rng.normal(0, sigmas)
    fits = EpochFits(model_named(model), sources, np.eye(source.shape[1]) * sigmas[..., None] ** 2, target, datum)
    for epoch in range(3):
        single = find_stable(sources[epoch], target, model, "none", source_sigma=sigmas[epoch], datum=datum[epoch])
        assert_allclose(fits.residuals[epoch], single.displacements, atol=2e-6 if model != "site" else 1e-4)
        variances = np.einsum("naa->na", single.covariances)
        assert_allclose(np.einsum("naa->na", fits.covariances[epoch]), variances, rtol=0.02)


@pytest.mark.parametrize("model", MODELS)
def test_every_model_finds_a_creep(model):
    moves = noise(MONTHS[:30], dimension=model_named(model).dimension)
    moves[:, 3, -1] -= 0.01 * (MONTHS[:30] - MONTHS[0])
    series = follow(MONTHS[:30], moves, model)
    assert unstable(series) == [3]
    assert not series.datum[3]
    assert series.motion.velocities[3, -1] == pytest.approx(-0.01, abs=0.001)


@pytest.mark.slow
@pytest.mark.parametrize("kind", NOISES)
@pytest.mark.parametrize(("times", "networks"), [(DAYS, 2), (MONTHS, 5)], ids=["daily", "monthly"])
def test_points_at_rest_raise_no_alarm_and_have_true_sigmas(times, networks, kind):
    motions = [follow(times, noise(times, 22, kind, seed=seed)).motion for seed in range(networks)]
    assert sum(motion.moving.sum() for motion in motions) <= (0 if len(times) > 60 else 3)
    assert sum((motion.first_moves >= 0).sum() for motion in motions) <= (1 if len(times) > 60 else 3)
    ratios = [motion.velocities / np.sqrt(np.einsum("naa->na", motion.covariances)) for motion in motions]
    assert np.std(ratios) == pytest.approx(1, abs=0.25)


def test_a_creep_of_six_sigmas_is_found_and_a_jump_of_ten_is_dated():
    rng, times = np.random.default_rng(83), MONTHS - MONTHS.mean()
    moves, epochs = noise(MONTHS, 80), rng.integers(2, 59, 20)
    moves[:, :20] += 6 * SIGMA / np.linalg.norm(times) * directions(rng, (20, 2)) * times[:, None, None]
    moves[:, 20:40] += 10 * SIGMA * directions(rng, (20, 2)) * (np.arange(60)[:, None] >= epochs)[..., None]
    series = follow(MONTHS, moves, "none")
    assert series.motion.moving[:20].sum() >= 18
    assert jumps(series) == list(zip(range(20, 40), epochs.tolist()))
    assert series.motion.first_moves[20:40].tolist() == epochs.tolist()


def test_tests_reject_at_the_rate_alpha():
    """Stated sigmas that are wrong in size and in shape do not matter once the noise is estimated."""
    series = follow(MONTHS[:25], noise(MONTHS[:25], 600) @ [[3, 2], [0, 1]], "none", alpha=0.1, method="none")
    plain = np.equal(series.motion.kinds, "steady")
    assert series.motion.moving[plain].mean() == pytest.approx(0.1, abs=0.04)
    assert 0.02 < 1 - plain.mean() < 0.1
    tested, readings = np.isfinite(series.readings.p_value) & plain[series.survey.rows[0]], series.readings
    assert (readings.unstable == (readings.p_value < 0.1))[tested].all()
    assert_allclose(np.mean(readings.covariances[tested], axis=0), 2e-6 * np.array([[9, 6], [6, 5]]), rtol=0.1)


def test_stated_white_noise_gives_the_sigmas_of_the_textbook():
    chosen = SeriesSettings(noise="white", seasonal="off")
    series = follow(MONTHS, noise(MONTHS, 5), "shift", datum=range(4), in_time=chosen)
    variances = SIGMA**2 * np.array([3 / 4] * 4 + [5 / 4])  # In a mean of four, and beside it.
    assert_allclose(series.motion.covariances[:, 0, 0], variances / np.sum((MONTHS - MONTHS.mean()) ** 2), rtol=1e-4)
    assert_allclose(series.readings.covariances[-5:, 1, 1], 2 * variances, rtol=1e-4)
    # Baarda's non-centrality for two dimensions, an alpha of 0.001 and a power of 80 % is 19.66.
    assert_allclose(series.smallest_found[3:], SIGMA * np.sqrt(19.66 * 2 * np.array([4 / 3, 5 / 4])), rtol=1e-3)


def test_one_bad_reading_costs_that_reading_alone():
    moves, planted = noise(), [(point, 10 * point + 5) for point in range(12)]
    clean = follow(SUMMER, moves)
    for point, epoch in planted:
        moves[epoch, point] += [0.03, -0.02] if point else [80, 0]
    series = follow(SUMMER, moves)
    assert (outliers(series), unstable(series), series.warnings) == (planted, [], [])
    assert series.datum.all()
    assert (series.readings.in_fit != series.readings.outlier).all()
    honest = ~series.readings.outlier
    assert_allclose(series.readings.displacements[honest], clean.readings.displacements[honest], atol=SIGMA)


def test_a_bad_reading_in_the_reference_epoch_shifts_no_other():
    moves = noise()
    moves[0, 3] += [10, 5]
    series = follow(SUMMER, moves)
    assert (outliers(series), unstable(series)) == ([(3, 0)], [])
    assert np.abs(series.readings.displacements[12:]).max() < 6 * SIGMA
    assert_allclose(series.base, site(12), atol=4 * SIGMA)
    assert_allclose(series.motion.modelled.false_starts[3], [10, 5], atol=4 * SIGMA)


def test_a_baseline_long_before_the_monitoring_is_no_outlier():
    moves = noise()
    moves[1:, 3] += [0.03, 0]
    series = follow(np.append(2019.8, SUMMER[1:]), moves)
    assert (outliers(series), unstable(series)) == ([], [3])
    assert series.totals[3] == pytest.approx([0.03, 0], abs=4 * SIGMA)


@pytest.mark.parametrize("readings", [1, 2, 3, 6])
def test_the_last_readings_are_never_outliers(readings):
    moves = noise()
    moves[-readings:, 2] += [0, 0.04]
    series = follow(SUMMER, moves)
    (jump,) = series.motion.jumps
    assert (jump.point, jump.epoch, jump.confirmed, outliers(series)) == (2, 150 - readings, readings > 1, [])
    assert jump.size == pytest.approx([0, 0.04], abs=4 * SIGMA)
    assert (unstable(series), series.motion.moving[2], series.datum[2]) == ([2], False, readings == 1)


def test_the_change_since_the_epoch_before_skips_an_outlier():
    moves = noise() * 0.01
    moves[:, 1, 0] += np.arange(150) * 0.001
    moves[-2, 1, 1] += 0.05
    series = follow(SUMMER, moves)
    assert_allclose([series.totals[1], series.changes[1]], [[0.149, 0], [0.002, 0]], atol=1e-4)


def test_many_jumps_do_not_hide_each_other_and_a_huge_one_makes_no_outliers():
    moves, epochs = noise(), [20, 50, 90, 120, 147]
    for epoch in epochs:
        moves[epoch:, 0, 0] += 0.012
    moves[70:, 1, 1] += 2.0
    series = follow(SUMMER, moves)
    assert (jumps(series), outliers(series)) == ([*((0, epoch) for epoch in epochs), (1, 70)], [])
    assert not series.motion.moving.any()


def test_a_slow_drift_that_ends_at_once_is_no_jump():
    times = 2020 + np.arange(1500) / 365.25
    moves = noise(times, 1, "flicker")
    moves[680:700, 0, 0] += np.linspace(0, 0.009, 20)
    assert jumps(follow(times, moves, "none")) == []


def test_a_known_jump_is_estimated_even_where_it_is_too_small_to_find():
    moves = noise()
    moves[100:, 0, 0] += 0.0018
    series = follow(SUMMER, moves, in_time=SeriesSettings(jumps=(SUMMER[100] - 1e-4, SUMMER[100])))
    assert (jumps(series), len(series.motion.jumps)) == ([(0, 100)], 12)
    assert series.motion.largest_jumps[0].size == pytest.approx([0.0018, 0], abs=0.001)
    assert not series.motion.moving.any()


def test_a_seasonal_point_is_steady_and_leaves_the_datum():
    moves, phases = noise(MONTHS), 2 * np.pi * (MONTHS + 0.3)
    moves[:, 0] += np.outer(np.sin(phases), [0.006, 0.008]) + np.outer(np.cos(2 * phases), [0.003, 0])
    moves[:, 1] += np.column_stack([0.005 * np.sin(phases), 0.005 * np.cos(phases)])
    series = follow(MONTHS, moves)
    assert (unstable(series), series.warnings, set(series.motion.kinds)) == ([], [], {"steady"})
    assert_allclose(series.motion.annual, [0.01, 0.005] + [0] * 10, atol=0.0007)
    assert series.datum.tolist() == (~series.motion.modelled.seasonal).tolist() == [False] * 2 + [True] * 10


@pytest.mark.parametrize(
    ("times", "seasonal", "waves"),
    [
        (MONTHS, "automatic", 2),
        (MONTHS, "off", 0),
        (DAYS[:200], "automatic", 0),
        (DAYS[:300], "on", 2),
        (2000 + np.arange(20) / 4, "automatic", 1),
        (2000.4 + np.arange(20), "on", 0),
    ],
)
def test_seasons_enter_where_the_epochs_carry_them(times, seasonal, waves):
    series = follow(times, noise(times, 2), "none", in_time=SeriesSettings(seasonal=seasonal))
    assert series.motion.modelled.waves.tolist() == [waves] * 2
    assert any("cannot determine an annual" in text for text in series.warnings) == (seasonal == "on" and not waves)


def test_kinds_of_movement():
    moves, times = noise(), (SUMMER - SUMMER[0]) / np.ptp(SUMMER)
    moves[:, 0, 0] += 0.03 * times**2
    moves[:, 1, 0] += 0.2 * np.exp(20 * (times - 1))
    moves[:, 2, 1] += 0.1 * np.maximum(times - 0.6, 0)
    moves[:, 3, 0] += 0.01 * np.sin(25 * times)
    moves[60:68, 4] += 0.03
    series = follow(SUMMER, moves)
    assert series.motion.kinds[:6].tolist() == ["acceleration"] * 3 + ["irregular"] * 2 + ["steady"]
    assert_allclose(series.motion.velocities[[0, 2]] * np.ptp(SUMMER), [[0.03, 0], [0, 0.04]], atol=0.001)
    assert 90 < series.motion.first_moves[2] < 102  # It begins at 90, and needs 8 epochs for 5 mm.
    assert outliers(series) == [(4, epoch) for epoch in range(60, 68)]
    assert "came back: P4 (60 – 67)" in " ".join(series.warnings)


def test_a_block_that_creeps_too_slowly_for_any_epoch_stays_out_of_the_datum():
    moves, block = noise(count=20), np.sort(np.argsort(site(20)[:, 0])[-7:])
    moves[:, block, 0] += np.linspace(0, 0.004, 150)[:, None]
    series = follow(SUMMER, moves)
    assert unstable(series) == np.flatnonzero(~series.datum).tolist() == block.tolist()


def test_gaps_late_points_and_a_later_reference():
    moves, seen = noise(), np.random.default_rng(84).uniform(size=(150, 12)) > 0.15
    seen[40], seen[:100, 0], seen[:149, 1], seen[70] = True, False, False, np.arange(12) == 5
    seen[149, :2] = True
    moves[:, [0, 2], 0] += 0.1 * (SUMMER - SUMMER[40])[:, None]
    series = follow(SUMMER, moves, seen=seen, reference=40)
    assert unstable(series) == [0, 2]
    assert_allclose(series.motion.velocities[[0, 2], 0], 0.1, rtol=0.1)
    assert np.isnan([series.motion.statistic[1], series.totals[1, 0]]).all()
    epochs = series.survey.rows[1]
    assert not series.readings.displacements[epochs == 40].any()
    assert np.isnan(series.readings.displacements[epochs == 70]).all()
    assert any(text.startswith("Epoch 70: Too few stable points") for text in series.warnings)


@pytest.mark.parametrize("count", [8, 16])
def test_an_estimated_variance_mends_sigmas_that_are_too_small(count):
    moves = 3 * noise(MONTHS[:count])
    moves[:, 4, 0] += 0.08 * (MONTHS[:count] - MONTHS[0])
    assert len(unstable(follow(MONTHS[:count], moves))) > 3
    series = follow(MONTHS[:count], moves, variance="estimated")
    assert (unstable(series), series.warnings) == ([4], [])
    assert series.survey.factor == pytest.approx(9, rel=0.3)


def test_generous_sigmas_do_not_hide_outliers():
    moves = noise(DAYS[:500], 1)
    moves[200, 0] += 0.01
    assert outliers(follow(DAYS[:500], moves, "none", sigma=4 * SIGMA)) == [(0, 200)]


def test_a_change_of_the_last_digit_is_no_jump():
    heights = np.tile(np.arange(8)[:, None] * 0.0123, (40, 1, 1))
    heights[-1, 2] += 0.0001
    series = follow(SUMMER[:40], heights - site(8, 1), "none", sigma=0.0003)
    assert (unstable(series), outliers(series)) == ([], [])


@pytest.mark.parametrize("sigma", [SIGMA, None])
def test_exact_data(sigma):
    moves = np.zeros((150, 12, 2))
    moves[:, 0, 0], moves[100:, 1, 1] = 0.01 * (SUMMER - SUMMER[0]), 0.02
    series = follow(SUMMER, moves, sigma=sigma)
    assert (unstable(series), jumps(series), outliers(series)) == ([0, 1], [(1, 100)], [])
    assert series.motion.velocities[0] == pytest.approx([0.01, 0], abs=1e-7)


@pytest.mark.parametrize(
    ("chosen", "message"),
    [
        ({}, "Epoch 70: Most readings of this epoch are outliers"),
        ({"sigma": 0.1}, "millimetres read as metres"),
        ({"sigma": 0.0003, "in_time": SeriesSettings(noise="white")}, "the sigmas are too small"),
        ({"method": "none"}, "carry the datum and yet have a significant velocity"),
        ({"method": "two_sigma"}, "two-sigma rule rejects many"),
        ({"datum": [1, 2]}, "Too few stable points are in this epoch to check"),
    ],
)
def test_doubtful_series_get_a_warning(chosen, message):
    moves = noise(SUMMER[:80])
    moves[:, 0, 0] += np.linspace(0, 0.02, 80)
    if not chosen:
        moves[70] = site(12)[:, ::-1] - site(12)
    assert message in " ".join(follow(SUMMER[:80], moves, **chosen).warnings)


def test_too_small_a_datum_is_refused():
    with pytest.raises(HelmertError, match=r"No epoch can be tied.*Too few points"):
        follow(SUMMER, noise(), datum=[3])


@pytest.mark.parametrize("missing", [1, 6])
def test_gaps_do_not_turn_a_bad_reading_into_two_jumps(missing):
    years, seen = 2000 + np.arange(13) / 4, np.ones((13, 8), bool)
    moves = errors(np.random.default_rng(88), years, 8, "white")
    moves[2, 3] += 0.02
    seen[5 : 5 + missing, 3] = False
    series = follow(years, moves, seen=seen)
    assert np.flatnonzero(series.readings.outlier).tolist() == [2 * 8 + 3]
    assert series.datum.all()
    assert not series.motion.unstable.any()


@pytest.mark.parametrize("bad", range(1, 12, 2))
def test_the_seasons_of_a_few_uneven_epochs_do_not_hide_a_bad_reading(bad):
    rng = np.random.default_rng(bad)
    years = 2000 + np.cumsum(rng.uniform(0.05, 0.3, 13))
    moves = errors(rng, years, 12, "white")
    clean = follow(years, moves)
    moves[bad, 0] += 0.015
    series = follow(years, moves)
    assert np.flatnonzero(series.readings.outlier).tolist() == [12 * bad]
    assert series.datum.tolist() == clean.datum.tolist()
