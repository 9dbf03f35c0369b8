"""Features as the rows of a CSV file or a spreadsheet, which hold no geometry."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Callable

import numpy as np
from qgis.core import QgsFeature, QgsField, QgsWkbTypes

from ..core.log import Log
from ..crs.vertices import Vertices
from ..formats.formulas import escape_formula
from .features import LayerContent, append_columns, make_fields, renamed
from .schema.coordinates import coordinate_table, wkt_table

_WKT_DECIMALS = 12  # 0.1 µm in degrees.


def with_coordinates(content: LayerContent, log: Log) -> LayerContent:
    """Move the geometry into columns: x, y and z for single points, and WKT for all else."""
    if content.wkb_type == QgsWkbTypes.Type.NoGeometry:
        return content
    single = QgsWkbTypes.flatType(QgsWkbTypes.singleType(content.wkb_type))
    axes = 2 + QgsWkbTypes.hasZ(content.wkb_type) if single == QgsWkbTypes.Type.Point else 0
    has_wkt = QgsWkbTypes.flatType(content.wkb_type) != QgsWkbTypes.Type.Point

    def batches() -> Iterator[list[QgsFeature]]:
        for batch in content.batches:
            columns = list(_points(batch).T[:axes]) if axes else []
            if has_wkt:
                columns.append(np.array([feature.geometry().asWkt(_WKT_DECIMALS) or None for feature in batch], object))
            for feature in batch:
                feature.clearGeometry()
            yield append_columns(batch, columns)

    added = coordinate_table().qgis_fields()[:axes] + (wkt_table().qgis_fields() if has_wkt else [])
    taken = (*coordinate_table(), *wkt_table())  # An earlier run's height must not pass for this one's.
    fields = make_fields(renamed(content.fields, lambda field: field.name().lower() in taken, log) + added)
    return replace(content, fields=fields, wkb_type=QgsWkbTypes.Type.NoGeometry, batches=batches())


def without_formulas(content: LayerContent, driver: str) -> LayerContent:
    """Escape the texts and the headings that a spreadsheet would run when it opens the file."""
    if (escape := {"CSV": escape_formula, "ODS": _escape_in_ods}.get(driver)) is None:
        return content
    fields = [QgsField(field) for field in content.fields]
    for field in fields:
        field.setName(escape(field.name()))
    texts = [index for index, field in enumerate(fields) if not field.isNumeric()]
    return replace(content, fields=make_fields(fields), batches=_escaped(content.batches, texts, escape))


def _escape_in_ods(text: str) -> str:
    """A workbook tells text from formulas, but GDAL writes text that starts in this way as a formula."""
    return "'" + text if text.startswith("of:=") else text


def _points(batch: list[QgsFeature]) -> np.ndarray:
    """Return x, y and z of each feature that is one point, and NaN for the others."""
    vertices = Vertices(batch)
    points = np.full((len(batch), 3), np.nan)
    points[vertices.owners] = vertices.xyz
    points[np.bincount(vertices.owners, minlength=len(batch)) > 1] = np.nan
    return points


def _escaped(
    batches: Iterable[list[QgsFeature]], columns: list[int], escape: Callable[[str], str]
) -> Iterator[list[QgsFeature]]:
    for batch in batches:
        for feature in batch:
            for column in columns:
                if isinstance(text := feature.attribute(column), str) and (safe := escape(text)) != text:
                    feature.setAttribute(column, safe)
        yield batch
