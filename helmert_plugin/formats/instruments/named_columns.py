"""A table whose header has known names, also after a spreadsheet has saved it with its own separator."""

from __future__ import annotations

import csv
import math
import re
from collections.abc import Iterator
from typing import Callable, NamedTuple

from ..limits import MAX_COLUMNS, damaged_line, too_large
from ..lists.numbers import decimal_mark, is_missing, parse_number
from ..reader_log import ReaderLog
from ..records import Record

_TITLE_LINES = 10  # How far down the header may stand.


class ColumnNames(NamedTuple):
    """A header: the index of its line, its separator, and its names as they are spelled."""

    line_index: int
    separator: str
    names: list[str]


class NamedRow(NamedTuple):
    """A row, with its cells under the names of the header in lower case. All rows share the `marks` seen."""

    record: Record
    cells: dict[str, str]
    marks: set[str]

    def number(self, name: str) -> float:
        """Read a number as a list may spell it. An empty or absent cell gives NaN."""
        if is_missing(cell := self.cells.get(name, "")):
            return math.nan
        self.marks.add(decimal_mark(cell))
        if (value := parse_number(cell)) is None or self.marks >= {".", ","}:  # One of them might group thousands.
            raise self.record.error()
        return value

    def others(self, header: ColumnNames, used: set[str]) -> dict[str, str]:
        """Return the cells that have no other use, under their names."""
        return {name: self.cells[name.lower()] for name in header.names if name and name.lower() not in used}


def find_names(lines: list[str], is_known: Callable[[set[str]], bool]) -> ColumnNames | None:
    """Return the first header whose names, in lower case, are known."""
    for index, line in enumerate(lines[:_TITLE_LINES]):
        separator = max(",;\t", key=line.count)
        names = [re.sub(r"^[\s\"]+|[\s\"]+$", "", name[:100]) for name in line.rstrip(f"{separator} ").split(separator)]
        if is_known({name.lower() for name in names}):
            return ColumnNames(index, separator, names)
    return None


def named_rows(form: str, lines: list[str], header: ColumnNames, log: ReaderLog) -> Iterator[NamedRow]:
    """Yield the rows below the header. A quoted cell may run over several lines."""
    names = [name.lower() for name in header.names]
    if len(names) > MAX_COLUMNS:
        raise too_large()
    marks: set[str] = set()
    first = start = header.line_index + 1
    body = log.track((f"{line}\n" for line in lines[first:]), len(lines))
    reader = csv.reader(body, delimiter=header.separator, skipinitialspace=True, strict=True)
    try:
        for row in reader:
            record, cells = Record(form, start + 1, lines[start]), [cell.strip().replace("\xa0", " ") for cell in row]
            start = first + reader.line_num
            if not any(cells) or [cell.lower() for cell in cells[: len(names)]] == names:
                continue
            if len(cells) < len(names) or any(cells[len(names) :]):
                raise record.error()
            yield NamedRow(record, dict(zip(names, cells)), marks)
    except csv.Error as error:
        raise damaged_line(form, start + 1, lines[start]) from error
