"""What helmert:apply and helmert:datumshift share: stream any vector layer through a mapping."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsProcessing,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsWkbTypes,
)

from ..core.errors import InputError
from ..core.text import tr
from ..layers.frames import Mapping
from ..layers.points import require_geometry
from ..layers.tables import moved_batches
from ..layers.vertices import Vertices
from .base import Algorithm
from .job import Job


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


def moved(job: Job, mapping: Mapping) -> Iterator[Vertices]:
    """Check that INPUT suits the mapping, and return its transformed batches."""
    source = job.source("INPUT")
    require_geometry(source)
    name, matrix = source.sourceName(), mapping.transform.matrix
    on_ellipsoid = mapping.source.converted and mapping.target.converted
    if len(matrix) != 2 and not on_ellipsoid and not QgsWkbTypes.hasZ(source.wkbType()):
        message = tr("“{layer}” has no Z, which this transformation needs. Give it heights with “Set Z value”.")
        raise InputError(message.format(layer=name))
    if QgsWkbTypes.isCurvedType(source.wkbType()) and np.linalg.cond(matrix) > 1 + 1e-9:
        job.warn(
            tr(
                "This transformation turns circles into ellipses. Arcs stay arcs through their three transformed "
                "points; segmentize them first if that matters."
            )
        )
    job.results["PROJ"] = mapping.proj()

    def refuse(feature: QgsFeature) -> None:
        message = tr(
            "The feature #{number} of “{layer}” has no Z, or lies outside the CRS. Check it and the layer's CRS."
        )
        raise InputError(message.format(number=feature.id(), layer=name))

    def batches() -> Iterator[Vertices]:
        flat = 0
        for vertices in moved_batches(source, mapping, refuse, job.stage(0, 100)):
            if mapping.source.converted:
                flat += len(np.unique(vertices.owners[np.isnan(vertices.xyz[:, 2]) & ~np.isnan(vertices.xyz[:, 0])]))
            yield vertices
        if flat:
            message = tr(
                "Features with no Z: {count}. They are taken to lie on the ellipsoid, which can shift them by "
                "millimetres per 100 m of height."
            )
            job.warn(message.format(count=flat))

    return batches()
