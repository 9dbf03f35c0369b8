"""helmert:datumshift"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterBoolean, QgsProcessingParameterEnum

from ..core.text import tr
from ..core.transforms.transform import seven_parameters
from ..workflows.applying import shift_datum
from .support import moving
from .support.base import Algorithm
from .support.choices import number_parameter, with_decimals
from .support.run import Run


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

    def execute(self, run: Run) -> None:
        transform = seven_parameters(
            [run.get("Double", f"T{axis}") for axis in "XYZ"],
            [run.get("Double", f"R{axis}") for axis in "XYZ"],
            run.get("Double", "SCALE_PPM"),
            coordinate_frame=run.get("Enum", "CONVENTION") == 1,
            small_angle=run.get("Boolean", "SMALL_ANGLE"),
        )
        shift_datum(moving.read_job(run), transform, run.writer, run.log)
