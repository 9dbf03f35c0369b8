"""The roles of columns that no header names, and the values that speak against the usual order."""

from __future__ import annotations

import re
from collections import defaultdict
from statistics import median

from ...core.errors import InputError
from ...core.text import tr
from ..limits import excerpt
from ..reader_log import ReaderLog
from .angles import is_angle
from .dates import is_clock, is_date, is_time
from .names import names_time
from .numbers import decimal_mark, is_missing, is_number, parse_number
from .rows import Row, unclear
from .table import Table

_HIGHEST_GROUND = 10_000
_LARGEST_SIGMA = 0.1
_SAMPLE = 5000


def time_columns(table: Table, log: ReaderLog) -> list[int]:
    """Find the columns of dates, times of day and decimal years among those where coordinates are expected."""
    found: list[int] = []
    for column in range(min(table.width, 6)):
        cells = _filled(table, column)[:_SAMPLE]
        if not cells:
            continue
        are_times = all(map(is_time, cells))
        is_dated = all(map(is_date, cells)) or (are_times and names_time(table.name(column)))
        if is_dated or (column - 1 in found and all(map(is_clock, cells))):
            found.append(column)
        elif 0 < column < 5 and not found and _is_epoch(table, column, are_times, log):
            if column < 4:
                message = tr("Column {column} was read as the epoch. If it is a coordinate, set COLUMNS.")
                log.warn(message.format(column=column + 1))
            found.append(column)
    # Before numbers, the date of a single station's series stands in for its ID.
    after = next(column for column in range(len(found) + 1) if column not in found)
    return found[1:] if 0 in found and _is_coordinate(_filled(table, after)) else found


def guess_columns(table: Table, kinds: list[str], times: list[int], log: ReaderLog) -> dict[str, int]:
    """Take the columns as ID, east, north and height, or as ID and height, where no other reading is as likely."""
    places = [column for column in range(len(times) + 3) if column not in times][:3]
    places += [places[2] + 1, places[2] + 2]
    first, east, north, height = (_filled(table, column) for column in places[:4])
    if not _is_coordinate(east):
        raise unclear(table.rows[0])
    if _is_coordinate(north):
        columns = dict(zip(("id", "x", "y"), places))
        # IDs such as 66.301 are usual, and so are lists of east, north and height with no ID.
        is_id = not _is_mostly_decimal(first) or _largest(first) < _HIGHEST_GROUND < _largest(north)
        if _are_angles(first):
            columns = dict(zip("xyz", places))
        elif not (is_id or "".join(kinds[:1]).startswith("id")) or _are_heights(table, columns):
            raise unclear(table.rows[0])
    elif _is_mostly_decimal(first) or _are_angles(first):
        columns = dict(zip("xy", places))
    elif any(map(decimal_mark, east)) and _largest(east) < _HIGHEST_GROUND:
        message = tr("Column {column} was read as the height. If it is a code or a standard deviation, set COLUMNS.")
        log.warn(message.format(column=places[1] + 1))
        return dict(zip(("id", "z"), places))
    else:
        raise unclear(table.rows[0])
    kind = kinds[places[3]] if places[3] < len(kinds) else ""
    if "id" in columns and _is_numeric(height) and kind in ("", "z") and places[3] not in times:
        columns["z"] = places[3]
        _check_height(table, places[1:], "z" in kinds, places[4] in times, log)
    return columns


def is_measured(table: Table, column: int) -> bool:
    """Tell whether a column holds numbers."""
    return _is_numeric(_filled(table, column))


def two_systems(row: Row, first: list[str], second: list[str]) -> InputError:
    """Make the error for a list with two sets of coordinates, given the roles of the columns for each."""
    message = tr(
        "Line {line} seems to hold two systems side by side: “{text}”. Import the list once for each, with COLUMNS "
        "set to {first} and to {second}. Write y before x where north comes first."
    )
    return InputError(
        message.format(line=row.line, text=excerpt(row.text), first=",".join(first), second=",".join(second))
    )


def _is_epoch(table: Table, column: int, are_years: bool, log: ReaderLog) -> bool:
    """Tell whether a column of numbers holds years. Refuse one that behaves like time but is not plainly so.

    The range alone says nothing, as many local grids begin at 2000. But a coordinate differs between points and
    hardly between the rows of one point, and time does the opposite.
    """
    pairs = [(row.cells[0], parse_number(row.cell(column))) for row in table.rows[:_SAMPLE]]
    by_point = defaultdict(list)
    for point_id, value in pairs:
        if value is None:
            return False
        by_point[point_id].append(value)
    values = [value for own in by_point.values() for value in own]
    spread, others = max(values) - min(values), [c for c in range(1, 5) if c != column and is_measured(table, c)]
    series = [own for own in by_point.values() if len(own) > 1]
    if not others or not (are_years or (column < 3 and len(others) > 1)):
        return False
    if 2 * len(series) > len(by_point):
        steps = [later - earlier for own in series for earlier, later in zip(own, own[1:])]
        is_steady = min(steps) > 0 or max(steps) < 0
        if not is_steady or median(max(own) - min(own) for own in series) < spread / 2:
            return False
        is_shared = len(by_point) > 1 and 2 * len(set(values)) <= len(values)
        if are_years and is_shared:
            return True
        if column < 4 and (is_shared or (are_years and spread > _LARGEST_SIGMA)):
            raise unclear(table.rows[0])
    elif are_years and column < 4 and len(values) > 1 and any(value % 1 for value in values):
        if spread == 0:
            if len(others) > 1 and column < 3:
                raise unclear(table.rows[0])
            log.warn(_may_be_year(column))
        elif spread < 1 and len(others) > 1 and column < 3:
            log.warn(_may_be_year(column))
    return False


def _may_be_year(column: int) -> str:
    message = tr("Column {column} was read as a coordinate, but it may hold decimal years. If so, set COLUMNS.")
    return message.format(column=column + 1)


def _are_heights(table: Table, columns: dict[str, int]) -> bool:
    """Tell whether the supposed north is the same height at another epoch, or the sigma of a height."""
    pairs = [[parse_number(row.cell(columns[axis])) for axis in "xy"] for row in table.rows[:_SAMPLE]]
    pairs = pairs[1:] if len(pairs) > 2 else pairs  # The first may be a header whose dates have become day numbers.
    values = [(east, north) for east, north in pairs if east is not None and north is not None]
    if len(values) < 2 or min(abs(east) for east, _ in values) < 1:
        return False
    changes = [abs(east - north) for east, north in values]
    are_sigmas = all(0 < north < _LARGEST_SIGMA / 10 for _, north in values)
    return are_sigmas or 0 < max(changes) < _LARGEST_SIGMA


def _check_height(table: Table, places: list[int], is_named: bool, time_follows: bool, log: ReaderLog) -> None:
    """Refuse three numbers after the ID that may be something else than east, north and height."""
    *axes, fifth = places
    has_decimals = [any(map(_is_fine, table.column(column))) for column in axes]
    # A code before the coordinates, or numbers cut in two at a decimal comma or between thousands.
    is_cut = table.separator == "," and not any(has_decimals) and is_measured(table, fifth)
    if is_cut or (has_decimals[2] and has_decimals[0] != has_decimals[1]):
        raise unclear(table.rows[0])
    if is_named:
        return
    if measured := next((row for row in table.rows if decimal_mark(row.cell(fifth)) and not time_follows), None):
        count = sum(bool(decimal_mark(cell)) for cell in measured.cells[1:])
        if count in (4, 6) and count == len(measured.cells) - 1 and _largest(_filled(table, fifth)) > 1:
            roles = list("xyz"[: count // 2])
            raise two_systems(measured, ["id", *roles], ["id", *"-" * len(roles), *roles])
        raise unclear(measured)  # The fourth and fifth may as well be two sigmas.
    if (has_decimals[0] and not has_decimals[2]) or 0 < _largest(_filled(table, axes[2])) < _LARGEST_SIGMA:
        message = tr("Column {column} was read as the height. If it is a code or a standard deviation, set COLUMNS.")
        log.warn(message.format(column=axes[2] + 1))


def _filled(table: Table, column: int) -> list[str]:
    return [cell for cell in table.column(column) if not is_missing(cell)]


def _is_fine(cell: str) -> bool:
    return bool(decimal_mark(cell)) or is_angle(cell)


def _are_angles(cells: list[str]) -> bool:
    sample = cells[:100]
    return 2 * sum(is_angle(cell) and len(cell) > 6 for cell in sample) > len(sample)


def _is_numeric(cells: list[str]) -> bool:
    return 2 * sum(map(is_number, cells)) > len(cells) or any(map(decimal_mark, cells))


def _is_coordinate(cells: list[str]) -> bool:
    return _is_numeric(cells) or _are_angles(cells)


def _is_mostly_decimal(cells: list[str]) -> bool:
    numbers = [cell for cell in cells if is_number(cell) and not re.match(r"0\d", cell)]
    return len(numbers) >= 0.9 * len(cells) and 2 * sum(bool(decimal_mark(cell)) for cell in numbers) > len(cells)


def _largest(cells: list[str]) -> float:
    return max((abs(parse_number(cell) or 0) for cell in cells), default=0)
