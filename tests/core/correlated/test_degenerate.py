"""Few points, matrices of any rank and gross blunders give a consistent result or a HelmertError, and nothing else."""

import numpy as np
import pytest
from planted import DIMENSIONS, MODELS, exact_pair

from helmert_plugin.core import HelmertError, find_stable


def odd_matrix(rng, count, dimension):
    size = count * dimension
    root = rng.normal(size=(size, rng.choice([1, max(size - 3, 1), size, 2 * size]))) * 0.001 / size**0.5
    return root * np.repeat(rng.choice([0, 1, 1, 1, 1, 100], count), dimension)[:, None]


def check(seed):
    rng = np.random.default_rng(seed)
    model, count = MODELS[seed % len(MODELS)], int(rng.integers(1, 10))
    source, target, _ = exact_pair(model, rng, count)
    given = {}
    for name, points in (("source", source), ("target", target)):
        if not given or rng.random() < 0.6:
            root = odd_matrix(rng, count, DIMENSIONS[model])
            points += (root @ rng.normal(size=root.shape[1])).reshape(points.shape) * rng.choice([0, 1, 1])
            given[f"{name}_covariance"] = root @ root.T
    source[0] += rng.choice([0, 0.05, 100, 1e7])
    given["datum"], given["variance"] = rng.random(count) < 0.9, rng.choice(["stated", "estimated"])
    try:
        analysis = find_stable(
            source, target, model, rng.choice(["consensus", "snooping", "two_sigma", "none"]), **given
        )
    except HelmertError:
        return False
    assert np.isfinite(analysis.displacements).all()
    assert not (analysis.stable & analysis.unstable).any()
    assert not (analysis.mdd <= 0).any()
    assert analysis.ellipses().shape == (count, 3)
    assert not (analysis.p_value[analysis.stable] < 0.001).any()
    assert all(np.isfinite(each.value) for each in analysis.fit.parameters.values())
    assert all(test is None or 0 <= test.p_value <= 1 for test in (analysis.congruence, analysis.stable_congruence))
    assert all(analysis.warnings)
    return True


@pytest.mark.filterwarnings("error")
@pytest.mark.slow
def test_degenerate_networks():
    assert sum(check(seed) for seed in range(150)) > 90
