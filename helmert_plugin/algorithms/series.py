"""helmert:series"""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterEnum, QgsProcessingParameterString

from ..core.series.settings import NOISES, SEASONALS, SeriesSettings
from ..core.text import tr
from ..inputs.epochs import Timing
from ..workflows.series import SeriesJob, follow_epochs
from .support import choices, engineering, reporting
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
            "velocities are per year, and come with the total movement, the jumps and the annual amplitude.\n"
            "In a long series, outliers are marked, and the seasons and the noise are estimated from the data."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        choices.add_points(self, "INPUT", tr("Points of all epochs"), "ID", tr("Point ID"))
        self.add(
            likely_field("EPOCH", tr("Epoch"), "INPUT", _EPOCH_NAMES),
            tr(
                "A date, a date-time, a decimal year, or text such as 2024-03-31. Shots that each have their own time "
                "are grouped into rounds."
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
        self._add_time_model()
        choices.add_sigma_fields(self, "SIGMA", "INPUT", tr("Sigma field for {axis}"))
        choices.add_height(self, "HEIGHT", "INPUT", tr("Height field"))
        engineering.add_checks(self, "INPUT")
        engineering.add_carried(self, "FIELDS", "INPUT", tr("Fields to copy to the displacements"))
        choices.add_lines(self, "DISPLACEMENTS", tr("Displacements"))
        choices.add_lines(self, "VELOCITIES", tr("Velocities"))
        reporting.add_report(self)
        self.addOutput(QgsProcessingOutputNumber("EPOCH_COUNT", tr("Number of epochs")))
        self.addOutput(QgsProcessingOutputNumber("POINT_COUNT", tr("Number of points")))
        self.addOutput(QgsProcessingOutputNumber("UNSTABLE_COUNT", tr("Number of unstable points")))

    def _add_time_model(self) -> None:
        noises = [tr("Automatic"), tr("White, as the sigmas state"), tr("White and flicker, estimated")]
        self.add(
            QgsProcessingParameterEnum("NOISE", tr("Noise"), noises, defaultValue=0, optional=True),
            tr(
                "Flicker noise wanders slowly, and looks like movement if it is ignored. It is estimated where "
                "there are enough epochs."
            ),
            advanced=True,
        )
        self.add(
            QgsProcessingParameterEnum(
                "SEASONAL", tr("Seasons"), [tr("Automatic"), tr("Off"), tr("On")], defaultValue=0, optional=True
            ),
            tr("An annual and a semi-annual wave. They are fitted where the epochs cover a year well enough."),
            advanced=True,
        )
        self.add(
            QgsProcessingParameterString("JUMPS", tr("Dates of known jumps"), optional=True),
            tr("Such as an earthquake or a new antenna. Put semicolons between the dates. Other jumps are found."),
            advanced=True,
        )
        self.add(
            choices.number_parameter("ROUND_GAP", tr("Pause between rounds, in minutes"), minValue=0),
            tr(
                "A longer pause between two shots starts a new epoch. By default it is found from the times. With "
                "0, each time is an epoch."
            ),
            advanced=True,
        )

    def execute(self, run: Run) -> None:
        layer = choices.read_input(run, "INPUT", "ID", "SIGMA", "HEIGHT")
        reference, jumps = (run.get("String", name).strip() for name in ("REFERENCE", "JUMPS"))
        job = SeriesJob(
            replace(layer, carried=engineering.read_carried(run, "FIELDS")),
            Timing(run.get("String", "EPOCH"), reference, jumps, run.optional_number("ROUND_GAP")),
            choices.read_settings(run),
            SeriesSettings(NOISES[run.get("Enum", "NOISE")], SEASONALS[run.get("Enum", "SEASONAL")]),
            engineering.read_checks(run),
            reporting.read_report(run),
        )
        follow_epochs(job, run.writer, run.log)
        arrange(run, "VELOCITIES", "DISPLACEMENTS", show_alone)  # Arrows of two scales would be read as one.
