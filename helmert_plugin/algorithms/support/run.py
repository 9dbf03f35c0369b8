"""One run of an algorithm: the values of its parameters, its log and its writer."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsVectorLayer,
)

from ...core.errors import InputError
from ...core.text import tr
from ...outputs.writer import Writer
from .run_log import RunLog


class Run:
    """What an algorithm reads from, and reports to."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm = algorithm
        self.parameters = parameters
        self.context = context
        self.log = RunLog(feedback)
        self.writer = Writer(algorithm, parameters, context, self.log)

    def get(self, kind: str, name: str) -> Any:
        """Evaluate a parameter: `get("Enum", "MODEL")` calls `parameterAsEnum`."""
        return getattr(self.algorithm, "parameterAs" + kind)(self.parameters, name, self.context)

    def optional_number(self, name: str) -> float | None:
        """Evaluate a number that may be left unset."""
        return self.get("Double", name) if self.get("String", name) else None

    def crs(self, name: str) -> QgsCoordinateReferenceSystem:
        """Evaluate an optional CRS. QGIS would take a misspelt one for none."""
        crs, value = self.get("Crs", name), self.parameters.get(name)
        if not crs.isValid() and isinstance(value, str) and value.strip() and value != "ProjectCrs":
            raise InputError(
                tr("QGIS knows no CRS “{value}”. Give one such as EPSG:25832, or none.").format(value=value)
            )
        return crs

    def source(self, name: str) -> QgsProcessingFeatureSource:
        """Open an input layer."""
        source = self.get("Source", name)
        if source is None:
            raise InputError(self.algorithm.invalidSourceError(self.parameters, name))
        return source

    def layer(self, name: str) -> QgsVectorLayer | None:
        """Find the layer behind an input, whatever selection is laid over it."""
        value = self.parameters.get(name)
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        return self.algorithm.parameterAsVectorLayer({name: value}, name, self.context)

    def inputs(self) -> tuple[list[QgsMapLayer], list[str]]:
        """Return the layers and the files that the run reads."""
        kinds = {definition.name(): definition.type() for definition in self.algorithm.parameterDefinitions()}
        layers = [self.layer(name) for name, kind in kinds.items() if kind in ("source", "vector")]
        layers += [self.get("Layer", name) for name, kind in kinds.items() if kind in ("raster", "layer")]
        files = [self.get("File", name) for name, kind in kinds.items() if kind == "file"]
        return [layer for layer in layers if layer is not None], [file for file in files if file]
