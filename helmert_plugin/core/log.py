"""Where a run says what it does."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Protocol

from .progress import Progress


class Log(Protocol):
    """The log of a run."""

    def info(self, message: str) -> None:
        """Note a fact."""

    def warn(self, message: str) -> None:
        """Note something that may make the result wrong or incomplete."""


class Feedback(Log, Protocol):
    """A log that also keeps its warnings, shows progress and lets the user cancel."""

    @property
    def warnings(self) -> Sequence[str]:
        """The warnings so far."""

    def stage(self, start: float, end: float) -> Progress:
        """Make a callback that maps 0..1 to a span of the progress bar, in percent, and raises on cancel."""

    def check_cancel(self) -> None:
        """Raise CancelledError if the user has asked to stop."""
