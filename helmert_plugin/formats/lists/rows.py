"""The rows of a list, and the errors that name one."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from ...core.errors import InputError
from ...core.text import listing, tr
from ..limits import excerpt


class Row(NamedTuple):
    """One line of a file or sheet. `cells` are trimmed, and end with the last that is filled."""

    line: int
    text: str
    cells: list[str]
    is_comment: bool = False

    def cell(self, column: int) -> str:
        """Return a cell, which is empty past the end of the row."""
        return self.cells[column] if column < len(self.cells) else ""


def make_row(line: int, text: str, cells: Iterable[str], is_comment: bool = False) -> Row:
    """Trim the cells and drop the empty ones at the end."""
    trimmed = [cell.strip().replace("\xa0", " ") for cell in cells]
    while trimmed and not trimmed[-1]:
        trimmed.pop()
    return Row(line, text, trimmed, is_comment)


def cite(rows: list[Row]) -> str:
    """List rows by line number and text."""
    return listing([f"{row.line} “{excerpt(row.text)}”" for row in rows], 10)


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
