"""Write TRANSFORMED: every source feature in its new place, with its status and accuracy."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsPoint, QgsProcessingFeatureSource, QgsVertexId, QgsWkbTypes

from ..core.errors import InputError
from ..core.log import Feedback
from ..core.progress import Progress
from ..core.text import tr
from ..display.map.styles import style_transformed
from ..inputs.layer import PointInput
from ..inputs.points import BATCH, Points, features, require_saved
from ..outputs.features import append_columns, extended_fields
from ..outputs.schema.table import ResultTable
from ..outputs.styling import with_aliases
from ..outputs.writer import Writer
from .comparison import Comparison
from .streaming import transformed_batches


def write_transformed(layer: PointInput, result: Comparison, writer: Writer, log: Feedback) -> None:
    """Read the source a second time, so that its attributes need not be held."""
    source, points, mapping, table = layer.source, result.layers.source.points, result.mapping, result.transformed
    kind, progress = source.wkbType(), log.stage(52, 72)
    if "hm_height" in table:
        batches = _from_arrays(source, points, result.moved, table, progress)
        kind = QgsWkbTypes.addZ(kind)
    else:
        # A plane model leaves a field of heights alone, and the geometry keeps its own Z.
        flat = replace(points, xyz=points.xyz * [1, 1, np.nan]) if layer.heights else points
        batches = transformed_batches(source, flat, mapping, table, log, progress)
    fields = extended_fields(source.fields(), table.qgis_fields(), log)
    writer.write_layer(
        "TRANSFORMED",
        fields,
        kind,
        mapping.target.crs,
        batches,
        with_aliases(style_transformed, table, result.layers.target.frame.unit or 1.0),
    )
    if "hm_height" in table and (lost := np.flatnonzero(points.placed & np.isnan(result.moved[:, :2]).any(1))).size:
        message = tr("These points have no Z, or lie outside the CRS, and are written without a geometry: {ids}.")
        log.warn(message.format(ids=points.names(lost)))


def _from_arrays(
    source: QgsProcessingFeatureSource, points: Points, xyz: np.ndarray, table: ResultTable, progress: Progress
) -> Iterator[list[QgsFeature]]:
    """Give each feature the place in its row of `xyz`. That serves points whose heights were in a field, and tables."""
    waiting = {number: row for row, number in enumerate(points.feature_ids.tolist())}
    changed = InputError(tr("“{layer}” changed during the run. Run the algorithm again.").format(layer=points.name))
    stream = iter(features(source))
    while batch := list(itertools.islice(stream, BATCH)):
        progress(1 - len(waiting) / len(xyz))
        require_saved(source, batch[0], batch[-1])
        if any(feature.id() not in waiting for feature in batch):
            raise changed
        rows = [waiting.pop(feature.id()) for feature in batch]
        for feature, place in zip(batch, xyz[rows].tolist()):
            _move(feature, *place)
        yield append_columns(batch, (column[rows] for column in table.values()))
    if waiting:
        raise changed


def _move(feature: QgsFeature, x: float, y: float, z: float) -> None:
    if math.isnan(x + y):
        feature.clearGeometry()
        return
    shape = feature.geometry().constGet().clone()
    shape.addZValue()
    shape.moveVertex(
        QgsVertexId(0, 0, 0), QgsPoint(x, y, z, next(shape.vertices()).m(), QgsWkbTypes.singleType(shape.wkbType()))
    )
    feature.setGeometry(QgsGeometry(shape))
