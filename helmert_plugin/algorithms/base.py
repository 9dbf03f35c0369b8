"""What all the algorithms share: identity, error handling and the styling of outputs."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
    QgsProcessingUtils,
)
from qgis.PyQt.QtGui import QIcon

from ..core.errors import HelmertError
from ..display.saving import save_style
from ..resources import icon_path
from .job import Job, Style


class Algorithm(QgsProcessingAlgorithm):
    """A subclass declares its parameters and does its work in `execute`."""

    def __init__(self) -> None:
        super().__init__()
        self._styles: list[tuple[str, Style]] = []
        self._results: dict[str, Any] = {}

    def execute(self, job: Job) -> None:
        """Read, compute and write. Raise a HelmertError for whatever the user must change."""
        raise NotImplementedError

    def add(self, parameter: QgsProcessingParameterDefinition, help_text: str = "", *, advanced: bool = False) -> None:
        """Declare a parameter."""
        parameter.setHelp(help_text)
        if advanced:
            parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
        self.addParameter(parameter)

    def createInstance(self) -> Algorithm:
        return type(self)()

    def svgIconPath(self) -> str:
        return icon_path(self.name())

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        job = Job(self, parameters, context, feedback or QgsProcessingFeedback())
        try:
            job.check_destinations()
            self.execute(job)
            job.check_cancel()
        except BaseException as error:
            job.discard()
            if isinstance(error, HelmertError):
                raise QgsProcessingException(str(error)) from None
            raise
        job.feedback.setProgress(100)
        self._styles, self._results = job.styles, job.results
        return job.results

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        # The layer stays in the context's store, where Processing looks for what it is to load.
        # So this serves the toolbox, models and headless runs alike, which a post-processor does not.
        for destination, style in self._styles:
            layer = QgsProcessingUtils.mapLayerFromString(destination, context)
            if layer is not None and layer.isSpatial():
                style(layer)
                problem = save_style(layer)
                if problem and feedback:
                    feedback.pushWarning(problem)
        return self._results
