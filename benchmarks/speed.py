"""The speed of the Python API, as ratios to a peer or to itself in the same run."""

from __future__ import annotations

import itertools
import time
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any, Callable

import numpy as np
from skimage.transform import SimilarityTransform

from helmert_plugin.core import find_stable, fit
from helmert_plugin.core.errors import CancelledError
from helmert_plugin.core.models import MODELS
from helmert_plugin.core.settings import METHODS

from . import peers
from .scenarios import SIGMA, Epochs, Scenario, tenth_moved
from .tables import duration, print_table

_SIGMAS = {"source_sigma": SIGMA, "target_sigma": SIGMA}
_SEARCHED_FOR = 6  # Seconds, after which a search of a million points is cancelled.


def _best_times(rounds: int, *tasks: Callable[[], object]) -> list[float]:
    """Run the tasks in turn, so that all meet the same load, and keep each one's shortest time."""
    best = [np.inf] * len(tasks)
    for _, (index, task) in itertools.product(range(rounds), enumerate(tasks)):
        start = time.perf_counter()
        task()
        best[index] = min(best[index], time.perf_counter() - start)
    return best


def _stable(epochs: Epochs, model: str = "similarity", method: str = "consensus", **options: Any) -> np.ndarray:
    return find_stable(epochs.later, epochs.reference, model, method, **options).stable


def _against(task: str, ours: float, peer: str, theirs: float) -> list[str]:
    return [task, duration(ours), f"{peer} {duration(theirs)}", f"{theirs / ours:.2f}"]


def _peer_rows() -> Iterator[list[str]]:
    epochs = Scenario("", 10**6, 0).draw(np.random.default_rng(0))
    pair = (epochs.later, epochs.reference)
    plain, weighted, theirs = _best_times(
        9,
        lambda: fit(*pair).sigma0,
        lambda: fit(*pair, **_SIGMAS).sigma0,
        lambda: SimilarityTransform().estimate(*pair),
    )
    yield _against("Fit, 10⁶ points", plain, "scikit-image", theirs)
    yield _against("Fit, 10⁶ points, with sigmas", weighted, "scikit-image", theirs)
    epochs = tenth_moved(10**5)
    ours, scikit_image, opencv = _best_times(
        15, lambda: _stable(epochs, **_SIGMAS), lambda: peers.scikit_image(epochs), lambda: peers.opencv(epochs)
    )
    yield _against("Consensus, 10⁵ points", ours, "scikit-image", scikit_image)
    yield _against("Consensus, 10⁵ points", ours, "OpenCV", opencv)


def _growth_rows() -> Iterator[list[str]]:
    networks = [tenth_moved(10**power) for power in (3, 4, 5)]
    for method, name in (("two_sigma", "Two-sigma"), ("snooping", "Snooping")):
        times = _best_times(3, *(partial(_stable, epochs, method=method, **_SIGMAS) for epochs in networks))
        growth = max(times[1] / times[0], times[2] / times[1])
        yield [name, *map(duration, times), f"{growth:.1f}"]


def _small_networks() -> list[str]:
    """Time every model and method, with each kind of accuracy, from no point to all points moved."""
    rng, times = np.random.default_rng(0), {}
    for model, moved in itertools.product(MODELS, (0, 3, 18, 30)):
        epochs = Scenario("", 30, moved, box=(500,) * model.dimension).draw(rng)
        accuracies = {"one sigma": SIGMA, "sigmas per axis": rng.uniform(1, 2, epochs.later.shape) * SIGMA}
        for method, (kind, sigma) in itertools.product(METHODS, [*accuracies.items(), ("no sigmas", None)]):
            if sigma is not None or method != "two_sigma":
                task = partial(_stable, epochs, model.name, method, source_sigma=sigma, target_sigma=sigma)
                times[f"{model.name}, {method}, {kind}, {moved} moved"] = _best_times(2, task)[0]
    name, slowest = max(times.items(), key=lambda item: item[1])
    task = f"30 points, the slowest of {len(times)} cases: {name}"
    return [task, duration(slowest)]


def _longest_silence(epochs: Epochs, model: str, method: str, sigma: np.ndarray | float) -> float:
    moments = [time.perf_counter()]

    def progress(_: float) -> None:
        moments.append(time.perf_counter())
        if moments[-1] > moments[0] + _SEARCHED_FOR:
            raise CancelledError

    with suppress(CancelledError):
        _stable(epochs, model, method, source_sigma=sigma, target_sigma=sigma, progress=progress)
    return float(np.diff([*moments, time.perf_counter()]).max())


def _response_rows() -> Iterator[list[str]]:
    yield _small_networks()
    plane = Scenario("", 10**6, 10**5)
    for name, scenario, sigma in (
        ("2D, one sigma", plane, SIGMA),
        ("3D, sigmas per axis", replace(plane, box=(500, 500, 100)), np.full((plane.count, 3), SIGMA) * [1, 1, 2]),
    ):
        epochs = scenario.draw(np.random.default_rng(0))
        gap = max(_longest_silence(epochs, "similarity", method, sigma) for method in METHODS)
        yield [f"10⁶ points, {name}: longest wait for `progress`", duration(gap)]


def report() -> None:
    """Print the tables of speed."""
    print_table("Speed beside peers", ["Task", "Helmert", "Peer", "Times as fast"], _peer_rows())
    print_table(
        "Growth with the points, a tenth of them moved",
        ["Method", "10³ points", "10⁴ points", "10⁵ points", "Largest factor"],
        _growth_rows(),
    )
    print_table("Response", ["Task", "Time"], _response_rows())
