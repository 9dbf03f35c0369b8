"""What every step of the reader shares: rows, the log, the limits and the commonest errors."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Callable, NamedTuple, TypeVar

from ...core.errors import InputError
from ...core.text import listing, tr

MAX_BYTES = 100_000_000
MAX_LINES = 2_000_000
MAX_COLUMNS = 250
MAX_LINE_LENGTH = 10_000

_Item = TypeVar("_Item")


class Row(NamedTuple):
    """One line of a file or sheet. `cells` are trimmed, and end with the last that is filled."""

    line: int
    text: str
    cells: list[str]
    is_comment: bool = False

    def cell(self, column: int) -> str:
        """Return a cell, which is empty past the end of the row."""
        return self.cells[column] if column < len(self.cells) else ""


@dataclass(frozen=True)
class ReaderLog:
    """Where the reader says what it did. `progress` takes 0..1, and may raise to cancel."""

    info: Callable[[str], None]
    warn: Callable[[str], None]
    progress: Callable[[float], None]

    def track(self, items: Iterable[_Item], count: int, start: float, end: float) -> Iterator[_Item]:
        """Yield `count` items while the progress goes from `start` to `end`."""
        for index, item in enumerate(items):
            if index % 5000 == 0:
                self.progress(start + (end - start) * index / max(count, 1))
            yield item


def make_row(line: int, text: str, cells: Iterable[str], is_comment: bool = False) -> Row:
    """Trim the cells and drop the empty ones at the end."""
    trimmed = [cell.strip().replace("\xa0", " ") for cell in cells]
    while trimmed and not trimmed[-1]:
        trimmed.pop()
    return Row(line, text, trimmed, is_comment)


def excerpt(text: str) -> str:
    """Shorten text for a message."""
    text = " ".join(text.split())
    return text if len(text) <= 80 else text[:79] + "…"


def cite(rows: list[Row]) -> str:
    """List rows by line number and text."""
    return listing([f"{row.line} “{excerpt(row.text)}”" for row in rows], 10)


def too_large() -> InputError:
    """Make the error for a file past the limits."""
    message = tr(
        "The file is too large for a coordinate list. The limits are {size} MB, {lines} lines, {columns} columns "
        "and {length} characters in a line. Split the file, or load it with QGIS's Data Source Manager."
    )
    return InputError(
        message.format(size=MAX_BYTES // 10**6, lines=MAX_LINES, columns=MAX_COLUMNS, length=MAX_LINE_LENGTH)
    )


def not_a_list() -> InputError:
    """Make the error for a binary or damaged file."""
    return InputError(tr("The file is damaged, or is neither text nor an xlsx workbook. Save it again as CSV or xlsx."))


def misfit(row: Row) -> InputError:
    """Make the error for a line whose values cannot be put in the list's columns."""
    message = tr(
        "Line {line} does not fit the columns of the list: “{text}”. Look for a missing value or a stray separator. "
        "If the line is not a point, delete it or begin it with #."
    )
    return InputError(message.format(line=row.line, text=excerpt(row.text)))


def unclear(row: Row) -> InputError:
    """Make the error for columns that can be read in more than one way."""
    message = tr(
        "Line {line} does not show for certain which column is which: “{text}”. Give the columns in order in "
        "COLUMNS, such as id,x,y,z,sx,sy, where x is east, y is north and - is any other column."
    )
    return InputError(message.format(line=row.line, text=excerpt(row.text)))
