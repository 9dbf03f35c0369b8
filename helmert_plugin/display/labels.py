"""The text beside the points."""

from __future__ import annotations

import re

from qgis.core import (
    QgsExpression,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRuleBasedLabeling,
    QgsTextFormat,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ..core.text import tr
from . import symbols
from .drawing import START, Drawing

_MOST_LABELS = 1000  # More cannot be read on one page, and take QGIS long to place.
_FEW = 40  # So many labels are all shown, even if two must overlap.


def template(text: str, **values: str) -> str:
    """Turn translated text into an expression that fills its `{placeholders}` with other expressions."""
    parts = re.split(r"\{(\w+)\}", text)
    terms = [
        values[part] if index % 2 else QgsExpression.quotedString(part) for index, part in enumerate(parts) if part
    ]
    return f"concat({', '.join(terms)})"


def point_label(text: str, anchor: str, size: float, colour: str, *, bold: bool = False) -> QgsPalLayerSettings:
    """Make the settings of a label that belongs to a computed point."""
    text_format = QgsTextFormat()
    font = text_format.font()
    font.setBold(bold)
    text_format.setFont(font)
    text_format.setSize(size)
    text_format.setColor(QColor(colour))
    text_format.buffer().setEnabled(True)
    text_format.buffer().setSize(0.6)
    settings = QgsPalLayerSettings()
    settings.setFormat(text_format)
    settings.fieldName, settings.isExpression = text, True
    settings.geometryGenerator, settings.geometryGeneratorEnabled = anchor, True
    settings.geometryGeneratorType = QgsWkbTypes.GeometryType.PointGeometry
    settings.placement = QgsPalLayerSettings.Placement.OrderedPositionsAroundPoint
    settings.obstacleSettings().setIsObstacle(False)
    return settings


def point_labels(
    drawing: Drawing, size_text: str, count: int, unstable: int, *, series: bool
) -> list[QgsRuleBasedLabeling.Rule]:
    """Label unstable and shortened movements with ID and size, and the rest of a small network with the ID."""
    notable = f"(\"status\" = 'unstable' OR {drawing.any_cut})"
    name, anchor, others = '"point_id"', START, f"NOT coalesce({notable}, false)"
    if series:
        name = "concat(\"point_id\", ' (', \"epoch\", ')')"
        others += " AND @map_start_time IS NOT NULL"
        if drawing.plane:  # With all epochs on the map, only the tips tell them apart.
            anchor = f"if(@map_start_time IS NULL AND {drawing.horizontal} > 0, end_point({drawing.arrow}), {START})"

    sized = point_label(f"concat({name}, '\\n', {_size(drawing, size_text)})", anchor, 8.5, symbols.INK, bold=True)
    sized.priority, sized.zIndex = 10, 1
    sized.displayAll = unstable <= _FEW and not series
    rules = [_rule(sized, drawing, notable, tr("Unstable points"), 2.6)]
    if count <= _MOST_LABELS:
        plain = point_label('"point_id"', START, 7.5, "#555555")
        rules.append(_rule(plain, drawing, others, tr("Other points"), 1.9))
    return rules


def _size(drawing: Drawing, size_text: str) -> str:
    """State the length in plan and the change of height apart, as they are drawn."""

    def stated(length: str) -> str:
        value = f"{length} * {drawing.millimetres!r}"
        # Without thousands separators: "1,250" is a blunder in one country and next to nothing in another.
        return template(size_text, size=f"round({value}, if({value} < 0.95, 2, 1))")

    parts = [stated(drawing.horizontal)] if drawing.plane else []
    if drawing.height:
        z = drawing.field("z")
        parts.append(f"CASE WHEN {z} > 0 THEN '▲ ' WHEN {z} < 0 THEN '▼ ' ELSE '± ' END || {stated(drawing.vertical)}")
    return ", '\\n', ".join(parts)


def _rule(
    settings: QgsPalLayerSettings, drawing: Drawing, condition: str, description: str, distance: float
) -> QgsRuleBasedLabeling.Rule:
    settings.dist = distance
    settings.thinningSettings().setLimitNumberLabelsEnabled(True)
    settings.thinningSettings().setMaximumNumberLabels(_MOST_LABELS)
    right, left = "'R,TR,BR,L,TL,BL,T,B'", "'L,TL,BL,R,TR,BR,T,B'"
    order = right
    if drawing.plane:  # Keep to the side that the arrow leaves free.
        turn = "radians(coalesce(@map_rotation, 0))"
        order = f"if({drawing.field('x')} * cos({turn}) + {drawing.field('y')} * sin({turn}) > 0, {left}, {right})"
    settings.dataDefinedProperties().setProperty(
        QgsPalLayerSettings.Property.PredefinedPositionOrder, QgsProperty.fromExpression(order)
    )
    return QgsRuleBasedLabeling.Rule(settings, 0, 0, condition, description)
