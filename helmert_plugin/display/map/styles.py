"""The styles of the output layers. They use nothing but QGIS's own symbols and functions."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    Qgis,
    QgsExpressionContextUtils,
    QgsRuleBasedLabeling,
    QgsVectorLayer,
    QgsVectorSimplifyMethod,
)

from ...core.text import tr
from ...crs.compass import Compass
from ...crs.frames import Frame
from ..scale import Movements, choose_scale
from .drawing import VARIABLE, Drawing
from .labels import point_labels
from .placement import Placement, find_placement, is_geocentric
from .reference import reference_rules
from .renderers import movement_renderer, status_renderer


def style_displacements(layer: QgsVectorLayer, movements: Movements) -> None:
    """Draw DISPLACEMENTS as exaggerated arrows."""
    _style_movements(layer, movements, "d", tr("{size} mm"))


def style_residuals(layer: QgsVectorLayer, movements: Movements) -> None:
    """Draw the DISPLACEMENTS of a fit, which are residuals. Their ellipses, which can dwarf them, are left out."""
    _style_movements(layer, movements, "d", tr("{size} mm"), is_fit=True)


def style_series_displacements(layer: QgsVectorLayer, movements: Movements) -> None:
    """Draw the DISPLACEMENTS of a series, one epoch at a time under the temporal controller."""
    _style_movements(layer, movements, "d", tr("{size} mm"), series=True)
    temporal = layer.temporalProperties()
    temporal.setMode(Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromFields)
    temporal.setStartField("date")
    temporal.setEndField("date_end")
    temporal.setIsActive(True)


def style_velocities(layer: QgsVectorLayer, movements: Movements) -> None:
    """Draw VELOCITIES as arrows of one year's movement."""
    _style_movements(layer, movements, "v", tr("{size} mm/year"))


def style_transformed(layer: QgsVectorLayer) -> None:
    """Draw TRANSFORMED by status."""
    _reset(layer)
    layer.setRenderer(status_renderer("hm_status", layer.uniqueValues(layer.fields().indexOf("hm_status"))))


def _reset(layer: QgsVectorLayer) -> None:
    """Undo what the layer may hold of an earlier file of the same name: its features and its style."""
    if layer.providerType() == "ogr":  # Processing reuses a layer of the project, which still reads the old file.
        layer.reload()
        layer.updateExtents()
        layer.triggerRepaint()
    if QgsExpressionContextUtils.layerScope(layer).hasVariable(VARIABLE):
        QgsExpressionContextUtils.setLayerVariables(layer, {})
        layer.setDisplayExpression("")
        for index in range(layer.fields().count()):
            layer.setFieldAlias(index, "")
    layer.setLabeling(None)
    layer.setLabelsEnabled(False)
    layer.setScaleBasedVisibility(False)
    layer.temporalProperties().setIsActive(False)


def _style_movements(
    layer: QgsVectorLayer,
    movements: Movements,
    prefix: str,
    size_text: str,
    *,
    series: bool = False,
    is_fit: bool = False,
) -> None:
    _reset(layer)
    height = bool(np.isfinite(movements.vertical).any())
    placement = find_placement(layer, movements, f"{prefix}x", f"{prefix}y")
    scale, fields = choose_scale(movements.as_residuals() if is_fit else movements), layer.fields().names()
    drawing = Drawing(
        prefix=prefix,
        placement=placement,
        scale=scale,
        span=movements.extent,
        millimetres=1000 * float(movements.metres),
        plane=bool(np.isfinite(movements.horizontal).any()) or not height,
        height=height,
        count=len(movements.unstable),
        compass=Frame(layer.crs(), 2).compass if placement == Placement() else Compass(),
        thinned=movements.is_dense and "map_room" in fields,
        is_fit=is_fit,
        has_crs=layer.crs().isValid(),
        cuts=bool((np.fmax(movements.horizontal, np.abs(movements.vertical)) > scale.longest).any()),
    )
    QgsExpressionContextUtils.setLayerVariable(layer, VARIABLE, f"{drawing.scale.exaggeration:.0f}")
    layer.setRenderer(
        movement_renderer(drawing, movements, size_text, z_is_up=not is_geocentric(layer.crs()), series=series)
    )

    root = QgsRuleBasedLabeling.Rule(None)
    labels = point_labels(drawing, movements, fields, size_text, series=series)
    for rule in labels + reference_rules(drawing, size_text, layer.extent()):
        root.appendChild(rule)
    layer.setLabeling(QgsRuleBasedLabeling(root))
    layer.setLabelsEnabled(True)
    layer.setDisplayExpression('"point_id"')

    # At true length every line is smaller than a pixel, which is just what simplification replaces.
    unsimplified = QgsVectorSimplifyMethod()
    unsimplified.setSimplifyHints(QgsVectorSimplifyMethod.SimplifyHint.NoSimplification)
    layer.setSimplifyMethod(unsimplified)
