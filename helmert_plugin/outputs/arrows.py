"""Write a table of displacements or velocities as a styled layer of lines."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, Callable

import numpy as np
from qgis.core import QgsFeature, QgsField, QgsFieldConstraints, QgsFields, QgsVectorLayer, QgsWkbTypes

from ..core.log import Log
from ..core.progress import Progress
from ..core.text import tr
from ..crs.frames import Frame
from ..display.movements import movements_of
from ..display.scale import Movements
from .features import attribute_values, free_name, make_feature, make_fields
from .schema.displacements import room_field
from .schema.table import ResultTable
from .styling import with_aliases
from .writer import Writer

_BATCH = 2000


@dataclass(frozen=True, eq=False)
class Arrows:
    """One line for each row of a table, between (n, 3) points in the coordinates of a layer.

    Points with no place in plan, as a levelling has them, make a table with no geometry. `carried` holds fields of
    the input, each with its values.
    """

    table: ResultTable
    starts: np.ndarray
    ends: np.ndarray
    frame: Frame
    carried: Sequence[tuple[QgsField, list[Any]]] = ()


def write_arrows(
    writer: Writer, name: str, arrows: Arrows, style: Callable[[QgsVectorLayer, Movements], None], progress: Progress
) -> None:
    """Write the output `name`."""
    progress(0)
    table, frame, plan = arrows.table, arrows.frame, arrows.frame.plan(arrows.starts)
    movements = movements_of(table, plan, frame.unit)
    if placed := bool(np.isfinite(plan).any()):
        table = ResultTable(*table.fields.values(), room_field(table, plan))
        arrows = replace(arrows, table=table)
    lines = QgsWkbTypes.Type.LineString if frame.dimension == 2 else QgsWkbTypes.Type.LineStringZ
    writer.write_layer(
        name,
        _fields(arrows, writer.log),
        lines if placed else QgsWkbTypes.Type.NoGeometry,
        frame.crs,
        _line_batches(arrows, progress),
        with_aliases(lambda layer: style(layer, movements), table, movements.metres),
    )


def _fields(arrows: Arrows, log: Log) -> QgsFields:
    """Return the table's fields and then the carried ones, which give way where a name is taken."""
    fields = arrows.table.qgis_fields()
    for field, _ in arrows.carried:
        copy, taken = QgsField(field), [other.name() for other in fields]
        copy.setConstraints(QgsFieldConstraints())  # The input's key is no key here.
        if copy.name().lower() in map(str.lower, taken):
            copy.setName(free_name(copy.name(), taken))
            message = tr("The field {old} is written as {new}, because its name is taken.")
            log.info(message.format(old=field.name(), new=copy.name()))
        fields.append(copy)
    return make_fields(fields)


def _line_batches(arrows: Arrows, progress: Progress) -> Iterator[list[QgsFeature]]:
    """Make the features. A row with an unknown end gets no geometry."""
    starts, ends, size = arrows.starts, arrows.ends, 2 if arrows.frame.dimension == 2 else 3
    layout = np.dtype([("order", "u1"), ("type", "<u4"), ("count", "<u4"), ("points", "<f8", (2, size))])
    for start in range(0, len(starts), _BATCH):
        progress(start / len(starts))
        part = slice(start, start + _BATCH)
        points = np.stack([starts[part, :size], ends[part, :size]], axis=1)
        records = np.empty(len(points), layout)
        records["order"], records["type"], records["count"], records["points"] = 1, 2 if size == 2 else 1002, 2, points
        shapes = records.view(f"V{layout.itemsize}").tolist()
        known = np.isfinite(points).all((1, 2)).tolist()
        columns = [attribute_values(column[part]) for column in arrows.table.values()]
        rows = zip(*columns, *(values[part] for _, values in arrows.carried))
        yield [make_feature(shape if placed else None, list(row)) for shape, placed, row in zip(shapes, known, rows)]
