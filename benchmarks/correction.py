"""The time and the memory of Hausbrandt's correction, beside the rule written as one matrix of all distances."""

from __future__ import annotations

import time
import tracemalloc
from collections.abc import Iterator
from typing import Callable

import numpy as np

from helmert_plugin.core import Transform
from helmert_plugin.core.transforms.correction import Correction

from .tables import duration, print_table

_CONTROL_POINTS = 1000
_VERTICES = (10_000, 100_000, 1_000_000)
_MOST_FOR_ONE_MATRIX = 10_000  # It takes 24 kB a vertex.
_SITE = 10_000  # Metres.


def _one_matrix(correction: Correction, points: np.ndarray) -> np.ndarray:
    weights = 1 / ((points[:, None] - correction.places) ** 2).sum(2)
    return -weights @ correction.residuals / weights.sum(1, keepdims=True)


def _measured(work: Callable[..., np.ndarray], *arguments: object) -> tuple[np.ndarray, float, float]:
    """Return the result, the processor's seconds and the most MiB held at once, the result included."""
    tracemalloc.start()
    start = time.process_time()
    result = work(*arguments)
    seconds, peak = time.process_time() - start, tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return result, seconds, peak / 2**20


def _rows() -> Iterator[list[str]]:
    rng = np.random.default_rng(0)
    correction = Correction(rng.uniform(0, _SITE, (_CONTROL_POINTS, 2)), rng.normal(0, 0.03, (_CONTROL_POINTS, 2)))
    transform = Transform([[0.6, -0.8], [0.8, 0.6]], [500_000, 5_800_000])
    samples = [rng.uniform(0, _SITE, (count, 2)) for count in _VERTICES]
    expected, plain_seconds, plain_peak = _measured(_one_matrix, correction, samples[0])

    def row(name: str, count: int, seconds: float, peak: float, miss: float | None) -> list[str]:
        ratio = seconds / count / (plain_seconds / _MOST_FOR_ONE_MATRIX)
        error = "" if miss is None else f"{miss * 1000:.1g}"
        return [name, f"{count:,}", duration(seconds), f"{ratio:.2f}", f"{peak:.0f}", error]

    yield row("One matrix of all distances", len(expected), plain_seconds, plain_peak, None)
    for points in samples:
        shifts, *cost = _measured(correction.at, points)
        yield row("Correction", len(points), *cost, np.abs(shifts - expected).max() if points is samples[0] else None)
        back, *cost = _measured(correction.undo, transform.inverse(), transform.apply(points) + shifts)
        yield row("Its inverse", len(points), *cost, np.abs(back - points).max())


def report() -> None:
    """Print the table."""
    header = ["Work", "Vertices", "Time", "Time a vertex ÷ the matrix's", "Peak memory, MiB", "Largest error, mm"]
    print_table(f"Hausbrandt's correction with {_CONTROL_POINTS:,} control points", header, _rows())


if __name__ == "__main__":
    report()
