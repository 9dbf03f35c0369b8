"""The parameters that helmert:deformation and helmert:fit share."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterString,
)

from ...core.text import tr
from ...inputs.layer import PointInput
from ...outputs.schema.values import number_labels, text_labels
from ...workflows.two_epochs import TwoEpochJob, compare_epochs
from . import choices
from .engineering import add_carried, add_checks, read_carried, read_checks
from .likely_field import PreselectingAlgorithm
from .loading import arrange, put_above
from .reporting import add_report, read_report
from .run import Run

_SIDES = ("SOURCE", "TARGET")


class TwoEpochAlgorithm(PreselectingAlgorithm):
    """A subclass gives the words and the default search. A fit has no limits and no axis."""

    default_method: str
    is_fit: bool

    def sides(self) -> tuple[str, str]:
        """Return the labels of the source and of the target."""
        raise NotImplementedError

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        sides = list(zip(_SIDES, self.sides()))
        for name, label in sides:
            choices.add_points(self, name, label, f"{name}_ID", tr("{layer}: point ID").format(layer=label))
        for name, label in sides:
            choices.add_sigma(self, f"{name}_SIGMA", tr("{layer}: sigma").format(layer=label))
        choices.add_sigma_unit(self)
        choices.add_search(self, "TARGET", self.default_method)
        for name, label in sides:
            self._add_details(name, label)
        self._add_adjustment(sides[1][1])
        if not self.is_fit:
            add_checks(self, "TARGET")
        self._add_outputs()

    def _add_details(self, name: str, label: str) -> None:
        """Declare what is rarely needed of a layer."""
        choices.add_sigma_fields(self, f"{name}_SIGMA", name, f"{label}: " + tr("Sigma field for {axis}"))
        self.add(
            QgsProcessingParameterFile(
                f"{name}_COVARIANCE",
                f"{label}: " + tr("Covariance matrix"),
                optional=True,
                fileFilter=tr("All files") + " (*)",
            ),
            tr("A file from an adjustment, in place of the sigmas: GNU Gama, JAG3D, SINEX or a text matrix."),
            advanced=True,
        )
        choices.add_height(self, f"{name}_HEIGHT", name, f"{label}: " + tr("Height field"))
        add_carried(self, f"{name}_FIELDS", name, f"{label}: " + tr("Fields to copy to the displacements"))
        self.add(
            QgsProcessingParameterString(f"{name}_DATE", f"{label}: " + tr("Date, for the report"), optional=True),
            advanced=True,
        )

    def _add_adjustment(self, target: str) -> None:
        self.add(
            QgsProcessingParameterField(
                "WEIGHT", tr("{layer}: weight field").format(layer=target), None, "TARGET", optional=True
            ),
            tr("A plain weight. A weight of 0 keeps the point out of the fit."),
            advanced=True,
        )
        self.add(
            choices.with_decimals(choices.number_parameter("FIXED_SCALE", tr("Known scale factor"), minValue=0), 12),
            tr("For Helmert 2D and Helmert 3D: hold the scale at this factor."),
            advanced=True,
        )
        self.add(
            QgsProcessingParameterField("CONTROL", f"{target}: " + tr("Control field"), None, "TARGET", optional=True),
            tr("For the site calibration: xy uses a point for the plan alone, and z for the height alone."),
            advanced=True,
        )
        ways = [tr("Leave them"), tr("Distribute them (Hausbrandt)")]
        self.add(
            QgsProcessingParameterEnum("RESIDUALS", tr("Residuals"), ways, defaultValue=0, optional=True),
            tr("Hausbrandt's correction puts the points of the fit exactly on their targets. The other points follow."),
            advanced=True,
        )

    def _add_outputs(self) -> None:
        points = QgsProcessing.SourceType.TypeVectorPoint
        self.add(QgsProcessingParameterFeatureSink("TRANSFORMED", tr("Transformed points"), points, None, True, True))
        choices.add_lines(self, "DISPLACEMENTS", tr("Displacements"))
        self.add(
            QgsProcessingParameterFileDestination(
                "PARAMETERS", tr("Parameter file"), "JSON (*.json)", None, True, False
            )
        )
        add_report(self)
        for name, label in number_labels().items():
            self.addOutput(QgsProcessingOutputNumber(name, label))
        for name, label in text_labels().items():
            self.addOutput(QgsProcessingOutputString(name, label))

    def execute(self, run: Run) -> None:
        settings = replace(
            choices.read_settings(run),
            weight_field=run.get("String", "WEIGHT"),
            fixed_scale=run.optional_number("FIXED_SCALE"),
        )
        source, target = (_read_side(run, name) for name in _SIDES)
        job = TwoEpochJob(
            self.displayName(),
            self.is_fit,
            source,
            replace(target, control_field=run.get("String", "CONTROL")),
            settings,
            hausbrandt=run.get("Enum", "RESIDUALS") == 1,
            checks=None if self.is_fit else read_checks(run),
            report=read_report(run),
        )
        compare_epochs(job, run.writer, run.log)
        arrange(run, "DISPLACEMENTS", "TRANSFORMED", put_above)


def _read_side(run: Run, name: str) -> PointInput:
    layer = choices.read_input(run, name, f"{name}_ID", f"{name}_SIGMA", f"{name}_HEIGHT")
    matrix = run.get("File", f"{name}_COVARIANCE")
    return replace(
        layer,
        carried=read_carried(run, f"{name}_FIELDS"),
        date=run.get("String", f"{name}_DATE").strip(),
        covariance=Path(matrix) if matrix else None,
    )
