"""Which marks each feature gets, and what the legend calls them."""

from __future__ import annotations

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsProperty,
    QgsRendererCategory,
    QgsRuleBasedRenderer,
    QgsSymbol,
    QgsSymbolLayer,
)

from ...core.text import tr
from . import outside, symbols
from .drawing import Drawing
from .expressions import START, when
from .symbols import generated, line_symbol, marker, marker_symbol

# Drawing order, from the bottom. An unstable point's marks lie one level above a stable one's.
_ELLIPSE, _COLUMN, _ARROW, _POINT, _NOTE = 0, 1, 2, 4, 6

_IN_LEGEND = 'try("status") IS NULL'
_PATCH_CENTRE = "centroid($geometry)"
# An invisibly short line. Given NULL, a legend would draw a whole patch.
_NOTHING = f"make_line({START}, translate({START}, length($geometry) / 200, 0))"


def status_renderer(field: str) -> QgsCategorizedSymbolRenderer:
    """Draw points by their status."""
    names = {**_status_names(), "unmatched": tr("No matching point")}
    categories = [QgsRendererCategory(status, symbols.status_marker(status), name) for status, name in names.items()]
    return QgsCategorizedSymbolRenderer(field, categories)


def movement_renderer(drawing: Drawing, fields: list[str], *, z_is_up: bool, series: bool) -> QgsRuleBasedRenderer:
    """Draw movements. No legend entry states the exaggeration, so none goes stale when it is changed."""
    root, shrink = QgsRuleBasedRenderer.Rule(None), _shrink(drawing)

    def add(label: str, condition: str, *layers: QgsSymbolLayer) -> None:
        root.appendChild(QgsRuleBasedRenderer.Rule(line_symbol(*layers), 0, 0, condition, label))

    for status, name in _status_names().items():
        add(name, f"\"status\" = '{status}'", *_status_layers(drawing, status), *_entering(drawing, series))
    if "datum" in fields:
        hole = marker_symbol(marker("circle", 1.3 * shrink, symbols.WHITE, symbols.INK, 0.15))
        add(tr("Hollow: object point, not datum"), '"datum" = 0', _at_point(hole))
    if "steady" in fields:
        box = marker_symbol(marker("square", 5.2 * shrink, "0,0,0,0", symbols.INK, 0.35, joinstyle="miter"))
        # At that size the icon in the layer panel would lie wholly inside the box.
        box.setDataDefinedSize(QgsProperty.fromExpression(when(_IN_LEGEND, "3.2", repr(box.size()))))
        add(tr("Jump or acceleration"), '"steady" = 0', _at_point(box))
    if drawing.height:
        up, down = (tr("Up"), tr("Down")) if z_is_up else (tr("Towards +Z"), tr("Towards −Z"))
        add(up, f"{drawing.field('z')} > 0", _column(drawing, -1, symbols.GREEN))
        add(down, f"{drawing.field('z')} < 0", _column(drawing, 1, symbols.PURPLE))
    if drawing.plane and "ell_major" in fields:
        add(tr("Confidence ellipse"), '"ell_major" > 0 AND "ell_minor" > 0', _ellipse(drawing))
    add(tr("Too long, cut short"), drawing.any_cut, *_breaks(drawing))
    return QgsRuleBasedRenderer(root)


def _shrink(drawing: Drawing) -> float:
    """Make the marks of a dense network smaller, or they would hide its arrows."""
    return 1.0 if drawing.count <= 500 else 0.7 if drawing.count <= 3000 else 0.45


def _status_names() -> dict[str, str]:
    return {"unstable": tr("Unstable"), "stable": tr("Stable"), "untested": tr("Untested")}


def _shown(level: int, on_map: str, in_legend: str, symbol: QgsSymbol) -> QgsSymbolLayer:
    """Generate a geometry. A legend has no feature, only the line of its patch."""
    layer = generated(when(_IN_LEGEND, in_legend, on_map), symbol)
    layer.setRenderingPass(level)
    return layer


def _at_point(symbol: QgsMarkerSymbol) -> QgsSymbolLayer:
    return _shown(_NOTE, START, _PATCH_CENTRE, symbol)


def _status_layers(drawing: Drawing, status: str) -> list[QgsSymbolLayer]:
    above = int(status == "unstable")
    if not drawing.plane:
        return [_shown(_POINT + above, START, _PATCH_CENTRE, symbols.status_marker(status, _shrink(drawing)))]
    arrow = when(f"{drawing.horizontal} > 0", drawing.arrow)
    return [
        _shown(_ARROW + above, arrow, "$geometry", symbols.status_arrow(status, _shrink(drawing))),
        _shown(_POINT + above, START, START, symbols.status_marker(status, _shrink(drawing))),
    ]


def _entering(drawing: Drawing, series: bool) -> list[QgsSymbolLayer]:
    if not drawing.plane or drawing.count > outside.MOST_FEATURES:
        return []
    arrows = symbols.status_arrow("unstable", _shrink(drawing))
    return [_shown(_ARROW, outside.entering_arrows(drawing, series=series), _NOTHING, arrows)]


def _ellipse(drawing: Drawing) -> QgsSymbolLayer:
    outline = symbols.fill_symbol(style="no", outline_color="#555555", outline_width="0.2")
    patch = f"make_ellipse({_PATCH_CENTRE}, 0.4 * length($geometry), 0.22 * length($geometry), 75)"
    return _shown(_ELLIPSE, drawing.ellipse, patch, outline)


def _upright(direction: int) -> str:
    """Turn a line about its start until it points up (-1) or down (1) the page, however the map is turned."""
    return f"make_line({START}, translate({START}, 0, {direction} * length($geometry)))"


def _column(drawing: Drawing, direction: int, colour: str) -> QgsSymbolLayer:
    foot = f"translate({_PATCH_CENTRE}, 0, {-direction} * 0.3 * length($geometry))"
    patch = f"make_line({foot}, translate({foot}, 0.6 * length($geometry), 0))"
    width = 2.2 * _shrink(drawing)
    return _shown(_COLUMN, drawing.column, patch, symbols.arrow(colour, width, 0.7 * width, width, _upright(direction)))


def _strokes() -> QgsSymbol:
    """Make the draughtsman's mark for a shortened line."""
    layer = QgsMarkerLineSymbolLayer.create({"placement": "centralpoint"})
    gap = marker("line", 4.0, symbols.WHITE, symbols.WHITE, 1.0, angle="20", cap_style="flat")
    sides = [marker("line", 4.0, symbols.INK, symbols.INK, 0.3, angle="20", offset=f"{x},0") for x in (-0.6, 0.6)]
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
