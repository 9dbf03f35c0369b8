"""The parameters that helmert:deformation and helmert:fit share."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterField,
    QgsProcessingParameterFileDestination,
)

from ...core.text import tr
from ...outputs.schema.values import number_labels
from ...workflows.two_epochs import TwoEpochJob, compare_epochs
from . import choices
from .likely_field import PreselectingAlgorithm
from .loading import arrange, put_above
from .run import Run


class TwoEpochAlgorithm(PreselectingAlgorithm):
    """A subclass gives the words, and the default search."""

    default_method: str

    def sides(self) -> tuple[str, str]:
        """Return the labels of the source and of the target."""
        raise NotImplementedError

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        sides = list(zip(("SOURCE", "TARGET"), self.sides()))
        for name, label in sides:
            choices.add_points(self, name, label, f"{name}_ID", tr("{layer}: point ID").format(layer=label))
        for name, label in sides:
            choices.add_sigma(self, f"{name}_SIGMA", tr("{layer}: sigma").format(layer=label))
        choices.add_sigma_unit(self)
        choices.add_search(self, "TARGET", self.default_method)
        for name, label in sides:
            choices.add_sigma_fields(self, f"{name}_SIGMA", name, label + ": " + tr("Sigma field for {axis}"))
        self.add(
            QgsProcessingParameterField(
                "WEIGHT", tr("{layer}: weight field").format(layer=sides[1][1]), None, "TARGET", optional=True
            ),
            tr("A plain weight. A weight of 0 keeps the point out of the fit."),
            advanced=True,
        )
        self.add(
            choices.with_decimals(choices.number_parameter("FIXED_SCALE", tr("Known scale factor"), minValue=0), 12),
            tr("For Helmert 2D and Helmert 3D: hold the scale at this factor."),
            advanced=True,
        )
        points = QgsProcessing.SourceType.TypeVectorPoint
        self.add(QgsProcessingParameterFeatureSink("TRANSFORMED", tr("Transformed points"), points, None, True, True))
        choices.add_lines(self, "DISPLACEMENTS", tr("Displacements"))
        self.add(
            QgsProcessingParameterFileDestination(
                "PARAMETERS", tr("Parameter file"), "JSON (*.json)", None, True, False
            )
        )
        choices.add_report(self)
        for name, label in number_labels().items():
            self.addOutput(QgsProcessingOutputNumber(name, label))
        self.addOutput(QgsProcessingOutputString("PROJ", tr("PROJ string")))
        self.addOutput(
            QgsProcessingOutputString("PROJ_OGR", tr("PROJ string in the axis order of the CRSs, for ogr2ogr"))
        )

    def execute(self, run: Run) -> None:
        settings = replace(
            choices.read_settings(run),
            weight_field=run.get("String", "WEIGHT"),
            fixed_scale=run.optional_number("FIXED_SCALE"),
        )
        source, target = (choices.read_input(run, name, f"{name}_ID", f"{name}_SIGMA") for name in ("SOURCE", "TARGET"))
        compare_epochs(TwoEpochJob(self.displayName(), source, target, settings), run.writer, run.log)
        arrange(run, "DISPLACEMENTS", "TRANSFORMED", put_above)
