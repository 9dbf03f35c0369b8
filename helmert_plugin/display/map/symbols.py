"""The marks that the styles are made of. Sizes are millimetres on the page."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import (
    QgsFillSymbol,
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsSimpleLineSymbolLayer,
    QgsSimpleMarkerSymbolLayer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsUnitTypes,
)

from ..palette import BLUE, GREY, INK, VERMILION, WHITE
from .expressions import let, when

CLEAR = "0,0,0,0"
QUICK_HEAD = 1.5  # The length of the head of an arrow in a dense network.


@dataclass(frozen=True)
class Look:
    """How points of one status are drawn."""

    colour: str
    shape: str
    size: float
    shaft: float


LOOKS = {
    "unstable": Look(VERMILION, "diamond", 3.8, 0.8),
    "stable": Look(BLUE, "circle", 2.4, 0.4),
    "untested": Look(GREY, "square", 2.2, 0.4),
    "unmatched": Look(INK, "cross2", 2.2, 0.0),
}


def marker(shape: str, size: float, fill: str, outline: str, width: float = 0.2, **more: str) -> QgsSymbolLayer:
    """Make a simple marker."""
    return QgsSimpleMarkerSymbolLayer.create(
        {"name": shape, "size": str(size), "color": fill, "outline_color": outline, "outline_width": str(width), **more}
    )


def status_marker(status: str, shrink: float = 1.0) -> QgsMarkerSymbol:
    """Make the point symbol of a status."""
    look = LOOKS[status]
    outline, width = (WHITE, 0.2) if look.shaft else (look.colour, 0.4)
    return marker_symbol(marker(look.shape, look.size * shrink, look.colour, outline, width * shrink))


def arrow(colour: str, shaft: float, head_length: float, head_width: float, line: str = "$geometry") -> QgsLineSymbol:
    """Make an arrow along a line, or along an expression of it on the page.

    The head shrinks with a short line. That of QGIS's own arrow does not, and then sticks out backwards.
    """
    neck = f"max(@length - {head_length:g}, 0)"
    half = f"{head_width / 2:g} * min(@length / {head_length:g}, 1)"
    side = [("0", f"min({shaft / 2:g}, {half})"), (neck, f"min({shaft / 2:g}, {half})"), (neck, half)]
    corners = [*side, ("@length", "0"), *((x, f"-{y}") for x, y in reversed(side))]
    shape = f"make_polygon(make_line({', '.join(f'make_point({x}, {y})' for x, y in corners)}))"
    turn = f"90 - degrees(azimuth(start_point({line}), end_point({line})))"
    placed = f"affine_transform({shape}, x(start_point({line})), y(start_point({line})), {turn}, 1, 1)"
    outline = let(when("@length > 0", placed), length=f"length({line})")
    return line_symbol(generated(outline, fill_symbol(color=colour, outline_style="no"), on_page=True))


def quick_arrow(colour: str, shaft: float, head: float) -> QgsLineSymbol:
    """Make an arrow with a head of one size. It is quick to draw, but must be longer than its head."""
    line = {"line_color": colour, "line_width": str(shaft), "capstyle": "flat", "trim_distance_end": str(head / 2)}
    tip = QgsMarkerLineSymbolLayer.create({"placement": "lastvertex"})
    pointing = {"angle": "90", "vertical_anchor_point": "0", "outline_style": "no"}  # Its tip lies on the vertex.
    tip.setSubSymbol(marker_symbol(marker("equilateral_triangle", head / 0.75, colour, colour, 0.0, **pointing)))
    return line_symbol(QgsSimpleLineSymbolLayer.create(line), tip)


def status_arrow(status: str, shrink: float, *, quick: bool) -> QgsLineSymbol:
    """Make the arrow of a status."""
    look = LOOKS[status]
    if quick:
        return quick_arrow(look.colour, 0.2 + 0.3 * look.shaft, QUICK_HEAD)
    return arrow(look.colour, look.shaft * shrink, (1.4 + 2 * look.shaft) * shrink, (0.8 + 2.2 * look.shaft) * shrink)


def fill_symbol(**properties: str) -> QgsFillSymbol:
    """Make a simple fill."""
    symbol = QgsFillSymbol.createSimple(properties)
    symbol.setClipFeaturesToExtent(False)
    return symbol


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
