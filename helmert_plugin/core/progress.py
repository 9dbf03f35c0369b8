"""How long computations report their progress, and give the caller a chance to stop them."""

from __future__ import annotations

from typing import Callable

Progress = Callable[[float], None]  # Takes the share of work done, from 0 to 1. It may raise to stop the work.


def no_progress(share: float) -> None:
    """Stand in where the caller wants no progress."""


class Meter:
    """A share of work done that never falls, for loops whose length is not known beforehand."""

    def __init__(self, progress: Progress, end: float = 1.0, pace: float = 0.1) -> None:
        self._progress, self._share = progress, 0.0
        self.end, self.pace = end, pace

    def reach(self, share: float) -> None:
        """Report a share, or the highest one so far."""
        self._share = max(self._share, share)
        self._progress(self._share)

    def creep(self, _: float = 0.0) -> None:
        """Cover a part of the way that is left to `end`."""
        self.reach(self._share + (self.end - self._share) * self.pace)
