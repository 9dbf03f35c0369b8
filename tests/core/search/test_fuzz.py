"""Odd networks end in a consistent result or a HelmertError, and never in a warning of numpy's."""

import numpy as np
import pytest
from planted import MODELS, UNTRANSFORMED, survey, sweep

from helmert_plugin.core import HelmertError, find_stable

pytestmark = pytest.mark.filterwarnings("error")


def odd_points(model, rng):
    count = int(rng.choice([2, 3, 4, 5, 6, 8, 12, 25, 230], p=[0.04] + [0.135] * 7 + [0.015]))
    source, target, _ = survey(model, rng, count, rng.integers(min(count, 30) + 1), block=rng.random() < 0.3)
    some = rng.random(count) < rng.choice([0.2, 0.6, 0.9])
    for oddity in rng.integers(14, size=2):
        if oddity == 0:
            target = source.copy()
        elif oddity == 1:
            source[some], target[some] = source[0], target[0]
        elif oddity == 2:
            source[some, -1] = target[some, -1] = 7
        elif oddity == 3:
            source[rng.integers(count)] *= rng.choice([0, 10, 1e4])
        elif oddity == 4:
            target = rng.permutation(target)
        elif oddity == 5:
            source = source[:, ::-1].copy()
        elif oddity == 6:
            source, target = rng.integers(3, size=(2, *source.shape)) * 1.0
        elif oddity == 7:
            target[some] = 0
        elif oddity == 8:
            source = source * rng.choice([1e-5, 1e3])
    return source, target


def odd_options(rng, count, dimension):
    def sigma():
        shape = [None, None, (), (), (count,), (count, dimension), (count, dimension, dimension)][rng.integers(7)]
        if shape is None:
            return None
        values = 10 ** rng.normal(rng.choice([-3, -3, -6, 1]), rng.choice([0.2, 1.5]), shape)
        values = values * (rng.random(shape) > rng.choice([0, 0, 0.1]))
        return values @ values.swapaxes(1, 2) if len(shape) == 3 else values

    options = {"source_sigma": sigma(), "target_sigma": sigma(), "alpha": rng.choice([0.001, 0.001, 1e-9, 0.05, 0.5])}
    if rng.random() < 0.3:
        options["weights"] = 10 ** rng.normal(0, 2, count) * (rng.random(count) < 0.9)
    if rng.random() < 0.3:
        options["datum"] = rng.random(count) < 0.7
    return options


def answers(model, method, seed):
    """Check one odd network. Return False if it was refused."""
    rng = np.random.default_rng([MODELS.index(model), seed])
    source, target = odd_points(model, rng)
    try:
        analysis = find_stable(source, target, model, method, **odd_options(rng, *source.shape))
    except HelmertError:
        return False
    assert np.isfinite(analysis.displacements).all()
    assert not (analysis.fit.in_fit & ~analysis.datum).any()
    assert (analysis.statistic >= 0)[analysis.stable].all()
    assert (analysis.statistic <= analysis.critical)[analysis.stable].all()
    assert not (analysis.mdd < 0).any()
    assert not (analysis.ellipses() < 0).any()
    assert all(np.isfinite(parameter.value) for parameter in analysis.fit.parameters.values())
    assert all("{" not in text for text in analysis.warnings)
    harmless = model in UNTRANSFORMED and method == "none"  # An unstable point distorts nothing there.
    assert harmless or analysis.warnings or (analysis.stable == analysis.fit.in_fit)[analysis.datum].all()
    return True


@pytest.mark.parametrize("model", sweep(MODELS, ["shift", "none"]))
@pytest.mark.parametrize("method", ["consensus", "two_sigma", "snooping", "none"])
def test_odd_networks(model, method):
    assert sum(answers(model, method, seed) for seed in range(30)) >= 6


def test_a_free_scale_of_zero_does_not_break_the_warnings():
    assert answers("rigid", "snooping", 144)
