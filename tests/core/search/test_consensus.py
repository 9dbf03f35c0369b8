"""The consensus search, against planted truths and a brute-force minimum of its objective."""

import itertools

import numpy as np
import pytest
from planted import DIMENSIONS, FITTED, MODELS, directions, exact_pair, survey, sweep
from scipy.stats import chi2

from helmert_plugin.core import HelmertError, find_stable, fit

MILLIMETRE = {"source_sigma": 0.001, "target_sigma": 0.001}
STRICT = 1e-7  # A level at which no unmoved point fails by chance.
every_model = pytest.mark.parametrize("model", sweep(MODELS, ["similarity", "height"]))
every_fitted_model = pytest.mark.parametrize("model", sweep(FITTED, ["similarity", "height"]))


def warning(analysis, start):
    return "".join(text for text in analysis.warnings if text.startswith(start))


def named(text, group):
    """The IDs in the warning's first or second pair of brackets."""
    return set(text.split("(")[group].split(")")[0].split(", "))


def labels(count):
    return np.array([f"P{row}" for row in range(count)])


def accuracy(kind, rng, count, dimension):
    """The true sigma of the noise, and the arguments that state it."""
    if kind == "constant":
        return 0.001, MILLIMETRE
    sigma = rng.uniform(0.0004, 0.0016, (count, dimension) if kind == "per axis" else count)
    if kind == "weights":
        return sigma, MILLIMETRE | {"weights": (0.001 / sigma) ** 2}
    return sigma, {"source_sigma": sigma, "target_sigma": sigma}


def objective(source, target, model, members, outside, given):
    try:
        result = fit(source, target, model, **given | {"weights": given.get("weights", 1.0) * members})
    except HelmertError:
        return np.inf
    return (result.sigma0 or 0) ** 2 * result.degrees_of_freedom + chi2.isf(0.001, source.shape[1]) * outside


@every_model
@pytest.mark.parametrize("kind", ["constant", "per point", "per axis", "weights"])
def test_finds_the_minimum_among_all_subsets(model, kind):
    rng = np.random.default_rng(1)
    for moved in (2, 4):
        sigma, given = accuracy(kind, rng, 9, DIMENSIONS[model])
        source, target, _ = survey(model, rng, 9, 0, sigma=sigma)
        # Moves about the limit of detection leave many sets nearly as good as the best.
        source[:moved] += directions(rng, moved, source.shape[1]) * rng.uniform(0.004, 0.012, (moved, 1))
        members = find_stable(source, target, model, datum=np.arange(9) < 8, **given).fit.in_fit
        found = objective(source, target, model, members, 8 - members.sum(), given)
        lowest = min(
            objective(source, target, model, np.array([*mask, False]), mask.count(False), given)
            for mask in itertools.product([True, False], repeat=8)
            if chi2.isf(0.001, source.shape[1]) * mask.count(False) <= found
        )
        assert found == pytest.approx(lowest, abs=1e-6)


@every_model
@pytest.mark.parametrize("kind", ["constant", "per point", "per axis", "weights"])
@pytest.mark.parametrize(("count", "moved", "block"), [(24, 8, True), (600, 240, True), (600, 200, False)])
def test_names_the_planted_points(model, kind, count, moved, block):
    rng = np.random.default_rng(2)
    sigma, given = accuracy(kind, rng, count, DIMENSIONS[model])
    source, target, truth = survey(model, rng, count, moved, block=block, sigma=sigma)
    analysis = find_stable(source, target, model, alpha=STRICT, **given)
    assert analysis.unstable.tolist() == truth.tolist()
    assert analysis.stable.tolist() == (~truth).tolist()


@every_model
@pytest.mark.parametrize(("count", "moved"), [(30, 21), (3000, 2600)])
def test_most_points_may_move(model, count, moved):
    rng = np.random.default_rng(3)
    source, target, _ = survey(model, rng, count, 0)
    source[:moved] += directions(rng, moved, source.shape[1]) * rng.uniform(0.03, 1, (moved, 1))
    analysis = find_stable(source, target, model, alpha=STRICT, **MILLIMETRE)
    assert np.flatnonzero(analysis.unstable).tolist() == list(range(moved))


@every_model
@pytest.mark.parametrize("method", ["consensus", "snooping"])
@pytest.mark.parametrize("count", [30, 900])
def test_object_points_are_tested_but_cannot_outvote_the_datum(model, method, count):
    source, target, _ = survey(model, np.random.default_rng(4), count, 0)
    datum, moved = np.arange(count) % 3 == 0, np.arange(count) % 3 != 0
    moved[[0, 1]] = True, False
    source[moved] += 0.05
    by_datum = find_stable(source, target, model, method, datum=datum, alpha=STRICT, **MILLIMETRE)
    by_weight = find_stable(source, target, model, method, weights=datum * 1.0, alpha=STRICT, **MILLIMETRE)
    for analysis in (by_datum, by_weight):
        assert analysis.unstable.tolist() == moved.tolist()
        assert analysis.fit.in_fit.tolist() == (datum & ~moved).tolist()
        assert [removal.row for removal in analysis.removals] == [0]


@every_model
@pytest.mark.parametrize("method", ["consensus", "snooping"])
def test_a_move_is_judged_by_its_own_points_accuracy(model, method):
    source, target, _ = survey(model, np.random.default_rng(5), 20, 0)
    source[:2] += 0.02
    sigma = np.where(np.arange(20) == 0, 0.02, 0.001)
    analysis = find_stable(source, target, model, method, source_sigma=sigma, target_sigma=0.001, alpha=STRICT)
    assert np.flatnonzero(analysis.unstable).tolist() == [1]


@every_model
@pytest.mark.parametrize("count", [14, 800])
@pytest.mark.parametrize("given", [MILLIMETRE, {}], ids=["sigmas", "no sigmas"])
def test_blunders_of_kilometres_hide_no_move_of_centimetres(model, count, given):
    rng = np.random.default_rng(6)
    source, target, truth = survey(model, rng, count, 2)
    first, second = np.flatnonzero(~truth)[:2]
    source[first] += 3_000
    target[second, 0] -= 100_000
    truth[[first, second]] = True
    analysis = find_stable(source, target, model, alpha=STRICT if given or count > 100 else 1e-4, **given)
    assert analysis.unstable.tolist() == truth.tolist()


@every_fitted_model
@pytest.mark.parametrize("count", [20, 600])
def test_many_targets_at_zero_are_no_stable_group(model, count):
    """They all agree on a transformation of scale 0."""
    source, target, _ = survey(model, np.random.default_rng(18), count, 0)
    missing = np.arange(count) % 5 < 3
    target -= target.min(0) - 100
    target[missing] = 0
    assert find_stable(source, target, model, alpha=STRICT, **MILLIMETRE).unstable.tolist() == missing.tolist()


@every_model
def test_each_removal_has_its_figures_with_the_worst_first(model):
    source, target, truth = survey(model, np.random.default_rng(7), 20, 5)
    removals = find_stable(source, target, model, alpha=STRICT, **MILLIMETRE).removals
    oracle = find_stable(source, target, model, "none", datum=~truth, alpha=STRICT, **MILLIMETRE).statistic
    assert [removal.row for removal in removals] == np.argsort(-oracle)[:5].tolist()
    assert [removal.statistic for removal in removals] == pytest.approx(np.sort(oracle)[:-6:-1])
    assert [removal.critical for removal in removals] == pytest.approx([chi2.isf(STRICT, source.shape[1])] * 5)


def test_many_equal_heights_do_not_fill_the_sample():
    """Rounded heights take few values. For some of these moves, the moved ones come first in the search."""
    for moved in range(20, 50):
        changes = np.repeat([-1, 0, 1, moved], [1500, 2500, 1500, 2000])[:, None] / 1000
        analysis = find_stable(100 + changes, np.full_like(changes, 100), "height", **MILLIMETRE)
        assert np.flatnonzero(analysis.unstable).tolist() == list(range(5500, 7500))


def test_a_subsidence_bowl_ends_in_a_set_that_retesting_leaves_alone():
    rng = np.random.default_rng(8)
    source, target, _ = survey("similarity", rng, 20_000, 0)
    source[:, 0] += 0.08 * np.exp(-((source - 1100) ** 2).sum(1) / 200**2)
    analysis = find_stable(source, target, **MILLIMETRE)
    assert analysis.fit.in_fit.tolist() == (analysis.statistic <= analysis.critical).tolist()


@every_fitted_model
def test_two_equal_groups_are_both_named(model):
    source, target, _ = survey(model, np.random.default_rng(9), 14, 0)
    source[:7] += 0.2
    ids = labels(14)
    analysis = find_stable(source, target, model, ids=ids, alpha=STRICT, **MILLIMETRE)
    text = warning(analysis, "Ambiguous")
    assert named(text, 2) == set(ids[analysis.stable])
    assert sorted([named(text, 1), named(text, 2)], key=lambda group: "P0" in group) == [set(ids[7:]), set(ids[:7])]


@every_fitted_model
@pytest.mark.parametrize("given", [MILLIMETRE, {}], ids=["sigmas", "no sigmas"])
def test_two_equal_groups_of_a_large_network_are_reported(model, given):
    rng = np.random.default_rng(10)
    source, target, _ = survey(model, rng, 4000, 0)
    source[::2] += 0.2
    analysis = find_stable(source, target, model, ids=labels(4000), alpha=STRICT, **given)
    assert analysis.stable.tolist() in ([True, False] * 2000, [False, True] * 2000)
    assert f"another group of points ({', '.join(labels(4000)[analysis.unstable][:20])} and 1980 more)" in warning(
        analysis, "Ambiguous"
    )


@every_model
@pytest.mark.parametrize(("count", "moved"), [(20, 6), (4000, 1920)])
def test_a_clearly_larger_group_wins_without_a_rival(model, count, moved):
    source, target, _ = survey(model, np.random.default_rng(11), count, 0)
    source[:moved] += 0.2
    analysis = find_stable(source, target, model, alpha=STRICT, **MILLIMETRE)
    assert np.flatnonzero(analysis.unstable).tolist() == list(range(moved))
    assert not warning(analysis, "Ambiguous")


@pytest.mark.parametrize("count", [40, 2000])
def test_two_remote_points_that_only_check_each_other_are_ambiguous(count):
    rng = np.random.default_rng(12)
    points = np.vstack([[[9000, 0], [9000, 60]], rng.uniform(0, 20, (count - 2, 2))])
    source, target = points + rng.normal(0, 0.001, (2, count, 2))
    source[0, 1] += 0.02
    analysis = find_stable(source, target, ids=labels(count), alpha=STRICT, **MILLIMETRE)
    assert "The verdicts differ on P0, P1." in warning(analysis, "Ambiguous")


@every_model
@pytest.mark.parametrize("method", ["consensus", "snooping"])
@pytest.mark.parametrize("count", [7, 300])
def test_when_all_points_moved_nothing_is_passed_off_as_stable(model, method, count):
    rng = np.random.default_rng(13)
    source, target, _ = survey(model, rng, count, 0)
    source += rng.uniform(-5, 5, source.shape)
    analysis = find_stable(source, target, model, method, ids=labels(count), **MILLIMETRE)
    if count == 7 and model in FITTED:
        assert named(warning(analysis, "No checkable"), 1) == set(labels(count)[analysis.fit.in_fit])
    else:  # Among so many points a few agree by chance.
        assert warning(analysis, "Nearly every point")


@every_model
@pytest.mark.parametrize(("count", "moved", "block"), [(30, 6, False), (30, 9, True), (2000, 700, True)])
def test_without_sigmas_the_accuracy_is_estimated_and_that_is_said(model, count, moved, block):
    source, target, truth = survey(model, np.random.default_rng(14), count, moved, block=block)
    analysis = find_stable(source, target, model, alpha=1e-5 if count < 100 else STRICT)
    assert analysis.unstable.tolist() == truth.tolist()
    assert analysis.fit.sigma0 == pytest.approx(0.0014, rel=0.35)
    assert f"{analysis.fit.sigma0:.3g}" in warning(analysis, "No accuracy was given")


@every_model
@pytest.mark.parametrize("method", ["consensus", "snooping"])
@pytest.mark.parametrize("count", [16, 700])
@pytest.mark.parametrize("moved", [0, 1])
@pytest.mark.parametrize("decimals", [None, 3])
def test_without_sigmas_rounding_is_not_taken_for_movement(model, method, count, moved, decimals):
    source, target, _ = exact_pair(model, np.random.default_rng(15), count)
    source[:moved] += 0.02
    if decimals:
        source, target = source.round(decimals), target.round(decimals)
    assert np.flatnonzero(find_stable(source, target, model, method).unstable).tolist() == list(range(moved))


@every_model
@pytest.mark.parametrize(("count", "moved"), [(12, 4), (700, 300)])
def test_without_sigmas_or_noise_a_block_is_found(model, count, moved):
    source, target, _ = exact_pair(model, np.random.default_rng(16), count)
    source[:moved] += 0.02
    assert np.flatnonzero(find_stable(source, target, model).unstable).tolist() == list(range(moved))


@pytest.mark.parametrize(("model", "count"), [("similarity", 3), ("affine", 4), ("similarity_3d", 3), ("height", 2)])
def test_without_sigmas_too_few_points_are_refused(model, count):
    source, target, _ = survey(model, np.random.default_rng(17), count, 0)
    with pytest.raises(HelmertError, match=f"{count} points are too few to estimate the accuracy"):
        find_stable(source, target, model)
