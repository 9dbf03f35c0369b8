"""Where a reader says what it did."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Callable, TypeVar

_Item = TypeVar("_Item")


@dataclass(frozen=True)
class ReaderLog:
    """A reader's log. `progress` takes 0..1, and may raise to cancel."""

    info: Callable[[str], None]
    warn: Callable[[str], None]
    progress: Callable[[float], None]

    def track(self, items: Iterable[_Item], count: int, start: float = 0.0, end: float = 1.0) -> Iterator[_Item]:
        """Yield `count` items while the progress goes from `start` to `end`."""
        for index, item in enumerate(items):
            if index % 5000 == 0:
                self.progress(start + (end - start) * index / max(count, 1))
            yield item
