"""Displacements over chainage, with a line an epoch."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...core.text import tr
from ..columns import Columns
from ..importance import alarm_levels, by_importance
from ..palette import GREY, INK
from . import marks
from .graph import RIGHT, WIDTH, Graph, limits_of, ticks
from .markup import Markup, join, note, section, tag
from .sections import left_out

_BOTTOM = 190
_STATIONS = 200  # Points closer than this part of the axis cannot be told apart on the page, and make one station.
_MOST_EPOCHS, _MOST_NAMED_EPOCHS, _MOST_MARKERS, _MOST_LABELS = 40, 12, 150, 3
# Viridis, from its green to its dark end. It darkens evenly, so the order of the epochs shows in grey as well.
_RAMP = np.array([(160, 218, 57), (53, 183, 121), (38, 130, 142), (62, 73, 137), (68, 1, 84)])


def profile_section(columns: Columns, unit: float | None, epochs: Sequence[str] | np.ndarray | None = None) -> Markup:
    """Draw the table of DISPLACEMENTS, if it has a chainage. `epochs` holds each row's label, first seen first."""
    if "chainage" not in columns:
        return Markup()
    labels = np.full(len(columns["d"]), "", object) if epochs is None else np.asarray(epochs, object)
    names = list(dict.fromkeys(labels.tolist()))
    shown = [names[index] for index in _evenly(len(names), _MOST_EPOCHS)]
    rows = {name: np.flatnonzero((labels == name) & np.isfinite(columns["chainage"])) for name in shown}
    titles = {
        "across": tr("Displacement across the axis, to the right"),
        "dz": tr("Change of height"),
        "along": tr("Displacement along the axis"),
    }
    figures = [_profile(columns, field, title, rows, unit) for field, title in titles.items()]
    if not any(figures):
        return Markup()
    remark = tr(
        "The marks are the points of the last epoch, with whiskers of one sigma. Where several points share a "
        "chainage, the lines follow the largest and the smallest value."
    )
    return section(tr("Profiles"), *figures, note(remark), left_out(len(shown), len(names)))


def _profile(columns: Columns, field: str, title: str, epochs: dict[str, np.ndarray], unit: float | None) -> Markup:
    to_mm = 1000 * (unit or 1.0)
    chainage, values = columns["chainage"], columns[field] * to_mm
    epochs = {name: known for name, rows in epochs.items() if (known := rows[np.isfinite(values[rows])]).size}
    if not epochs:
        return Markup()
    every, last = np.concatenate(list(epochs.values())), list(epochs.values())[-1]
    sigmas = np.nan_to_num(columns["sdz" if field == "dz" else f"s_{field}"] * to_mm)
    limits = limits_of(columns, field, to_mm)[:, last]
    start, end = float(chainage[every].min()), float(chainage[every].max())
    span = (start, end) if end > start else (start - 1, end + 1)
    reach = np.concatenate([values[every], (values + sigmas)[last], (values - sigmas)[last]])
    graph = Graph.around(span, reach, limits, _BOTTOM)
    parts = [*graph.frame(title), *_chainage_scale(graph, unit), *graph.limit_lines(chainage[last], limits)]
    colours = _colours(len(epochs))
    for rows, colour in zip(epochs.values(), colours):
        width = 1.8 if rows is last else 1.1
        parts += _lines(graph, chainage[rows], values[rows], colour, width)
    parts += _points(graph, {name: column[last] for name, column in columns.items()}, values[last], sigmas[last])
    height = _BOTTOM + 36.0
    if len(epochs) > 1 or "" not in epochs:
        names = list(epochs)
        entries = [
            (tag("path", d="M-9 0h18", stroke=colours[index], stroke_width=2.5), names[index])
            for index in _evenly(len(names), _MOST_NAMED_EPOCHS)
        ]
        key, height = marks.legend(entries, height + 10, WIDTH)
        parts.append(key)
    return tag("figure", tag("svg", *parts, viewBox=f"0 0 {WIDTH} {height:.0f}", role="img"))


def _chainage_scale(graph: Graph, unit: float | None) -> Iterator[Markup]:
    for value, text in ticks(*graph.span, 5):
        (x,) = graph.x(np.array([value]))
        yield tag("path", d=f"M{x:.1f} {_BOTTOM}v4", stroke="#777")
        yield tag("text", text, x=x, y=_BOTTOM + 16, text_anchor="middle")
    name = "m" if unit in (None, 1) else tr("Layer units")
    yield tag("text", f"{tr('Chainage')} [{name}]", x=RIGHT, y=_BOTTOM + 31, text_anchor="end")


def _lines(graph: Graph, chainage: np.ndarray, values: np.ndarray, colour: str, width: float) -> Iterator[Markup]:
    """Yield the line through the stations' largest values, and that through their smallest if it is another."""
    order = np.argsort(chainage, kind="stable")
    chainage, values = chainage[order], values[order]
    step, firsts = (graph.span[1] - graph.span[0]) / _STATIONS, [0]
    while (following := int(np.searchsorted(chainage, chainage[firsts[-1]] + step, "right"))) < len(chainage):
        firsts.append(following)
    xs = graph.x(np.add.reduceat(chainage, firsts) / np.diff([*firsts, len(chainage)]))
    sides = (graph.y(extreme.reduceat(values, firsts)) for extreme in (np.maximum, np.minimum))
    for points in dict.fromkeys(" ".join(f"{x:.1f},{y:.1f}" for x, y in zip(xs, ys)) for ys in sides):
        yield tag("polyline", points=points, fill="none", stroke=colour, stroke_width=width, stroke_linejoin="round")


def _points(graph: Graph, columns: Columns, values: np.ndarray, sigmas: np.ndarray) -> Iterator[Markup]:
    """Mark the points of one epoch or, of too many, the most important. Name the first few."""
    levels, order = alarm_levels(columns), by_importance(columns, np.abs(values))
    xs, ys, tops, feet = graph.x(columns["chainage"]), *(graph.y(values + side * sigmas) for side in (0, 1, -1))
    placer, labels = marks.LabelPlacer(WIDTH, _BOTTOM), []
    marked = order[:_MOST_MARKERS].tolist()
    yield tag("path", d="".join(f"M{xs[row]:.1f} {tops[row]:.1f}V{feet[row]:.1f}" for row in marked), stroke=GREY)
    for row in marked[::-1]:
        placer.keep_free(xs[row], ys[row], 5)
        yield join(
            marks.limit_ring(xs[row], ys[row], levels[row]), marks.marker(xs[row], ys[row], columns["status"][row])
        )
    for row in marked[:_MOST_LABELS]:
        if levels[row] or columns["status"][row] == "unstable":
            text = str(columns["point_id"][row])[:24]
            labels.append(placer.place(text, xs[row], ys[row], below=values[row] < 0, bold=False, needed=False))
    yield from labels


def _colours(count: int) -> list[str]:
    if count == 1:
        return [INK]
    channels = (np.interp(np.linspace(0, 1, count), np.linspace(0, 1, len(_RAMP)), channel) for channel in _RAMP.T)
    return ["#" + "".join(f"{round(value):02x}" for value in colour) for colour in zip(*channels)]


def _evenly(count: int, most: int) -> list[int]:
    """Choose at most `most` indices, the first and the last among them."""
    return np.linspace(0, count - 1, min(count, most)).round().astype(int).tolist()
