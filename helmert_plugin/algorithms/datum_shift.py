"""helmert:datumshift"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterBoolean, QgsProcessingParameterEnum

from ..core.text import tr
from ..core.transform import seven_parameters
from ..layers.crs_rules import source_crs
from ..layers.mappings import datum_mapping
from . import moving
from .base import Algorithm
from .choices import number_parameter, with_decimals
from .job import Job


class DatumShift(Algorithm):
    """Applies seven typed parameters."""

    def name(self) -> str:
        return "datumshift"

    def displayName(self) -> str:
        return tr("Datum shift with seven parameters")

    def tags(self) -> list[str]:
        return tr("helmert,datum,shift,seven parameters,bursa-wolf,geocentric,position vector,coordinate frame").split(
            ","
        )

    def shortHelpString(self) -> str:
        return tr(
            "Applies a published 3D Helmert transformation. A layer in degrees or in a projection is converted to "
            "geocentric coordinates on its own ellipsoid, shifted, and converted to the CRS of the result, with no "
            "other datum shift. A geocentric layer, or one with no CRS, is taken as X, Y and Z.\n"
            "Take the convention from the source of the parameters: the wrong one turns the points the other way."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        moving.add_input(self)
        labels = {f"T{axis.upper()}": tr("Translation {name}").format(name=f"t{axis}") + " (m)" for axis in "xyz"}
        labels.update(
            {f"R{axis.upper()}": tr("Rotation {name} (arc-seconds)").format(name=f"r{axis}") for axis in "xyz"}
        )
        for name, label in {**labels, "SCALE_PPM": tr("Scale difference (ppm)")}.items():
            self.add(with_decimals(number_parameter(name, label, 0.0, minValue=-1e9, maxValue=1e9), 8))
        conventions = [tr("Position vector"), tr("Coordinate frame")]
        self.add(
            QgsProcessingParameterEnum("CONVENTION", tr("Convention of the rotations"), conventions, defaultValue=0)
        )
        self.add(
            QgsProcessingParameterBoolean("SMALL_ANGLE", tr("Use the small-angle formula"), False),
            tr("The linearised matrix of the EPSG methods, in place of the exact rotation."),
            advanced=True,
        )
        moving.add_output(self, tr("A CRS on the new datum. By default the result is given in the input's CRS."))

    def execute(self, job: Job) -> None:
        transform = seven_parameters(
            [job.get("Double", f"T{axis}") for axis in "XYZ"],
            [job.get("Double", f"R{axis}") for axis in "XYZ"],
            job.get("Double", "SCALE_PPM"),
            coordinate_frame=job.get("Enum", "CONVENTION") == 1,
            small_angle=job.get("Boolean", "SMALL_ANGLE"),
        )
        if job.get("Boolean", "INVERSE"):
            transform = transform.inverse()
        source = job.source("INPUT")
        mapping = datum_mapping(transform, source_crs(source, job), job.crs("TARGET_CRS"), job)
        batches = (vertices.features for vertices in moving.moved(job, mapping))
        job.write_layer("OUTPUT", source.fields(), source.wkbType(), mapping.target.crs, batches)
