"""helmert:deformation and helmert:fit: one implementation under two names."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterField,
    QgsProcessingParameterFileDestination,
)

from ..core.parameter_file import parameter_text
from ..core.settings import Settings
from ..core.text import tr
from ..display.figures import fit_lines, settings_line, verdict_lines
from ..display.report import Input, Pair, pair_report
from ..display.styles import style_displacements, style_transformed
from ..layers.comparison import Comparison, compare
from ..layers.tables import extended_fields, transformed_batches
from . import choices
from .arrows import write_arrows
from .job import Job
from .likely_field import PreselectingAlgorithm
from .loading import arrange, put_above


class _TwoEpochs(PreselectingAlgorithm):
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
        for name, label in _value_labels().items():
            self.addOutput(QgsProcessingOutputNumber(name, label))
        self.addOutput(QgsProcessingOutputString("PROJ", tr("PROJ string")))
        self.addOutput(
            QgsProcessingOutputString("PROJ_OGR", tr("PROJ string in the axis order of the CRSs, for ogr2ogr"))
        )

    def execute(self, job: Job) -> None:
        settings = replace(
            choices.read_settings(job),
            weight_field=job.get("String", "WEIGHT"),
            fixed_scale=job.optional_number("FIXED_SCALE"),
        )
        accuracies = [choices.read_accuracy(job, name) for name in ("SOURCE_SIGMA", "TARGET_SIGMA")]
        layers = [
            choices.read_layer(job, "SOURCE", "SOURCE_ID", accuracies[0].fields, "", job.stage(0, 12)),
            choices.read_layer(
                job,
                "TARGET",
                "TARGET_ID",
                [*accuracies[1].fields, settings.weight_field],
                settings.datum,
                job.stage(12, 24),
            ),
        ]
        for label, points in zip(self.sides(), layers):
            job.info(f"{label}: {points.name}")
        result = compare(layers, accuracies, settings, job, job.stage(24, 50))
        _log(job, result, settings)
        job.results.update(_values(result))
        self._write(job, result)
        inputs = [
            Input(label, side.points.name, side.frame.name, len(side.points.ids), accuracy.text(), unmatched)
            for label, side, accuracy, unmatched in zip(
                self.sides(), (result.source, result.target), accuracies, result.pairing.unmatched
            )
        ]
        job.write_text("REPORT", lambda: pair_report(self.displayName(), _pair(result), settings, inputs, job.warnings))

    def _write(self, job: Job, result: Comparison) -> None:
        mapping = result.mapping
        if job.wants("TRANSFORMED"):
            source, columns = job.source("SOURCE"), result.transformed(job.stage(50, 52))
            batches = transformed_batches(source, result.source.points, mapping, columns, job, job.stage(52, 72))
            fields = extended_fields(source.fields(), columns, job)
            job.write_layer("TRANSFORMED", fields, source.wkbType(), mapping.target.crs, batches, style_transformed)
        if job.wants("DISPLACEMENTS"):
            lines = result.starts, result.ends(job.stage(72, 72))
            write_arrows(
                job,
                "DISPLACEMENTS",
                result.displacements,
                lines,
                result.target.frame,
                style_displacements,
                job.stage(72, 98),
            )
        arrange(job, "DISPLACEMENTS", "TRANSFORMED", put_above)
        fit = result.analysis.fit
        job.write_text(
            "PARAMETERS", lambda: parameter_text(fit, mapping.source.system, mapping.target.system, mapping.proj())
        )


class Deformation(_TwoEpochs):
    """Finds the points that moved."""

    default_method = "consensus"

    def name(self) -> str:
        return "deformation"

    def displayName(self) -> str:
        return tr("Deformation analysis of two epochs")

    def sides(self) -> tuple[str, str]:
        return tr("Later epoch"), tr("Reference epoch")

    def tags(self) -> list[str]:
        return tr("deformation,displacement,movement,monitoring,stable,epoch,dam,landslide,helmert,survey").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Finds the points that moved between two surveys. The layers are joined on a point ID, and the later "
            "epoch is fitted to the reference epoch on the points that prove stable.\n"
            "Give the standard deviation of a coordinate in each epoch, as a constant or, under Advanced, as fields.\n"
            "Displacements are transformed later epoch minus reference epoch. Their attributes are true values; the "
            "arrows are exaggerated by the layer variable helmert_exaggeration. Read the warnings in the log or the "
            "report before you rely on the verdicts."
        )


class FitTransformation(_TwoEpochs):
    """Fits a transformation to common points."""

    default_method = "none"

    def name(self) -> str:
        return "fit"

    def displayName(self) -> str:
        return tr("Fit transformation to common points")

    def sides(self) -> tuple[str, str]:
        return tr("Source points"), tr("Target points")

    def tags(self) -> list[str]:
        return tr("helmert,transformation,similarity,affine,rigid,datum,control points,least squares,local grid").split(
            ","
        )

    def shortHelpString(self) -> str:
        return tr(
            "Fits a transformation from the source points to the target points with the same IDs, by least squares, "
            "and transforms every source point. Neither layer is reprojected.\n"
            "All common points carry the fit, and each is tested. To leave out those that do not agree, choose "
            "a search under Advanced.\n"
            "Save the parameter file to transform other layers with “Apply saved transformation”."
        )


def _pair(result: Comparison) -> Pair:
    frame, mapping = result.target.frame, result.mapping
    proj = mapping.proj(), mapping.proj(authority_order=True)
    return Pair(result.analysis, result.displacements, frame.plan(result.starts), frame.unit, frame.converted, proj)


def _log(job: Job, result: Comparison, settings: Settings) -> None:
    for line in (
        settings_line(settings),
        *fit_lines(result.analysis.fit, settings.alpha),
        *verdict_lines(result.analysis, result.pairing.ids),
    ):
        job.info(line)
    job.check_cancel()
    for warning in result.analysis.warnings:
        job.warn(warning)
    if result.mapping.proj() != result.mapping.proj(authority_order=True):
        job.info(
            tr("A CRS here puts north first. PROJ is for east first, as on the map; give ogr2ogr the output PROJ_OGR.")
        )


def _value_labels() -> dict[str, str]:
    return {
        "SCALE": tr("Scale s"),
        "SCALE_X": tr("Scale sx"),
        "SCALE_Y": tr("Scale sy"),
        "ROTATION": tr("Rotation θ, counter-clockwise") + " (°)",
        **{f"T{axis.upper()}": tr("Translation {name}").format(name=f"t{axis}") for axis in "xyz"},
        **{
            f"R{axis.upper()}": tr("Rotation {name}, position vector").format(name=f"r{axis}") + " (″)"
            for axis in "xyz"
        },
        "SIGMA0": "Sigma0",
        "RMS": "RMS",
        "DEGREES_OF_FREEDOM": tr("Degrees of freedom"),
        "MATCHED_COUNT": tr("Number of common points"),
        "UNSTABLE_COUNT": tr("Number of unstable points"),
    }


def _values(result: Comparison) -> dict[str, Any]:
    """A model that holds a rotation at zero gives 0; what has no meaning in its dimension is NULL."""
    fit = result.analysis.fit
    dimension = fit.transform.dimension
    values: dict[str, Any] = dict.fromkeys(_value_labels())
    values.update(dict.fromkeys({1: (), 2: ("ROTATION",), 3: ("RX", "RY", "RZ")}[dimension], 0.0))
    values.update(
        {name.upper(): parameter.value for name, parameter in fit.parameters.items() if name.upper() in values}
    )
    if values["SCALE"] is None:
        values["SCALE"] = math.sqrt(abs(np.linalg.det(fit.transform.matrix)))
    else:
        values["SCALE_X"] = values["SCALE_Y"] = values["SCALE"]
    return {
        **values,
        "SIGMA0": fit.sigma0,
        "RMS": fit.rms,
        "DEGREES_OF_FREEDOM": fit.degrees_of_freedom,
        "MATCHED_COUNT": len(result.pairing.ids),
        "UNSTABLE_COUNT": int(result.analysis.unstable.sum()),
        "PROJ": result.mapping.proj(),
        "PROJ_OGR": result.mapping.proj(authority_order=True),
    }
