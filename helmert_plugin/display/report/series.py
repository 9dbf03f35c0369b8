"""The report on many epochs."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ...core.series.levels import critical_values
from ...core.statistics.ellipses import local_covariances
from ...core.text import tr
from ..columns import Columns
from ..figures import millimetres, number, plain, significant
from ..importance import alarm_levels, by_importance
from ..series_text import SeriesOutcome, datum_line, jump_kind, model_lines, series_verdict, trend_labels
from . import sections
from .chart import Component, TimeAxis, chart_key, time_chart
from .graph import WIDTH, limits_of
from .markup import Markup, join, note, section, table, tag
from .plot import arrow_plot
from .preface import Preface
from .profiles import profile_section
from .sections import MOST_ROWS, Column
from .settlement import settlement_chart

_MOST_EPOCH_ROWS = 40
_NARROW, _MOST_NARROW_EPOCHS = 340, 100  # Two narrow charts stand side by side.
_MOST_NARROW_CHARTS, _MOST_WIDE_CHARTS = 100, 30
_ALWAYS_CHARTED = 4  # So few points each get a chart, moved or not.


def series_report(outcome: SeriesOutcome, preface: Preface) -> str:
    """Return the HTML."""
    series, frame, unit = outcome.series, outcome.frame, outcome.frame.unit
    latest = {name: values[series.latest] for name, values in outcome.displacements.items()}
    latest.update(status=outcome.velocities["status"], in_fit=outcome.velocities["in_fit"])
    honest = {name: values[~series.readings.outlier] for name, values in outcome.displacements.items()}
    plan = frame.plan(outcome.starts)
    rates = (
        arrow_plot(outcome.velocities, plan, unit, tr("{size} mm/year"), frame) if series.motion.moving.any() else ""
    )
    profiles = profile_section(honest, unit, honest["epoch"])
    return sections.document(
        preface,
        series_verdict(outcome),
        arrow_plot(latest, plan, unit, tr("{size} mm"), frame),
        "" if profiles else settlement_chart(latest, unit, tr("Change of height")),
        sections.limits_section(latest, unit),
        section(tr("Movements"), _movements(outcome.velocities, unit, frame.dimension)),
        _jumps(outcome),
        section(tr("Displacement against time"), _charts(outcome, latest)),
        profiles,
        section(tr("Velocities"), rates, _velocities(outcome.velocities, unit)),
        sections.settings_section(preface, outcome.settings, unit),
        section(
            tr("Model"),
            sections.conventions(outcome.settings, frame.converted),
            tag("p", " ".join(model_lines(series, unit))),
        ),
        _epochs(outcome),
    )


def _movements(columns: Columns, unit: float | None, dimension: int) -> Markup:
    def lengths(heading: str, field: str) -> Iterator[Column]:
        if dimension > 1:
            yield Column(heading, field, millimetres(unit))
        yield Column(tr("in height") if dimension > 1 else heading, f"{field}_z", millimetres(unit, signed=True))

    layout = [
        Column(tr("Point ID"), "point_id", is_number=False),
        Column(tr("Status"), "status", sections.status_labels().__getitem__, is_number=False),
        *sections.alarm_columns(columns),
        *lengths(tr("Total movement"), "total"),
        *lengths(tr("Movement since the epoch before"), "last"),
        Column(tr("Annual amplitude"), "annual", millimetres(unit)),
        Column(tr("Trend"), "trend", trend_labels().__getitem__, is_number=False),
    ]
    columns = {**columns, "trend": np.where(columns["status"] == "unstable", columns["trend"], None)}
    remark = tr("Lengths are in mm. The total is measured from the reference epoch to each point's last epoch.")
    return join(note(remark), sections.point_table(columns, columns["total"], layout))


def _jumps(outcome: SeriesOutcome) -> Markup:
    survey, unit, dimension = outcome.series.survey, outcome.frame.unit, outcome.frame.dimension
    jumps = sorted(outcome.series.motion.jumps, key=lambda jump: (jump.confirmed, -np.linalg.norm(jump.size)))
    rows = []
    for jump in jumps[:MOST_ROWS]:
        axes = np.eye(dimension) if survey.axes is None else survey.axes[jump.point]
        sigmas = np.sqrt(np.abs(np.diag(local_covariances(jump.covariance, axes))))
        figures = [
            text
            for size, sigma in zip(axes @ jump.size, sigmas)
            for text in (millimetres(unit, signed=True)(size), millimetres(unit)(sigma))
        ]
        rows.append([survey.ids[jump.point], survey.labels[jump.epoch], *figures, jump_kind(jump)])
    head = [tr("Point ID"), tr("Epoch"), *(text for name in _components(outcome) for text in (f"{name} [mm]", "±")), ""]
    remark = note(tr("A jump happened between the epoch that is named and the point's epoch before."))
    content = table(head, rows, numbers=range(2, len(head) - 1)), remark, sections.left_out(len(rows), len(jumps))
    return section(tr("Jumps"), *content) if jumps else Markup()


def _components(outcome: SeriesOutcome) -> list[str]:
    return ["dz"] if outcome.frame.dimension == 1 else ["dx", "dy", "dz"][: outcome.frame.dimension]


def _velocities(columns: Columns, unit: float | None) -> Markup:
    layout = [
        Column(tr("Point ID"), "point_id", is_number=False),
        Column(tr("First unstable"), "first_move", lambda label: label or "–", is_number=False),
        Column(tr("Epochs"), "epochs"),
        *([Column(tr("Outliers"), "outliers")] if columns["outliers"].any() else []),
        *(
            Column(heading, field, millimetres(unit, 2, signed=heading != "±"))
            for axis in "xyz"
            for heading, field in ((f"v{axis}", f"v{axis}"), ("±", f"sv{axis}"))
        ),
        Column(tr("Test statistic"), "statistic", lambda value: number(value, 1)),
        Column(tr("Critical value"), "critical", lambda value: number(value, 1)),
    ]
    remark = tr(
        "Velocities and their standard deviations are in mm a year. Where the trend is not a steady rate, the velocity "
        "is only a mean."
    )
    return join(note(remark), sections.point_table(columns, columns["v"], layout))


def _epochs(outcome: SeriesOutcome) -> Markup:
    """Tabulate the fits or, of too many, those that are worst."""
    series, settings = outcome.series, outcome.settings
    if not settings.model.translates:
        return Markup()
    survey, (freedom, omega, rms) = series.survey, series.quality
    in_fit, unstable = (
        np.bincount(survey.rows[1], each, len(rms)) for each in (series.readings.in_fit, series.readings.unstable)
    )
    sigma0 = np.sqrt(omega / np.where(freedom > 0, freedom, np.nan))
    shown, rows = np.sort(np.argsort(-np.nan_to_num(sigma0, nan=np.inf), kind="stable")[:_MOST_EPOCH_ROWS]), []
    for index, critical in zip(shown.tolist(), critical_values(settings.alpha, np.nan_to_num(freedom[shown]))):
        figures: list[object] = ["–"] * 6
        if np.isfinite(freedom[index]):
            untested = math.isnan(critical) or settings.method == "two_sigma"
            figures = [
                *(int(values[index]) for values in (in_fit, unstable, freedom)),
                significant(sigma0[index]),
                millimetres(outcome.frame.unit, 2)(rms[index]),
                "–" if untested else tr("passed") if omega[index] <= critical else tr("failed"),
            ]
        rows.append([survey.labels[index], len(survey.epochs[index].points), *figures])
    head = [tr("Epoch"), tr("Points"), tr("in the fit"), tr("unstable"), "f", "Sigma0", "RMS [mm]", tr("Global test")]
    return section(
        tr("Epochs"),
        tag("p", datum_line(series)),
        table(head, rows, numbers=range(1, 8)),
        note("Sigma0 = √(vᵀPv / f);   RMS = √(Σ|v|² / n);   f: " + tr("Degrees of freedom")),
        note(tr("Only the {count} epochs that fit worst are listed.").format(count=len(rows)))
        if len(rows) < len(rms)
        else "",
    )


def _charts(outcome: SeriesOutcome, latest: Columns) -> Markup:
    series, columns, motion = outcome.series, outcome.velocities, outcome.series.motion
    wanted = motion.unstable | (alarm_levels(columns) > 0) | (len(series.datum) <= _ALWAYS_CHARTED)
    if motion.modelled is not None:
        wanted = wanted | motion.modelled.seasonal
    order = by_importance(columns, columns["total"])
    order = order[(wanted & (motion.counts > 1))[order]]
    if not order.size:
        return tag("p", tr("None."))
    narrow = len(outcome.dates) <= _MOST_NARROW_EPOCHS
    shown = order[: _MOST_NARROW_CHARTS if narrow else _MOST_WIDE_CHARTS]
    axis = TimeAxis(outcome.dates, _NARROW if narrow else WIDTH)
    figures = [_chart(outcome, axis, point) for point in shown.tolist()]
    limits = np.concatenate([limits_of(latest, name, 1.0)[:, shown] for name in _components(outcome)], axis=1)
    jumped = {jump.point for jump in motion.jumps}
    key = chart_key(
        series.outlier_counts[shown].any(), not jumped.isdisjoint(shown.tolist()), np.isfinite(limits).any(1).tolist()
    )
    remark = tr("The band about the model is as wide as a displacement's confidence interval at {level} %.")
    return join(
        key,
        note(remark.format(level=plain(100 * (1 - outcome.settings.alpha)))),
        tag("div", *figures, class_="charts") if narrow else join(*figures),
        sections.left_out(len(shown), len(order)),
    )


def _chart(outcome: SeriesOutcome, axis: TimeAxis, point: int) -> Markup:
    series, survey, to_mm = outcome.series, outcome.series.survey, 1000 * (outcome.frame.unit or 1.0)
    rows = np.flatnonzero((survey.rows[0] == point) & np.isfinite(outcome.displacements["d"]))
    columns, epochs = {name: values[rows] for name, values in outcome.displacements.items()}, survey.rows[1][rows]
    curves = series.motion.curves[point, epochs] * to_mm
    factor = math.sqrt(critical_values(outcome.settings.alpha, 1)[0]) * to_mm
    components = []
    for name, model in zip(_components(outcome), curves.T if survey.axes is None else survey.axes[point] @ curves.T):
        sigmas = columns["s" + name]
        known = np.isfinite(sigmas)  # The reading that a point is counted from has none.
        band = np.interp(epochs, epochs[known], sigmas[known] * factor) if known.any() else np.zeros(len(rows))
        components.append(Component(name, columns[name] * to_mm, model, band, limits_of(columns, name, to_mm)[:, -1]))
    jumps = [jump.epoch for jump in series.motion.jumps if jump.point == point]
    caption = tag("figcaption", tag("strong", survey.ids[point]), f" · {outcome.movement(point)}")
    return tag("figure", caption, time_chart(axis, epochs, series.readings.outlier[rows], jumps, components))
