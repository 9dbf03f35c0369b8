"""What a model absorbs and what a method misses, against simulated surveys."""

import numpy as np
import pytest

from helmert_plugin.core.analysis import find_stable
from helmert_plugin.core.diagnostics.unseen import common_motion, smallest_found

POINTS = np.array([[0, 0], [200, 10], [220, 180], [-10, 200], [90, 110], [150, -60.0]]) + [5e5, 5.6e6]
SIGMAS = {"source_sigma": 0.001, "target_sigma": 0.001}


def surveys(count):
    rng = np.random.default_rng(151)
    return (POINTS + rng.normal(0, 0.001, (2, *POINTS.shape)) for _ in range(count))


@pytest.mark.parametrize("sigmas", [SIGMAS, {}])
def test_a_network_at_rest_is_called_moved_as_often_as_alpha_says(sigmas):
    motions = [common_motion(find_stable(*pair, method="none", alpha=0.2, **sigmas)) for pair in surveys(400)]
    found = [[each.shift is not None, "scale" in each.parameters, "rotation" in each.parameters] for each in motions]
    assert np.mean(found, axis=0) == pytest.approx([0.2] * 3, abs=0.06)


@pytest.mark.parametrize("model", ["similarity", "rigid", "shift", "affine"])
@pytest.mark.parametrize("sigmas", [SIGMAS, {}])
def test_exact_data_has_its_shift_and_nothing_else(model, sigmas):
    motion = common_motion(find_stable(POINTS + [0.3, -0.4], POINTS, model, **sigmas))
    assert motion.shift == pytest.approx([0.3, -0.4])
    assert motion.parameters == {}
    assert not common_motion(find_stable(POINTS, POINTS, model, **sigmas))


@pytest.mark.parametrize("row", [0, 4])
def test_the_two_sigma_rule_finds_the_size_that_is_stated_for_it(row):
    def analysed(later, reference):
        return find_stable(later, reference, "rigid", "two_sigma", source_sigma=0.001)

    pairs = list(surveys(200))
    size = np.median([smallest_found(analysed(*pair))[row] for pair in pairs[:40]])
    move = np.outer(np.arange(6) == row, [0.6, 0.8]) * size
    whole, half = (np.mean([analysed(a + share * move, b).unstable[row] for a, b in pairs]) for share in (1, 0.5))
    assert half < 0.7 < 0.77 < whole < 0.95
