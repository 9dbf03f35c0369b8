"""Read a point layer into arrays."""

from __future__ import annotations

import math
from array import array
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsExpressionContext,
    QgsFeature,
    QgsFeatureRequest,
    QgsPoint,
    QgsProcessingFeatureSource,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt

from ..core.errors import InputError
from ..core.progress import Progress
from ..core.text import listing, tr
from .join import id_text
from .values import is_null, numbers

BATCH = 2000
_NOWHERE = (math.nan, math.nan, math.nan)


@dataclass(frozen=True, eq=False)
class Points:
    """Every feature of a layer, in its order. `xyz` is NaN where a geometry or a height is missing.

    `field_names` are all of the layer's fields, and `values` holds those that were asked for.
    If `heights_suffice`, the model can use a point that has a height and no position.
    """

    name: str
    crs: QgsCoordinateReferenceSystem
    feature_ids: np.ndarray
    ids: list[str | None]
    xyz: np.ndarray
    values: dict[str, list[Any]]
    datum: np.ndarray | None
    id_field: str
    field_names: Sequence[str]
    has_geometry: bool
    heights_suffice: bool = False

    @property
    def placed(self) -> np.ndarray:
        """Which features have a position."""
        return np.isfinite(self.xyz[:, :2]).all(1)

    @property
    def usable(self) -> np.ndarray:
        """Which features have a position or, where that suffices, a height."""
        return self.placed | (np.isfinite(self.xyz[:, 2]) & (self.heights_suffice or not self.has_geometry))

    @property
    def is_adjusted(self) -> bool:
        """Whether the import made the layer from the result of an adjustment."""
        return "adjusted" in map(str.lower, self.field_names)

    def label(self, row: int) -> str:
        """Name a feature by its ID, or else its feature number."""
        return self.ids[row] or f"#{self.feature_ids[row]}"

    def names(self, rows: np.ndarray) -> str:
        """List the features with these row numbers."""
        return listing([self.label(row) for row in rows.tolist()])


def features(source: QgsProcessingFeatureSource, request: QgsFeatureRequest | None = None) -> Iterator[QgsFeature]:
    """Iterate without the validity check, which may skip features."""
    return source.getFeatures(
        request or QgsFeatureRequest(), QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    )


def require_geometry(source: QgsProcessingFeatureSource) -> None:
    """Point a plain table to the import."""
    if source.wkbType() == QgsWkbTypes.Type.NoGeometry:
        message = tr(
            "“{layer}” is a table with no geometry. Make points of it with “Import coordinate list” (helmert:import)."
        )
        raise InputError(message.format(layer=source.sourceName()))


def read_points(
    source: QgsProcessingFeatureSource,
    id_field: str,
    value_fields: Iterable[str],
    progress: Progress,
    datum: tuple[str, QgsExpressionContext] | None = None,
) -> Points:
    """Read positions, IDs, the values of some fields, and the truth of the DATUM expression."""
    name = source.sourceName()
    columns: dict[str, list[Any]] = {field: [] for field in (id_field, *filter(None, value_fields))}
    indices = [field_index(source, field) for field in columns]
    request = QgsFeatureRequest()
    condition = _Condition(*datum, source) if datum else None
    if condition is None:
        request.setSubsetOfAttributes(indices)
    coordinates, feature_ids, chosen = array("d"), array("q"), []
    readers = [(column.append, index) for column, index in zip(columns.values(), indices)]
    total = max(source.featureCount(), 1)
    for row, feature in enumerate(features(source, request)):
        if not row % BATCH:
            progress(row / total)
        feature_ids.append(feature.id())
        for append, index in readers:
            append(feature[index])
        geometry = feature.geometry()
        point = geometry.constGet()
        if type(point) is not QgsPoint:
            point = _only_point(geometry, name, feature[indices[0]])
        coordinates.extend(_NOWHERE if point is None else (point.x(), point.y(), point.z()))
        if condition:
            chosen.append(condition.holds(feature))
    ids = [id_text(value if type(value) in (str, int) else _plain(value)) for value in columns[id_field]]
    xyz = np.array(coordinates).reshape(-1, 3)
    xyz[~(np.abs(xyz) < 1e37)] = np.nan  # A Shapefile marks “no data” with a huge negative number.
    return Points(
        name,
        source.sourceCrs(),
        np.array(feature_ids),
        ids,
        xyz,
        columns,
        np.array(chosen, bool) if condition else None,
        id_field,
        source.fields().names(),
        source.wkbType() != QgsWkbTypes.Type.NoGeometry,
    )


def _plain(value: Any) -> Any:
    if isinstance(value, (QDate, QDateTime)):
        return value.toString(Qt.DateFormat.ISODate)
    return None if is_null(value) else value


def field_index(source: QgsProcessingFeatureSource, field: str) -> int:
    """Find a field, or raise InputError."""
    index: int = source.fields().lookupField(field)
    if index < 0:
        message = tr("“{layer}” has no field “{field}”. Choose one of: {names}.")
        raise InputError(message.format(layer=source.sourceName(), field=field, names=listing(source.fields().names())))
    return index


def _only_point(geometry: Any, layer: str, label: object) -> QgsPoint | None:
    if geometry.isEmpty():
        return None
    if geometry.type() != QgsWkbTypes.GeometryType.PointGeometry or geometry.constGet().nCoordinates() > 1:
        message = tr(
            "The feature {id} of “{layer}” is not a single point. Use a point layer with one point for each ID."
        )
        raise InputError(message.format(id=label, layer=layer))
    return geometry.vertexAt(0)


class _Condition:
    """An expression that is true or false as it is in a filter."""

    def __init__(self, text: str, context: QgsExpressionContext, source: QgsProcessingFeatureSource) -> None:
        self.text, self.context = text, context
        typed = QgsExpression(text)
        if typed.hasParserError():
            raise self._error(typed.parserErrorString())
        for field in typed.referencedColumns() - {QgsFeatureRequest.ALL_ATTRIBUTES}:
            field_index(source, field)
        context.setFields(source.fields())
        self.expression = QgsExpression(f"CASE WHEN ({text}\n) THEN 1 ELSE 0 END")
        self.expression.prepare(context)

    def holds(self, feature: QgsFeature) -> bool:
        self.context.setFeature(feature)
        value = self.expression.evaluate(self.context)
        if self.expression.hasEvalError():
            raise self._error(self.expression.evalErrorString())
        return bool(value == 1)

    def _error(self, reason: str) -> InputError:
        message = tr(
            "The datum expression {expression} fails: {reason}. Put field names in double quotes and text in single "
            "ones."
        )
        return InputError(message.format(expression=self.text, reason=reason.strip().rstrip(".")))


def require_saved(source: QgsProcessingFeatureSource, *ends: QgsFeature) -> None:
    """A new feature in an edit buffer holds text such as “Autogenerate” for its key, which no output can take."""
    for feature in ends:
        values = zip(source.fields(), feature.attributes()) if feature.id() < 0 else ()
        if any(
            field.isNumeric() and not is_null(value) and not isinstance(value, (int, float)) for field, value in values
        ):
            raise InputError(
                tr("“{layer}” has new features that are not saved yet. Save its edits first.").format(
                    layer=source.sourceName()
                )
            )


def read_numbers(points: Points, field: str) -> np.ndarray:
    """Return a field as numbers, with NaN for NULL. Refuse any other value that is no number."""
    column = numbers(points.values[field])
    if (bad := np.flatnonzero(np.isinf(column))).size:
        message = tr("The field “{field}” of “{layer}” holds no number at: {values}. Give numbers, without a unit.")
        values = listing([f"{points.label(row)} ({points.values[field][row]})" for row in bad.tolist()])
        raise InputError(message.format(field=field, layer=points.name, values=values))
    return column
