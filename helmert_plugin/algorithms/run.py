"""One run of an algorithm: its parameter values, log and progress."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsVectorLayer,
)

from ..core.errors import CancelledError, InputError
from ..core.text import tr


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
        self.feedback = feedback
        self.results: dict[str, Any] = {}
        self.warnings: list[str] = []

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

    def info(self, message: str) -> None:
        """Write to the log."""
        self.feedback.pushInfo(message)

    def warn(self, message: str) -> None:
        """Write a warning to the log, and keep it for the report."""
        self.warnings.append(message)
        self.feedback.pushWarning(message)

    def stage(self, start: float, end: float) -> Callable[[float], None]:
        """Make a callback that maps 0..1 to a span of the progress bar, and raises on cancel."""

        def progress(share: float) -> None:
            self.feedback.setProgress(start + (end - start) * min(share, 1.0))
            self.check_cancel()

        return progress

    def check_cancel(self) -> None:
        """Raise CancelledError if the user has asked to stop."""
        if self.feedback.isCanceled():
            raise CancelledError(tr("Cancelled. No result was kept."))
