"""The changes of height as signed bars, one for each point. They need no position, so a levelling has them."""

from __future__ import annotations

import numpy as np

from ...core.text import tr
from ..columns import Columns
from ..importance import alarm_levels
from ..movements import movements_of
from ..palette import GREY, INK
from ..scale import height_classes
from . import marks
from .graph import LEFT, RIGHT, WIDTH, Graph, limits_of
from .markup import Markup, join, tag
from .sections import chosen_rows, left_out

_BOTTOM = 230
_MOST_BARS, _LONGEST_NAME = 50, 14


def settlement_chart(columns: Columns, unit: float | None, title: str) -> Markup:
    """Draw the `dz` of a table with one row a point, if it has any."""
    known = np.flatnonzero(np.isfinite(columns["dz"]))
    if not known.size:
        return Markup()
    columns = {name: values[known] for name, values in columns.items()}
    rows, to_mm = np.sort(chosen_rows(columns, np.abs(columns["dz"]), _MOST_BARS)), 1000 * (unit or 1.0)
    values, sigmas = columns["dz"][rows] * to_mm, np.nan_to_num(columns["sdz"][rows]) * to_mm
    limits, places = limits_of(columns, "dz", to_mm)[:, rows], np.arange(len(rows))
    graph = Graph.around((-0.5, len(rows) - 0.5), np.append(values + sigmas, values - sigmas), limits, _BOTTOM)
    classes = height_classes(movements_of(columns, np.empty((0, 2)), unit))
    names = [str(name)[:_LONGEST_NAME] for name in columns["point_id"][rows]]
    pitch, longest = (RIGHT - LEFT - 24) / len(rows), 7 * max(map(len, names))
    upright, (zero,), levels = longest > pitch, graph.y(np.zeros(1)), alarm_levels(columns)

    parts = list(graph.frame(title))
    spots = zip(rows.tolist(), names, graph.x(places), *(graph.y(values + side * sigmas) for side in (0, 1, -1)))
    for row, name, x, y, top, foot in spots:
        colour = next(each.colour for each in classes if each.holds(columns["dz"][row]))
        width, status = min(0.7 * pitch, 36.0), columns["status"][row]
        box = {"x": x - width / 2, "y": min(y, zero), "width": width, "height": abs(y - zero)}
        turn = f"translate({x + 4:.1f} {_BOTTOM + 6}) rotate(-90)" if upright else f"translate({x:.1f} {_BOTTOM + 15})"
        style = {"text_anchor": "end" if upright else "middle", "font_weight": "bold" * (status == "unstable")}
        parts += [
            tag("rect", **box, fill=colour, stroke=GREY, stroke_width=0.5),
            tag("path", d=f"M{x:.1f} {top:.1f}V{foot:.1f}", stroke=INK),
            marks.limit_ring(x, y, levels[row]),
            marks.marker(x, y, status) if status != "stable" else Markup(),
            tag("text", name, transform=turn, **style),
        ]
    parts += graph.limit_lines(places, limits)
    drawing = tag("svg", *parts, viewBox=f"0 0 {WIDTH} {_BOTTOM + (longest + 12 if upright else 22)}", role="img")
    caption = tr("The whiskers are one sigma. A diamond marks a significant value, and a ring a limit that is reached.")
    return join(tag("figure", drawing, tag("figcaption", caption)), left_out(len(rows), len(known)))
