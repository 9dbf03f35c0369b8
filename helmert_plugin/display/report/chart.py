"""A point's displacement against time, in SVG: one panel a component, over one date axis."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...core.text import tr
from ..palette import ALARM, BLUE, INK, VERMILION, WARNING
from . import marks
from .date_axis import date_ticks
from .graph import WIDTH, ticks
from .markup import Markup, join, tag

_LEFT, _RIGHT_MARGIN, _PANEL, _BETWEEN, _TOP = 46, 10, 96, 8, 6
_MOST_LARGE_DOTS = 100
_NEAR = 2  # A limit widens a panel only if the readings reach half of it. Else it would flatten them.
_LIMITS = ((WARNING, "6 3"), (ALARM, ""))


class Component(NamedTuple):
    """A panel's values in mm, one for each reading, and its warning and alarm limit.

    `band` is the half-width of the band about the `model`.
    """

    name: str
    values: np.ndarray
    model: np.ndarray
    band: np.ndarray
    limits: np.ndarray


@dataclass(frozen=True, eq=False)
class TimeAxis:
    """The epochs' dates along a chart of some width."""

    dates: Sequence[datetime]
    width: int

    @property
    def right(self) -> int:
        """Where the panels end."""
        return self.width - _RIGHT_MARGIN

    @cached_property
    def places(self) -> np.ndarray:
        """Where each epoch is on the page."""
        return self._x(self.dates)

    @cached_property
    def ticks(self) -> list[tuple[float, str]]:
        """The places and the labels of round dates."""
        found = date_ticks(self.dates[0], self.dates[-1], self.right - _LEFT)
        return list(zip(self._x([when for when, _ in found]).tolist(), (text for _, text in found)))

    def _x(self, dates: Sequence[datetime]) -> np.ndarray:
        shares = np.array([(when - self.dates[0]) / (self.dates[-1] - self.dates[0]) for when in dates])
        return _LEFT + 8 + shares * (self.right - _LEFT - 16)


def time_chart(
    axis: TimeAxis, epochs: np.ndarray, outliers: np.ndarray, jumps: Sequence[int], components: Sequence[Component]
) -> Markup:
    """Draw the readings of some `epochs`. `jumps` holds the first epoch after each jump."""
    xs, height = axis.places[epochs], _PANEL * (1.5 if len(components) == 1 else 1)
    parts: list[Markup] = []
    for index, component in enumerate(components):
        top = _TOP + index * (height + _BETWEEN)
        parts += _Panel(axis, component, outliers, top, top + height).draw(xs, np.flatnonzero(np.isin(epochs, jumps)))
    bottom = top + height
    for x, text in axis.ticks:
        middle = min(x, axis.width - 3.3 * len(text))
        parts += [
            tag("path", d=f"M{x:.1f} {bottom:.0f}v4", stroke="#777"),
            tag("text", text, x=middle, y=bottom + 16, text_anchor="middle"),
        ]
    return tag("svg", *parts, viewBox=f"0 0 {axis.width} {bottom + 22:.0f}", role="img")


def chart_key(outliers: bool, jumps: bool, limits: Sequence[bool]) -> Markup:
    """Explain the marks that the charts have."""
    band = tag("rect", x=-9, y=-5, width=18, height=10, fill=BLUE, fill_opacity="0.15")
    entries = [
        (_dots(np.zeros(1), np.zeros(1), large=True), tr("Reading")),
        (join(band, tag("path", d="M-9 0h18", stroke=BLUE, stroke_width=1.6)), tr("Model")),
    ]
    if outliers:
        entries.append((_crosses(np.zeros(1), np.zeros(1)), tr("Outlier")))
    if jumps:
        entries.append((_jump_line(0.0, -7.0, 7.0), tr("Jump")))
    for shown, (colour, dashes), name in zip(limits, _LIMITS, (tr("Warning limit"), tr("Alarm limit"))):
        if shown:
            entries.append((tag("path", d="M-9 0h18", stroke=colour, stroke_width=1.4, stroke_dasharray=dashes), name))
    key, height = marks.legend(entries, 10, WIDTH)
    return tag("figure", tag("svg", key, viewBox=f"0 0 {WIDTH} {height:.0f}", role="img"))


@dataclass(frozen=True, eq=False)
class _Panel:
    axis: TimeAxis
    component: Component
    outliers: np.ndarray
    top: float
    bottom: float

    @cached_property
    def _range(self) -> tuple[float, float]:
        """Make room for 0, the readings, the band and the limits near them. An outlier may lie beyond the edge."""
        _, values, model, band, limits = self.component
        readings, reach = np.append(values[~self.outliers], 0), []
        for side in (-1, 1):
            near = limits[limits < _NEAR * (side * readings).max()]
            reach.append(np.concatenate([side * readings, side * model + band, near]).max())
        low, high = reach
        margin = max(0.08 * (low + high), 0.01)
        return -low - margin, high + margin

    def _y(self, values: np.ndarray) -> np.ndarray:
        return np.interp(values, self._range, (self.bottom, self.top))

    def draw(self, xs: np.ndarray, jumps: np.ndarray) -> Iterator[Markup]:
        """Yield the panel. `jumps` holds the first reading after each jump."""
        name, values, model, band, _ = self.component
        yield from self._frame()
        # The model holds its level up to the first reading after a jump, and takes one place a unit of width at most.
        jumps = jumps[jumps > 0]
        rows = np.union1d(np.unique(xs.round(), return_index=True)[1], [len(xs) - 1, *jumps, *(jumps - 1)])
        before = np.searchsorted(rows, jumps)
        line_x, rows = np.insert(xs[rows], before, xs[jumps]), np.insert(rows, before, jumps - 1)
        edges = self._y(np.append((model + band)[rows], (model - band)[rows][::-1]))
        yield tag("polygon", points=_points(np.append(line_x, line_x[::-1]), edges), fill=BLUE, fill_opacity="0.15")
        yield from self._limit_lines()
        yield from (_jump_line(x, self.top, self.bottom) for x in xs[jumps].tolist())
        dots = _dots(xs[~self.outliers], self._y(values[~self.outliers]), large=len(xs) <= _MOST_LARGE_DOTS)
        line = tag("polyline", points=_points(line_x, self._y(model[rows])), fill="none", stroke=BLUE, stroke_width=1.6)
        yield from (line, dots) if len(xs) <= _MOST_LARGE_DOTS else (dots, line)
        if self.outliers.any():
            yield _crosses(xs[self.outliers], np.clip(self._y(values[self.outliers]), self.top + 3, self.bottom - 3))
        turn = f"translate(10 {(self.top + self.bottom) / 2:.0f}) rotate(-90)"
        yield tag("text", f"{name} [mm]", transform=turn, text_anchor="middle")

    def _frame(self) -> Iterator[Markup]:
        right = self.axis.right
        yield tag(
            "path", d="".join(f"M{x:.1f} {self.top:.0f}V{self.bottom:.0f}" for x, _ in self.axis.ticks), stroke="#eee"
        )
        for value, text in ticks(*self._range, 2.2, signed=True):
            y = float(self._y(np.array(value)))
            yield tag("path", d=f"M{_LEFT} {y:.1f}H{right}", stroke="#e4e4e4" if value else "#777")
            yield tag("text", text, x=_LEFT - 4, y=y + 4, text_anchor="end")
        yield tag(
            "rect", x=_LEFT, y=self.top, width=right - _LEFT, height=self.bottom - self.top, fill="none", stroke="#999"
        )

    def _limit_lines(self) -> Iterator[Markup]:
        for limit, (colour, dashes) in zip(self.component.limits.tolist(), _LIMITS):
            shown = [value for value in (-limit, limit) if self._range[0] < value < self._range[1]]
            if lines := "".join(f"M{_LEFT} {y:.1f}H{self.axis.right}" for y in self._y(np.array(shown))):
                yield tag("path", d=lines, stroke=colour, stroke_width=1.4, stroke_dasharray=dashes)


def _points(xs: np.ndarray, ys: np.ndarray) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in zip(xs.tolist(), ys.tolist()))


def _dots(xs: np.ndarray, ys: np.ndarray, large: bool) -> Markup:
    """Draw dots as one path of tiny round strokes. Those that would cover each other are drawn once."""
    spots = (f"M{x:.1f} {y:.1f}h.1" if large else f"M{x:.0f} {y:.0f}h.1" for x, y in zip(xs.tolist(), ys.tolist()))
    style = {"stroke": INK, "stroke_width": 4} if large else {"stroke": "#666", "stroke_width": 1.8}
    return tag("path", d="".join(dict.fromkeys(spots)), stroke_linecap="round", **style)


def _crosses(xs: np.ndarray, ys: np.ndarray) -> Markup:
    strokes = dict.fromkeys(f"M{x - 3:.0f} {y - 3:.0f}l6 6m0 -6l-6 6" for x, y in zip(xs.tolist(), ys.tolist()))
    return tag("path", d="".join(strokes), stroke=VERMILION, stroke_width=1.3, fill="none")


def _jump_line(x: float, top: float, bottom: float) -> Markup:
    return tag("path", d=f"M{x:.1f} {top:.0f}V{bottom:.0f}", stroke=INK, stroke_dasharray="2 2")
