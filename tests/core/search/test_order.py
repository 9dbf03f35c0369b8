"""No search depends on the run or on the order of the points."""

import numpy as np
import pytest
from planted import MODELS, exact_pair, survey, sweep

from helmert_plugin.core import find_stable

METHODS = ["consensus", "two_sigma", "snooping"]


def outcome(order, source, target, model, method, sigma):
    """What a user sees, by ID."""
    ids = [f"P{row}" for row in order]
    sigma = sigma if np.ndim(sigma) == 0 else sigma[order]
    analysis = find_stable(source[order], target[order], model, method, source_sigma=sigma, target_sigma=sigma, ids=ids)
    return {
        "stable": sorted(order[analysis.stable]),
        "unstable": sorted(order[analysis.unstable]),
        "removed": [order[removal.row] for removal in analysis.removals if method != "consensus"],
        "ambiguous": any(text.startswith("Ambiguous") for text in analysis.warnings),
    }


def assert_one_outcome(source, target, *how):
    first = outcome(np.arange(len(source)), source, target, *how)
    assert first["unstable"]
    for order in (np.arange(len(source))[::-1], np.random.default_rng(0).permutation(len(source))):
        assert outcome(order, source, target, *how) == first


@pytest.mark.parametrize("model", sweep(MODELS))
@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("count", [15, 700])
def test_a_doubtful_network(model, method, count):
    rng = np.random.default_rng(1)
    source, target, _ = survey(model, rng, count, 1)
    source[: min(count // 2, 60)] += 0.005
    assert_one_outcome(source, target, model, method, rng.uniform(0.0007, 0.0015, source.shape))


@pytest.mark.parametrize("model", sweep(MODELS))
@pytest.mark.parametrize(("count", "groups"), [(12, 2), (300, 2), (1200, 2), (1200, 3)])
@pytest.mark.parametrize("sigma", [0.001, None])
def test_groups_that_tie_exactly(model, count, groups, sigma):
    source, target, _ = exact_pair(model, np.random.default_rng(2), count, offset=np.zeros(3))
    source += np.arange(count)[:, None] % groups * 0.3
    assert_one_outcome(source, target, model, "consensus", sigma)


@pytest.mark.parametrize("model", ["similarity", "rigid", "affine", "shift"])
@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("side", [4, 26])
def test_points_that_tie_by_symmetry(model, method, side):
    target = np.mgrid[:side, :side].reshape(2, -1).T * 10.1 + 0.37
    outward = target - target.mean(0)
    corners = np.abs(outward).min(1) > np.abs(outward).max() - 1
    assert_one_outcome(target + 0.05 * np.sign(outward) * corners[:, None], target, model, method, 0.001)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("level", [False, True], ids=["heights", "changes of height"])
def test_heights_that_tie_by_rounding(method, level):
    source, target, _ = survey("height", np.random.default_rng(3), 700, 70)
    source, target = (source - target, 0 * target) if level else (source, target)
    assert_one_outcome(source.round(3), target.round(3), "height", method, 0.001)


def test_numpys_global_generator_is_neither_read_nor_moved():
    source, target, _ = survey("similarity", np.random.default_rng(4), 500, 250, block=True)
    seen = []
    for seed in (1, 2):
        np.random.seed(seed)
        seen.append(find_stable(source, target, source_sigma=0.001, target_sigma=0.001).statistic.tobytes())
        assert np.random.random() == np.random.RandomState(seed).random()
    assert seen[0] == seen[1]
