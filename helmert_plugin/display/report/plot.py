"""The plan of arrows, in SVG."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ...core.text import tr
from ..columns import Columns
from ..figures import millimetres
from ..movements import movements_of
from ..scale import choose_scale, round_down
from .markup import Markup, join, tag
from .sections import chosen_rows, left_out, status_labels

COLOURS = {"stable": "#0072b2", "unstable": "#d55e00", "untested": "#777777"}
_WIDTH, _MOST_HEIGHT, _MARGIN, _FOOT = 700, 520, 55, 78
_MOST_ARROWS, _MOST_LABELS = 1000, 60


def arrow_plot(columns: Columns, plan: np.ndarray, unit: float | None, size_text: str) -> Markup:
    """Draw displacements or velocities at the (n, 2) places of `plan`. `size_text` has a `{size}` in mm."""
    prefix = "d" if "d" in columns else "v"
    movements = movements_of(columns, plan, unit)
    scale, placed = choose_scale(movements), np.isfinite(plan).all(1)
    rows = _sample(columns, columns[prefix], placed)
    moves = np.nan_to_num(np.column_stack([columns[prefix + axis][rows] for axis in "xyz"]))
    lengths = np.fmax(np.hypot(moves[:, 0], moves[:, 1]), np.abs(moves[:, 2]))
    cut = lengths > scale.longest
    moves *= (scale.exaggeration * scale.longest / np.maximum(lengths, scale.longest))[:, None]
    reach = np.concatenate([plan[placed], plan[rows] + moves[:, :2], plan[rows] + moves[:, 2:] * [0, 1]])
    low, size = reach.min(0), np.maximum(np.ptp(reach, axis=0), movements.extent / 5)
    zoom = min((_WIDTH - 2 * _MARGIN) / size[0], (_MOST_HEIGHT - 2 * _MARGIN) / size[1])
    height = float(size[1] * zoom + 2 * _MARGIN)
    places = (plan[rows] - (low + reach.max(0)) / 2) * zoom * [1, -1] + [_WIDTH / 2, height / 2]

    shapes, few = [], len(rows) <= _MOST_LABELS
    labels: list[Markup] = []
    along = (places + moves[:, :2] * [zoom, -zoom] * share for share in (0, 0.35, 0.7, 1))
    taken = [(x, y, 6.0) for spots in along for x, y in spots.tolist()] if few else []
    for index, row in enumerate(rows.tolist()):
        (x, y), (east, north, up), status = (
            places[index].tolist(),
            (moves[index] * zoom).tolist(),
            columns["status"][row],
        )
        parts = [
            _arrow(x, y, east, -north, bool(cut[index])),
            _bar(x, y, up),
            _marker(x, y, status, bool(columns["datum"][row])),
        ]
        major, minor = (float(columns[name][row] * scale.exaggeration * zoom) for name in ("ell_major", "ell_minor"))
        if few and major < _MOST_HEIGHT:
            turn = f"rotate({columns['ell_azim'][row]:.0f} {x:.1f} {y:.1f})"
            parts.insert(
                0, tag("ellipse", cx=x, cy=y, rx=minor, ry=major, transform=turn, fill="none", stroke_opacity="0.5")
            )
        shapes.append(tag("g", *parts, stroke=COLOURS[status], fill=COLOURS[status]))
        if few or (status == "unstable" and len(labels) < _MOST_LABELS // 4):
            text = str(columns["point_id"][row])[:24]
            if status == "unstable":
                text += ": " + size_text.format(size=millimetres(unit)(columns[prefix][row]))
            labels.append(_label(text, x, y, north + up > 0, status == "unstable", taken))

    reference = size_text.format(size=f"{scale.reference * 1000 * movements.metres:g}")
    foot = tag(
        "g",
        *_key(float(scale.reference * scale.exaggeration * zoom), reference, float(zoom / movements.metres)),
        transform=f"translate(0 {height:.0f})",
    )
    frame = tag("rect", x=1, y=1, width=_WIDTH - 2, height=height, fill="none", stroke="#bbb")
    north = tag(
        "g",
        _arrow(_WIDTH - 20.0, 50.0, 0, -24),
        tag("text", "N", x=_WIDTH - 24, y=20, stroke="none"),
        stroke="#333",
        fill="#333",
    )
    drawing = tag(
        "svg", frame, north, *reversed(shapes), *labels, foot, viewBox=f"0 0 {_WIDTH} {height + _FOOT:.0f}", role="img"
    )
    caption = [
        tr(
            "Movements and confidence ellipses are enlarged {factor} times. Datum points are filled, object points "
            "hollow."
        ).format(factor=f"{scale.exaggeration:.0f}")
    ]
    if np.isfinite(movements.vertical).any():
        caption.append(tr("A bar above or below a point is its rise or fall."))
    if cut.any():
        caption.append(tr("A dashed arrow is cut short."))
    return join(tag("figure", drawing, tag("figcaption", " ".join(caption))), left_out(len(rows), len(plan)))


def _sample(columns: Columns, sizes: np.ndarray, placed: np.ndarray) -> np.ndarray:
    """Take the most important half of what fits, and an even sample of the rest to show the site."""
    rows = np.arange(len(sizes))
    if len(rows) > _MOST_ARROWS:
        first = chosen_rows(columns, sizes, _MOST_ARROWS // 2)
        rest = np.setdiff1d(rows, first)
        rows = np.concatenate([first, rest[:: math.ceil(len(rest) / len(first))]])
    rows = rows[placed[rows]]
    return rows[np.lexsort((-np.nan_to_num(sizes[rows]), columns["status"][rows] != "unstable"))]


def _label(text: str, x: float, y: float, below: bool, bold: bool, taken: list[tuple[float, float, float]]) -> Markup:
    """Put a label on the side that its arrow leaves free, or else where it covers least.

    `taken` holds the centres and half-widths of the markers, of spots on the arrows and of the labels so far.
    """
    half, side = len(text) * (3.9 if bold else 3.4), 1 if below else -1
    offsets = [(0, 15 * side), (half + 9, 0), (-half - 9, 0), (0, -15 * side), (0, 30 * side), (0, -30 * side)]
    spots = [(min(max(x + across, half + 3), _WIDTH - half - 3), y + down) for across, down in offsets]

    def covered(spot: tuple[float, float]) -> float:
        return sum(width for a, b, width in taken if abs(spot[0] - a) < half + width and abs(spot[1] - b) < 11)

    x, y = min(spots, key=covered)
    taken.append((x, y, half))
    return tag("text", text, x=x, y=y + 4, text_anchor="middle", class_="halo", font_weight="bold" if bold else "")


def _marker(x: float, y: float, status: str, datum: bool) -> Markup:
    fill = "" if datum else "#fff"
    if status == "stable":
        return tag("circle", cx=x, cy=y, r=3.5, fill=fill)
    outline = "m0 -6l6 6l-6 6l-6 -6z" if status == "unstable" else "m-3.5 -3.5h7v7h-7z"
    return tag("path", d=f"M{x:.1f} {y:.1f}{outline}", fill=fill)


def _arrow(x: float, y: float, across: float, down: float, dashed: bool = False) -> Markup:
    length = math.hypot(across, down)
    if length < 1:
        return Markup()
    head = min(8.0, length / 2)
    shaft = tag("path", d=f"M0 0H{length - head:.1f}", stroke_width=1.6, stroke_dasharray="4 3" if dashed else "")
    tip = tag("path", d=f"M{length:.1f} 0l{-head:.1f} {head / 2.5:.1f}v{-head / 1.25:.1f}z", stroke="none")
    return tag(
        "g", shaft, tip, transform=f"translate({x:.1f} {y:.1f}) rotate({math.degrees(math.atan2(down, across)):.1f})"
    )


def _bar(x: float, y: float, up: float) -> Markup:
    return (
        tag("path", d=f"M{x:.1f} {y:.1f}v{-up:.1f}", stroke_width=6, stroke_opacity="0.45")
        if abs(up) >= 1
        else Markup()
    )


def _key(reference: float, reference_text: str, per_metre: float) -> Iterator[Markup]:
    """Yield the reference arrow, the scale bar and the legend."""
    yield tag("g", _arrow(12.0, 22.0, reference, 0), stroke="#333", fill="#333")
    yield tag("text", reference_text, x=20 + reference, y=26)
    metres = round_down(180 / per_metre)
    yield tag("path", d=f"M{_WIDTH - 12} 16v7h{-metres * per_metre:.1f}v-7", stroke="#333", fill="none")
    yield tag("text", f"{metres:.10g} m", x=_WIDTH - 20 - metres * per_metre, y=26, text_anchor="end")
    for index, (status, label) in enumerate(status_labels().items()):
        x = 18.0 + 130 * index
        yield tag("g", _marker(x, 52.0, status, True), fill=COLOURS[status], stroke=COLOURS[status])
        yield tag("text", label, x=x + 12, y=56)
