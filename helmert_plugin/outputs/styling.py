"""Give a written layer its style and the look of its attribute table, and keep both with its file."""

from __future__ import annotations

import math
import sys
from collections.abc import Iterable
from dataclasses import replace
from typing import Callable

import numpy as np
from qgis.core import QgsEditorWidgetSetup, QgsProcessingContext, QgsProcessingUtils, QgsUnitTypes, QgsVectorLayer

from ..display.map.saving import save_style
from .schema.table import ResultTable

Style = Callable[[QgsVectorLayer], None]

_FOOT = 0.3048
# By a field's unit. A hundredth of a millimetre is the last digit of precise levelling.
_DECIMALS = {"length": 5, "velocity": 5, "degree": 1}
_OTHER_DECIMALS = 4


def with_aliases(style: Style, table: ResultTable, metres: float = 1.0) -> Style:
    """Extend a style by the headings and the rounding of a table whose unit of length is so many `metres`."""
    fields = [replace(field, values=np.empty(0)) for field in table.fields.values()]  # The style outlives the run.

    def styled(layer: QgsVectorLayer) -> None:
        if layer.isSpatial():
            style(layer)
        unit = _unit_name(layer, metres)
        for field in fields:
            if (index := layer.fields().indexOf(field.name)) >= 0:
                layer.setFieldAlias(index, field.heading(unit))
                if field.kind == "Double":
                    _show_rounded(layer, index, _DECIMALS.get(field.unit, _OTHER_DECIMALS))

    return styled


def apply_styles(styles: Iterable[tuple[str, Style]], context: QgsProcessingContext) -> list[str]:
    """Style the layer at each destination, on the main thread. Return what went wrong.

    The layer stays in the context's store, where Processing looks for what it is to load. So this serves the
    toolbox, models and headless runs alike, which a post-processor does not.
    """
    problems = []
    for destination, style in styles:
        layer = QgsProcessingUtils.mapLayerFromString(destination, context)
        if isinstance(layer, QgsVectorLayer):
            style(layer)
            problems.append(save_style(layer))
    return [problem for problem in problems if problem]


def _unit_name(layer: QgsVectorLayer, metres: float) -> str:
    if math.isclose(metres, 1):
        return "m"
    if layer.crs().isValid():
        return str(QgsUnitTypes.toAbbreviatedString(layer.crs().mapUnits()))
    return "ft" if math.isclose(metres, _FOOT, rel_tol=1e-4) else f"{metres:g} m"


def _show_rounded(layer: QgsVectorLayer, index: int, decimals: int) -> None:
    """Round a field for the eye alone. It is read-only, or the form would save the rounded value with any edit."""
    limits = {"Min": -sys.float_info.max, "Max": sys.float_info.max}
    settings = {"Style": "SpinBox", "Precision": decimals, "AllowNull": True, **limits}
    layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("Range", settings))
    form = layer.editFormConfig()
    form.setReadOnly(index, True)
    layer.setEditFormConfig(form)
