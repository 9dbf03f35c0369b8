"""The parameters that the algorithms which apply a transformation share."""

from __future__ import annotations

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
)

from ...core.text import tr
from ...inputs.geometry_types import common_type
from ...workflows.applying import MovingJob
from .base import Algorithm
from .run import Run


def add_input(algorithm: Algorithm) -> None:
    """Declare INPUT."""
    algorithm.add(
        QgsProcessingParameterFeatureSource(
            "INPUT", tr("Input layer"), [QgsProcessing.SourceType.TypeVectorAnyGeometry]
        )
    )


def add_parameter_file(algorithm: Algorithm) -> None:
    """Declare PARAMETERS."""
    algorithm.add(QgsProcessingParameterFile("PARAMETERS", tr("Parameter file"), fileFilter="JSON (*.json)"))


def add_inverse(algorithm: Algorithm) -> None:
    """Declare INVERSE."""
    algorithm.add(QgsProcessingParameterBoolean("INVERSE", tr("Apply the inverse"), False))


def add_target_crs(algorithm: Algorithm, crs_help: str) -> None:
    """Declare TARGET_CRS."""
    algorithm.add(QgsProcessingParameterCrs("TARGET_CRS", tr("CRS of the result"), optional=True), crs_help)


def saved_crs_help() -> str:
    """Return the help of TARGET_CRS beside a parameter file."""
    return tr(
        "By default the one in the file. It is only assigned, except after a geocentric fit, whose result is "
        "converted to it."
    )


def add_output(algorithm: Algorithm, crs_help: str) -> None:
    """Declare the direction, and the output layer with its CRS."""
    add_inverse(algorithm)
    add_target_crs(algorithm, crs_help)
    algorithm.add(QgsProcessingParameterFeatureSink("OUTPUT", tr("Transformed layer")))
    algorithm.addOutput(QgsProcessingOutputString("PROJ", tr("PROJ string")))
    algorithm.addOutput(QgsProcessingOutputString("MATRIX", tr("4 × 4 matrix")))


def read_job(run: Run) -> MovingJob:
    """Evaluate what `add_input` and `add_output` declared."""
    source = run.source("INPUT")
    wkb_type = common_type(source, run.layer("INPUT"), run.log.stage(0, 0))
    return MovingJob(source, run.get("Boolean", "INVERSE"), run.crs("TARGET_CRS"), wkb_type)
