"""A point's displacement against time, in SVG."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ..scale import round_down
from .markup import Markup, tag

_WIDTH, _HEIGHT = 340, 200
_LEFT, _RIGHT, _TOP, _BOTTOM = 44, 330, 22, 178
_LINES = {"dx": ("#0072b2", ""), "dy": ("#d55e00", "5 3"), "dz": ("#009e73", "1.5 2.5")}
_MOST_DOTS = 30


def time_chart(
    times: np.ndarray, span: tuple[float, float], curves: dict[str, tuple[np.ndarray, np.ndarray]]
) -> Markup:
    """Draw, for `dx`, `dy` or `dz`, values in mm with the half-widths of their bands, over a span of years."""
    low = min(0.0, *(float((values - bands).min()) for values, bands in curves.values()))
    high = max(low + 1e-3, 0.0, *(float((values + bands).max()) for values, bands in curves.values()))

    def across(years: np.ndarray) -> list[float]:
        return np.interp(years, span, (_LEFT + 6, _RIGHT - 6)).tolist()

    def up(values: np.ndarray) -> list[float]:
        return np.interp(values, (low, high), (_BOTTOM - 4, _TOP + 4)).tolist()

    def path(years: np.ndarray, values: np.ndarray) -> str:
        return " ".join(f"{x:.1f},{y:.1f}" for x, y in zip(across(years), up(values)))

    parts = [tag("text", "mm", x=_LEFT - 5, y=_TOP - 8, text_anchor="end")]
    for value, text in _ticks(low, high):
        (y,) = up(np.array([value]))
        parts.append(tag("path", d=f"M{_LEFT} {y:.1f}H{_RIGHT}", stroke="#e4e4e4" if value else "#777"))
        parts.append(tag("text", text, x=_LEFT - 5, y=y + 4, text_anchor="end"))
    for value, text in _ticks(*span):
        (x,) = across(np.array([value]))
        parts += [
            tag("path", d=f"M{x:.1f} {_BOTTOM}v4", stroke="#777"),
            tag("text", text, x=x, y=_BOTTOM + 16, text_anchor="middle"),
        ]
    for index, (name, (values, bands)) in enumerate(curves.items()):
        colour, dashes = _LINES[name]
        line = {"fill": "none", "stroke": colour, "stroke_width": 1.6, "stroke_dasharray": dashes}
        band = path(np.append(times, times[::-1]), np.append(values + bands, (values - bands)[::-1]))
        parts += [
            tag("polygon", points=band, fill=colour, fill_opacity="0.16"),
            tag("polyline", points=path(times, values), **line),
        ]
        if len(times) <= _MOST_DOTS:
            parts.append(
                tag("g", *(tag("circle", cx=x, cy=y, r=2) for x, y in zip(across(times), up(values))), fill=colour)
            )
        x = _LEFT + 14 + 62 * index
        parts += [tag("path", d=f"M{x} 10h22", **line), tag("text", name, x=x + 27, y=14)]
    frame = tag("rect", x=_LEFT, y=_TOP, width=_RIGHT - _LEFT, height=_BOTTOM - _TOP, fill="none", stroke="#999")
    return tag("svg", frame, *parts, viewBox=f"0 0 {_WIDTH} {_HEIGHT}", role="img")


def _ticks(low: float, high: float) -> Iterator[tuple[float, str]]:
    step = round_down((high - low) / 2.5)
    decimals = max(0, -math.floor(math.log10(step)))
    for index in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1):
        yield index * step, f"{index * step:.{decimals}f}"
