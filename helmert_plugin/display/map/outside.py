"""Arrows that reach into the view from unstable points outside it.

QGIS fetches only the features in view, and at true length these are not. So the first feature that is in
view draws them all. That reads the whole layer twice for each picture, which only a small layer can afford.
"""

from __future__ import annotations

import re

from .drawing import Drawing
from .expressions import START, transformed, when

MOST_FEATURES = 2000


def entering_arrows(drawing: Drawing, *, series: bool) -> str:
    """Collect those arrows, for one feature; give NULL for the others."""
    seen = transformed(START, "layer", "map", "intersects_bbox({}, @map_extent)")
    current = "true"
    if series:
        begun = 'to_datetime("date") < @map_end_time OR to_datetime("date") <= @map_start_time'
        current = f'(@map_start_time IS NULL OR ({begun}) AND to_datetime("date_end") > @map_start_time)'
    first = _aggregate("min", "$id", f"{current} AND {seen}")
    unseen = f"\"status\" = 'unstable' AND {drawing.horizontal} > 0 AND {current} AND NOT {seen}"
    return when(f"$id = {first}", _aggregate("collect", drawing.arrow, unseen))


def _aggregate(function: str, value: str, condition: str) -> str:
    # QGIS would compute an aggregate that names the map's variables anew for each feature. In text it does not
    # see them, and computes it once for each picture.
    hidden = re.sub(r"@((?:map|layer)_\w+)", r"eval('@\1')", condition)
    return f"aggregate(@layer, '{function}', {value}, {hidden})"
