"""The fields of DISPLACEMENTS."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Protocol

import numpy as np

from ...core.analysis import Analysis
from ...core.search.rules import Removal
from ...core.text import tr
from ...crs.frames import Frame
from ...display.importance import map_room
from .shared import (
    azimuth_field,
    components,
    datum_field,
    deviations,
    ellipse_fields,
    flags,
    id_field,
    in_fit_field,
    statistic_fields,
    status_field,
)
from .table import Field, ResultTable


class TestedPoints(Protocol):
    """What an `Analysis` knows of each point, and a series of each reading."""

    @property
    def displacements(self) -> np.ndarray: ...
    @property
    def covariances(self) -> np.ndarray: ...
    @property
    def stable(self) -> np.ndarray: ...
    @property
    def unstable(self) -> np.ndarray: ...
    @property
    def statistic(self) -> np.ndarray: ...
    @property
    def critical(self) -> np.ndarray: ...
    @property
    def p_value(self) -> np.ndarray: ...
    @property
    def redundancy(self) -> np.ndarray: ...
    @property
    def mdd(self) -> np.ndarray: ...
    @property
    def datum(self) -> np.ndarray: ...
    @property
    def removals(self) -> Sequence[Removal]: ...
    def ellipses(self, axes: np.ndarray | None = None) -> np.ndarray: ...


def displacement_table(ids: Sequence[str], analysis: Analysis, frame: Frame, axes: np.ndarray | None) -> ResultTable:
    """Return one row a point. `axes` are the points' east, north and up, where those are not x, y and z."""
    return tested_table(ids, analysis, analysis.fit.in_fit, frame, axes)


def tested_table(
    ids: Sequence[str], analysis: TestedPoints, in_fit: np.ndarray, frame: Frame, axes: np.ndarray | None
) -> ResultTable:
    """Return one row a point. `axes` are the points' east, north and up, where those are not x, y and z."""
    dx, dy, dz = components(analysis.displacements, axes)
    sdx, sdy, sdz = deviations(analysis.covariances, axes)
    removed_at = np.full(len(ids), None)
    removed_at[[removal.row for removal in analysis.removals]] = range(1, len(analysis.removals) + 1)
    tested = analysis.stable | analysis.unstable
    return ResultTable(
        id_field(ids),
        Field("dx", "Double", tr("Displacement in x"), dx, "length"),
        Field("dy", "Double", tr("Displacement in y"), dy, "length"),
        Field("dz", "Double", tr("Displacement in z"), dz, "length"),
        Field("d", "Double", tr("Displacement"), lengths(analysis.displacements), "length"),
        azimuth_field(dx, dy, frame),
        Field("unstable", "Int", tr("Unstable (1 = yes)"), flags(analysis.unstable, tested)),
        status_field(analysis.stable, analysis.unstable),
        in_fit_field(in_fit),
        Field("removed_at", "Int", tr("Removed at step"), removed_at),
        *statistic_fields(analysis.statistic, analysis.critical),
        Field("redundancy", "Double", tr("Redundancy"), analysis.redundancy),
        Field("mdd", "Double", tr("Smallest detectable displacement"), analysis.mdd, "length"),
        *ellipse_fields(analysis.ellipses(axes), "length", frame),
        datum_field(analysis.datum),
        Field("sdx", "Double", tr("Sigma of dx"), sdx, "length"),
        Field("sdy", "Double", tr("Sigma of dy"), sdy, "length"),
        Field("sdz", "Double", tr("Sigma of dz"), sdz, "length"),
        Field("p_value", "Double", tr("p-value"), analysis.p_value),
    )


def room_field(table: ResultTable, plan: np.ndarray) -> Field:
    """Return the size by which the style thins a dense map, for rows at the (n, 2) places of `plan`."""
    return Field("map_room", "Double", tr("Room on the map"), map_room(table, plan), "length")


def lengths(vectors: np.ndarray) -> np.ndarray:
    """Return the lengths of (n, d) vectors in the coordinates that they have; NaN where they have none."""
    return np.where(np.isnan(vectors).all(1), np.nan, np.sqrt(np.nansum(vectors**2, axis=1)))
