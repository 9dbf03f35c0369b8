"""helmert:series"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterString

from ..core.text import tr
from ..workflows.series import SeriesJob, follow_epochs
from .support import choices
from .support.likely_field import PreselectingAlgorithm, likely_field
from .support.loading import arrange, show_alone
from .support.run import Run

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

    def execute(self, run: Run) -> None:
        job = SeriesJob(
            choices.read_input(run, "INPUT", "ID", "SIGMA"),
            run.get("String", "EPOCH"),
            run.get("String", "REFERENCE").strip(),
            choices.read_settings(run),
        )
        follow_epochs(job, run.writer, run.log)
        arrange(run, "VELOCITIES", "DISPLACEMENTS", show_alone)  # Arrows of two scales would be read as one.
