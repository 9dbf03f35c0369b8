"""What all the algorithms share: identity, error handling and the styling of outputs."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
)
from qgis.PyQt.QtGui import QIcon

from ...core.errors import HelmertError
from ...core.text import tr
from ...outputs.reloading import reload_layers
from ...outputs.styling import Style, apply_styles
from ...resources import icon_path
from .main_thread import on_main_thread
from .run import Run


class Algorithm(QgsProcessingAlgorithm):
    """A subclass declares its parameters and does its work in `execute`."""

    def __init__(self) -> None:
        super().__init__()
        self._files: list[Path] = []
        self._styles: list[tuple[str, Style]] = []
        self._results: dict[str, Any] = {}

    def execute(self, run: Run) -> None:
        """Hand the parameters' values to a workflow. Raise a HelmertError for whatever the user must change."""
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
        run = Run(self, parameters, context, feedback or QgsProcessingFeedback())
        try:
            run.writer.check_destinations(*run.inputs())
            self.execute(run)
            run.writer.commit()
        except HelmertError as error:
            message = str(error)
        else:
            run.log.feedback.setProgress(100)
            self._files, self._styles, self._results = run.writer.files, run.writer.styles, run.writer.results
            return self._results
        finally:
            run.writer.close()
        # Raised out here, since PyQGIS never frees it, and the first exception holds the run's data and open files.
        raise QgsProcessingException(message)

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        def present() -> list[str]:
            try:
                reload_layers(self._files, context)
            except HelmertError as error:
                return [str(error)]
            return apply_styles(self._styles, context)

        problems = on_main_thread(present, context) if self._files or self._styles else []
        if problems is None:
            problems = [tr("The outputs were written, but not styled: QGIS was busy.")]
        for problem in problems:
            if feedback:
                feedback.pushWarning(problem)
        return self._results
