"""The marks of the report's figures, in SVG. Sizes are in the units of a figure 700 wide."""

from __future__ import annotations

import math
from collections.abc import Iterable

from ..palette import ALARM, INK, STATUS_COLOURS, WARNING, WHITE
from .markup import Markup, join, tag

_LINE_HEIGHT = 12


def marker(x: float, y: float, status: str, datum: bool = True, fill: str = "") -> Markup:
    """Draw a point: its shape and colour give its status, and an object point is hollow."""
    colour = STATUS_COLOURS[status]
    paint = {"fill": fill or (colour if datum else WHITE), "stroke": colour}
    if status == "stable":
        return tag("circle", cx=x, cy=y, r=4.5 if fill else 3.0, **paint)
    outline = "m0 -5.5l5.5 5.5l-5.5 5.5l-5.5 -5.5z" if status == "unstable" else "m-3.5 -3.5h7v7h-7z"
    return tag("path", d=f"M{x:.1f} {y:.1f}{outline}", **paint)


def limit_ring(x: float, y: float, level: int) -> Markup:
    """Draw a broken ring for a warning, and a heavy whole one for an alarm."""
    if not level:
        return Markup()
    line = {"stroke": ALARM, "stroke_width": 2.4} if level == 2 else {"stroke": WARNING, "stroke_dasharray": "5 2"}
    return tag("circle", cx=x, cy=y, r=8.5, fill="none", **{"stroke_width": 1.8, **line})


def dots(places: Iterable[tuple[float, float]], colour: str, size: float) -> Markup:
    """Draw many points as one path, which keeps the file small."""
    strokes = "".join(dict.fromkeys(f"M{x:.0f} {y:.0f}h.1" for x, y in places))
    return tag("path", d=strokes, stroke=colour, stroke_width=size, stroke_linecap="round") if strokes else Markup()


def arrow(x: float, y: float, across: float, down: float, colour: str = INK, dashed: bool = False) -> Markup:
    """Draw an arrow from a place, by so much across and down the page."""
    length = math.hypot(across, down)
    if length < 1:
        return Markup()
    head = min(8.0, length / 2)
    shaft = tag("path", d=f"M0 0H{length - head:.1f}", stroke_width=1.6, stroke_dasharray="4 3" if dashed else "")
    tip = tag("path", d=f"M{length:.1f} 0l{-head:.1f} {head / 2.5:.1f}v{-head / 1.25:.1f}z", stroke="none")
    place = f"translate({x:.1f} {y:.1f}) rotate({math.degrees(math.atan2(down, across)):.1f})"
    return tag("g", shaft, tip, stroke=colour, fill=colour, transform=place)


def legend(entries: Iterable[tuple[Markup, str]], top: float, width: float) -> tuple[Markup, float]:
    """Set marks, each drawn around (0, 0), in rows with their names. Return them and where the last row ends."""
    parts, x, y = [], 14.0, top
    for mark, name in entries:
        size = 34 + 6.9 * len(name)
        if x + size > width + 20:
            x, y = 14.0, y + 20
        parts += [tag("g", mark, transform=f"translate({x:.0f} {y:.0f})"), tag("text", name, x=x + 14, y=y + 4)]
        x += size
    return join(*parts), y + 12


class LabelPlacer:
    """Puts labels beside their points, where they cover nothing that is there already."""

    def __init__(self, width: float, height: float) -> None:
        self._width, self._height = width, height
        self._taken: list[tuple[float, float, float, float]] = []  # Centre, half the width, and what covering costs.

    def keep_free(self, x: float, y: float, radius: float) -> None:
        """Prefer not to cover a mark."""
        self._taken.append((x, y, radius, 1.0))

    def place(self, text: str, x: float, y: float, *, below: bool, bold: bool, needed: bool) -> Markup:
        """Place a label, by preference `below` its point or above. One that is not `needed` may be left out."""
        half, side = len(text) * (3.9 if bold else 3.4), 1 if below else -1
        offsets = [(0, 17 * side), (half + 11, 0), (-half - 11, 0), (0, -17 * side)]
        if needed:  # Farther off, with a line to its point.
            offsets += [(half * across, down * side) for down in (31, -31, 45, -45, 59, -59) for across in (1, -1, 0)]
        spots = [
            (min(max(x + across, half + 3), self._width - half - 3), min(max(y + down, 9), self._height - 7))
            for across, down in offsets
        ]
        costs = [self._cost(*spot, half) for spot in spots]
        if min(costs) and not needed:
            return Markup()
        left, top = spots[costs.index(min(costs))]
        self._taken.append((left, top, half + 2, 100.0))
        label = tag("text", text, x=left, y=top + 4, text_anchor="middle", class_="halo", font_weight="bold" * bold)
        if abs(top - y) < 25:
            return label
        end = top - math.copysign(7, top - y)
        return join(
            tag(
                "path",
                d=f"M{x:.1f} {y:.1f}L{min(max(x, left - half / 2), left + half / 2):.1f} {end:.1f}",
                stroke=INK,
                stroke_width=0.5,
            ),
            label,
        )

    def _cost(self, x: float, y: float, half: float) -> float:
        return sum(cost for a, b, size, cost in self._taken if abs(x - a) < half + size and abs(y - b) < _LINE_HEIGHT)
