"""Which marks each feature gets, and what the legend calls them. Only classes that occur get a rule."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator
from typing import NamedTuple

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsProperty,
    QgsRendererCategory,
    QgsRuleBasedRenderer,
    QgsSymbol,
    QgsSymbolLayer,
)

from ...core.text import tr
from ..palette import ALARM, GREY, INK, LEVEL, WARNING, WHITE
from ..scale import HeightClass, Movements, height_classes
from . import outside, symbols
from .drawing import Drawing
from .expressions import START, when
from .symbols import CLEAR, LOOKS, generated, line_symbol, marker, marker_symbol

# Drawing order, from the bottom. An unstable point's marks lie one level above a stable one's.
_ELLIPSE, _COLUMN, _ARROW, _DISC, _POINT, _NOTE, _ALARM = 0, 1, 2, 4, 5, 7, 8
# In a dense network, a mark needs a square of so many mm in which its point is the most important.
_ARROW_ROOM, _WIDE_ROOM = 4.5, 12
_LEAST_ELLIPSE = 3.5  # Millimetres.

_IN_LEGEND = 'try("status") IS NULL'
_PATCH_CENTRE = "centroid($geometry)"
# An invisibly short line. Given NULL, a legend would draw a whole patch.
_NOTHING = f"make_line({START}, translate({START}, length($geometry) / 200, 0))"


class _Entry(NamedTuple):
    """A line of the legend: its label, its features and their marks."""

    label: str
    condition: str
    layers: list[QgsSymbolLayer]


def status_renderer(field: str, occurring: Collection[str]) -> QgsCategorizedSymbolRenderer:
    """Draw points by their status."""
    names = {**_status_names(), "unmatched": tr("No matching point")}
    shown = [(status, name) for status, name in names.items() if status in occurring]
    return QgsCategorizedSymbolRenderer(
        field, [QgsRendererCategory(status, symbols.status_marker(status), name) for status, name in shown]
    )


def movement_renderer(
    drawing: Drawing, movements: Movements, size_text: str, *, z_is_up: bool, series: bool
) -> QgsRuleBasedRenderer:
    """Draw movements. No legend entry states the exaggeration, so none goes stale when it is changed."""
    entries = [*_limit_entries(drawing, movements)]
    for status, name in _status_names(drawing.is_fit).items():
        if movements.count("status", status):
            layers = [*_status_layers(drawing, movements, status), *_entering(drawing, movements, series)]
            entries.append(_Entry(name, f"\"status\" = '{status}'", layers))
    entries += _flag_entries(drawing, movements)
    for each in height_classes(movements):
        if each.holds(movements.vertical).any():
            entries.append(_height_entry(drawing, movements, each, size_text, z_is_up))
    if drawing.plane and not drawing.is_fit and (movements.ellipse > 0).any():
        condition = '"ell_major" > 0 AND "ell_minor" > 0'
        if drawing.thinned:  # One that is hardly larger than its point would only look like another kind of point.
            tiny = f'"ell_major" * {drawing.exaggeration} < {_LEAST_ELLIPSE} * {drawing.per_millimetre}'
            condition = when(drawing.has_room(_WIDE_ROOM), when(tiny, "false", condition), "false")
        entries.append(_Entry(tr("Confidence ellipse"), condition, [_ellipse(drawing)]))
    if drawing.cuts:
        condition = f"({drawing.any_cut}) AND ({_has_arrow(drawing, movements)})"
        entries.append(_Entry(tr("Too long, cut short"), condition, _breaks(drawing)))
    root = QgsRuleBasedRenderer.Rule(None)
    for label, condition, layers in entries:
        root.appendChild(QgsRuleBasedRenderer.Rule(line_symbol(*layers), 0, 0, condition, label))
    return QgsRuleBasedRenderer(root)


def _shrink(drawing: Drawing) -> float:
    """Make the marks of a dense network smaller, or they would hide its arrows."""
    if drawing.count > 2000:
        return 0.4
    return 0.6 if drawing.thinned or drawing.count > 500 else 1.0


def _status_names(is_fit: bool = False) -> dict[str, str]:
    if is_fit:
        return {"unstable": tr("Does not fit"), "stable": tr("Fits"), "untested": tr("Untested")}
    return {"unstable": tr("Unstable"), "stable": tr("Stable"), "untested": tr("Untested")}


def _shown(level: int, on_map: str, in_legend: str, symbol: QgsSymbol) -> QgsSymbolLayer:
    """Generate a geometry. A legend has no feature, only the line of its patch."""
    layer = generated(when(_IN_LEGEND, in_legend, on_map), symbol)
    layer.setRenderingPass(level)
    return layer


def _at_point(symbol: QgsMarkerSymbol, level: int = _NOTE) -> QgsSymbolLayer:
    return _shown(level, START, _PATCH_CENTRE, symbol)


def _around(shape: str, size: float, colour: str, width: float, **more: str) -> QgsMarkerSymbol:
    """Make an outline that encloses a point's own mark."""
    symbol = marker_symbol(marker(shape, size, CLEAR, colour, width, **more))
    # At that size the icon in the layer panel would lie wholly inside it.
    symbol.setDataDefinedSize(QgsProperty.fromExpression(when(_IN_LEGEND, "3.2", repr(size))))
    return symbol


def _has_arrow(drawing: Drawing, movements: Movements, side: float = _ARROW_ROOM) -> str:
    """Test whether a point has room for its arrow. One in alarm always has."""
    return f'"alarm" IS 2 OR {drawing.has_room(side)}' if movements.count("alarm", 2) else drawing.has_room(side)


def _limit_entries(drawing: Drawing, movements: Movements) -> Iterator[_Entry]:
    size = 2.6 + 3.4 * _shrink(drawing)
    if movements.count("alarm", 2):
        ring = _around("circle", size, ALARM, 0.12 * size)
        rim = _around("circle", size, WHITE, 0.22 * size)  # It sets the ring off from dark marks below it.
        yield _Entry(tr("Alarm limit reached"), '"alarm" = 2', [_at_point(rim, _NOTE), _at_point(ring, _ALARM)])
    if movements.count("alarm", 1):
        ring = _around("circle", 0.9 * size, WARNING, 0.1 * size, outline_style="dash")
        yield _Entry(tr("Warning limit reached"), '"alarm" = 1', [_at_point(ring, _DISC)])
    if movements.count("limit_ok", 0):
        frame = _around("hexagon", 1.15 * size, INK, 0.25, outline_style="dot")
        yield _Entry(tr("Not accurate enough for its limit"), '"limit_ok" = 0', [_at_point(frame)])


def _flag_entries(drawing: Drawing, movements: Movements) -> Iterator[_Entry]:
    shrink = _shrink(drawing)
    if movements.count("datum", 0):
        hole = marker_symbol(marker("circle", 1.3 * shrink, WHITE, INK, 0.15 * shrink))
        condition = f'"datum" = 0 AND {drawing.has_room(2)}'
        yield _Entry(tr("Hollow: object point, not datum"), condition, [_at_point(hole)])
    if movements.count("steady", 0):
        box = _around("square", 5.2 * shrink, INK, 0.35, joinstyle="miter")
        yield _Entry(tr("Jump or acceleration"), '"steady" = 0', [_at_point(box)])


def _status_layers(drawing: Drawing, movements: Movements, status: str) -> list[QgsSymbolLayer]:
    above, shrink = int(status == "unstable"), _shrink(drawing)
    if not drawing.plane:  # The mark is an outline, filled with the colour of the height's class.
        look = LOOKS[status]
        colour, width = (INK, 0.4) if above else (GREY if drawing.thinned else look.colour, 0.25)
        outline = marker(look.shape, _disc_size(drawing, status), CLEAR, colour, width * shrink**1.5)
        return [_at_point(marker_symbol(outline), _POINT + above)]
    shown = f"{drawing.horizontal} > 0"
    if drawing.thinned:
        hidden = f"{drawing.horizontal} * {drawing.exaggeration} < {symbols.QUICK_HEAD} * {drawing.per_millimetre}"
        shown = when(_has_arrow(drawing, movements), when(hidden, "false", shown), "false")
    arrow = symbols.status_arrow(status, shrink, quick=drawing.thinned)
    return [
        _shown(_ARROW + above, when(shown, drawing.arrow), "$geometry", arrow),
        _shown(_POINT + above, START, START, symbols.status_marker(status, shrink)),
    ]


def _entering(drawing: Drawing, movements: Movements, series: bool) -> list[QgsSymbolLayer]:
    """Draw the arrows that enter the view. Those of a dense network stay short, and it could not afford them."""
    if not (drawing.plane and movements.unstable.any()) or drawing.thinned or drawing.count > outside.MOST_FEATURES:
        return []
    arrows = symbols.status_arrow("unstable", _shrink(drawing), quick=False)
    return [_shown(_ARROW, outside.entering_arrows(drawing, series=series), _NOTHING, arrows)]


def _ellipse(drawing: Drawing) -> QgsSymbolLayer:
    outline = symbols.fill_symbol(style="no", outline_color="#555555", outline_width="0.2")
    patch = f"make_ellipse({_PATCH_CENTRE}, 0.4 * length($geometry), 0.22 * length($geometry), 75)"
    return _shown(_ELLIPSE, drawing.ellipse, patch, outline)


def _disc_size(drawing: Drawing, status: str) -> float:
    return (1.2 + 2.6 * _shrink(drawing)) * (1.3 if status == "unstable" else 0.85)


def _height_entry(drawing: Drawing, movements: Movements, each: HeightClass, size_text: str, z_is_up: bool) -> _Entry:
    """Give a class of heights its columns and, where there are no arrows, fill its points."""
    z, label = drawing.field("z"), each.label(movements.metres, size_text)
    bounds = [f"{z} > {each.low!r}"] * math.isfinite(each.low) + [f"{z} <= {each.high!r}"] * math.isfinite(each.high)
    layers = []
    if each.colour != LEVEL:
        shown = _has_arrow(drawing, movements, _ARROW_ROOM if drawing.plane else _WIDE_ROOM)
        layers.append(_column(drawing, shown, -1 if each.low > 0 else 1, each.colour))
    elif drawing.plane:
        for direction in (-1, 1):
            layers.append(
                _column(drawing, f"{direction} * {z} < 0 AND {drawing.has_room(_WIDE_ROOM)}", direction, LEVEL)
            )
    if not drawing.plane:
        for status in _status_names():
            if movements.count("status", status):
                disc = marker(LOOKS[status].shape, _disc_size(drawing, status), each.colour, CLEAR, outline_style="no")
                at = when(f"\"status\" = '{status}'", START)
                layers.append(_shown(_DISC, at, _PATCH_CENTRE, marker_symbol(disc)))
    return _Entry(f"{tr('Height') if z_is_up else 'Z'} {label}", " AND ".join(bounds), layers)


def _upright(direction: int) -> str:
    """Turn a line about its start until it points up (-1) or down (1) the page, however the map is turned."""
    return f"make_line({START}, translate({START}, 0, {direction} * length($geometry)))"


def _column(drawing: Drawing, shown: str, direction: int, colour: str) -> QgsSymbolLayer:
    foot = f"translate({_PATCH_CENTRE}, 0, {-direction} * 0.3 * length($geometry))"
    patch = f"make_line({foot}, translate({foot}, 0.6 * length($geometry), 0))"
    width = 2.2 * _shrink(drawing)
    if drawing.thinned:  # A plain bar is drawn much faster.
        bar = QgsLineSymbol.createSimple({"line_color": colour, "line_width": str(width), "capstyle": "flat"})
        symbol = line_symbol(generated(_upright(direction), bar, on_page=True))
    else:
        symbol = symbols.arrow(colour, width, 0.7 * width, width, _upright(direction))
    return _shown(_COLUMN, when(shown, drawing.column), patch, symbol)


def _strokes() -> QgsSymbol:
    """Make the draughtsman's mark for a shortened line."""
    layer = QgsMarkerLineSymbolLayer.create({"placement": "centralpoint"})
    gap = marker("line", 4.0, WHITE, WHITE, 1.0, angle="20", cap_style="flat")
    sides = [marker("line", 4.0, INK, INK, 0.3, angle="20", offset=f"{x},0") for x in (-0.6, 0.6)]
    layer.setSubSymbol(marker_symbol(gap, *sides))
    return line_symbol(layer)


def _breaks(drawing: Drawing) -> list[QgsSymbolLayer]:
    arrow = when(drawing.is_cut(drawing.horizontal), drawing.arrow) if drawing.plane else "NULL"
    layers = [_shown(_NOTE, arrow, "$geometry", _strokes())]
    for direction in (-1, 1) if drawing.height else ():
        cut = f"{direction} * {drawing.field('z')} < 0 AND {drawing.is_cut(drawing.vertical)}"
        upright = generated(when("length($geometry) > 1", _upright(direction)), _strokes(), on_page=True)
        layers.append(_shown(_NOTE, when(cut, drawing.column), _NOTHING, line_symbol(upright)))
    return layers
