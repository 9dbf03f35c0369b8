"""What a map's scale and legend are chosen from, taken from a table of displacements or velocities."""

from __future__ import annotations

import math

import numpy as np

from .columns import Columns
from .scale import Movements

_CLASSES = ("status", "datum", "steady", "alarm", "limit_ok")
_PROBES, _MOST_NEIGHBOURS = 50, 5000  # Enough for a median. Beyond 5,000 points the spacing no longer sets a scale.


def movements_of(columns: Columns, plan: np.ndarray, unit: float | None) -> Movements:
    """Summarise a table whose rows lie at the (n, 2) places of `plan`."""
    x, y, z = (columns[("d" if "d" in columns else "v") + axis] for axis in "xyz")
    placed = plan[np.isfinite(plan).all(1)]
    span = float(np.ptp(placed, axis=0).max()) if len(placed) else 0.0
    classes = {name: columns[name] for name in _CLASSES if name in columns}
    unstable = columns["status"] == "unstable"
    return Movements(span, np.hypot(x, y), z, columns["ell_major"], unstable, unit, _spacing(placed), classes)


def _spacing(places: np.ndarray) -> float:
    """Return the median distance to the nearest other place, from a sample. A series repeats each place."""
    spots = np.unique(places[:: math.ceil(len(places) / _MOST_NEIGHBOURS) or 1] @ [1, 1j])
    if len(spots) < 2:
        return math.inf
    distances = np.abs(spots[:: math.ceil(len(spots) / _PROBES), None] - spots)
    return float(np.median(np.partition(distances, 1)[:, 1]))
