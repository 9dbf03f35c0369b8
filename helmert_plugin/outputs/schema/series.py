"""The fields of a series: its DISPLACEMENTS and VELOCITIES."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import datetime, timedelta

import numpy as np
from qgis.PyQt.QtCore import QDate, QDateTime, QTime

from ...core.series import Series
from ...core.statistics.ellipses import local_covariances, plane_ellipses
from ...core.statistics.quantiles import chi2_critical
from ...core.text import tr
from ...crs.frames import Frame
from .displacements import displacement_table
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
    ties, survey = series.ties, series.ties.survey
    (points, epochs), axes = series.rows, frame.axes(ties.base)
    rows = np.zeros(ties.seen.shape, int)
    rows[points, epochs] = np.arange(len(points))
    columns: dict[str, np.ndarray] = {}
    for index, (common, analysis) in ties.analyses.items():
        ids = [survey.ids[point] for point in common.tolist()]
        table = displacement_table(ids, analysis, frame, None if axes is None else axes[common])
        for name, values in table.items():
            if name not in columns:
                columns[name] = np.full(len(points), np.nan if values.dtype == float else None)
            columns[name][rows[common, index]] = values
    at_base = ties.first[points] == epochs
    for name, zero in zip(("dx", "dy", "dz", "d"), [*components(np.zeros((1, ties.moves.shape[2]))), 0.0]):
        columns[name][at_base] = zero
    columns["status"][np.equal(columns["status"], None)] = "untested"
    columns.update(
        point_id=np.array(survey.ids, object)[points],
        in_fit=(series.datum[points] & ties.seen[points, epochs]).astype(int),
        datum=survey.candidates[points].astype(int),
    )
    kind, bounds = _epoch_bounds(dates)
    return ResultTable(
        *table.with_values(**columns).fields.values(),
        Field("epoch", "String", tr("Epoch"), _labels(series)[epochs]),
        Field("date", kind, tr("Date of the epoch"), bounds[epochs]),
        Field("date_end", kind, tr("Shown until"), bounds[epochs + 1]),
    )


def velocity_table(series: Series, frame: Frame) -> ResultTable:
    """Return one row per point."""
    trends, survey, axes = series.trends, series.ties.survey, frame.axes(series.ties.base)
    vx, vy, vz = components(trends.velocities, axes)
    svx, svy, svz = deviations(trends.covariances, axes)
    ellipses = plane_ellipses(local_covariances(trends.covariances, axes) * chi2_critical(survey.settings.alpha, 2))
    tested, judged = np.isfinite(trends.statistic), np.not_equal(trends.kinds, None)
    first_move = np.where(series.first_moves >= 0, _labels(series)[series.first_moves], None)
    return ResultTable(
        id_field(survey.ids),
        Field("vx", "Double", tr("Velocity in x"), vx, "velocity"),
        Field("vy", "Double", tr("Velocity in y"), vy, "velocity"),
        Field("vz", "Double", tr("Velocity in z"), vz, "velocity"),
        Field("v", "Double", tr("Velocity"), np.linalg.norm(trends.velocities, axis=1), "velocity"),
        azimuth_field(vx, vy, frame),
        Field("svx", "Double", tr("Sigma of vx"), svx, "velocity"),
        Field("svy", "Double", tr("Sigma of vy"), svy, "velocity"),
        Field("svz", "Double", tr("Sigma of vz"), svz, "velocity"),
        *statistic_fields(trends.statistic, trends.critical),
        Field("moving", "Int", tr("Significant velocity (1 = yes)"), flags(trends.moving, tested)),
        status_field(tested, series.unstable),
        Field("first_move", "String", tr("First unstable epoch"), first_move),
        Field("steady", "Int", tr("Steady rate (1 = yes)"), flags(trends.kinds == "steady", judged)),
        Field("trend", "String", tr("Kind of movement"), trends.kinds),
        Field("epochs", "Int", tr("Number of epochs"), trends.counts),
        in_fit_field(series.datum),
        datum_field(survey.candidates),
        *ellipse_fields(ellipses, "velocity"),
    )


def _labels(series: Series) -> np.ndarray:
    return np.array([epoch.label for epoch in series.ties.survey.epochs], object)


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
