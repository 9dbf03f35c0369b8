"""The log, the progress bar and the Cancel button of a run."""

from __future__ import annotations

from qgis.core import QgsProcessingFeedback

from ...core.errors import CancelledError
from ...core.progress import Progress
from ...core.text import tr


class RunLog:
    """Processing's feedback, as the workflows use it."""

    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        self.feedback = feedback
        self.warnings: list[str] = []

    def info(self, message: str) -> None:
        """Write to the log."""
        self.feedback.pushInfo(message)

    def warn(self, message: str) -> None:
        """Write a warning to the log, and keep it for the report."""
        self.warnings.append(message)
        self.feedback.pushWarning(message)

    def stage(self, start: float, end: float) -> Progress:
        """Make a callback that maps 0..1 to a span of the progress bar, and raises on cancel."""

        def progress(share: float) -> None:
            self.feedback.setProgress(start + (end - start) * min(share, 1.0))
            self.check_cancel()

        return progress

    def check_cancel(self) -> None:
        """Raise CancelledError if the user has asked to stop."""
        if self.feedback.isCanceled():
            raise CancelledError(tr("Cancelled. No result was kept."))
