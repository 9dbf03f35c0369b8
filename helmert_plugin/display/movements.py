"""What a map's scale is chosen from, taken from a table of displacements or velocities."""

from __future__ import annotations

import numpy as np

from .columns import Columns
from .scale import Movements


def movements_of(columns: Columns, plan: np.ndarray, unit: float | None) -> Movements:
    """Summarise a table whose rows lie at the (n, 2) places of `plan`."""
    x, y, z = (columns[("d" if "d" in columns else "v") + axis] for axis in "xyz")
    placed = plan[np.isfinite(plan).all(1)]
    span = float(np.ptp(placed, axis=0).max()) if len(placed) else 0.0
    return Movements(span, np.hypot(x, y), z, columns["ell_major"], columns["status"] == "unstable", unit)
