"""Rival groups, of which one leaves the other points a common move."""

import numpy as np
import pytest
from scipy.stats import chi2

from helmert_plugin.core import find_stable
from helmert_plugin.core.search.common_moves import block_saving

MILLIMETRE = {"source_sigma": 0.001, "target_sigma": 0.001}
CRITICAL = chi2.isf(0.001, 2)


def test_a_block_at_the_end_of_a_corridor_is_not_joined_to_the_far_end():
    """A scale of 10 ppm fits the 14 points at the two ends, and so one point more than stood still."""
    chainage = np.concatenate([np.linspace(0, 100, 7), np.linspace(600, 1350, 6), np.linspace(1900, 2000, 7)])
    reference = np.column_stack([chainage, np.arange(20) % 2 * 20])
    later = reference + np.outer(chainage > 1800, [0.019, 0]) + np.random.default_rng(1).normal(0, 0.0005, (20, 2))
    ends = (chainage < 200) | (chainage > 1800)
    assert find_stable(later, reference, method="none", datum=ends, **MILLIMETRE).stable.tolist() == ends.tolist()

    analysis = find_stable(later, reference, **MILLIMETRE)

    assert np.flatnonzero(analysis.unstable).tolist() == list(range(13, 20))
    assert "Ambiguous result: another group of points (0, 1, 2, 3, 4, 5, 6, 13," in " ".join(analysis.warnings)


@pytest.mark.parametrize(
    ("moves", "saved"),
    [
        ({0: 0.02, 1: 0.02}, 0),
        ({0: 0.02, 1: 0.02, 2: 0.02}, 2 * 0.6 * CRITICAL),
        ({0: 0.019, 1: 0.02, 2: 0.021, 3: 0.04}, 2 * 0.6 * CRITICAL - 1),
        ({0: 0.02, 1: 0.03, 2: 0.04}, 0),
        ({0: 0.02, 10: 0.02, 19: 0.02}, 0),
        ({0: 0.02, 1: 0.02, 2: 0.02, 17: -0.02, 18: -0.02, 19: -0.02}, 4 * 0.6 * CRITICAL),
    ],
    ids=["a pair", "a block", "a rough block and a stray", "unlike moves", "no neighbours", "two blocks"],
)
def test_what_a_block_saves(moves, saved):
    reference = np.column_stack([np.arange(20.0) * 10, np.zeros(20)])
    later = reference.copy()
    later[list(moves), 1] += list(moves.values())
    solution = find_stable(later, reference, "shift", **MILLIMETRE).fit._solution
    assert block_saving(solution, CRITICAL) == pytest.approx(saved)
