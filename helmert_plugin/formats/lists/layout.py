"""Where the values of a list stand."""

from __future__ import annotations

from dataclasses import dataclass, field

from .rows import Row


@dataclass(frozen=True)
class Layout:
    """The column of each role (`id`, `x` for east, `y`, `z`, `sx`, `sy`, `sz`), and the names known for columns."""

    columns: dict[str, int]
    names: list[str]
    is_assumed: bool = False  # Nothing but their order or the letters X and Y says which axis is east.
    time_columns: list[int] = field(default_factory=list)  # Those that only their values show to be times.

    def name(self, column: int) -> str:
        """Return a column's name, or the empty string."""
        return self.names[column] if column < len(self.names) else ""

    @property
    def plan(self) -> list[int]:
        """The columns of east and north. A list of heights has none."""
        return [self.columns[axis] for axis in "xy" if axis in self.columns]


@dataclass(frozen=True)
class Part:
    """Rows that are read with one layout: a whole list, or one epoch of a wide table."""

    layout: Layout
    rows: list[Row]
    epoch: str = ""
