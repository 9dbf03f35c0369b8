"""Write a table of displacements or velocities as a styled layer of lines."""

from __future__ import annotations

from typing import Callable

import numpy as np
from qgis.core import QgsVectorLayer

from ..core.adjustment import Progress
from ..core.columns import Columns
from ..display.movements import movements_of
from ..display.scale import Movements
from ..layers.fields import make_fields
from ..layers.frames import Frame
from ..layers.tables import column_fields, line_batches, line_type
from .job import Job


def write_arrows(
    job: Job,
    name: str,
    columns: Columns,
    lines: tuple[np.ndarray, np.ndarray],
    frame: Frame,
    style: Callable[[QgsVectorLayer, Movements], None],
    progress: Progress,
    **kinds: str,
) -> None:
    """Write one line a row, between the (n, 3) starts and ends in `lines`."""
    progress(0)
    movements = movements_of(columns, frame.plan(lines[0]), frame.unit)
    job.write_layer(
        name,
        make_fields(column_fields(columns, **kinds)),
        line_type(frame.dimension),
        frame.crs,
        line_batches(columns, *lines, frame.dimension, progress),
        lambda layer: style(layer, movements),
    )
