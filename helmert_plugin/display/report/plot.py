"""The plan of arrows, in SVG."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...core.text import tr
from ...crs.compass import Compass
from ...crs.frames import Frame
from ..columns import Columns
from ..figures import millimetres, plain
from ..importance import alarm_levels, by_importance, map_room
from ..movements import movements_of
from ..palette import ALARM, INK, STATUS_COLOURS, WARNING
from ..scale import FEW_POINTS, Movements, Scale, choose_scale, height_classes, round_down
from . import marks
from .markup import Markup, join, tag
from .sections import status_labels

_WIDTH, _MOST_HEIGHT, _MARGIN = 700, 500, 45
_ROOM = 15  # In a dense network, a square of at least this side has one arrow.
_DOT = 5  # In a dense network, the size of a point with an arrow. A stable point has none that is shorter.
_MOST_ARROWS, _MOST_LABELS, _MOST_DOTS = 1000, 12, 10_000
_CORRIDOR = 4  # A network that is so many times longer than wide is laid across the page.


@dataclass(frozen=True, eq=False)
class _Sheet:
    """The points on the page. Places and arrows are complex: real to the right, imaginary down."""

    places: np.ndarray
    arrows: np.ndarray
    rises: np.ndarray
    cut: np.ndarray
    north: complex
    zoom: float
    height: float


def arrow_plot(
    columns: Columns,
    plan: np.ndarray,
    unit: float | None,
    size_text: str,
    frame: Frame | None = None,
    is_fit: bool = False,
) -> Markup:
    """Draw displacements or velocities at the (n, 2) places of `plan`. `size_text` has a `{size}` in mm."""
    if not np.isfinite(plan).all(1).any():
        return Markup()
    prefix = "d" if "d" in columns else "v"
    movements = movements_of(columns, plan, unit)
    scale, levels = choose_scale(movements.as_residuals() if is_fit else movements), alarm_levels(columns)
    sheet = _lay_out(columns, prefix, plan, movements, scale, frame.fit_compass if frame else Compass())
    rows = by_importance(columns, columns[prefix])
    rows = rows[np.isfinite(sheet.places[rows])]
    few = len(rows) <= FEW_POINTS
    visible = (columns["status"] == "unstable") | (levels > 0) | (np.abs(sheet.arrows) + np.abs(sheet.rises) > _DOT)
    roomy = visible & ~(map_room(columns, plan) * sheet.zoom < _ROOM)
    drawn = rows[(roomy | (levels == 2) | few)[rows]][:_MOST_ARROWS]
    heights = _height_colours(movements)
    flat = bool(np.isfinite(movements.horizontal).any())

    shapes = [*_crowd(sheet, np.setdiff1d(rows, drawn), columns["status"], levels, None if flat else heights)]
    for row in drawn[::-1].tolist():
        place, arrow, status = sheet.places[row], sheet.arrows[row], columns["status"][row]
        x, y, colour = place.real, place.imag, STATUS_COLOURS[status]
        shapes += [
            _ellipse(sheet, columns, row, scale.exaggeration) if few and not is_fit else Markup(),
            _bar(x, y, sheet.rises[row], heights[row], 6 if few else 4) if flat or few else Markup(),
            marks.arrow(x, y, arrow.real, arrow.imag, colour, bool(sheet.cut[row])),
            marks.limit_ring(x, y, levels[row]) if few or levels[row] else Markup(),
            marks.marker(x, y, status, bool(columns["datum"][row]), "" if flat else heights[row])
            if few or levels[row] or not flat
            else marks.dots([(x, y)], colour, _DOT),
        ]
    entries = _legend_entries(columns, movements, size_text, is_fit)
    key, end = marks.legend(entries, 48, _WIDTH)
    foot = tag(
        "g",
        *_reference(sheet, scale, movements, size_text, flat or few),
        key,
        transform=f"translate(0 {sheet.height:.0f})",
    )
    drawing = tag(
        "svg",
        tag("rect", x=1, y=1, width=_WIDTH - 2, height=sheet.height, fill="none", stroke="#bbb"),
        _north_arrow(sheet.north) if frame is None or frame.has_north else "",
        *shapes,
        *_labels(sheet, columns, prefix, drawn, unit, size_text, few),
        foot,
        viewBox=f"0 0 {_WIDTH} {sheet.height + end:.0f}",
        role="img",
    )
    caption = _caption(sheet, scale, movements, few, is_fit)
    if len(drawn) < len(rows) and flat:
        caption.append(tr("Where points crowd, only the most important have an arrow. No point in alarm is left out."))
    return tag("figure", drawing, tag("figcaption", " ".join(caption)))


def _lay_out(
    columns: Columns, prefix: str, plan: np.ndarray, movements: Movements, scale: Scale, compass: Compass
) -> _Sheet:
    """Put north up, whatever way the axes point, or else lay a corridor across the page. Then fit it to the frame."""
    to_page = compass.east_north.T @ [1, -1j]
    moves = np.nan_to_num(np.column_stack([columns[prefix + axis] for axis in "xyz"]))
    lengths = np.fmax(np.hypot(moves[:, 0], moves[:, 1]), np.abs(moves[:, 2]))
    moves *= (scale.exaggeration * scale.longest / np.maximum(lengths, scale.longest))[:, None]
    places, placed = plan @ to_page, np.isfinite(plan).all(1)
    places -= places[placed].mean()
    # The second moment of complex places points along the network, and is as large as the spread if that is a line.
    moment, spread = (places[placed] ** 2).sum(), (np.abs(places[placed]) ** 2).sum()
    is_corridor = placed.sum() > 5 and spread + abs(moment) > _CORRIDOR**2 * (spread - abs(moment))
    turn = cmath.exp(-0.5j * cmath.phase(moment)) if is_corridor else 1
    places, arrows = places * turn, moves[:, :2] @ to_page * turn
    reach = np.concatenate([(places + step)[placed] for step in (0, arrows, -1j * moves[:, 2])])
    low, high = complex(reach.real.min(), reach.imag.min()), complex(reach.real.max(), reach.imag.max())
    width, height = (max(side, movements.extent / 8) for side in ((high - low).real, (high - low).imag))
    zoom = min((_WIDTH - 2 * _MARGIN) / width, (_MOST_HEIGHT - 2 * _MARGIN) / height)
    height = float(height * zoom + 2 * _MARGIN)
    places = (places - (low + high) / 2) * zoom + complex(_WIDTH, height) / 2
    return _Sheet(places, arrows * zoom, moves[:, 2] * zoom, lengths > scale.longest, -1j * turn, zoom, height)


def _height_colours(movements: Movements) -> np.ndarray:
    colours = np.full(len(movements.vertical), "", object)
    for each in height_classes(movements):
        colours[each.holds(movements.vertical)] = each.colour
    return colours


def _crowd(
    sheet: _Sheet, rows: np.ndarray, status: np.ndarray, levels: np.ndarray, heights: np.ndarray | None
) -> Iterator[Markup]:
    """Draw the points that have no room for an arrow as dots. Those at a limit are never thinned out."""
    sample = rows[:: math.ceil(len(rows) / _MOST_DOTS) or 1]
    if heights is None:
        groups = [(sample[status[sample] == name], colour, 3) for name, colour in STATUS_COLOURS.items()]
    else:
        groups = [(sample[heights[sample] == colour], colour, 6) for colour in sorted(set(heights[sample]) - {""})]
    groups += [(rows[levels[rows] == level], colour, 5) for level, colour in ((1, WARNING), (2, ALARM))]
    for group, colour, size in groups:
        yield marks.dots(zip(sheet.places[group].real.tolist(), sheet.places[group].imag.tolist()), colour, size)


def _ellipse(sheet: _Sheet, columns: Columns, row: int, exaggeration: float) -> Markup:
    major, minor = (float(columns[name][row] * exaggeration * sheet.zoom) for name in ("ell_major", "ell_minor"))
    if not major < _MOST_HEIGHT:
        return Markup()
    x, y = sheet.places[row].real, sheet.places[row].imag
    angle = np.nan_to_num(columns["ell_azim"][row]) + math.degrees(cmath.phase(sheet.north * 1j))
    line = {"fill": "none", "stroke": STATUS_COLOURS[columns["status"][row]], "stroke_opacity": "0.5"}
    return tag("ellipse", cx=x, cy=y, rx=minor, ry=major, transform=f"rotate({angle:.0f} {x:.1f} {y:.1f})", **line)


def _bar(x: float, y: float, rise: float, colour: str, width: int) -> Markup:
    path = f"M{x:.1f} {y:.1f}v{-rise:.1f}"
    return tag("path", d=path, stroke=colour, stroke_width=width) if abs(rise) >= 1 else Markup()


def _labels(
    sheet: _Sheet, columns: Columns, prefix: str, drawn: np.ndarray, unit: float | None, size_text: str, few: bool
) -> Iterator[Markup]:
    """Label all points of a small network. In a large one, label the most important that have room."""
    placer, levels = marks.LabelPlacer(_WIDTH, sheet.height), alarm_levels(columns)
    notable = (columns["status"] == "unstable") | (levels > 0)
    for row in (drawn if few else drawn[notable[drawn]][: 20 * _MOST_LABELS]).tolist():
        for share in (0, 0.35, 0.7, 1):
            spot = sheet.places[row] + share * sheet.arrows[row]
            placer.keep_free(spot.real, spot.imag, 6)
            if sheet.rises[row]:
                placer.keep_free(sheet.places[row].real, sheet.places[row].imag - share * sheet.rises[row], 3)
    for index, row in enumerate((drawn if few else drawn[notable[drawn]][:_MOST_LABELS]).tolist()):
        text, place = str(columns["point_id"][row])[:24], sheet.places[row]
        if prefix == "v" and "jump" in columns and columns["jump"][row] > 0:  # Its velocity alone would belittle it.
            text += ": " + tr("jump {size} mm").format(size=millimetres(unit)(columns["jump"][row]))
        elif notable[row]:
            height_only = math.isnan(columns[prefix + "x"][row])
            size = millimetres(unit, signed=height_only)(columns[prefix + "z" * height_only][row])
            text += ": " + size_text.format(size=size)
        below = sheet.rises[row] > sheet.arrows[row].imag
        yield placer.place(text, place.real, place.imag, below=below, bold=bool(notable[row]), needed=few or index < 3)


def _north_arrow(north: complex) -> Markup:
    centre = complex(_WIDTH - 28, 30)
    start, letter = centre - 16 * north, centre + 16 * north
    name = tag("text", "N", x=letter.real, y=letter.imag + 4, text_anchor="middle")
    return join(marks.arrow(start.real, start.imag, 24 * north.real, 24 * north.imag), name)


def _reference(sheet: _Sheet, scale: Scale, movements: Movements, size_text: str, arrows: bool) -> Iterator[Markup]:
    """Yield the reference arrow and the scale bar."""
    if arrows:
        length = float(scale.reference * scale.exaggeration * sheet.zoom)
        yield marks.arrow(12.0, 22.0, length, 0)
        yield tag("text", size_text.format(size=plain(scale.reference * 1000 * movements.metres)), x=20 + length, y=26)
    metres = round_down(180 * movements.metres / sheet.zoom)
    bar = float(metres * sheet.zoom / movements.metres)
    yield tag("path", d=f"M{_WIDTH - 12} 16v7h{-bar:.1f}v-7", stroke=INK, fill="none")
    yield tag("text", f"{plain(metres)} m", x=_WIDTH - 20 - bar, y=26, text_anchor="end")


def _legend_entries(columns: Columns, movements: Movements, size_text: str, is_fit: bool) -> list[tuple[Markup, str]]:
    """List the classes that occur."""
    levels, flat = alarm_levels(columns), np.isfinite(movements.horizontal).any()
    limits = ((2, tr("Alarm limit reached")), (1, tr("Warning limit reached")))
    entries = [(marks.limit_ring(0.0, 0.0, level), name) for level, name in limits if (levels == level).any()]
    for status, name in status_labels(is_fit).items():
        if (columns["status"] == status).any():
            entries.append((marks.marker(0.0, 0.0, status, bool(flat)), name))
    for each in height_classes(movements):
        if each.holds(movements.vertical).any():
            patch = tag("rect", x=-7, y=-5, width=14, height=10, fill=each.colour)
            entries.append((patch, each.label(movements.metres, size_text)))
    return entries


def _caption(sheet: _Sheet, scale: Scale, movements: Movements, few: bool, is_fit: bool) -> list[str]:
    flat, caption = np.isfinite(movements.horizontal).any(), []
    if flat or few:
        text = tr("Residuals are enlarged {factor} times.") if is_fit else tr("Movements are enlarged {factor} times.")
        caption.append(text.format(factor=f"{scale.exaggeration:.0f}"))
    if flat and few and not is_fit:
        caption.append(tr("So are the confidence ellipses. Datum points are filled, and object points are hollow."))
    if np.isfinite(movements.vertical).any():
        caption.append(tr("Green is up and purple is down."))
    if flat and sheet.cut.any():
        caption.append(tr("A dashed arrow is cut short."))
    return caption
