"""What a map's scale and legend are chosen from, taken from a table of displacements or velocities."""

from __future__ import annotations

import math

import numpy as np

from .columns import Columns
from .scale import FEW_POINTS, Movements

_CLASSES = ("status", "datum", "steady", "alarm", "limit_ok")
_PROBES = 50  # Enough for a median.
_MOST_ROWS = 50_000  # So many rows show whether a network is dense, even with a thousand epochs a point.


def movements_of(columns: Columns, plan: np.ndarray, unit: float | None) -> Movements:
    """Summarise a table whose rows lie at the (n, 2) places of `plan`."""
    x, y, z = (columns[("d" if "d" in columns else "v") + axis] for axis in "xyz")
    placed = plan[np.isfinite(plan).all(1)]
    span = float(np.ptp(placed, axis=0).max()) if len(placed) else 0.0
    classes = {name: columns[name] for name in _CLASSES if name in columns}
    unstable = columns["status"] == "unstable"
    spots = np.unique(placed[:_MOST_ROWS] @ [1, 1j])  # A series repeats each place.
    spacing, is_dense = _spacing(spots), len(spots) > FEW_POINTS
    return Movements(span, np.hypot(x, y), z, columns["ell_major"], unstable, unit, spacing, is_dense, classes)


def _spacing(spots: np.ndarray) -> float:
    """Return the median distance to the nearest neighbour, from a sample of complex places."""
    if len(spots) < 2:
        return math.inf
    distances = np.abs(spots[:: math.ceil(len(spots) / _PROBES), None] - spots)
    return float(np.median(np.partition(distances, 1)[:, 1]))
