"""helmert:apply"""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingParameterBoolean

from ..core.text import tr
from ..workflows.applying import apply_saved
from .support import moving
from .support.base import Algorithm
from .support.run import Run


class Apply(Algorithm):
    """Applies a parameter file to any vector layer."""

    def name(self) -> str:
        return "apply"

    def displayName(self) -> str:
        return tr("Apply saved transformation")

    def tags(self) -> list[str]:
        return tr("helmert,apply,transform,parameters,inverse,local grid").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Transforms any vector layer with the parameter file of an earlier fit, or with its exact inverse. "
            "Attributes, parts, curves and M values are kept, and so is Z under a 2D model."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        moving.add_input(self)
        moving.add_parameter_file(self)
        self.add(
            QgsProcessingParameterBoolean("ACCURACY", tr("Add the sigmas that the parameters cause"), False),
            tr("For single points: hm_sx, hm_sy and hm_sz, without the points' own errors."),
            advanced=True,
        )
        moving.add_output(self, moving.saved_crs_help())

    def execute(self, run: Run) -> None:
        parameters = Path(run.get("File", "PARAMETERS"))
        apply_saved(moving.read_job(run), parameters, run.get("Boolean", "ACCURACY"), run.writer, run.log)
