"""Where the readers of layers say what they did."""

from __future__ import annotations

from typing import Protocol


class Log(Protocol):
    """The log of a run."""

    def info(self, message: str) -> None:
        """Note a fact."""

    def warn(self, message: str) -> None:
        """Note something that may make the result wrong or incomplete."""
