"""The text beside the points."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsPalLayerSettings,
    QgsProperty,
    QgsRuleBasedLabeling,
    QgsTextFormat,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ...core.text import tr
from ..palette import ALARM, INK
from ..scale import Movements
from .drawing import Drawing
from .expressions import MAP_TURN, START, localised, template, when

_MOST_LABELS = 1000  # More cannot be read on one page, and take QGIS long to place.
_FARTHEST = 9  # Millimetres from a label to its point.
_FEW = 8  # So many labels are all shown, even if two must overlap.
# In a dense network, a label needs a square of so many mm in which its point is the most important.
_ALARM_ROOM, _SIZED_ROOM, _PLAIN_ROOM = 8, 22, 30


def point_label(text: str, anchor: str, size: float, colour: str, *, bold: bool = False) -> QgsPalLayerSettings:
    """Make the settings of a label that belongs to a computed point."""
    text_format = QgsTextFormat()
    font = text_format.font()
    font.setBold(bold)
    text_format.setFont(font)
    text_format.setSize(size)
    text_format.setColor(QColor(colour))
    text_format.buffer().setEnabled(True)
    text_format.buffer().setSize(0.7)
    settings = QgsPalLayerSettings()
    settings.setFormat(text_format)
    settings.fieldName, settings.isExpression = text, True
    settings.geometryGenerator, settings.geometryGeneratorEnabled = anchor, True
    settings.geometryGeneratorType = QgsWkbTypes.GeometryType.PointGeometry
    settings.placement = QgsPalLayerSettings.Placement.OrderedPositionsAroundPoint
    settings.obstacleSettings().setIsObstacle(False)
    return settings


def point_labels(
    drawing: Drawing, movements: Movements, fields: list[str], size_text: str, *, series: bool
) -> list[QgsRuleBasedLabeling.Rule]:
    """Label notable movements with ID and size, and the other points with their ID, as far as there is room."""
    flags = [f'"{field}" = {value}' for field, value in (("moving", 1), ("steady", 0), ("alarm", 1)) if field in fields]
    notable = " OR ".join(["\"status\" = 'unstable'", drawing.any_cut, *flags])
    name, anchor, others = '"point_id"', START, f"NOT coalesce({notable}, false)"
    at_tip = "false"
    if series:
        name = "concat(\"point_id\", ' (', \"epoch\", ')')"
        others += " AND @map_start_time IS NOT NULL"
        if drawing.plane:  # With all epochs on the map, only the tips tell them apart.
            at_tip = f"@map_start_time IS NULL AND {drawing.horizontal} > 0"
            anchor = when(at_tip, f"end_point({drawing.arrow})", START)
    text, rules, calm = f"concat({name}, {_size(drawing, fields, size_text)})", [], "true"

    if alarms := movements.count("alarm", 2):
        alarmed = point_label(text, anchor, 8, ALARM, bold=True)
        alarmed.priority, alarmed.zIndex, alarmed.displayAll = 10, 2, alarms <= _FEW and not series
        room = "true" if alarms <= _FEW else drawing.has_room(_ALARM_ROOM)
        rules.append(_rule(alarmed, drawing, f'"alarm" = 2 AND {room}', tr("Alarm limit reached"), 3.6, at_tip))
        calm = '"alarm" IS NOT 2'
        if alarms <= _MOST_LABELS:
            rules.append(_alarm_obstacle())
    sized, unstable = point_label(text, anchor, 8, INK, bold=True), np.count_nonzero(movements.unstable)
    sized.priority, sized.zIndex, sized.displayAll = 8, 1, bool(unstable <= _FEW and not series)
    room = "true" if unstable <= _FEW else drawing.has_room(_SIZED_ROOM)
    distance = 3.4 if movements.count("alarm", 1) else 2.6
    rules.append(_rule(sized, drawing, f"{room} AND {calm} AND ({notable})", tr("Unstable points"), distance, at_tip))
    if drawing.thinned or drawing.count <= _MOST_LABELS:
        plain, condition = point_label('"point_id"', START, 7.5, "#555555"), f"{calm} AND {others}"
        rules.append(
            _rule(plain, drawing, f"{drawing.has_room(_PLAIN_ROOM)} AND {condition}", tr("Other points"), 2.2, "false")
        )
    if not drawing.thinned and drawing.count <= _MOST_LABELS:
        lines = ((drawing.arrow, drawing.plane), (drawing.upright_column, drawing.height))
        rules += [_obstacle(line) for line, drawn in lines if drawn]
    return rules


def _size(drawing: Drawing, fields: list[str], size_text: str) -> str:
    """State the length in plan and the change of height apart, as they are drawn, each on a new line.

    A jump comes first, and takes the place of a velocity that is not significant.
    """

    def stated(length: str, text: str = size_text) -> str:
        value = f"{length} * {drawing.millimetres!r}"
        # Without thousands separators: "1,250" is a blunder in one country and next to nothing in another.
        spelled = f"replace(format_number({value}, if({value} < 0.95, 2, 1), 'en'), ',', '')"
        return template(text, size=localised(spelled))

    z = drawing.field("z")
    sign = f"CASE WHEN {z} > 0 THEN '▲ ' WHEN {z} < 0 THEN '▼ ' ELSE '± ' END"
    lines = [(f"{drawing.field('x')} IS NOT NULL", stated(drawing.horizontal))] if drawing.plane else []
    if drawing.height:
        lines.append((f"{z} IS NOT NULL", f"{sign} || {stated(drawing.vertical)}"))
    if drawing.prefix == "v" and {"jump", "moving"} <= set(fields):
        lines = [(f'{shown} AND ("jump" IS NULL OR "moving" = 1)', text) for shown, text in lines]
        lines.insert(0, ('"jump" IS NOT NULL', stated('"jump"', tr("jump {size} mm"))))
    return ", ".join(when(shown, f"'\\n' || {text}") for shown, text in lines)


def _clear_of_ellipse(settings: QgsPalLayerSettings, drawing: Drawing) -> None:
    """Move a label out of its point's confidence ellipse, unless that would take it far from the point."""
    if drawing.plane and drawing.has_crs and not (drawing.thinned or drawing.is_fit):
        radius = f'"ell_major" * {drawing.exaggeration} / {drawing.per_millimetre} + 0.5'
        distance = when(f"{radius} > {settings.dist} AND {radius} < {_FARTHEST}", radius, str(settings.dist))
        key = QgsPalLayerSettings.Property.LabelDistance
        settings.dataDefinedProperties().setProperty(key, QgsProperty.fromExpression(distance))


def _rule(
    settings: QgsPalLayerSettings, drawing: Drawing, condition: str, description: str, distance: float, at_tip: str
) -> QgsRuleBasedLabeling.Rule:
    settings.dist = distance
    if at_tip == "false":
        _clear_of_ellipse(settings, drawing)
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
    """Label a line with blanks, which the other labels then avoid. QGIS takes no computed geometry as an obstacle."""
    settings = point_label("' '", line, 2, INK)
    settings.geometryGeneratorType = QgsWkbTypes.GeometryType.LineGeometry
    settings.placement, settings.priority, settings.repeatDistance = QgsPalLayerSettings.Placement.Line, 0, 3
    return QgsRuleBasedLabeling.Rule(settings, 0, 0, "", tr("Keep labels off the arrows"))


def _alarm_obstacle() -> QgsRuleBasedLabeling.Rule:
    """Lay a blank over each point in alarm, so that no other label covers it."""
    settings = point_label("'   '", START, 8, INK)
    settings.placement, settings.priority = QgsPalLayerSettings.Placement.OverPoint, 9
    return QgsRuleBasedLabeling.Rule(settings, 0, 0, '"alarm" = 2', tr("Keep labels off the alarms"))
