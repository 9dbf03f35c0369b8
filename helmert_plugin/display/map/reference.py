"""The reference arrow in the map's top left corner, or for velocities in the bottom left one.

A symbol is drawn once for every feature, but this must be drawn once for the view. A label rule limited
to one label does that: the label is the caption, and its callout is the arrow. Everything is computed
in the label's own text and position, because the callouts of older QGIS cannot see layer variables.
"""

from __future__ import annotations

import math

from qgis.core import (
    QgsCallout,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRectangle,
    QgsRuleBasedLabeling,
    QgsSimpleLineCallout,
)

from ...core.text import tr
from ..palette import INK, WHITE
from . import symbols
from .drawing import Drawing
from .expressions import START, let, localised, template, transformed, when
from .labels import point_label

_CANDIDATES = 300  # QGIS evaluates a rule for every feature that it admits, even past its limit of one label.
_CANDIDATE_ROOM = 25  # Millimetres.

# A layout gives the view's size. A turned canvas gives that of the box around the view, which at 45° does not
# fix the view's shape: a square that fits inside any usual window is taken then.
_SIDE = (
    "CASE WHEN @map_id IS NOT 'canvas' THEN @map_extent_{along} "
    "WHEN abs(@map_rotation % 90) = 45 THEN 0.4 * @map_extent_{along} "
    "ELSE (@map_extent_{along} * abs(cos({turn})) - @map_extent_{across} * abs(sin({turn}))) / cos(2 * {turn}) END"
)
_TURN = f"@map_rotation * {math.radians(1)!r}"
_WIDTH = _SIDE.format(along="width", across="height", turn=_TURN)
_HEIGHT = _SIDE.format(along="height", across="width", turn=_TURN)

# The members of the variable that `_with_length` defines. The first two are map units per unit of the values.
_EAST, _NORTH, _VIEW_WIDTH, _VIEW_HEIGHT, _FACTOR = (f"@view[{index}]" for index in range(5))
_MILLIMETRES = (
    "(CASE WHEN @power % 1 >= 0.69897 THEN 5 WHEN @power % 1 >= 0.30103 THEN 2 ELSE 1 END * 10 ^ (@power // 1 - 20))"
)


def reference_rules(drawing: Drawing, size_text: str, network: QgsRectangle) -> list[QgsRuleBasedLabeling.Rule]:
    """Make the reference arrow, and a second for east to west on a map that stretches one axis, as degrees do."""
    values = {"size": template(size_text, size=localised(f"round({_MILLIMETRES}, 6)")), "factor": localised(_FACTOR)}
    caption, sample = template(tr("{size}, exaggerated {factor} times"), **values), _sample(drawing)
    rules = []
    if drawing.plane:
        stretched = "abs({} / {} - 1) > 0.03"
        northern = template(tr("{size} north–south, exaggerated {factor} times"), **values)
        caption = when(stretched.format(_EAST, _NORTH), northern, caption)
        second = _settings(drawing, network, template(tr("{size} east–west"), **values), _EAST, 0.11)
        needed = when(sample, stretched.format(*_steps(drawing)), "false")
        rules.append(QgsRuleBasedLabeling.Rule(second, 0, 0, needed, tr("Reference arrow, east–west")))
    first = _settings(drawing, network, caption, _NORTH, 0.025)
    return [QgsRuleBasedLabeling.Rule(first, 0, 0, sample, tr("Reference arrow")), *rules]


def _sample(drawing: Drawing) -> str:
    """Admit a few hundred of the features in view: those with most room, or else an even spread over their IDs."""
    if drawing.thinned:
        return drawing.has_room(_CANDIDATE_ROOM)
    if drawing.count <= 3 * _CANDIDATES:
        return "true"
    view = f"@map_extent_width * if(@map_crs_acronym = 'longlat', {7e7 / drawing.millimetres!r}, 1)"
    expected = f"{drawing.count} * min(1, coalesce({view} / {drawing.span!r}, 1)) ^ 2"
    return f"($id * 0.6180339887 % 1 * {expected} < {_CANDIDATES} OR @map_start_time IS NOT NULL)"


def _steps(drawing: Drawing) -> list[str]:
    """Measure one unit of the values, east and north, in map units, at the feature that carries the label."""
    lines = (drawing.placement.line("1", "0", START), drawing.placement.line("0", "1", START))
    return [transformed(line, "layer", "map", "length({})") for line in lines]


def _with_length(drawing: Drawing, result: str) -> str:
    """Define `view`, and the `power` that makes the arrow near the longest movement and no more than a fifth of it."""
    width = f"coalesce({_VIEW_WIDTH} / {_EAST}, {drawing.span!r}) / {_FACTOR}"
    length = f"min(max({width} / 15, {drawing.scale.longest!r}), {width} / 5)"
    view = f"array({', '.join(_steps(drawing))}, {_WIDTH}, {_HEIGHT}, {drawing.exaggeration})"
    return let(result, view=view, power=f"log10({length} * {drawing.millimetres!r}) + 20")


def _in_corner(width: str, height: str, along: str, drop: float) -> str:
    """Find a point right of the view's top left corner, in the layer's coordinates."""
    on_page = f"make_point(0.025 * {height} - {width} / 2 + {along}, {0.5 - drop} * {height})"
    on_map = f"affine_transform({on_page}, x(@map_extent_center), y(@map_extent_center), @map_rotation, 1, 1)"
    return transformed(on_map, "map", "layer")


def _settings(drawing: Drawing, network: QgsRectangle, caption: str, step: str, drop: float) -> QgsPalLayerSettings:
    """Pin the caption in the corner, or above the network where the view is unknown, and anchor it a length away."""
    above = network.yMaximum() + (0.15 - drop) * max(network.width(), network.height())
    if drawing.prefix == "v":  # A series has two layers of arrows, whose captions must not cover each other.
        above, drop = above + 0.17 * max(network.width(), network.height()), 0.915 - drop
    fixed = f"make_point({network.xMinimum()!r}, {above!r})"
    length = f"{_MILLIMETRES} / {drawing.millimetres!r} * {_FACTOR}"
    in_view = _in_corner(_VIEW_WIDTH, _VIEW_HEIGHT, f"{length} * {step}", drop)
    end = when("@map_extent_center IS NULL", "NULL", in_view)
    end = f"coalesce({end}, {drawing.placement.place(f'make_point(0, -{length})', fixed)})"
    start = when(
        "@map_extent_center IS NULL", fixed, f"coalesce({_in_corner('@page[0]', '@page[1]', '0', drop)}, {fixed})"
    )
    x, y = (let(f"{axis}({start})", page=f"array({_WIDTH}, {_HEIGHT})") for axis in "xy")

    settings = point_label(_with_length(drawing, caption), _with_length(drawing, end), 8.5, INK)
    settings.placement = QgsPalLayerSettings.Placement.OverPoint
    settings.displayAll, settings.priority, settings.zIndex = True, 10, 2
    settings.thinningSettings().setLimitNumberLabelsEnabled(True)
    settings.thinningSettings().setMaximumNumberLabels(1)
    keys, properties = QgsPalLayerSettings.Property, settings.dataDefinedProperties()
    properties.setProperty(keys.PositionX, QgsProperty.fromExpression(x))
    properties.setProperty(keys.PositionY, QgsProperty.fromExpression(y))
    properties.setProperty(keys.Vali, QgsProperty.fromValue("Top"))
    settings.setCallout(_callout())
    return settings


def _callout() -> QgsSimpleLineCallout:
    """Draw the line from the caption's corner to its anchor as a level arrow below the caption."""
    level = f"make_line(translate({START}, 0, 5.5), translate({START}, length($geometry), 5.5))"
    backing = symbols.fill_symbol(color=WHITE, outline_style="no")
    symbol = symbols.arrow(INK, 0.5, 2.6, 2.0, level)
    symbol.insertSymbolLayer(0, symbols.generated(f"buffer({level}, 1.3)", backing, on_page=True))
    callout = QgsSimpleLineCallout()
    callout.setEnabled(True)
    callout.setLabelAnchorPoint(QgsCallout.LabelAnchorPoint.LabelTopLeft)
    callout.setLineSymbol(symbol)
    return callout
