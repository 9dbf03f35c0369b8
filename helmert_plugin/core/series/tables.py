"""A series as the columns of DISPLACEMENTS and VELOCITIES."""

from __future__ import annotations

import numpy as np

from ..columns import Columns, displacement_columns, flags, local_covariances, sigma_columns, statuses, vector_columns
from ..point_tests import plane_ellipses
from ..quantiles import chi2_critical
from .datum import Series


def series_rows(series: Series) -> tuple[np.ndarray, np.ndarray]:
    """Return the point and the epoch of each row of DISPLACEMENTS."""
    epochs = series.ties.survey.epochs
    return np.concatenate([epoch.points for epoch in epochs]), np.repeat(
        np.arange(len(epochs)), [len(epoch.points) for epoch in epochs]
    )


def series_columns(series: Series, axes: np.ndarray | None) -> Columns:
    """Return one row per point and epoch. It is zero at the point's base, and NULL in an epoch left out."""
    ties, survey = series.ties, series.ties.survey
    points, epochs = series_rows(series)
    rows = np.zeros(ties.seen.shape, int)
    rows[points, epochs] = np.arange(len(points))
    columns: Columns = {}
    for index, (common, analysis) in ties.analyses.items():
        ids = [survey.ids[point] for point in common.tolist()]
        for name, values in displacement_columns(ids, analysis, None if axes is None else axes[common]).items():
            if name not in columns:
                columns[name] = np.full(len(points), np.nan if values.dtype == float else None)
            columns[name][rows[common, index]] = values
    at_base = ties.first[points] == epochs
    zero = vector_columns("d", np.zeros((1, ties.moves.shape[2])), None)
    for name in ("dx", "dy", "dz", "d"):
        columns[name][at_base] = zero[name][0]
    columns["status"][np.equal(columns["status"], None)] = "untested"
    return {
        **columns,
        "point_id": np.array(survey.ids, object)[points],
        "in_fit": (series.datum[points] & ties.seen[points, epochs]).astype(int),
        "datum": survey.candidates[points].astype(int),
        "epoch": np.array([epoch.label for epoch in survey.epochs], object)[epochs],
    }


def velocity_columns(series: Series, axes: np.ndarray | None) -> Columns:
    """Return one row per point.

    A point is unstable if its velocity is significant, its movement is not steady, or it is unstable in
    the epoch farthest from the reference. One failed test among many epochs does not make it so.
    """
    ties, trends, survey = series.ties, series.trends, series.ties.survey
    departed, displaced = np.zeros_like(ties.seen), np.zeros(len(survey.ids), bool)
    for index in sorted(
        ties.analyses, key=lambda index: abs(survey.epochs[index].time - survey.epochs[survey.reference].time)
    ):
        points, analysis = ties.analyses[index]
        displaced[points] = departed[points, index] = analysis.unstable
    if survey.reference:  # Against a later reference it is the epochs before a movement that differ.
        departed = trends.departures()
    first_move = np.where(
        departed.any(1), np.array([epoch.label for epoch in survey.epochs], object)[departed.argmax(1)], None
    )
    tested, judged = np.isfinite(trends.statistic), np.not_equal(trends.kinds, None)
    steady = trends.kinds == "steady"
    ellipses = plane_ellipses(local_covariances(trends.covariances, axes) * chi2_critical(survey.settings.alpha, 2))
    return {
        "point_id": np.array(survey.ids, object),
        **vector_columns("v", trends.velocities, axes),
        **sigma_columns("sv", trends.covariances, axes),
        "statistic": trends.statistic,
        "critical": trends.critical,
        "moving": flags(trends.moving, tested),
        "status": statuses(tested, trends.moving | (judged & ~steady) | displaced),
        "first_move": first_move,
        "steady": flags(steady, judged),
        "trend": trends.kinds,
        "epochs": trends.counts,
        "in_fit": series.datum.astype(int),
        "datum": survey.candidates.astype(int),
        **dict(zip(("ell_major", "ell_minor", "ell_azim"), ellipses.T)),
    }
