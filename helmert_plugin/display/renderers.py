"""Which marks each feature gets, and what the legend calls them."""

from __future__ import annotations

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFillSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsRendererCategory,
    QgsRuleBasedRenderer,
    QgsSymbol,
    QgsSymbolLayer,
)

from ..core.text import tr
from . import symbols
from .drawing import START, Drawing
from .symbols import generated, line_symbol, marker, marker_symbol

# Drawing order, from the bottom. An unstable point's marks lie one level above a stable one's.
_ELLIPSE, _COLUMN, _ARROW, _POINT, _NOTE = 0, 1, 2, 4, 6

_PATCH_CENTRE = "centroid($geometry)"


def status_renderer(field: str) -> QgsCategorizedSymbolRenderer:
    """Draw points by their status."""
    names = {**_status_names(), "unmatched": tr("No matching point")}
    categories = [QgsRendererCategory(status, symbols.status_marker(status), name) for status, name in names.items()]
    return QgsCategorizedSymbolRenderer(field, categories)


def movement_renderer(drawing: Drawing, fields: list[str], *, z_is_up: bool) -> QgsRuleBasedRenderer:
    """Draw movements. No legend entry states the exaggeration, so none goes stale when it is changed."""
    root = QgsRuleBasedRenderer.Rule(None)

    def add(label: str, condition: str, *layers: QgsSymbolLayer) -> None:
        root.appendChild(QgsRuleBasedRenderer.Rule(line_symbol(*layers), 0, 0, condition, label))

    for status, name in _status_names().items():
        add(name, f"\"status\" = '{status}'", *_status_layers(drawing, status))
    if "datum" in fields:
        hole = marker_symbol(marker("circle", 1.4, symbols.WHITE, symbols.INK, 0.15))
        add(tr("Object point (open centre; datum points are solid)"), '"datum" = 0', _at_point(hole))
    if "steady" in fields:
        box = marker_symbol(marker("square", 5.2, "0,0,0,0", symbols.INK, 0.35, joinstyle="miter"))
        add(tr("Not a steady rate: jump or acceleration"), '"steady" = 0', _at_point(box))
    if drawing.height:
        up, down = (tr("Up"), tr("Down")) if z_is_up else (tr("Towards +Z"), tr("Towards −Z"))
        add(up, f"{drawing.field('z')} > 0", _column(drawing, -1, symbols.GREEN))
        add(down, f"{drawing.field('z')} < 0", _column(drawing, 1, symbols.PURPLE))
    if drawing.plane and "ell_major" in fields:
        add(tr("Confidence ellipse"), '"ell_major" > 0 AND "ell_minor" > 0', _ellipse(drawing))
    add(tr("Too long for the map, cut short"), drawing.any_cut, *_breaks(drawing))
    return QgsRuleBasedRenderer(root)


def _status_names() -> dict[str, str]:
    return {"unstable": tr("Unstable"), "stable": tr("Stable"), "untested": tr("Untested")}


def _shown(level: int, on_map: str, in_legend: str, symbol: QgsSymbol) -> QgsSymbolLayer:
    """Generate a geometry. A legend has no feature, only the line of its patch."""
    layer = generated(f'CASE WHEN try("status") IS NULL THEN {in_legend} ELSE {on_map} END', symbol)
    layer.setRenderingPass(level)
    return layer


def _at_point(symbol: QgsMarkerSymbol) -> QgsSymbolLayer:
    return _shown(_NOTE, START, _PATCH_CENTRE, symbol)


def _status_layers(drawing: Drawing, status: str) -> list[QgsSymbolLayer]:
    above = int(status == "unstable")
    if not drawing.plane:
        return [_shown(_POINT + above, START, _PATCH_CENTRE, symbols.status_marker(status))]
    arrow = f"if({drawing.horizontal} > 0, {drawing.arrow}, NULL)"
    inset = "line_substring($geometry, 0.2 * length($geometry), length($geometry))"
    return [
        _shown(_ARROW + above, arrow, inset, symbols.status_arrow(status)),
        _shown(_POINT + above, START, f"start_point({inset})", symbols.status_marker(status)),
    ]


def _ellipse(drawing: Drawing) -> QgsSymbolLayer:
    outline = QgsFillSymbol.createSimple({"style": "no", "outline_color": "#555555", "outline_width": "0.2"})
    outline.setClipFeaturesToExtent(False)
    patch = f"make_ellipse({_PATCH_CENTRE}, 0.35 * length($geometry), 0.18 * length($geometry), 75)"
    return _shown(_ELLIPSE, drawing.ellipse, patch, outline)


def _upright(direction: str, symbol: QgsSymbol) -> QgsSymbol:
    """Turn a line about its start until it points up (-1) or down (1) the page, however the map is turned."""
    line = f"make_line({START}, translate({START}, 0, {direction} * length($geometry)))"
    return line_symbol(generated(line, symbol, on_page=True))


def _column(drawing: Drawing, direction: int, colour: str) -> QgsSymbolLayer:
    foot = f"translate({_PATCH_CENTRE}, 0, {-direction} * 0.2 * length($geometry))"
    patch = f"make_line({foot}, translate({foot}, 0.4 * length($geometry), 0))"
    return _shown(_COLUMN, drawing.column, patch, _upright(str(direction), symbols.arrow(colour, 2.4, 2.0, 2.4)))


def _breaks(drawing: Drawing) -> list[QgsSymbolLayer]:
    """Mark a shortened arrow or column with the draughtsman's two strokes."""

    def strokes() -> QgsSymbol:
        layer = QgsMarkerLineSymbolLayer.create({"placement": "centralpoint"})
        gap = marker("line", 4.0, symbols.WHITE, symbols.WHITE, 1.0, angle="20", cap_style="flat")
        sides = [marker("line", 4.0, symbols.INK, symbols.INK, 0.3, angle="20", offset=f"{x},0") for x in (-0.6, 0.6)]
        layer.setSubSymbol(marker_symbol(gap, *sides))
        return line_symbol(layer)

    layers = []
    if drawing.plane:
        arrow = f"if({drawing.is_cut(drawing.horizontal)}, {drawing.arrow}, NULL)"
        layers.append(_shown(_NOTE, arrow, "$geometry", strokes()))
    if drawing.height:
        for direction, sign in (("-1", ">"), ("1", "<")):
            column = f"if({drawing.field('z')} {sign} 0 AND {drawing.is_cut(drawing.vertical)}, {drawing.column}, NULL)"
            layers.append(_shown(_NOTE, column, "NULL", _upright(direction, strokes())))
    if not drawing.plane:
        layers.append(_shown(_NOTE, "NULL", "$geometry", strokes()))
    return layers
