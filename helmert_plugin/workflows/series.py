"""Many epochs: read one layer, tie its epochs to one datum, and write displacements and velocities."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..core.log import Feedback
from ..core.series import Series, analyse_series
from ..core.settings import Settings
from ..display.figures import series_lines, settings_line
from ..display.map.styles import style_series_displacements, style_velocities
from ..display.report import Input, series_report
from ..inputs.epochs import EpochLayer, read_epochs
from ..inputs.layer import PointInput
from ..outputs.arrows import Arrows, write_arrows
from ..outputs.schema.series import series_table, velocity_table
from ..outputs.writer import Writer


@dataclass(frozen=True, eq=False)
class SeriesJob:
    """All that a user chose. An empty `reference` means the earliest epoch."""

    layer: PointInput
    epoch_field: str
    reference: str
    settings: Settings


@dataclass(frozen=True, eq=False)
class Monitoring:
    """The result for a layer of epochs, with the tables and places that its outputs are made of."""

    layer: EpochLayer
    series: Series

    @cached_property
    def starts(self) -> np.ndarray:
        """Where each point's movement is counted from, in the layer's coordinates."""
        return self.layer.frame.from_fit(self.series.ties.base, self.layer.places)

    @cached_property
    def displacements(self) -> Arrows:
        """A line for each point and epoch."""
        ties, frame, (points, epochs) = self.series.ties, self.layer.frame, self.series.rows
        moves = np.where(ties.seen[points, epochs, None], ties.moves[points, epochs], np.nan)
        ends = frame.from_fit(ties.base[points] + moves, self.starts[points])
        return Arrows(series_table(self.series, self.layer.dates, frame), self.starts[points], ends, frame)

    @cached_property
    def velocities(self) -> Arrows:
        """A line of one year's movement for each point; of none where the velocity is unknown."""
        frame = self.layer.frame
        ends = frame.from_fit(self.series.ties.base + np.nan_to_num(self.series.trends.velocities), self.starts)
        return Arrows(velocity_table(self.series, frame), self.starts, ends, frame)


def follow_epochs(job: SeriesJob, writer: Writer, log: Feedback) -> None:
    """Do the whole job."""
    layer = read_epochs(job.layer, job.epoch_field, job.reference, job.settings, log)
    result = Monitoring(layer, analyse_series(layer.survey, log.stage(15, 60)))
    for line in (settings_line(job.settings), *series_lines(result.velocities.table, layer.frame.unit)):
        log.info(line)
    for warning in result.series.warnings:
        log.warn(warning)
    writer.results.update(
        EPOCH_COUNT=len(layer.dates), POINT_COUNT=len(layer.places), UNSTABLE_COUNT=int(result.series.unstable.sum())
    )
    if writer.wants("DISPLACEMENTS"):
        write_arrows(writer, "DISPLACEMENTS", result.displacements, style_series_displacements, log.stage(60, 95))
    write_arrows(writer, "VELOCITIES", result.velocities, style_velocities, log.stage(95, 98))
    writer.write_text("REPORT", lambda: _report(job, result, log.warnings))


def _report(job: SeriesJob, result: Monitoring, warnings: Sequence[str]) -> str:
    points, frame = result.layer.points, result.layer.frame
    described = Input(job.layer.label, points.name, frame.name, len(points.ids), job.layer.accuracy.text())
    tables = result.displacements.table, result.velocities.table
    return series_report(
        result.series, *tables, frame.plan(result.starts), frame.unit, frame.converted, described, warnings
    )
