"""Write a table of displacements or velocities as a styled layer of lines."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Callable

import numpy as np
from qgis.core import QgsFeature, QgsVectorLayer, QgsWkbTypes

from ..core.progress import Progress
from ..crs.frames import Frame
from ..display.movements import movements_of
from ..display.scale import Movements
from .features import attribute_values, make_feature, make_fields
from .schema.table import ResultTable
from .styling import with_aliases
from .writer import Writer

_BATCH = 2000


@dataclass(frozen=True, eq=False)
class Arrows:
    """One line for each row of a table, between (n, 3) points in the coordinates of a layer."""

    table: ResultTable
    starts: np.ndarray
    ends: np.ndarray
    frame: Frame


def write_arrows(
    writer: Writer, name: str, arrows: Arrows, style: Callable[[QgsVectorLayer, Movements], None], progress: Progress
) -> None:
    """Write the output `name`."""
    progress(0)
    table, frame = arrows.table, arrows.frame
    movements = movements_of(table, frame.plan(arrows.starts), frame.unit)
    writer.write_layer(
        name,
        make_fields(table.qgis_fields()),
        QgsWkbTypes.Type.LineString if frame.dimension == 2 else QgsWkbTypes.Type.LineStringZ,
        frame.crs,
        _line_batches(table, arrows.starts, arrows.ends, frame.dimension, progress),
        with_aliases(lambda layer: style(layer, movements), table, movements.metres),
    )


def _line_batches(
    columns: ResultTable, starts: np.ndarray, ends: np.ndarray, dimension: int, progress: Progress
) -> Iterator[list[QgsFeature]]:
    """Make a line between two (n, 3) points for each row. A row with an unknown end gets no geometry."""
    size = 2 if dimension == 2 else 3
    layout = np.dtype([("order", "u1"), ("type", "<u4"), ("count", "<u4"), ("points", "<f8", (2, size))])
    for start in range(0, len(starts), _BATCH):
        progress(start / len(starts))
        part = slice(start, start + _BATCH)
        points = np.stack([starts[part, :size], ends[part, :size]], axis=1)
        records = np.empty(len(points), layout)
        records["order"], records["type"], records["count"], records["points"] = 1, 2 if size == 2 else 1002, 2, points
        shapes = records.view(f"V{layout.itemsize}").tolist()
        known = np.isfinite(points).all((1, 2)).tolist()
        rows = zip(*(attribute_values(column[part]) for column in columns.values()))
        yield [make_feature(shape if placed else None, list(row)) for shape, placed, row in zip(shapes, known, rows)]
