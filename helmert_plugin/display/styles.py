"""The styles of the output layers. They use nothing but QGIS's own symbols and functions."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import (
    Qgis,
    QgsExpressionContextUtils,
    QgsRuleBasedLabeling,
    QgsUnitTypes,
    QgsVectorLayer,
    QgsVectorSimplifyMethod,
)

from ..core.text import tr
from .aliases import displacement_aliases, set_aliases, transformed_aliases, velocity_aliases
from .drawing import VARIABLE, Drawing
from .frame import find_frame, is_geocentric
from .labels import point_labels
from .reference import reference_rules
from .renderers import movement_renderer, status_renderer
from .scale import Movements, choose_scale


def style_displacements(layer: QgsVectorLayer, movements: Movements) -> None:
    """Draw DISPLACEMENTS as exaggerated arrows."""
    _style_movements(layer, movements, "d", tr("{size} mm"))
    set_aliases(layer, displacement_aliases(_unit_name(layer, movements)))


def style_series_displacements(layer: QgsVectorLayer, movements: Movements) -> None:
    """Draw the DISPLACEMENTS of a series, one epoch at a time under the temporal controller."""
    _style_movements(layer, movements, "d", tr("{size} mm"), series=True)
    set_aliases(layer, displacement_aliases(_unit_name(layer, movements)))
    temporal = layer.temporalProperties()
    temporal.setMode(Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromFields)
    temporal.setStartField("date")
    temporal.setEndField("date_end")
    temporal.setIsActive(True)


def style_velocities(layer: QgsVectorLayer, movements: Movements) -> None:
    """Draw VELOCITIES as arrows of one year's movement."""
    _style_movements(layer, movements, "v", tr("{size} mm/year"))
    set_aliases(layer, velocity_aliases(_unit_name(layer, movements)))


def style_transformed(layer: QgsVectorLayer) -> None:
    """Draw TRANSFORMED by status."""
    _reset(layer)
    layer.setRenderer(status_renderer("hm_status"))
    set_aliases(layer, transformed_aliases())


def _reset(layer: QgsVectorLayer) -> None:
    """Undo what the layer may hold of an earlier file of the same name: its features and its style."""
    if layer.providerType() == "ogr":  # Processing reuses a layer of the project, which still reads the old file.
        layer.reload()
        layer.updateExtents()
        layer.triggerRepaint()
    if QgsExpressionContextUtils.layerScope(layer).hasVariable(VARIABLE):
        QgsExpressionContextUtils.setLayerVariables(layer, {})
        layer.setDisplayExpression("")
        set_aliases(layer, dict.fromkeys(layer.fields().names(), ""))
    layer.setLabeling(None)
    layer.setLabelsEnabled(False)
    layer.setScaleBasedVisibility(False)
    layer.temporalProperties().setIsActive(False)


def _style_movements(
    layer: QgsVectorLayer, movements: Movements, prefix: str, size_text: str, *, series: bool = False
) -> None:
    _reset(layer)
    height = bool(np.isfinite(movements.vertical).any())
    drawing = Drawing(
        prefix=prefix,
        frame=find_frame(layer, movements, f"{prefix}x", f"{prefix}y"),
        scale=choose_scale(movements),
        span=movements.extent,
        millimetres=1000 * float(movements.metres),
        plane=bool(np.isfinite(movements.horizontal).any()) or not height,
        height=height,
        count=len(movements.unstable),
    )
    QgsExpressionContextUtils.setLayerVariable(layer, VARIABLE, f"{drawing.scale.exaggeration:.0f}")
    layer.setRenderer(
        movement_renderer(drawing, layer.fields().names(), z_is_up=not is_geocentric(layer.crs()), series=series)
    )

    root = QgsRuleBasedLabeling.Rule(None)
    labels = point_labels(
        drawing, layer.fields().names(), size_text, int(np.count_nonzero(movements.unstable)), series=series
    )
    for rule in labels + reference_rules(drawing, size_text, layer.extent()):
        root.appendChild(rule)
    layer.setLabeling(QgsRuleBasedLabeling(root))
    layer.setLabelsEnabled(True)
    layer.setDisplayExpression('"point_id"')

    # At true length every line is smaller than a pixel, which is just what simplification replaces.
    unsimplified = QgsVectorSimplifyMethod()
    unsimplified.setSimplifyHints(QgsVectorSimplifyMethod.SimplifyHint.NoSimplification)
    layer.setSimplifyMethod(unsimplified)


def _unit_name(layer: QgsVectorLayer, movements: Movements) -> str:
    if math.isclose(movements.metres, 1):
        return "m"
    return str(QgsUnitTypes.toAbbreviatedString(layer.crs().mapUnits()))
