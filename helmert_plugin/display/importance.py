"""Which points come first where a table or a map has no room for all."""

from __future__ import annotations

import numpy as np

from .columns import Columns

_LEVELS = 14  # Halvings of the network's size. On a line of 10 km, the smallest square has 0.6 m.


def alarm_levels(columns: Columns) -> np.ndarray:
    """Return 2 for an alarm, 1 for a warning, and 0 for the other rows and for a table with no limits."""
    if "alarm" not in columns:
        return np.zeros(len(columns["status"]), int)
    return 2 * (columns["alarm"] == 2) + (columns["alarm"] == 1)


def by_importance(columns: Columns, sizes: np.ndarray) -> np.ndarray:
    """Order the rows: alarms, then warnings, then unstable points, and each kind by falling size."""
    return np.lexsort((-np.nan_to_num(sizes), columns["status"] != "unstable", -alarm_levels(columns)))


def map_room(columns: Columns, plan: np.ndarray) -> np.ndarray:
    """Return for each row the side of the largest square of a quadtree in which its point is the most important.

    A map that draws the points with at least some room draws one in every occupied square of that size, and a point
    that has appeared stays as the map is zoomed in. Rows at one place, as a series has them, share their room.
    It is in the unit of the (n, 2) places of `plan`, and NaN for a row with no place or where all have the same.
    """
    room = np.full(len(plan), np.nan)
    rows = by_importance(columns, columns["d" if "d" in columns else "v"])
    rows = rows[np.isfinite(plan[rows]).all(1)]
    if not len(rows) or not (span := float(np.ptp(plan[rows], axis=0).max())):
        return room
    x, y = ((plan[rows] - plan[rows].min(0)) / span * (2**_LEVELS - 1)).astype(np.int64).T
    _, firsts, place_of = np.unique(x << _LEVELS | y, return_index=True, return_inverse=True)
    levels, winners = np.zeros(len(rows)), np.sort(firsts)
    for level in range(1, _LEVELS + 1):
        squares = (x[winners] >> level) << _LEVELS | y[winners] >> level
        winners = winners[np.sort(np.unique(squares, return_index=True)[1])]
        levels[winners] = level
    room[rows] = span * 2 ** (levels[firsts][place_of] - _LEVELS)
    return room
