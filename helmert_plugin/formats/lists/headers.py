"""Find the line that names the columns."""

from __future__ import annotations

import re
from itertools import islice
from statistics import median_low

from .dates import split_date
from .names import names_axes, names_height, read_header, read_name, unit_of
from .numbers import holds_coordinates, holds_height, is_missing, is_number, parse_number
from .rows import Row, make_row, misfit, unclear
from .spacing import SPACES

_HEADER_WITHIN = 200
# The usual benchmark changes by less than this between epochs: in metres, and in mm. An east and a north differ more.
_HEIGHT_CHANGE, _CHANGE_IN_MM = 0.1, 1000
_DATES_IN_TITLE = 3  # At most.
_SAMPLE = 50
_CENTURY = 100


def find_axes_header(rows: list[Row], separator: str) -> Row | None:
    """Find the last line that names both axes before the points begin. It may be a comment."""
    header = None
    for row in rows[:_HEADER_WITHIN]:
        if holds_coordinates(row.cells):
            if header and not row.is_comment:
                break
            continue
        cells = _names(row, separator)
        is_outranked = header and row.is_comment and not header.is_comment
        if _is_plain_header(cells, separator) and not is_outranked:
            header = row._replace(cells=cells)
    return header


def find_height_header(rows: list[Row], separator: str) -> Row | None:
    """Find the last line before the values that names a height and no axis."""
    header: Row | None = None
    for row in rows[:_HEADER_WITHIN]:
        if not row.is_comment and (holds_height(row.cells) or holds_coordinates(row.cells)):
            if header is None:
                return None
            # Above “A;1.5;2.5”, the line “Level;B2” is a title. Before a height, two numbers may be coordinates.
            is_title = holds_coordinates(row.cells) and len(header.cells) < 3
            has_axes = read_header(header.cells)[1:4] == ["", "", "z"] and holds_coordinates(row.cells[1:3])
            return None if is_title or has_axes else header
        cells = _names(row, separator)
        if len(cells) > 1 and names_height(cells) and not _is_prose(cells, separator):
            header = None if any(map(is_number, cells)) else row._replace(cells=cells)
    return None


def find_dated_header(rows: list[Row], separator: str, *, heights_alone: bool) -> tuple[Row, list[Row]] | None:
    """Find a header that has a date for each column or group of columns. Return it, and the rows without it.

    A line of dates above a line of axes is merged with it into names such as `E 2023-04-12`.
    `heights_alone` says that COLUMNS names no east and north.
    """
    for index, row in enumerate(rows[:_HEADER_WITHIN]):
        cells = _names(row, separator)
        dates = [date for cell in cells if (date := split_date(cell)[0])]
        below = list(islice(filter(_has_letters, rows[index + 1 : _HEADER_WITHIN]), _SAMPLE))
        if len(set(dates)) > 1 and below:
            axes = _names(below[0], separator)
            if any(read_header(axes).count(kind) > 1 for kind in ("e", "x", "z")):
                merged = below[0]._replace(cells=_dated_names(cells, axes, row, separator))
                return merged, [other for other in rows if other is not row]
            points = [other for other in below if not is_units(other)] or below
            has_id_cell = separator != SPACES and read_name(row.cell(0)).kind.startswith("id")
            if _heads(row._replace(cells=cells), points, heights_alone or has_id_cell or is_units(below[0])):
                return row._replace(cells=cells), rows
        if not row.is_comment and (holds_coordinates(row.cells) or _is_plain_header(cells, separator)):
            break
    return None


def is_units(row: Row) -> bool:
    """Tell whether a row gives the units of the columns."""
    cells = [cell for cell in row.cells if not is_missing(cell)]
    return 2 * sum(bool(unit_of(cell)) for cell in cells) >= len(cells) > 0 and not any(map(is_number, cells))


def with_units(header: Row, units: Row, separator: str) -> Row:
    """Write a row of units into the names above it."""
    columns = list(range(len(header.cells)))
    if separator == SPACES and len(units.cells) != len(columns):
        columns = [i for i in columns if not read_name(header.cells[i]).kind.startswith(("id", "text"))]
        if len(units.cells) != len(columns):
            raise misfit(units)
    unit_at = {column: unit_of(cell) for column, cell in zip(columns, units.cells)}
    cells = [f"{cell} [{unit_at[i]}]" if unit_at.get(i) else cell for i, cell in enumerate(header.cells)]
    return make_row(header.line, header.text, cells)


def _has_letters(row: Row) -> bool:
    return not row.is_comment and any(map(str.isalnum, row.text))


def _is_prose(cells: list[str], separator: str) -> bool:
    return separator == SPACES and 2 * sum(bool(read_name(cell).kind) for cell in cells) < len(cells)


def _is_plain_header(cells: list[str], separator: str) -> bool:
    return names_axes(cells) and not _is_prose(cells, separator)


def _heads(row: Row, below: list[Row], are_heights: bool) -> bool:
    """Tell whether a line with dates is the header of the rows below, and neither a title nor a point.

    Unless `are_heights` says so already, bare dates head heights only if the values below agree.
    """
    cells, first = row.cells, below[0]
    parts = [split_date(cell) for cell in cells]
    if any(is_number(cell) and not date for cell, (date, _) in zip(cells, parts)):
        return False
    if not (holds_height(first.cells) or holds_coordinates(first.cells)):
        return False
    if sum(bool(date and read_name(rest).kind) for date, rest in parts) > 1:
        return True
    label = next(filter(None, cells))
    dated = [column for column, (date, _) in enumerate(parts) if date]
    values = _numbers(first, dated)
    if not values or (max(values) - min(values) > _CHANGE_IN_MM and "" not in cells):
        return False
    is_named = read_name(label).kind.startswith("id")
    if holds_coordinates(cells):
        return not re.search(r"\D\d", label) and _are_years(cells, values, is_named)
    has_unit = any(unit_of(read_name(rest).unit) for date, rest in parts if date)
    is_header_like = has_unit or len(dated) > _DATES_IN_TITLE
    if not (are_heights or is_header_like or hold_heights(below, dated)):
        return False
    if is_named:
        return True
    is_prose = any(is_number(first.cell(column)) and column not in dated for column in range(1, dated[-1]))
    return not (row.is_comment or label.endswith(":") or is_prose) and len(cells) >= len(first.cells) - (dated[0] == 0)


def _numbers(row: Row, columns: list[int]) -> list[float]:
    return [value for column in columns if (value := parse_number(row.cell(column))) is not None]


def hold_heights(rows: list[Row], columns: list[int]) -> bool:
    """Tell heights, and settlements that all start from 0, from the coordinates of a small grid."""
    series = [values for row in rows if len(values := _numbers(row, columns)) > 1]
    if not series:
        return not any(holds_coordinates(row.cells) for row in rows)
    change = median_low(max(values) - min(values) for values in series)
    return change < _HEIGHT_CHANGE or (len(series) > 1 and not any(values[0] for values in series))


def _are_years(cells: list[str], below: list[float], is_named: bool) -> bool:
    """Tell `BM;2022;2023` from a point in a grid that begins at 2000, by two of three signs."""
    years = [year for cell in cells if (year := parse_number(cell)) is not None]
    if years != sorted(set(years)):
        return False
    is_one_height = len(below) > 1 and max(below) - min(below) < min(1, (years[-1] - years[0]) / 5)
    are_far = all(abs(value - years[0]) > _CENTURY for value in below)
    return is_one_height + is_named + are_far > 1


def _dated_names(upper: list[str], axes: list[str], row: Row, separator: str) -> list[str]:
    """Give each date of the upper line to one group of the axes below it."""
    dates = list(dict.fromkeys(date for cell in upper if (date := split_date(cell)[0])))
    kinds = read_header(axes)
    leading = next(kind for kind in kinds if kind in ("e", "n", "x", "y", "z") and kinds.count(kind) > 1)
    starts = [column for column, kind in enumerate(kinds) if kind == leading]
    if len(starts) != len(dates):
        raise unclear(row)
    names = list(axes)
    if separator != SPACES and not names[0] and not split_date(upper[0])[0]:
        names[0] = upper[0]
    for date, start, end in zip(dates, starts, [*starts[1:], 2 * starts[-1] - starts[-2]]):
        names[start:end] = [f"{name} {date}" if name else "" for name in axes[start:end]]
    return names


def _names(row: Row, separator: str) -> list[str]:
    """Return a line's cells. Between spaces, join the words of names such as `Point ID` and `sx [mm]`."""
    if separator != SPACES:
        return row.cells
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
        is_dated_axis = bool(names) and read_name(names[-1]).kind in tuple("enxyz") and split_date(word) == (word, "")
        is_dated_axis = is_dated_axis and sum(split_date(cell) == (cell, "") for cell in row.cells) * 2 <= len(
            row.cells
        )
        if names and (word.startswith(("[", "(")) or unit_of(word) or kind.startswith(("id", "s")) or is_dated_axis):
            names[-1] += " " + word
        else:
            names.append(word)
    return names
