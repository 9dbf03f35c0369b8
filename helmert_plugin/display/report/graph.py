"""The frame of a graph in SVG: its scales, its ticks, and the lines of the limits."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...core.text import tr
from ..columns import Columns
from ..figures import number
from ..palette import ALARM, WARNING
from ..scale import round_down
from .markup import Markup, tag

WIDTH, LEFT, RIGHT, TOP = 700, 46, 692, 24
_NEAR = 3  # A limit widens a graph only if the values reach a third of it. Else it would flatten them.


@dataclass(frozen=True)
class Graph:
    """Maps a `span` to the width of the frame, and the values from `low` to `high` to its height."""

    span: tuple[float, float]
    low: float
    high: float
    bottom: int

    @classmethod
    def around(cls, span: tuple[float, float], values: np.ndarray, limits: np.ndarray, bottom: int) -> Graph:
        """Make room for 0, for the values in mm, and for the limits that they come near."""
        low, high = (float(extreme(np.nan_to_num(values), initial=0.0)) for extreme in (np.min, np.max))
        low, high = (max(abs(end), limits[limits < _NEAR * abs(end)].max(initial=0.0)) for end in (low, high))
        margin = max(0.07 * (low + high), 0.01)
        return cls(span, -low - margin, high + margin, bottom)

    def x(self, places: np.ndarray) -> list[float]:
        """Return the places on the page."""
        return np.interp(places, self.span, (LEFT + 12, RIGHT - 12)).tolist()

    def y(self, values: np.ndarray) -> list[float]:
        """Return the heights on the page."""
        return np.interp(values, (self.low, self.high), (self.bottom, TOP)).tolist()

    def frame(self, title: str) -> Iterator[Markup]:
        """Yield the title, the box and the signed scale."""
        yield tag("text", f"{title} [mm]", x=LEFT, y=TOP - 8, font_weight="bold")
        for value, text in ticks(self.low, self.high, 3, signed=True):
            (y,) = self.y(np.array([value]))
            yield tag("path", d=f"M{LEFT} {y:.1f}H{RIGHT}", stroke="#e4e4e4" if value else "#555")
            yield tag("text", text, x=LEFT - 5, y=y + 4, text_anchor="end")
        yield tag("rect", x=LEFT, y=TOP, width=RIGHT - LEFT, height=self.bottom - TOP, fill="none", stroke="#999")

    def limit_lines(self, places: np.ndarray, limits: np.ndarray) -> Iterator[Markup]:
        """Yield the (2, n) limits on both sides of 0, with their key: a line if all are the same, else a dash each."""
        key = RIGHT
        for values, colour, dashes, name in (
            (limits[1], ALARM, "", tr("Alarm limit")),
            (limits[0], WARNING, "6 3", tr("Warning limit")),
        ):
            both, xs = np.append(values, -values), np.tile(self.x(places), 2).round()
            shown = (both > self.low) & (both < self.high)
            if not shown.any():
                continue
            if (values == values[0]).all():
                strokes = [f"M{LEFT} {y:.1f}H{RIGHT}" for y in self.y(np.unique(both[shown]))]
            else:
                strokes = [f"M{x - 7:.0f} {y:.0f}h15" for x, y in zip(xs[shown], self.y(both[shown]))]
            strokes.append(f"M{key - 21} {TOP - 12}h21")
            yield tag(
                "path", d="".join(dict.fromkeys(strokes)), stroke=colour, stroke_width=1.4, stroke_dasharray=dashes
            )
            yield tag("text", name, x=key - 26, y=TOP - 8, text_anchor="end")
            key -= 40 + round(6.5 * len(name))


def limits_of(columns: Columns, field: str, to_mm: float) -> np.ndarray:
    """Return the (2, n) warning and alarm limits that hold for a component, in mm; NaN for none."""
    nothing = np.full(len(columns[field]), np.nan)
    general, height = (
        np.array([columns.get(name, nothing) for name in names])
        for names in (("warn_lim", "alarm_lim"), ("warn_lim_z", "alarm_lz"))
    )
    return to_mm * (np.where(np.isnan(height), general, height) if field == "dz" else general)


def ticks(low: float, high: float, least: float, signed: bool = False) -> Iterator[tuple[float, str]]:
    """Yield round values between two, at least about `least` of them, each with its text."""
    step = round_down((high - low) / least)
    decimals = max(0, -math.floor(math.log10(step)))
    for index in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1):
        yield index * step, number(index * step, decimals, signed)
