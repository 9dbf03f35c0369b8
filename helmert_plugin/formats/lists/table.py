"""Tell the points from the header, titles, comments and footers around them."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ...core.errors import InputError
from ...core.text import tr
from ..limits import MAX_COLUMNS, too_large
from ..reader_log import ReaderLog
from .names import names_axes, read_name, unit_of
from .numbers import decimal_mark, holds_coordinates, is_missing, is_number
from .rows import Row, cite, make_row, misfit
from .spacing import SPACES, align

_HEADER_WITHIN = 200
_DATE = re.compile(r"\b\d\d?\.\d\d?\.(?:\d\d){1,2}\b(?!\.\d)|\d:\d\d[.,]\d+")
_MEASURED = re.compile(r"\d{3}[.,]\d|\d\d[.,]\d\d|\d[.,]\d{3}")
_TOTAL = re.compile(r"(?:totals?|sum|summe|gesamt|suma|razem|ukupno|i alt|mean|average|mittel|mittelwert):?", re.I)


@dataclass(frozen=True)
class Table:
    """The rows of points, with their header if there is one."""

    header: Row | None
    rows: list[Row]
    skipped: list[Row]
    separator: str
    is_aligned: bool

    def column(self, column: int) -> list[str]:
        """Return a column's cells."""
        return [row.cell(column) for row in self.rows]

    def name(self, column: int) -> str:
        """Return a column's header, or the empty string."""
        return self.header.cell(column) if self.header else ""

    @property
    def width(self) -> int:
        """The number of cells in the longest row of points."""
        return max(len(row.cells) for row in self.rows)


def find_table(rows: list[Row], separator: str, log: ReaderLog) -> Table:
    """Find the points, and log every line that is left out. A line that may be a damaged point is an error."""
    if any(len(row.cells) > MAX_COLUMNS for row in rows):
        raise too_large()
    header = _find_header(rows, separator)
    below = [row for row in rows if not header or row.line > header.line]
    content = [row for row in below if not row.is_comment and any(map(str.isalnum, row.text))]
    if header:  # Each page of a printout repeats it.
        printed = next(row.cells for row in rows if row.line == header.line)
        content = [row for row in content if row.cells != printed]
    first = next((row for row in log.track(content, len(content), 0.4, 0.4) if holds_coordinates(row.cells)), None)
    if first is None:
        if damaged := next((row for row in content if _may_be_point(row, separator)), None):
            raise misfit(damaged)
        raise InputError(tr("The file holds no points. A list needs one line a point, such as 101;5000.12;7000.34."))
    last = next(row for row in reversed(content) if row is first or _is_last_point(row))
    above = [row for row in content if row.line < first.line]
    points = [row for row in content if first.line <= row.line <= last.line]
    footer = [row for row in content if row.line > last.line]

    units = above.pop() if above and _is_units(above[-1]) else None
    if not header and above and _may_be_header(above[-1], first, separator):
        header = above.pop()
    if header and any(row.line < header.line and not row.is_comment and _is_like(row, first) for row in rows):
        raise misfit(header)  # Points above a header: two lists in one file.
    for row in above + footer:
        if _may_be_point(row, separator) and not _TOTAL.fullmatch(row.cells[0]):
            raise misfit(row)
    taken = {row.line for row in points} | {row.line for row in (header, header and units) if row}
    skipped = [row for row in rows if row.line not in taken]
    # Above a list with no header, a lone word may be a title or a point that has lost its coordinates.
    doubtful = {row.line for row in above if (row.line > header.line if header else " ".join(row.cells).isalpha())}
    doubtful |= {row.line for row in footer} | {row.line for row in skipped if _is_like(row, first)}
    _log_skipped(skipped, doubtful, log)

    aligned = align(points, log) if separator == SPACES else None
    if header and units:
        header = _with_units(header, units, separator)
    points = aligned or points
    # A table may begin in a later column of its sheet, or have a border.
    margin = min(next(i for i, cell in enumerate(row.cells) if cell) for row in [*points, header or first])
    if margin:
        points = [row._replace(cells=row.cells[margin:]) for row in points]
        header = header and header._replace(cells=header.cells[margin:])
    return Table(header, points, skipped, separator, bool(aligned))


def _log_skipped(skipped: list[Row], doubtful: set[int], log: ReaderLog) -> None:
    message = tr("These lines were not read as points: {lines}.")
    for say, is_doubtful in ((log.info, False), (log.warn, True)):
        if lines := [row for row in skipped if (row.line in doubtful) == is_doubtful]:
            say(message.format(lines=cite(lines)))


def _find_header(rows: list[Row], separator: str) -> Row | None:
    """Find the last line that names both axes before the points begin. It may be a comment."""
    header = None
    for row in rows[:_HEADER_WITHIN]:
        if holds_coordinates(row.cells):
            if header and not row.is_comment:
                break
            continue
        cells = _names_between_spaces(row) if separator == SPACES else row.cells
        is_prose = separator == SPACES and 2 * sum(bool(read_name(cell).kind) for cell in cells) < len(cells)
        if names_axes(cells) and not is_prose and not (header and row.is_comment and not header.is_comment):
            header = row._replace(cells=cells)
    return header


def _names_between_spaces(row: Row) -> list[str]:
    """Join the words of names such as `Point ID` and `sx [mm]`."""
    phrases = re.split(r"\s{2,}|\t", row.text.strip().lstrip("#/!%$; "))
    if (
        '"' not in row.text
        and names_axes(phrases)
        and all(
            read_name(phrase).kind or sum(bool(read_name(word).kind) for word in phrase.split()) < 2
            for phrase in phrases
        )
    ):
        return phrases
    names: list[str] = []
    for word in row.cells:
        kind = read_name(f"{names[-1]} {word}").kind if names else ""
        if names and (word.startswith(("[", "(")) or unit_of(word) or kind.startswith(("id", "s"))):
            names[-1] += " " + word
        else:
            names.append(word)
    return names


def _is_like(row: Row, point: Row) -> bool:
    """Tell whether a row has numbers where a point has its first two measured values."""
    columns = [i for i, cell in enumerate(point.cells) if i and decimal_mark(cell)][:2]
    if len(columns) == 2:
        return all(is_number(row.cell(i)) for i in columns) and any(decimal_mark(row.cell(i)) for i in columns)
    return len(row.cells) == len(point.cells) and holds_coordinates(row.cells)


def _is_last_point(row: Row) -> bool:
    return holds_coordinates(row.cells) and not _TOTAL.fullmatch(row.cells[0])


def _is_units(row: Row) -> bool:
    cells = [cell for cell in row.cells if not is_missing(cell)]
    return 2 * sum(bool(unit_of(cell)) for cell in cells) >= len(cells) > 0 and not any(map(is_number, cells))


def _with_units(header: Row, units: Row, separator: str) -> Row:
    """Write a row of units into the names above it."""
    columns = list(range(len(header.cells)))
    if separator == SPACES and len(units.cells) != len(columns):
        columns = [i for i in columns if not read_name(header.cells[i]).kind.startswith(("id", "text"))]
        if len(units.cells) != len(columns):
            raise misfit(units)
    unit_at = {column: unit_of(cell) for column, cell in zip(columns, units.cells)}
    cells = [f"{cell} [{unit_at[i]}]" if unit_at.get(i) else cell for i, cell in enumerate(header.cells)]
    return make_row(header.line, header.text, cells)


def _may_be_header(row: Row, first: Row, separator: str) -> bool:
    """Tell whether a line is a header, though its names for the axes are unknown."""
    names = [cell for cell in row.cells if cell]
    if not all(cell[0].isalpha() and not is_missing(cell) for cell in names) or _MEASURED.search(row.text):
        return False
    if any(map(str.isdigit, names[0])) or len(set(names)) < len(names):
        return False
    if separator == SPACES:
        return len(names) == len(first.cells) and any(read_name(name).kind for name in names)
    return len(names) >= min(3, len(first.cells))


def _may_be_point(row: Row, separator: str) -> bool:
    """Tell whether a line with no pair of coordinates looks more like a damaged point than like a title."""
    label, *rest = [cell for cell in row.cells if cell]
    if re.match(r"[^\W\d]{3}[^\d,;\t]*[:=]", row.text):  # A setting, such as “Scale: 0.9996”.
        return False
    if _MEASURED.search(_DATE.sub("", row.text)) or holds_coordinates(re.split(r"[;,|\t]", row.text)):
        return True
    is_id = len(label.split()) == 1 and any(map(str.isdigit, label)) and not re.search(r"\d[-/.]\d+[-/.]\d", label)
    if separator == SPACES:
        return (is_id and len(rest) < 4) or (len(rest) in (2, 3) and all(any(map(str.isdigit, c)) for c in rest[:2]))
    return is_id or (len(rest) > 1 and any(is_number(cell) or is_missing(cell) or cell[0] == "#" for cell in rest[:2]))
