"""helmert:applydxf"""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingParameterFile, QgsProcessingParameterFileDestination

from ..core.text import tr
from ..workflows.drawings import DrawingJob, apply_to_drawing
from .support import moving
from .support.base import Algorithm
from .support.run import Run

_FILTER = "DXF (*.dxf *.DXF)"


class ApplyDxf(Algorithm):
    """Applies a parameter file to a DXF drawing."""

    def name(self) -> str:
        return "applydxf"

    def displayName(self) -> str:
        return tr("Apply saved transformation to a DXF drawing")

    def tags(self) -> list[str]:
        return tr("helmert,apply,transform,dxf,cad,drawing,local grid").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Moves a DXF drawing with the parameter file of an earlier fit. Layers, blocks, texts, dimensions, "
            "hatches, arcs and colours are kept. The log names every entity that cannot be transformed. This "
            "algorithm needs the Python package ezdxf."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        self.add(QgsProcessingParameterFile("INPUT", tr("Drawing"), fileFilter=_FILTER))
        moving.add_parameter_file(self)
        moving.add_inverse(self)
        self.add(QgsProcessingParameterFileDestination("OUTPUT", tr("Transformed drawing"), "DXF (*.dxf)"))

    def execute(self, run: Run) -> None:
        drawing, parameters = (Path(run.get("File", name)) for name in ("INPUT", "PARAMETERS"))
        apply_to_drawing(DrawingJob(drawing, parameters, run.get("Boolean", "INVERSE")), run.writer, run.log)
