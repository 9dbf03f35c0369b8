"""A share of work done that never falls, for loops whose length is not known beforehand."""

from __future__ import annotations

from typing import Callable


class Meter:
    """Every call reaches the caller's callback, which may raise to stop the work."""

    def __init__(self, progress: Callable[[float], None], end: float = 1.0, pace: float = 0.1) -> None:
        self._progress, self._share = progress, 0.0
        self.end, self.pace = end, pace

    def reach(self, share: float) -> None:
        """Report a share, or the highest one so far."""
        self._share = max(self._share, share)
        self._progress(self._share)

    def creep(self, _: float = 0.0) -> None:
        """Cover a part of the way that is left to `end`."""
        self.reach(self._share + (self.end - self._share) * self.pace)
