"""helmert:series"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterString

from ..core.text import tr
from ..display.figures import series_lines, settings_line
from ..display.report import Input, series_report
from ..display.styles import style_series_displacements, style_velocities
from ..layers.monitoring import monitor
from . import choices
from .arrows import write_arrows
from .job import Job
from .likely_field import PreselectingAlgorithm, likely_field
from .loading import arrange, show_alone

# “Datum” is a date in German and Serbian, and in English a flag for datum points: too doubtful to preselect.
_EPOCH_NAMES = (
    *("epoch", "epoche", "epoka", "epoha", "epoke", "date", "surveydate", "messdatum", "dato", "data"),
    *("year", "jahr", "rok", "godina", "år", "datetime", "timestamp", "time"),
)


class EpochSeries(PreselectingAlgorithm):
    """Follows points through many epochs."""

    def name(self) -> str:
        return "series"

    def displayName(self) -> str:
        return tr("Deformation analysis of many epochs")

    def tags(self) -> list[str]:
        return tr("deformation,monitoring,velocity,time series,epochs,trend,settlement,dam,landslide,helmert").split(
            ","
        )

    def shortHelpString(self) -> str:
        return tr(
            "Finds how fast each point moves, and since when. One layer holds all epochs, each in any frame of its "
            "own. All are fitted to the reference epoch on one set of points that is stable throughout.\n"
            "The displacements have a row for each point and epoch, and work with the temporal controller. The "
            "velocities are per year, and say whether a steady rate describes the movement."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        choices.add_points(self, "INPUT", tr("Points of all epochs"), "ID", tr("Point ID"))
        self.add(
            likely_field("EPOCH", tr("Epoch"), "INPUT", _EPOCH_NAMES),
            tr(
                "A date, a date-time, a decimal year, or text such as 2024-03-31. All points of a survey need the same "
                "value."
            ),
        )
        choices.add_sigma(self, "SIGMA", tr("Sigma of a coordinate"))
        choices.add_sigma_unit(self)
        choices.add_search(self, "INPUT", "consensus")
        self.add(
            QgsProcessingParameterString("REFERENCE", tr("Reference epoch"), optional=True),
            tr("By default the earliest."),
            advanced=True,
        )
        choices.add_sigma_fields(self, "SIGMA", "INPUT", tr("Sigma field for {axis}"))
        choices.add_lines(self, "DISPLACEMENTS", tr("Displacements"))
        choices.add_lines(self, "VELOCITIES", tr("Velocities"))
        choices.add_report(self)
        self.addOutput(QgsProcessingOutputNumber("EPOCH_COUNT", tr("Number of epochs")))
        self.addOutput(QgsProcessingOutputNumber("POINT_COUNT", tr("Number of points")))
        self.addOutput(QgsProcessingOutputNumber("UNSTABLE_COUNT", tr("Number of unstable points")))

    def execute(self, job: Job) -> None:
        settings, accuracy, field = (
            choices.read_settings(job),
            choices.read_accuracy(job, "SIGMA"),
            job.get("String", "EPOCH"),
        )
        points = choices.read_layer(job, "INPUT", "ID", [field, *accuracy.fields], settings.datum, job.stage(0, 15))
        result = monitor(
            points, field, job.get("String", "REFERENCE").strip(), accuracy, settings, job, job.stage(15, 60)
        )
        series, frame, velocities = result.series, result.frame, result.velocities
        for line in (settings_line(settings), *series_lines(velocities, frame.unit)):
            job.info(line)
        for warning in series.warnings:
            job.warn(warning)
        job.results.update(
            EPOCH_COUNT=len(result.dates),
            POINT_COUNT=len(result.starts),
            UNSTABLE_COUNT=int((velocities["status"] == "unstable").sum()),
        )
        if job.wants("DISPLACEMENTS"):
            dates = dict.fromkeys(("date", "date_end"), result.date_kind)
            lines = result.displacement_lines()
            write_arrows(
                job,
                "DISPLACEMENTS",
                result.displacements,
                lines,
                frame,
                style_series_displacements,
                job.stage(60, 95),
                **dates,
            )
        write_arrows(job, "VELOCITIES", velocities, result.velocity_lines(), frame, style_velocities, job.stage(95, 98))
        arrange(job, "VELOCITIES", "DISPLACEMENTS", show_alone)  # Arrows of two scales would be read as one.
        described = Input(tr("Points of all epochs"), points.name, frame.name, len(points.ids), accuracy.text())
        job.write_text(
            "REPORT",
            lambda: series_report(
                series,
                result.displacements,
                velocities,
                frame.plan(result.starts),
                frame.unit,
                frame.converted,
                described,
                job.warnings,
            ),
        )
