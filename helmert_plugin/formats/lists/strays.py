"""Points that read well but lie so far from the others that their line may be damaged."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ...core.text import tr
from ..reader_log import ReaderLog
from .numbers import decimal_mark
from .rows import Row, cite, misfit

# In multiples of the points' median distance from their centre.
_FAR = 10
_VERY_FAR = 200
_NO_HEIGHT_CODES = (-999, -9999, -99999)


def check_strays(rows: list[Row], points: np.ndarray, axes: list[int], log: ReaderLog) -> None:
    """Refuse an odd row whose north stands in another column, and warn of others that may be cut short or titles.

    `axes` are the columns of east and north, if any. A far point in a row like all the others is taken as it is.
    """
    strays = set(np.flatnonzero(np.isin(points[:, len(axes) :], _NO_HEIGHT_CODES)).tolist())
    if axes and len(rows) > 2:
        usual_length = Counter(len(row.cells) for row in rows).most_common(1)[0][0]
        sample = rows[:1000]
        usual_decimals = 2 * sum(_has_decimals(row, axes) for row in sample) > len(sample)
        with np.errstate(all="ignore"):
            centre = np.nanmedian(points, axis=0)
            offsets = np.abs(points - centre)
            distances = offsets[:, :2].max(axis=1)
            spread = np.median(distances[distances > 0]) if distances.any() else np.inf
            is_far = offsets / _FAR > spread
            may_be_north = np.abs(points - centre[1]) / _FAR <= spread
            # A height beside a north of its own size is no sign, unless it is the list's only height.
            may_be_north &= is_far | (np.isfinite(points).sum(axis=0) == 1)
            is_very_far = distances / _VERY_FAR > spread
        for index in np.flatnonzero(is_far[:, :2].any(axis=1)).tolist():
            row = rows[index]
            is_odd = len(row.cells) != usual_length or (usual_decimals and not _has_decimals(row, axes))
            if is_odd and is_far[index, 1] and may_be_north[index].any():
                raise misfit(row)
            if is_odd or (index in (0, len(rows) - 1) and is_very_far[index]):
                strays.add(index)
    if strays:
        message = tr("These lines give points far from all others. Check their values: {lines}.")
        log.warn(message.format(lines=cite([rows[index] for index in sorted(strays)])))


def _has_decimals(row: Row, axes: list[int]) -> bool:
    return all(decimal_mark(row.cell(column)) for column in axes)
