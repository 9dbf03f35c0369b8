"""An order of the points that does not depend on where they stand in the input."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

_GOLDEN = np.uint64(0x9E3779B97F4A7C15)  # 2⁶⁴ over the golden ratio: the multiplier of Fibonacci hashing.


def fingerprints(source: ArrayLike, target: ArrayLike) -> np.ndarray:
    """Return a well-mixed number per point, to sample and break ties by whatever the order of the points."""
    columns = [*np.asarray(source, float).T, *np.asarray(target, float).T]
    mixed, shifted = np.zeros((2, len(columns[0])), np.uint64)
    for column in columns:
        mixed += column.view(np.uint64)
        mixed ^= np.right_shift(mixed, np.uint64(31), out=shifted)
        mixed *= _GOLDEN
    return mixed
