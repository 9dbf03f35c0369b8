"""The two-sigma rule and data snooping, against the plain loop that refits after every removal."""

import numpy as np
import pytest
from planted import DIMENSIONS, MODELS, ONE_ADJUSTMENT, UNTRANSFORMED, survey, sweep

from helmert_plugin.core import find_stable, fit
from helmert_plugin.core.search import elimination

MILLIMETRE = {"source_sigma": 0.001, "target_sigma": 0.001}


def plain_loop(figures, members):
    """Return the removals as rows of (row, statistic, critical), and the verdicts."""
    members, removals = members.copy(), []
    while True:
        statistic, critical = figures(members)
        failing = statistic >= critical
        if not (failing & members).any():
            failing[[removal[0] for removal in removals]] = True
            return np.reshape(removals, (-1, 3)), failing
        row = np.where(failing & members, statistic, -1).argmax()
        removals.append((row, statistic[row], critical[row]))
        members[row] = False


def reference(source, target, model, method, datum=None, **given):
    def snooping(members):
        tested = find_stable(source, target, model, "none", datum=members, **given)
        return tested.statistic, tested.critical

    def two_sigma(members):
        residuals = fit(source, target, model, weights=members * given.get("weights", 1.0)).residuals
        sigmas = np.broadcast_to(np.transpose(given["source_sigma"]), source.T.shape)
        return np.linalg.norm(residuals, axis=1), 2 * np.linalg.norm(sigmas, axis=0)

    members = np.ones(len(source), bool) if datum is None else datum
    return plain_loop(snooping if method == "snooping" else two_sigma, members)


@pytest.fixture
def refits(monkeypatch):
    """A list that grows by one with each full fit of the search."""
    calls, adjust = [], elimination.adjust
    monkeypatch.setattr(elimination, "adjust", lambda *arguments: calls.append(1) or adjust(*arguments))
    return calls


def compare(source, target, model, method, **given):
    """Check the search against the plain loop, and return the number of removals."""
    removals, verdicts = reference(source, target, model, method, **given)
    analysis = find_stable(source, target, model, method, **given)
    assert [removal.row for removal in analysis.removals] == removals[:, 0].tolist()
    np.testing.assert_allclose(analysis.removals, removals, rtol=1e-5)
    assert analysis.unstable.tolist() == verdicts.tolist()
    return len(removals)


CASES = [(method, kind) for method in ("two_sigma", "snooping") for kind in ("constant", "per axis", "weights, datum")]


@pytest.mark.parametrize("model", sweep(ONE_ADJUSTMENT + UNTRANSFORMED, ["similarity", "none"]))
@pytest.mark.parametrize("block", [False, True], ids=["scatter", "block"])
@pytest.mark.parametrize(("method", "kind"), [*CASES, ("snooping", "no sigmas")])
def test_same_verdicts_order_and_figures_as_the_plain_loop(model, block, method, kind, refits):
    rng = np.random.default_rng(1)
    sigma = rng.uniform(0.0005, 0.0015, (400, DIMENSIONS[model])) if kind == "per axis" else 0.001
    given = {} if kind == "no sigmas" else {"source_sigma": sigma, "target_sigma": sigma}
    if kind == "weights, datum":
        given |= {"weights": rng.uniform(0.5, 2, 400), "datum": rng.random(400) < 0.9}
    source, target, _ = survey(model, rng, 400, 16 if kind == "no sigmas" else 40, block=block, sigma=sigma)
    removed = compare(source, target, model, method, **given)
    assert len(refits) < removed * 0.7, "the shortcut was not taken, so it was not tested"


@pytest.mark.parametrize("model", sweep(["similarity", "two_scales_target", "rigid_3d", "height"]))
@pytest.mark.parametrize("method", ["two_sigma", "snooping"])
def test_a_large_network_takes_few_full_fits(model, method, refits):
    source, target, _ = survey(model, np.random.default_rng(2), 2500, 250)
    assert compare(source, target, model, method, source_sigma=0.002, target_sigma=0.001) >= 250
    assert len(refits) <= 10


@pytest.mark.parametrize("model", sweep(MODELS, ["similarity", "none"]))
@pytest.mark.parametrize("method", ["two_sigma", "snooping"])
def test_blunders_of_kilometres_and_remote_points_change_nothing(model, method):
    rng = np.random.default_rng(3)
    source, target, _ = survey(model, rng, 300, 30)
    source[:3] += rng.uniform(-4000, 4000, (3, source.shape[1]))
    target[3:8] += rng.uniform(-20, 20, (5, source.shape[1]))
    assert compare(source, target, model, method, source_sigma=0.002, target_sigma=0.001) >= 35


@pytest.mark.parametrize("model", sweep(MODELS, ["similarity", "none"]))
@pytest.mark.parametrize("method", ["two_sigma", "snooping"])
def test_small_networks_follow_the_plain_loop(model, method):
    source, target, _ = survey(model, np.random.default_rng(4), 14, 3)
    assert compare(source, target, model, method, **MILLIMETRE) >= 3


@pytest.mark.parametrize("model", ["height", "shift"])
@pytest.mark.parametrize(("method", "given"), [("two_sigma", MILLIMETRE), ("snooping", MILLIMETRE), ("snooping", {})])
@pytest.mark.parametrize("alike", [False, True], ids=["small ties", "one large tie"])
def test_rounded_changes_that_tie_need_few_full_fits(model, method, given, alike, refits):
    source, target, moved = survey(model, np.random.default_rng(6), 2000, 100, block=True)
    changes = (source - source[0] - (target - target[0])).round(3)
    if alike:
        changes[moved] = 0.09
    removals, verdicts = reference(changes, 0 * changes, model, method, **given)
    analysis = find_stable(changes, 0 * changes, model, method, **given)
    assert (
        changes[[removal.row for removal in analysis.removals]].tolist() == changes[removals[:, 0].astype(int)].tolist()
    )
    np.testing.assert_allclose(np.array(analysis.removals)[:, 1:], removals[:, 1:], rtol=1e-8)
    assert analysis.unstable.tolist() == verdicts.tolist()
    assert len(refits) < len(removals) / 10


@pytest.mark.parametrize("model", sweep(["similarity", "rigid", "affine", "similarity_3d"]))
@pytest.mark.parametrize("method", ["two_sigma", "snooping"])
def test_a_tenth_of_the_ids_mixed_up(model, method):
    rng = np.random.default_rng(7)
    source, target, _ = survey(model, rng, 700, 0)
    source[:70] = np.roll(source[:70], 1, axis=0)
    assert compare(source, target, model, method, source_sigma=0.003, target_sigma=0.001) == 70


@pytest.mark.parametrize("method", ["two_sigma", "snooping"])
def test_same_order_as_a_loop_on_numpys_least_squares(method):
    rng = np.random.default_rng(5)
    source, target, _ = survey("similarity", rng, 600, 60)
    later, reference = ((points - points[0]) @ [1, 1j] for points in (source, target))
    design = np.column_stack([later, np.ones(600)])

    def figures(members):
        lengths = np.abs(design @ np.linalg.lstsq(design[members], reference[members], rcond=None)[0] - reference)
        if method == "two_sigma":
            return lengths, np.full(600, 2 * np.sqrt(2) * 0.002)
        leverages = (design * np.linalg.solve(design[members].conj().T @ design[members], design.conj().T).T).sum(1)
        return lengths**2 / 0.002**2 / (1 + np.where(members, -1, 1) * leverages.real), np.full(600, -2 * np.log(0.001))

    removals, verdicts = plain_loop(figures, np.ones(600, bool))
    given = {"source_sigma" if method == "two_sigma" else "target_sigma": 0.002}
    analysis = find_stable(source, target, "similarity", method, **given)
    np.testing.assert_allclose(analysis.removals, removals, rtol=1e-6)
    assert analysis.unstable.tolist() == verdicts.tolist()
