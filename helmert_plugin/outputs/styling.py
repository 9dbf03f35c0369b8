"""Give a written layer its style and the aliases of its fields, and keep both with its file."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import replace
from typing import Callable

import numpy as np
from qgis.core import QgsProcessingContext, QgsProcessingUtils, QgsUnitTypes, QgsVectorLayer

from ..display.map.saving import save_style
from .schema.table import ResultTable

Style = Callable[[QgsVectorLayer], None]


def with_aliases(style: Style, table: ResultTable, metres: float = 1.0) -> Style:
    """Extend a style by the aliases of a table whose unit of length is so many `metres`."""
    fields = [replace(field, values=np.empty(0)) for field in table.fields.values()]  # The style outlives the run.

    def styled(layer: QgsVectorLayer) -> None:
        style(layer)
        unit = "m" if math.isclose(metres, 1) else str(QgsUnitTypes.toAbbreviatedString(layer.crs().mapUnits()))
        for field in fields:
            if (index := layer.fields().indexOf(field.name)) >= 0:
                layer.setFieldAlias(index, field.heading(unit))

    return styled


def apply_styles(styles: Iterable[tuple[str, Style]], context: QgsProcessingContext) -> list[str]:
    """Style the layer at each destination, on the main thread. Return what went wrong.

    The layer stays in the context's store, where Processing looks for what it is to load. So this serves the
    toolbox, models and headless runs alike, which a post-processor does not.
    """
    problems = []
    for destination, style in styles:
        layer = QgsProcessingUtils.mapLayerFromString(destination, context)
        if layer is not None and layer.isSpatial():
            style(layer)
            problems.append(save_style(layer))
    return [problem for problem in problems if problem]
