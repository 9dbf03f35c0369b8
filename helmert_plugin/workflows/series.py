"""Many epochs: read one layer, tie its epochs to one datum, and write displacements and velocities."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..core.log import Feedback
from ..core.series import Series, SeriesSettings, analyse_series
from ..core.settings import Settings
from ..core.statistics.ellipses import local_covariances
from ..core.text import tr
from ..display.map.styles import style_series_displacements, style_velocities
from ..display.report import Input, Preface, ReportSettings, series_report
from ..display.series_text import SeriesOutcome, false_start_lines, series_lines
from ..inputs.epochs import EpochLayer, Timing, read_epochs
from ..inputs.layer import PointInput
from ..outputs.arrows import Arrows, write_arrows
from ..outputs.report import write_report
from ..outputs.schema.series import series_table, velocity_table
from ..outputs.schema.table import ResultTable
from ..outputs.writer import Writer
from .engineering import Checks, Displaced, alarm_counts, assess


@dataclass(frozen=True, eq=False)
class SeriesJob:
    """All that a user chose. The known jumps of `in_time` come from `timing`, once the epochs are read."""

    layer: PointInput
    timing: Timing
    settings: Settings
    in_time: SeriesSettings
    checks: Checks
    report: ReportSettings


def follow_epochs(job: SeriesJob, writer: Writer, log: Feedback) -> None:
    """Do the whole job."""
    layer = read_epochs(job.layer, job.timing, job.settings, job.checks.fields, log)
    survey, frame = layer.survey, layer.frame
    series = analyse_series(
        replace(survey, in_time=replace(job.in_time, jumps=survey.in_time.jumps)), log.stage(15, 60)
    )
    starts, points = frame.from_fit(series.base, layer.places), survey.rows[0]
    displacements = _displacements(job, layer, series, starts[points], log)
    velocities = velocity_table(series, displacements, frame)
    outcome = SeriesOutcome(series, job.settings, displacements, velocities, layer.dates, starts, frame)
    for line in series_lines(outcome):
        log.info(line)
    for warning in (*series.warnings, *false_start_lines(outcome)):
        log.warn(warning)
    counts = {
        "EPOCH_COUNT": len(layer.dates),
        "POINT_COUNT": len(starts),
        "UNSTABLE_COUNT": int(series.motion.unstable.sum()),
    }
    writer.results.update(counts, **alarm_counts(velocities))
    if writer.wants("DISPLACEMENTS"):
        ends = frame.from_fit(series.base[points] + series.readings.displacements, starts[points])
        arrows = Arrows(displacements, starts[points], ends, frame, job.layer.attributes(layer.points, layer.features))
        write_arrows(writer, "DISPLACEMENTS", arrows, style_series_displacements, log.stage(60, 95))
    # A line of one year's movement for each point; of none where the velocity is unknown.
    ends = frame.from_fit(series.base + np.nan_to_num(series.motion.velocities), starts)
    write_arrows(writer, "VELOCITIES", Arrows(velocities, starts, ends, frame), style_velocities, log.stage(95, 98))
    write_report(writer, lambda: series_report(outcome, _preface(job, layer, log.warnings)))


def _displacements(job: SeriesJob, layer: EpochLayer, series: Series, starts: np.ndarray, log: Feedback) -> ResultTable:
    survey, table = series.survey, series_table(series, layer.dates, layer.frame)
    covariances = local_covariances(
        series.readings.covariances, None if survey.axes is None else survey.axes[survey.rows[0]]
    )
    displaced = Displaced(table, covariances, starts, layer.points, layer.features, layer.frame)
    return assess(displaced, job.checks, job.settings.alpha, log)


def _preface(job: SeriesJob, layer: EpochLayer, warnings: Sequence[str]) -> Preface:
    points, labels = layer.points, layer.survey.labels
    period = f"{labels[0]} – {labels[-1]}"
    described = Input(
        job.layer.label, points.name, layer.frame.name, len(points.ids), job.layer.accuracy.text(), date=period
    )
    rows = [
        (tr("Reference epoch"), labels[layer.survey.reference]),
        (tr("Dates of known jumps"), job.timing.jumps),
        *job.layer.described(),
        *job.checks.described(),
    ]
    return Preface(tr("Deformation analysis of many epochs"), job.report, [described], warnings, rows)
