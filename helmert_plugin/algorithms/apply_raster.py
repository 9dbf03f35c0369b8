"""helmert:applyraster"""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingParameterEnum,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
)

from ..core.errors import InputError
from ..core.text import tr
from ..workflows.rasters import RasterJob, apply_to_raster
from .support import moving
from .support.base import Algorithm
from .support.run import Run

_RESAMPLING = ("near", "bilinear", "cubic")


class ApplyRaster(Algorithm):
    """Applies a parameter file to a raster."""

    def name(self) -> str:
        return "applyraster"

    def displayName(self) -> str:
        return tr("Apply saved transformation to a raster")

    def tags(self) -> list[str]:
        return tr("helmert,apply,transform,raster,orthophoto,georeference,local grid").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Moves a raster in plan with the parameter file of an earlier fit. An affine transformation changes only "
            "the georeferencing. With Hausbrandt's correction, or after a geocentric fit, the raster is resampled. "
            "Heights in the cells are not transformed."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        self.add(QgsProcessingParameterRasterLayer("INPUT", tr("Input layer")))
        moving.add_parameter_file(self)
        moving.add_inverse(self)
        moving.add_target_crs(self, moving.saved_crs_help())
        methods = [tr("Nearest neighbour"), tr("Bilinear"), tr("Cubic")]
        self.add(
            QgsProcessingParameterEnum("RESAMPLING", tr("Resampling"), methods, defaultValue=0),
            tr("Used only where the raster must be resampled. A raster with a colour table takes the nearest cell."),
            advanced=True,
        )
        self.add(QgsProcessingParameterRasterDestination("OUTPUT", tr("Transformed layer")))

    def execute(self, run: Run) -> None:
        layer = run.get("RasterLayer", "INPUT")
        if layer is None:
            raise InputError(self.invalidRasterError(run.parameters, "INPUT"))
        job = RasterJob(
            layer,
            Path(run.get("File", "PARAMETERS")),
            run.get("Boolean", "INVERSE"),
            run.crs("TARGET_CRS"),
            _RESAMPLING[run.get("Enum", "RESAMPLING")],
        )
        apply_to_raster(job, run.writer, run.log)
