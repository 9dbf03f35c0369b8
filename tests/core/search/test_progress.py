"""The progress callback: it rises, never falls, and can stop every search."""

import numpy as np
import pytest
from planted import survey

from helmert_plugin.core import find_stable
from helmert_plugin.core.errors import CancelledError

LARGE = [("similarity", 3000), ("rigid_3d", 600)]
pytestmark = [
    pytest.mark.parametrize("method", ["consensus", "two_sigma", "snooping", "none"]),
    pytest.mark.parametrize(
        ("model", "count"),
        [("affine", 30), *(pytest.param(*case, marks=pytest.mark.slow) for case in LARGE)],
    ),
]


def search(model, count, method, progress):
    rng = np.random.default_rng(1)
    source, target, _ = survey(model, rng, count, count // 4, block=True)
    sigma = rng.uniform(0.001, 0.002, source.shape)
    find_stable(source, target, model, method, source_sigma=sigma, target_sigma=0.001, progress=progress)


def test_the_share_rises_in_small_steps(model, count, method):
    shares = []
    search(model, count, method, shares.append)
    steps = np.diff([0, *shares])
    assert 0 <= steps.min() <= steps.max() <= 0.3
    assert (0.1 if method == "none" else 0.4) < shares[-1] <= 1


def test_an_exception_stops_the_search_at_any_call(model, count, method):
    shares = []
    search(model, count, method, shares.append)
    for last in {*np.linspace(1, len(shares), 8).astype(int)}:
        calls = []

        def cancel(share, calls=calls, last=last):
            calls.append(share)
            if len(calls) == last:
                raise CancelledError

        with pytest.raises(CancelledError):
            search(model, count, method, cancel)
        assert len(calls) == last
