"""Adjusted networks and misstated sigmas: how often the right points are named, and how long a search takes."""

from __future__ import annotations

import time
import zlib
from collections.abc import Iterator
from typing import Callable

import numpy as np

from helmert_plugin.core import Analysis, find_stable

from .adjusted import NETWORKS, Adjusted, free
from .tables import duration, print_table

_RATIOS = (0.5, 1, 1.5, 2, 3)
_SIGMA = 0.001


def _share(outcomes: list[bool]) -> str:
    return f"{100 * np.mean(outcomes):.1f}"


def _analysis(network: Adjusted, method: str = "consensus", **more: object) -> Analysis:
    matrices = {"source_covariance": network.covariance, "target_covariance": network.covariance}
    return find_stable(network.later, network.reference, network.model, method, **matrices, **more)


def _detection(networks: int) -> Iterator[list[str]]:
    for name, draw in NETWORKS.items():
        rng, outcomes = np.random.default_rng(zlib.crc32(name.encode())), []
        for _ in range(networks):
            network = draw(rng)
            sigmas = np.sqrt(np.abs(np.diag(network.covariance))).reshape(network.later.shape)
            alone = find_stable(*network[:2], network.model, source_sigma=sigmas, target_sigma=sigmas)
            consensus, estimated = _analysis(network), _analysis(network, variance="estimated")
            oracle = _analysis(network, "none", datum=~network.moved)
            analyses = (alone, _analysis(network, "snooping"), estimated, consensus, oracle)
            right, warned = [np.array_equal(each.unstable, network.moved) for each in analyses], any(consensus.warnings)
            outcomes.append([*right, not (right[3] or warned), right[3] and warned])
        yield [name, *map(_share, zip(*outcomes))]


def _misstated(networks: int) -> Iterator[list[str]]:
    for ratio in _RATIOS:
        rng, outcomes = np.random.default_rng(12), []
        for _ in range(networks):
            points, angles = rng.uniform(0, 500, (20, 2)), rng.uniform(0, 2 * np.pi, 4)
            later, reference = points + rng.normal(0, _SIGMA, (2, 20, 2))
            later[:4] += np.column_stack([np.cos(angles), np.sin(angles)]) * rng.uniform(10, 30, (4, 1)) * _SIGMA
            sigmas = {"source_sigma": _SIGMA / ratio, "target_sigma": _SIGMA / ratio}
            stated, estimated = (find_stable(later, reference, **sigmas, variance=v) for v in ("stated", "estimated"))
            right, also = (np.array_equal(each.unstable, np.arange(20) < 4) for each in (stated, estimated))
            contradicted = any("“estimated”" in text for text in stated.warnings)
            outcomes.append([right, not (right or stated.warnings), right and contradicted, also])
        yield [f"{ratio:g}", *map(_share, zip(*outcomes))]


def _seconds(work: Callable[[], object]) -> float:
    times = []
    for _ in range(2):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return min(times)


def _speed() -> Iterator[list[str]]:
    network = free(np.random.default_rng(1), 1000, 50)
    printed = network._replace(covariance=np.char.mod("%.7e", network.covariance).astype(float))
    eigh = _seconds(lambda: np.linalg.eigh(network.covariance))
    for name, work in {
        "Consensus": lambda: _analysis(network),
        "Consensus, matrices printed with 8 digits": lambda: _analysis(printed),
        "Consensus, estimated variance": lambda: _analysis(network, variance="estimated"),
        "Snooping": lambda: _analysis(network, "snooping"),
    }.items():
        seconds = _seconds(work)
        yield [name, duration(seconds), duration(eigh), f"{seconds / eigh:.1f}"]


def report(networks: int = 200) -> None:
    """Print the three tables."""
    methods = ("Sigmas alone", "Snooping", "Consensus, estimated variance", "Consensus", "Oracle")
    print_table(
        f"Adjusted networks judged exactly right, in % of {networks}",
        ("Network", *methods, "Consensus wrong with no warning", "Consensus right with a warning"),
        _detection(networks),
    )
    print_table(
        f"Misstated sigmas, 4 of 20 points moved, in % of {networks}",
        ("True sigma ÷ stated", "Right as stated", "Wrong with no warning", "Needless cross-check", "Right, estimated"),
        _misstated(networks),
    )
    print_table(
        "A search of 1,000 plane points with two full matrices, 50 moved",
        ("Search", "Time", "numpy.linalg.eigh", "Ratio"),
        _speed(),
    )


if __name__ == "__main__":
    report()
