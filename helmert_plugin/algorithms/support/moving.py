"""The parameters that helmert:apply and helmert:datumshift share."""

from __future__ import annotations

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
)

from ...core.text import tr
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


def add_output(algorithm: Algorithm, crs_help: str) -> None:
    """Declare the direction, and the output with its CRS."""
    algorithm.add(QgsProcessingParameterBoolean("INVERSE", tr("Apply the inverse"), False))
    algorithm.add(QgsProcessingParameterCrs("TARGET_CRS", tr("CRS of the result"), optional=True), crs_help)
    algorithm.add(QgsProcessingParameterFeatureSink("OUTPUT", tr("Transformed layer")))
    algorithm.addOutput(QgsProcessingOutputString("PROJ", tr("PROJ string")))


def read_job(run: Run) -> MovingJob:
    """Evaluate what `add_input` and `add_output` declared."""
    return MovingJob(run.source("INPUT"), run.get("Boolean", "INVERSE"), run.crs("TARGET_CRS"))
