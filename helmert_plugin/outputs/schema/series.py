"""The fields of a series: its DISPLACEMENTS and VELOCITIES."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime, timedelta

import numpy as np
from qgis.PyQt.QtCore import QDate, QDateTime, QTime

from ...core.series import Series
from ...core.statistics.ellipses import local_covariances, plane_ellipses
from ...core.text import tr
from ...crs.frames import Frame
from .displacements import tested_table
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


def series_table(series: Series, dates: Sequence[datetime], frame: Frame) -> ResultTable:
    """Return one row per point and epoch. It is zero at the point's base, and NULL in an epoch left out."""
    survey, readings = series.survey, series.readings
    (points, epochs), (kind, bounds) = survey.rows, _epoch_bounds(dates)
    axes = None if survey.axes is None else survey.axes[points]
    table = tested_table(np.array(survey.ids, object)[points].tolist(), readings, readings.in_fit, frame, axes)
    at_base = np.isnan(readings.covariances[:, 0, 0]) & (table["d"] == 0)
    return ResultTable(
        *table.with_values(azimuth=np.where(at_base, np.nan, table["azimuth"])).fields.values(),
        Field("epoch", "String", tr("Epoch"), survey.labels[epochs]),
        Field("date", kind, tr("Date of the epoch"), bounds[epochs]),
        Field("date_end", kind, tr("Shown until"), bounds[epochs + 1]),
        Field("outlier", "Int", tr("Outlier (1 = yes)"), readings.outlier.astype(int)),
    )


def velocity_table(series: Series, displacements: ResultTable, frame: Frame) -> ResultTable:
    """Return one row per point. Its alarm and its chainage are those of its last row among the `displacements`."""
    motion, survey, axes = series.motion, series.survey, series.survey.axes
    vx, vy, vz = components(motion.velocities, axes)
    svx, svy, svz = deviations(motion.covariances, axes)
    ellipses = plane_ellipses(local_covariances(motion.covariances, axes) * motion.ellipse_factors[:, None, None])
    tested, judged = np.isfinite(motion.statistic), np.not_equal(motion.kinds, None)
    first_move = np.where(motion.first_moves >= 0, survey.labels[motion.first_moves], None)
    latest = (displacements.fields[name] for name in ("alarm", "limit_ok", "chainage") if name in displacements)
    return ResultTable(
        id_field(survey.ids),
        Field("vx", "Double", tr("Velocity in x"), vx, "velocity"),
        Field("vy", "Double", tr("Velocity in y"), vy, "velocity"),
        Field("vz", "Double", tr("Velocity in z"), vz, "velocity"),
        Field("v", "Double", tr("Velocity"), np.linalg.norm(motion.velocities, axis=1), "velocity"),
        azimuth_field(vx, vy, frame),
        Field("svx", "Double", tr("Sigma of vx"), svx, "velocity"),
        Field("svy", "Double", tr("Sigma of vy"), svy, "velocity"),
        Field("svz", "Double", tr("Sigma of vz"), svz, "velocity"),
        *statistic_fields(motion.statistic, motion.critical),
        Field("moving", "Int", tr("Significant velocity (1 = yes)"), flags(motion.moving, tested)),
        status_field(tested, motion.unstable),
        Field("first_move", "String", tr("First unstable epoch"), first_move),
        Field("steady", "Int", tr("Steady rate (1 = yes)"), flags(motion.kinds == "steady", judged)),
        Field("trend", "String", tr("Kind of movement"), motion.kinds),
        Field("epochs", "Int", tr("Number of epochs"), motion.counts),
        in_fit_field(series.datum),
        datum_field(survey.candidates),
        *ellipse_fields(ellipses, "velocity", frame),
        *_vector_fields("total", tr("Total movement"), series.totals, axes),
        *_vector_fields("last", tr("Movement since the epoch before"), series.changes, axes),
        *_jump_fields(series),
        Field("annual", "Double", tr("Annual amplitude"), motion.annual, "length"),
        Field("outliers", "Int", tr("Number of outliers"), series.outlier_counts),
        *(replace(field, values=field.values[series.latest]) for field in latest),
    )


def _vector_fields(name: str, alias: str, vectors: np.ndarray, axes: np.ndarray | None) -> list[Field]:
    """Return the lengths of (n, d) vectors, and their heights with the sign."""
    return [
        Field(name, "Double", alias, np.linalg.norm(vectors, axis=1), "length"),
        Field(
            f"{name}_z", "Double", tr("{field}, in height").format(field=alias), components(vectors, axes)[2], "length"
        ),
    ]


def _jump_fields(series: Series) -> list[Field]:
    motion, count = series.motion, len(series.datum)
    sizes, epochs, unconfirmed = np.full(motion.velocities.shape, np.nan), np.full(count, None), np.zeros(count, int)
    for point, jump in motion.largest_jumps.items():
        sizes[point], epochs[point] = jump.size, series.survey.labels[jump.epoch]
    significant = [jump for jump in motion.jumps if jump.significant]
    unconfirmed[[jump.point for jump in significant if not jump.confirmed]] = 1
    counts = np.bincount(np.array([jump.point for jump in significant], int), minlength=count)
    return [
        *_vector_fields("jump", tr("Largest jump"), sizes, series.survey.axes),
        Field("jump_at", "String", tr("First epoch after the largest jump"), epochs),
        Field("jumps", "Int", tr("Number of jumps"), counts),
        Field("jump_last", "Int", tr("Unconfirmed jump in the last epoch (1 = yes)"), unconfirmed),
    ]


def _epoch_bounds(dates: Sequence[datetime]) -> tuple[str, np.ndarray]:
    """Return the type of the date fields, and when each epoch begins and the last one ends.

    The last lasts as long as the one before. A Shapefile has no date-time, so that is used only if two epochs
    share a day.
    """
    kind = "Date" if len({when.date() for when in dates}) == len(dates) else "DateTime"
    bounds = np.empty(len(dates) + 1, object)
    for index, when in enumerate([*dates, dates[-1] + max(dates[-1] - dates[-2], timedelta(days=1))]):
        day = QDate(when.year, when.month, when.day)
        bounds[index] = day if kind == "Date" else QDateTime(day, QTime(when.hour, when.minute, when.second))
    return kind, bounds
