"""The marks that the styles are made of. Sizes are millimetres on the page."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import (
    QgsArrowSymbolLayer,
    QgsFillSymbol,
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsSimpleMarkerSymbolLayer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsUnitTypes,
)

# From Okabe and Ito's palette, whose colours stay apart for colour-blind readers.
BLUE, VERMILION, GREEN, PURPLE, SKY = "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#56b4e9"
INK, GREY, WHITE = "#222222", "#808080", "#ffffff"


@dataclass(frozen=True)
class Look:
    """How points of one status are drawn."""

    colour: str
    shape: str
    size: float
    shaft: float


LOOKS = {
    "unstable": Look(VERMILION, "diamond", 4.0, 0.8),
    "stable": Look(BLUE, "circle", 2.6, 0.4),
    "untested": Look(GREY, "square", 2.4, 0.4),
    "unmatched": Look(INK, "cross2", 2.2, 0.0),
}


def marker(shape: str, size: float, fill: str, outline: str, width: float = 0.2, **more: str) -> QgsSymbolLayer:
    """Make a simple marker."""
    return QgsSimpleMarkerSymbolLayer.create(
        {"name": shape, "size": str(size), "color": fill, "outline_color": outline, "outline_width": str(width), **more}
    )


def status_marker(status: str) -> QgsMarkerSymbol:
    """Make the point symbol of a status."""
    look = LOOKS[status]
    outline, width = (WHITE, 0.2) if look.shaft else (look.colour, 0.4)
    return marker_symbol(marker(look.shape, look.size, look.colour, outline, width))


def arrow(colour: str, shaft: float, head_length: float, head_width: float) -> QgsLineSymbol:
    """Make an arrow whose tip is the line's end. Its head shrinks on a short line, so it overstates nothing."""
    layer = QgsArrowSymbolLayer()
    layer.setIsCurved(False)
    layer.setArrowStartWidth(shaft)
    layer.setArrowWidth(shaft)
    layer.setHeadLength(head_length)
    layer.setHeadThickness(head_width / 2)
    layer.setSubSymbol(QgsFillSymbol.createSimple({"color": colour, "outline_style": "no"}))
    return line_symbol(layer)


def status_arrow(status: str) -> QgsLineSymbol:
    """Make the arrow of a status."""
    look = LOOKS[status]
    return arrow(look.colour, look.shaft, 1.4 + 2 * look.shaft, 0.8 + 2.2 * look.shaft)


def line_symbol(*layers: QgsSymbolLayer) -> QgsLineSymbol:
    """Stack layers into a line symbol."""
    return _stacked(QgsLineSymbol(), layers)


def marker_symbol(*layers: QgsSymbolLayer) -> QgsMarkerSymbol:
    """Stack layers into a marker symbol."""
    return _stacked(QgsMarkerSymbol(), layers)


def _stacked(symbol: QgsSymbol, layers: tuple[QgsSymbolLayer, ...]) -> QgsSymbol:
    for layer in layers:  # Given to the constructor instead, they would be freed by both Python and QGIS.
        symbol.appendSymbolLayer(layer)
    symbol.deleteSymbolLayer(0)
    symbol.setClipFeaturesToExtent(False)  # Clipping would move a line's end, and so the arrow's head.
    return symbol


def generated(expression: str, symbol: QgsSymbol, *, on_page: bool = False) -> QgsSymbolLayer:
    """Draw `symbol` on a computed geometry, in layer coordinates or else in millimetres from the page's top left."""
    layer = QgsGeometryGeneratorSymbolLayer.create({"geometryModifier": expression})
    layer.setSymbolType(symbol.type())
    layer.setSubSymbol(symbol)
    if on_page:
        layer.setUnits(QgsUnitTypes.RenderUnit.RenderMillimeters)
    return layer
