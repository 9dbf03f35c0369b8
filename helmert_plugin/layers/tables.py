"""The features of the output layers, made a batch at a time."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Iterator
from typing import Any, Callable

import numpy as np
from qgis.core import QgsFeature, QgsField, QgsFields, QgsProcessingFeatureSource, QgsWkbTypes

from ..core.adjustment import Progress
from ..core.columns import Columns
from ..core.errors import InputError
from ..core.text import tr
from .fields import attribute_values, is_null, make_feature, make_field, make_fields, renamed
from .frames import Mapping
from .log import Log
from .points import BATCH, Points, features
from .vertices import Vertices

_KINDS = {
    **dict.fromkeys(("point_id", "status", "hm_status", "epoch", "first_move", "trend"), "String"),
    **dict.fromkeys(("unstable", "in_fit", "removed_at", "datum", "moving", "steady", "epochs"), "Int"),
}
_VERTICES_A_BATCH = 200_000


def column_fields(names: Iterable[str], **kinds: str) -> list[QgsField]:
    """Make the fields of the plugin's own columns."""
    return [make_field(name, kinds.get(name) or _KINDS.get(name, "Double")) for name in names]


def extended_fields(own: QgsFields, added: Iterable[str], log: Log) -> QgsFields:
    """Append columns to a layer's fields. A field in their way, from an earlier run say, is kept under a new name."""
    added = list(added)
    return make_fields(renamed(own, lambda field: field.name().lower() in added, log) + column_fields(added))


def line_type(dimension: int) -> Any:
    """Return the geometry type of the lines for a model."""
    return QgsWkbTypes.Type.LineString if dimension == 2 else QgsWkbTypes.Type.LineStringZ


def line_batches(
    columns: Columns, starts: np.ndarray, ends: np.ndarray, dimension: int, progress: Progress
) -> Iterator[list[QgsFeature]]:
    """Make a line between two (n, 3) points for each row. A row with an unknown end gets no geometry."""
    size = 2 if dimension == 2 else 3
    layout = np.dtype([("order", "u1"), ("type", "<u4"), ("count", "<u4"), ("points", "<f8", (2, size))])
    for start in range(0, len(starts), BATCH):
        progress(start / len(starts))
        part = slice(start, start + BATCH)
        points = np.stack([starts[part, :size], ends[part, :size]], axis=1)
        records = np.empty(len(points), layout)
        records["order"], records["type"], records["count"], records["points"] = 1, 2 if size == 2 else 1002, 2, points
        shapes = records.view(f"V{layout.itemsize}").tolist()
        known = np.isfinite(points).all((1, 2)).tolist()
        rows = zip(*(attribute_values(column[part]) for column in columns.values()))
        yield [make_feature(shape if placed else None, list(row)) for shape, placed, row in zip(shapes, known, rows)]


def moved_batches(
    source: QgsProcessingFeatureSource, mapping: Mapping, on_failure: Callable[[QgsFeature], None], progress: Progress
) -> Iterator[Vertices]:
    """Stream a layer with its geometries transformed. The vertices that come with a batch are the old ones.

    A feature that cannot be transformed is passed to `on_failure` and loses its geometry.
    """
    stream, done, size = iter(features(source)), 0, 10
    total = max(source.featureCount(), 1)
    while batch := list(itertools.islice(stream, size)):
        progress(done / total)
        done += len(batch)
        _require_saved(source, batch[0], batch[-1])
        vertices = Vertices(batch)
        if QgsWkbTypes.hasZ(source.wkbType()) and not vertices.has_z.all():
            vertices = vertices.with_z()
        moved = mapping.apply(vertices.xyz)
        vertices.move(moved)
        for owner in np.unique(
            vertices.owners[np.isnan(moved[:, :2]).any(1) & ~np.isnan(vertices.xyz[:, :2]).any(1)]
        ).tolist():
            on_failure(batch[owner])
            batch[owner].clearGeometry()
        size = max(1, min(BATCH, 4 * size, len(batch) * _VERTICES_A_BATCH // (len(moved) + 1)))
        yield vertices


def _require_saved(source: QgsProcessingFeatureSource, *ends: QgsFeature) -> None:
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


def append_columns(batch: list[QgsFeature], columns: Iterable[np.ndarray]) -> list[QgsFeature]:
    """Append one value of each column to each feature's attributes."""
    for feature, row in zip(batch, zip(*map(attribute_values, columns))):
        feature.setAttributes([*feature.attributes(), *row])
    return batch


def transformed_batches(
    source: QgsProcessingFeatureSource, points: Points, mapping: Mapping, columns: Columns, log: Log, progress: Progress
) -> Iterator[list[QgsFeature]]:
    """Read the source again, and give each feature its new place and the columns' values for its row."""
    failed: list[int] = []
    order, done = np.argsort(points.feature_ids), 0
    changed = InputError(tr("“{layer}” changed during the run. Run the algorithm again.").format(layer=points.name))
    for vertices in moved_batches(source, mapping, lambda feature: failed.append(feature.id()), progress):
        numbers = np.array([feature.id() for feature in vertices.features])
        rows = np.arange(done, done + len(numbers))
        done += len(numbers)
        if done > len(order):
            raise changed
        if (points.feature_ids[rows] != numbers).any():  # A database need not repeat its order.
            rows = order[np.searchsorted(points.feature_ids, numbers, sorter=order) % len(order)]
        if (np.abs(points.xyz[rows[vertices.owners]] - vertices.xyz) > 0).any():
            raise changed
        yield append_columns(vertices.features, (column[rows] for column in columns.values()))
    if done < len(order):
        raise changed
    if failed:
        message = tr("These points have no Z, or lie outside the CRS, and are written without a geometry: {ids}.")
        log.warn(message.format(ids=points.names(np.flatnonzero(np.isin(points.feature_ids, failed)))))
