"""The text beside the points."""

from __future__ import annotations

from qgis.core import (
    QgsPalLayerSettings,
    QgsProperty,
    QgsRuleBasedLabeling,
    QgsTextFormat,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ...core.text import tr
from . import symbols
from .drawing import Drawing
from .expressions import MAP_TURN, START, template, when

_MOST_LABELS = 1000  # More cannot be read on one page, and take QGIS long to place.
_FEW = 40  # So many labels are all shown, even if two must overlap.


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
    drawing: Drawing, fields: list[str], size_text: str, unstable: int, *, series: bool
) -> list[QgsRuleBasedLabeling.Rule]:
    """Label unstable, flagged and shortened movements with ID and size, and the rest of a small network with the ID."""
    flags = [f'"{field}" = {value}' for field, value in (("moving", 1), ("steady", 0)) if field in fields]
    notable = " OR ".join(["\"status\" = 'unstable'", drawing.any_cut, *flags])
    name, anchor, others = '"point_id"', START, f"NOT coalesce({notable}, false)"
    at_tip = "false"
    if series:
        name = "concat(\"point_id\", ' (', \"epoch\", ')')"
        others += " AND @map_start_time IS NOT NULL"
        if drawing.plane:  # With all epochs on the map, only the tips tell them apart.
            at_tip = f"@map_start_time IS NULL AND {drawing.horizontal} > 0"
            anchor = when(at_tip, f"end_point({drawing.arrow})", START)

    sized = point_label(f"concat({name}, '\\n', {_size(drawing, size_text)})", anchor, 8, symbols.INK, bold=True)
    sized.priority, sized.zIndex = 10, 1
    sized.displayAll = unstable <= _FEW and not series
    rules = [_rule(sized, drawing, notable, tr("Unstable points"), 2.6, at_tip)]
    if drawing.count <= _MOST_LABELS:
        plain = point_label('"point_id"', START, 7.5, "#555555")
        rules.append(_rule(plain, drawing, others, tr("Other points"), 2.2, "false"))
        lines = [
            line for line, drawn in ((drawing.arrow, drawing.plane), (drawing.upright_column, drawing.height)) if drawn
        ]
        rules += [_obstacle(line) for line in lines]
    return rules


def _size(drawing: Drawing, size_text: str) -> str:
    """State the length in plan and the change of height apart, as they are drawn."""

    def stated(length: str) -> str:
        value = f"{length} * {drawing.millimetres!r}"
        # Without thousands separators: "1,250" is a blunder in one country and next to nothing in another.
        return template(size_text, size=f"replace(format_number({value}, if({value} < 0.95, 2, 1), 'en'), ',', '')")

    parts = [stated(drawing.horizontal)] if drawing.plane else []
    if drawing.height:
        z = drawing.field("z")
        parts.append(f"CASE WHEN {z} > 0 THEN '▲ ' WHEN {z} < 0 THEN '▼ ' ELSE '± ' END || {stated(drawing.vertical)}")
    return ", '\\n', ".join(parts)


def _rule(
    settings: QgsPalLayerSettings, drawing: Drawing, condition: str, description: str, distance: float, at_tip: str
) -> QgsRuleBasedLabeling.Rule:
    settings.dist = distance
    settings.thinningSettings().setLimitNumberLabelsEnabled(True)
    settings.thinningSettings().setMaximumNumberLabels(_MOST_LABELS)
    settings.obstacleSettings().setIsObstacle(True)
    # Prefer the side that the arrow, or else the column, leaves free.
    order = f"if({drawing.field('z')} > 0, 'B,BR,BL,R,L,TR,TL', 'T,TR,TL,R,L,BR,BL')"
    if drawing.plane:
        heading = f"degrees(atan2({drawing.field('x')}, {drawing.field('y')}) + {MAP_TURN})"
        sides = "array('B,BR,BL,R,L,TR,TL,T', 'L,TL,BL,T,B,TR,BR,R', 'T,TR,TL,R,L,BR,BL,B', 'R,TR,BR,T,B,TL,BL,L')"
        order = f"array_get({sides}, floor(({heading} + 765 + {when(at_tip, '180', '0')}) / 90) % 4)"
    settings.dataDefinedProperties().setProperty(
        QgsPalLayerSettings.Property.PredefinedPositionOrder, QgsProperty.fromExpression(order)
    )
    return QgsRuleBasedLabeling.Rule(settings, 0, 0, condition, description)


def _obstacle(line: str) -> QgsRuleBasedLabeling.Rule:
    """Label a line with a blank. A rule that only blocks would not use the computed geometry."""
    settings = point_label("' '", line, 2, symbols.INK)
    settings.geometryGeneratorType = QgsWkbTypes.GeometryType.LineGeometry
    settings.placement, settings.priority = QgsPalLayerSettings.Placement.Line, 0
    settings.obstacleSettings().setIsObstacle(True)
    return QgsRuleBasedLabeling.Rule(settings, 0, 0, "", tr("Keep labels off the arrows"))
