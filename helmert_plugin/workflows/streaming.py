"""Pass the features of a layer through a mapping, a batch at a time."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from typing import Callable

import numpy as np
from qgis.core import QgsFeature, QgsProcessingFeatureSource, QgsWkbTypes

from ..core.errors import InputError
from ..core.log import Log
from ..core.progress import Meter, Progress
from ..core.text import tr
from ..crs.layer_mapping import LayerMapping
from ..crs.vertices import Vertices
from ..inputs.points import BATCH, Points, features, require_saved
from ..outputs.features import append_columns
from ..outputs.schema.table import ResultTable

_VERTICES_A_BATCH = 200_000


def moved_batches(
    source: QgsProcessingFeatureSource,
    mapping: LayerMapping,
    on_failure: Callable[[QgsFeature], None],
    progress: Progress,
    mixed: bool = False,
) -> Iterator[Vertices]:
    """Stream a layer with its geometries transformed. The vertices that come with a batch are the old ones.

    A feature that cannot be transformed is passed to `on_failure` and loses its geometry.
    In a layer of `mixed` geometry, flat features stay flat whatever type QGIS gives for the layer.
    """
    stream, done, size = iter(features(source)), 0, 10
    total, meter = max(source.featureCount(), 1), Meter(progress)
    while batch := list(itertools.islice(stream, size)):
        meter.reach(done / total)
        done += len(batch)
        require_saved(source, batch[0], batch[-1])
        vertices = Vertices(batch)
        if QgsWkbTypes.hasZ(source.wkbType()) and not mixed and not vertices.has_z.all():
            vertices = vertices.with_z()
        moved = mapping.apply(vertices.xyz, lambda _: meter.reach(0))
        vertices.move(moved)
        for owner in np.unique(
            vertices.owners[np.isnan(moved[:, :2]).any(1) & ~np.isnan(vertices.xyz[:, :2]).any(1)]
        ).tolist():
            on_failure(batch[owner])
            batch[owner].clearGeometry()
        size = max(1, min(BATCH, 4 * size, len(batch) * _VERTICES_A_BATCH // (len(moved) + 1)))
        yield vertices


def transformed_batches(
    source: QgsProcessingFeatureSource,
    points: Points,
    mapping: LayerMapping,
    columns: ResultTable,
    log: Log,
    progress: Progress,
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
