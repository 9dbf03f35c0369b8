"""The report on many epochs."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...core.series import Series
from ...core.statistics.quantiles import chi2_critical
from ...core.text import listing, tr
from ..columns import Columns
from ..figures import millimetres, number, scope_text, significant, trend_labels
from . import sections
from .chart import time_chart
from .markup import Markup, join, note, page, section, table, tag
from .plot import arrow_plot
from .sections import MOST_ROWS, Column, Input

_MOST_CHARTS = 200
_MOST_CHART_POINTS = 10_000


def series_report(
    series: Series,
    displacements: Columns,
    velocities: Columns,
    plan: np.ndarray,
    unit: float | None,
    geocentric: bool,
    layer: Input,
    warnings: Sequence[str],
) -> str:
    """Return the HTML. `plan` holds the points' places, and `unit` is in metres."""
    survey, size_text = series.ties.survey, tr("{size} mm/year")
    labels = [epoch.label for epoch in survey.epochs]
    period = tr("Epochs: {count}, from {first} to {last}.").format(count=len(labels), first=labels[0], last=labels[-1])
    datum = tr("The datum of all epochs: {ids}.").format(
        ids=listing(velocities["point_id"][series.datum].tolist(), 200)
    )
    method = tr(
        "A velocity is the slope of a straight line through a point's positions. Its standard deviation follows from "
        "the sigmas, and allows for the errors that all displacements share with the reference epoch."
    )

    def movement(row: int) -> str:
        speed, trend = size_text.format(size=millimetres(unit)(velocities["v"][row])), velocities["trend"][row]
        return speed if trend in (None, "steady") else f"{speed}, {trend_labels()[trend]}"

    return page(
        tr("Deformation analysis of many epochs"),
        sections.verdict(velocities, velocities["v"], movement, warnings, period, scope_text(survey.settings)),
        arrow_plot(velocities, plan, unit, size_text),
        sections.inputs_section([layer], survey.settings, unit, (tr("Reference epoch"), labels[survey.reference])),
        section(tr("Model"), sections.conventions(survey.settings, geocentric), tag("p", method)),
        section(tr("Epochs"), tag("p", datum), _epochs(series, unit)),
        section(tr("Velocities"), _velocities(velocities, unit)),
        section(tr("Displacement against time"), _charts(series, displacements, velocities, unit)),
        sections.warnings_section(warnings),
        sections.byline(),
    )


def _epochs(series: Series, unit: float | None) -> Markup:
    survey, rows = series.ties.survey, []
    for index, epoch in enumerate(survey.epochs[:MOST_ROWS]):
        figures: list[object] = ["–"] * 6
        if index in series.ties.analyses:
            analysis = series.ties.analyses[index][1]
            fit, test = analysis.fit, analysis.fit.global_test(survey.settings.alpha)
            outcome = "–" if test is None else tr("passed") if test.passed else tr("failed")
            figures = [
                fit.in_fit.sum(),
                analysis.unstable.sum(),
                fit.degrees_of_freedom,
                significant(fit.sigma0),
                millimetres(unit, 2)(fit.rms),
                outcome,
            ]
        rows.append([epoch.label, len(epoch.points), *figures])
    head = [tr("Epoch"), tr("Points"), tr("in the fit"), tr("unstable"), "f", "Sigma0", "RMS [mm]", tr("Global test")]
    formulas = note("Sigma0 = √(vᵀPv / f);   RMS = √(Σ|v|² / n);   f: " + tr("Degrees of freedom"))
    return join(table(head, rows, numbers=range(1, 8)), formulas, sections.left_out(len(rows), len(survey.epochs)))


def _velocities(columns: Columns, unit: float | None) -> Markup:
    layout = [
        Column(tr("Point ID"), "point_id", is_number=False),
        Column(tr("Status"), "status", sections.status_labels().__getitem__, is_number=False),
        *(
            Column(heading, field, millimetres(unit, 2))
            for axis in "xyz"
            for heading, field in ((f"v{axis}", f"v{axis}"), ("±", f"sv{axis}"))
        ),
        Column(tr("Test statistic"), "statistic", lambda value: number(value, 1)),
        Column(tr("Critical value"), "critical", lambda value: number(value, 1)),
        Column(tr("Trend"), "trend", trend_labels().__getitem__, is_number=False),
        Column(tr("First unstable"), "first_move", lambda label: label or "–", is_number=False),
    ]
    remark = tr(
        "Velocities and their standard deviations are in mm a year. Where the trend is not a steady rate, the velocity "
        "is only a mean."
    )
    columns = {**columns, "trend": np.where(columns["status"] == "unstable", columns["trend"], None)}
    return join(note(remark), sections.point_table(columns, columns["v"], layout))


def _charts(series: Series, displacements: Columns, velocities: Columns, unit: float | None) -> Markup:
    survey = series.ties.survey
    moved = np.flatnonzero(velocities["status"] == "unstable")
    if not moved.size:
        return tag("p", tr("None."))
    most = max(1, min(_MOST_CHARTS, _MOST_CHART_POINTS // len(survey.epochs)))
    shown = moved[np.argsort(-velocities["v"][moved], kind="stable")[:most]]
    points, epochs = series.rows
    times, to_mm = np.array([epoch.time for epoch in survey.epochs]), 1000 * (unit or 1.0)
    factor = math.sqrt(chi2_critical(survey.settings.alpha, 1))
    names = [name for name in ("dx", "dy", "dz") if np.isfinite(displacements[name]).any()]
    figures = []
    for point in shown.tolist():
        rows = np.flatnonzero((points == point) & np.isfinite(displacements["d"]))
        curves = {
            name: (displacements[name][rows] * to_mm, np.nan_to_num(displacements["s" + name][rows]) * to_mm * factor)
            for name in names
        }
        caption = tag(
            "figcaption", tag("strong", survey.ids[point]), f" · {trend_labels()[velocities['trend'][point]]}"
        )
        figures.append(tag("figure", caption, time_chart(times[epochs[rows]], (times[0], times[-1]), curves)))
    remark = tr("The band is each displacement's confidence interval at {level} %.").format(
        level=f"{100 * (1 - survey.settings.alpha):.9g}"
    )
    return join(note(remark), tag("div", *figures, class_="charts"), sections.left_out(len(shown), len(moved)))
