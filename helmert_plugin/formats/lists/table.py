"""Tell the points from the header, titles, comments and footers around them."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ...core.errors import InputError
from ...core.text import tr
from ..limits import MAX_COLUMNS, too_large
from ..reader_log import ReaderLog
from .angles import is_angle
from .dates import is_date
from .headers import find_axes_header, find_dated_header, find_height_header, is_units, with_units
from .names import names_epoch, read_name
from .numbers import decimal_mark, holds_coordinates, holds_height, is_missing, is_number
from .rows import Row, cite, misfit
from .spacing import SPACES, align

_SAMPLE = 1000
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
    is_dated: bool  # The header has dates, so the table may be wide.

    def column(self, column: int) -> list[str]:
        """Return a column's cells."""
        return [row.cell(column) for row in self.rows]

    def name(self, column: int) -> str:
        """Return a column's header, or the empty string."""
        return self.header.cell(column) if self.header else ""

    @property
    def telling_row(self) -> Row:
        """The row that shows best what the columns are."""
        return self.header or self.rows[0]

    @property
    def width(self) -> int:
        """The number of cells in the longest row of points."""
        return max(len(row.cells) for row in self.rows)


def find_table(rows: list[Row], separator: str, log: ReaderLog, *, heights_alone: bool = False) -> Table:
    """Find the points, and log every line that is left out. A line that may be a damaged point is an error."""
    if any(len(row.cells) > MAX_COLUMNS for row in rows):
        raise too_large()
    dated = find_dated_header(rows, separator, heights_alone=heights_alone)
    header, rows = dated or (find_axes_header(rows, separator), rows)
    if dated or not header:
        header = header or find_height_header(rows, separator)
        heights_alone = heights_alone or bool(header) or _are_mostly_heights(rows)

    def is_point(row: Row) -> bool:
        return holds_coordinates(row.cells) or (heights_alone and _is_benchmark(row, bool(header)))

    below = [row for row in rows if not header or row.line > header.line]
    content = [row for row in below if not row.is_comment and any(map(str.isalnum, row.text))]
    if header:  # Each page of a printout repeats it.
        printed = next(row.cells for row in rows if row.line == header.line)
        content = [row for row in content if row.cells != printed]
    first = next((row for row in log.track(content, len(content), 0.4, 0.4) if is_point(row)), None)
    if first is None:
        if damaged := next((row for row in content if _may_be_point(row, separator)), None):
            raise misfit(damaged)
        raise InputError(tr("The file holds no points. A list needs one line a point, such as 101;5000.12;7000.34."))
    last = next(row for row in reversed(content) if row is first or (is_point(row) and not _is_total(row)))
    above = [row for row in content if row.line < first.line]
    points = [row for row in content if first.line <= row.line <= last.line]
    headings = _headings(points)
    points = [row for row in points if row.line not in headings]
    footer = [row for row in content if row.line > last.line]

    units = above.pop() if above and is_units(above[-1]) else None
    if not header and above and _may_be_header(above[-1], first, separator):
        header = above.pop()
    if header and any(row.line < header.line and not row.is_comment and _is_like(row, first) for row in rows):
        raise misfit(header)  # Points above a header: two lists in one file.
    for row in above + footer:
        if _may_be_point(row, separator) and not _is_total(row):
            raise misfit(row)
    taken = {row.line for row in points} | {row.line for row in (header, header and units) if row}
    skipped = [row for row in rows if row.line not in taken]
    # Above a list with no header, a lone word may be a title or a point that has lost its coordinates.
    doubtful = {row.line for row in above if (row.line > header.line if header else " ".join(row.cells).isalpha())}
    doubtful |= headings | {row.line for row in footer} | {row.line for row in skipped if _is_like(row, first)}
    _log_skipped(skipped, doubtful, log)

    aligned = align(points, log) if separator == SPACES else None
    if header and units:
        header = with_units(header, units, separator)
    points = aligned or points
    # A table may begin in a later column of its sheet, or have a border.
    margin = min(next(i for i, cell in enumerate(row.cells) if cell) for row in [*points, header or first])
    if margin:
        points = [row._replace(cells=row.cells[margin:]) for row in points]
        header = header and header._replace(cells=header.cells[margin:])
    return Table(header, points, skipped, separator, bool(aligned), bool(dated))


def _log_skipped(skipped: list[Row], doubtful: set[int], log: ReaderLog) -> None:
    message = tr("These lines were not read as points: {lines}.")
    for say, is_doubtful in ((log.info, False), (log.warn, True)):
        if lines := [row for row in skipped if (row.line in doubtful) == is_doubtful]:
            say(message.format(lines=cite(lines)))


def _are_mostly_heights(rows: list[Row]) -> bool:
    sample = [row.cells for row in rows[:_SAMPLE] if not row.is_comment]
    heights = [cells for cells in sample if holds_height(cells)]
    are_dated = bool(heights) and all(is_date(cells[0]) for cells in heights)  # One row an epoch, with gaps.
    return are_dated or len(heights) > 2 * sum(map(holds_coordinates, sample))


def _is_benchmark(row: Row, has_header: bool) -> bool:
    """Tell whether a row belongs to a list of heights. A height may be whole or missing."""
    label, *rest = [cell for cell in row.cells if cell]
    if has_header and rest and is_number(rest[0]) and len(rest) == 1 and len(label) <= 3:
        return True
    is_id = len(label.split()) == 1 and any(map(str.isdigit, label))
    is_valued = is_number(rest[0]) if rest and not all(map(is_missing, rest)) else has_header
    return holds_height(row.cells) or (is_id and is_valued)


def _headings(points: list[Row]) -> set[int]:
    """Find a line such as “New points” between the rows with two systems and those with one."""
    return {
        row.line
        for before, row, after in zip(points, points[1:], points[2:])
        if len(after.cells) > 2
        and len(before.cells) - len(after.cells) > 1
        and not any(map(str.isdigit, row.text))
        and all(map(is_number, before.cells[-2:]))
    }


def _is_like(row: Row, point: Row) -> bool:
    """Tell whether a row has numbers where a point has its first two measured values."""
    columns = [i for i, cell in enumerate(point.cells) if i and decimal_mark(cell)][:2]
    if len(columns) == 2:
        return all(is_number(row.cell(i)) for i in columns) and any(decimal_mark(row.cell(i)) for i in columns)
    has_values = holds_coordinates(row.cells) or (len(point.cells) == 2 and is_number(row.cell(1)))
    return len(row.cells) == len(point.cells) and has_values


def _is_total(row: Row) -> bool:
    return bool(_TOTAL.fullmatch(row.cells[0]))


def _may_be_header(row: Row, first: Row, separator: str) -> bool:
    """Tell whether a line is a header, though its names for the axes are unknown."""
    names = [cell for cell in row.cells if cell]
    are_words = all(names_epoch(cell) or (cell[0].isalpha() and not is_missing(cell)) for cell in names)
    if not are_words or _MEASURED.search(row.text):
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
    if len(rest) > 1 and label.isalpha() and all(map(is_date, rest)):
        return False
    if any(is_angle(cell) and len(cell) > 6 for cell in rest) and len(rest) > 1 and len(label.split()) == 1:
        return True
    if _MEASURED.search(_DATE.sub("", row.text)) or holds_coordinates(re.split(r"[;,|\t]", row.text)):
        return True
    is_id = len(label.split()) == 1 and any(map(str.isdigit, label)) and not re.search(r"\d[-/.]\d+[-/.]\d", label)
    if separator == SPACES:
        return (is_id and len(rest) < 4) or (len(rest) in (2, 3) and all(any(map(str.isdigit, c)) for c in rest[:2]))
    return is_id or (len(rest) > 1 and any(is_number(cell) or is_missing(cell) or cell[0] == "#" for cell in rest[:2]))
