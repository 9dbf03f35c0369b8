"""The reference arrow in the map's top left corner.

A style draws once for every feature, but this must be drawn once for the view. A label rule limited to
one label does that. The label is invisible; its callout is laid along a round length in the layer's
coordinates, so that QGIS itself projects and scales it, and the callout's symbol moves it to the corner.
"""

from __future__ import annotations

from qgis.core import (
    QgsCallout,
    QgsFillSymbol,
    QgsFontMarkerSymbolLayer,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRuleBasedLabeling,
    QgsSimpleLineCallout,
    QgsSymbolLayer,
    QgsTextFormat,
)
from qgis.PyQt.QtGui import QColor

from ..core.text import tr
from . import symbols
from .drawing import START, Drawing
from .labels import point_label, template
from .symbols import generated, line_symbol, marker_symbol

_LEFT, _TOP, _ROW = 5.0, 5.0, 8.0  # Millimetres on the page.

# Expressions can transform only between CRSs that have a public code.
_UNTRANSFORMED = "coalesce(@layer_crs, '') = coalesce(@map_crs, '')"
_CODED = "regexp_match(concat(@layer_crs, ' ', @map_crs), '^(?!USER)\\\\w+:\\\\w+ (?!USER)\\\\w+:')"


def reference_rules(drawing: Drawing, size_text: str) -> list[QgsRuleBasedLabeling.Rule]:
    """Make the reference arrow, and a second for east to west on a map that stretches one axis, as degrees do."""
    centre = f"coalesce({_to_layer('@map_extent_center')}, {START})"
    millimetres = _round_length(drawing, centre)
    drawn = f"{millimetres} / {drawing.millimetres!r} * {drawing.exaggeration}"
    north, east = drawing.frame.line("0", drawn, centre), drawing.frame.line(drawn, "0", centre)
    ratio = f"length({_to_map(drawing.frame.line('1', '0', centre))}) / length({_to_map(drawing.frame.line('0', '1', centre))})"
    stretched = f"coalesce(abs({ratio} - 1) > 0.03, false)" if drawing.plane else "false"

    size = template(size_text, size=f"round({millimetres}, 6)")
    plain = template(tr("{size}, exaggerated {factor} times"), size=size, factor=drawing.exaggeration)
    northern = template(tr("{size} north–south, exaggerated {factor} times"), size=size, factor=drawing.exaggeration)
    return [
        _rule(north, f"if({stretched}, {northern}, {plain})", 0, "", tr("Reference arrow")),
        _rule(east, template(tr("{size} east–west"), size=size), 1, stretched, tr("Reference arrow, east–west")),
    ]


def _to_layer(geometry: str) -> str:
    return (
        f"CASE WHEN {_CODED} THEN transform({geometry}, @map_crs, @layer_crs) WHEN {_UNTRANSFORMED} THEN {geometry} END"
    )


def _to_map(geometry: str) -> str:
    return (
        f"CASE WHEN {_CODED} THEN transform({geometry}, @layer_crs, @map_crs) WHEN {_UNTRANSFORMED} THEN {geometry} END"
    )


def _round_length(drawing: Drawing, centre: str) -> str:
    """Give 1, 2 or 5 times a power of ten of millimetres that takes up to a sixth of the view's width."""
    view = f"@map_extent_width / length({_to_map(drawing.frame.line('1', '0', centre))})"
    most = f"coalesce({view}, {drawing.span!r}) / 6 / {drawing.exaggeration} * {drawing.millimetres!r}"
    step = "CASE WHEN @power % 1 >= log10(5) THEN 5 WHEN @power % 1 >= log10(2) THEN 2 ELSE 1 END"
    return f"with_variable('power', log10({most}) + 20, {step} * 10 ^ (floor(@power) - 20))"


def _rule(line: str, text: str, row: int, condition: str, description: str) -> QgsRuleBasedLabeling.Rule:
    top = _TOP + row * _ROW
    caption = QgsFontMarkerSymbolLayer(QgsTextFormat().font().family(), "", 2.9, QColor(symbols.INK))
    caption.setHorizontalAnchorPoint(QgsFontMarkerSymbolLayer.HorizontalAnchorPoint.Left)
    caption.setDataDefinedProperty(QgsSymbolLayer.Property.PropertyCharacter, QgsProperty.fromExpression(text))
    halo = caption.clone()
    halo.setStrokeColor(QColor(symbols.WHITE))
    halo.setStrokeWidth(1.2)
    shaft = f"make_line(make_point({_LEFT}, {top + 3.5}), make_point({_LEFT} + length($geometry), {top + 3.5}))"
    backing = QgsFillSymbol.createSimple({"color": "255,255,255,200", "outline_style": "no"})

    callout = QgsSimpleLineCallout()
    callout.setEnabled(True)
    callout.setLineSymbol(
        line_symbol(
            generated(f"buffer({shaft}, 1.4)", backing, on_page=True),
            generated(shaft, symbols.arrow(symbols.INK, 0.5, 2.6, 2.0), on_page=True),
            generated(f"make_point({_LEFT}, {top})", marker_symbol(halo, caption), on_page=True),
        )
    )
    keys = QgsCallout.Property
    for key, value in (
        (keys.OriginX, f"x(start_point({line}))"),
        (keys.OriginY, f"y(start_point({line}))"),
        (keys.DestinationX, f"x(end_point({line}))"),
        (keys.DestinationY, f"y(end_point({line}))"),
    ):
        callout.dataDefinedProperties().setProperty(key, QgsProperty.fromExpression(value))

    settings = point_label("'.'", f"coalesce({_to_layer('@map_extent_center')}, {START})", 2, "#00000000")
    text_format = settings.format()
    text_format.buffer().setEnabled(False)
    text_format.setOpacity(0)
    settings.setFormat(text_format)
    settings.placement = QgsPalLayerSettings.Placement.OverPoint
    settings.displayAll, settings.priority = True, 0
    settings.thinningSettings().setLimitNumberLabelsEnabled(True)
    settings.thinningSettings().setMaximumNumberLabels(1)
    settings.setCallout(callout)
    return QgsRuleBasedLabeling.Rule(settings, 0, 0, condition, description)
