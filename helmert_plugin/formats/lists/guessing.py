"""The roles of columns that no header names, and the values that speak against the usual order."""

from __future__ import annotations

import re
from statistics import median_high

from ...core.errors import InputError
from ...core.text import tr
from ..limits import excerpt
from ..reader_log import ReaderLog
from .angles import is_angle
from .headers import hold_heights
from .names import names_epoch
from .numbers import decimal_mark, is_missing, is_number, parse_number
from .rows import Row, unclear
from .table import Table

_HIGHEST_GROUND = 10_000
_LARGEST_SIGMA = 0.1
_SAMPLE = 5000


def guess_columns(table: Table, kinds: list[str], times: list[int], log: ReaderLog) -> dict[str, int]:
    """Take the columns as ID, east, north and height, or as ID and height, where no other reading is as likely."""
    places = [column for column in range(len(times) + 3) if column not in times][:3]
    places += [places[2] + 1, places[2] + 2]
    first, east, north, height = (filled_cells(table, column) for column in places[:4])
    if not are_coordinates(east):
        raise unclear(table.rows[0])
    if are_coordinates(north):
        columns = dict(zip(("id", "x", "y"), places))
        # IDs such as 66.301 are usual, and so are lists of east, north and height with no ID.
        is_id = not _is_mostly_decimal(first) or _largest(first) < _HIGHEST_GROUND < _largest(north)
        if _are_angles(first):
            columns = dict(zip("xyz", places))
        elif _are_epochs(table, places[1:3]):
            raise undated(table.telling_row)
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


def repeats_height(table: Table, height: int) -> bool:
    """Tell whether another column holds nearly the same values as that of the heights, and so another epoch."""
    others = [column for column in range(table.width) if column != height]
    return any(_are_close(_pairs(table, height, column)) for column in others)


def is_measured(table: Table, column: int) -> bool:
    """Tell whether a column holds numbers."""
    return _is_numeric(filled_cells(table, column))


def two_systems(row: Row, first: list[str], second: list[str]) -> InputError:
    """Make the error for a list with two sets of coordinates, given the roles of the columns for each."""
    message = tr(
        "Line {line} seems to hold two systems side by side: “{text}”. Import the list once for each, with COLUMNS "
        "set to {first} and to {second}. Write y before x where north comes first."
    )
    return InputError(
        message.format(line=row.line, text=excerpt(row.text), first=",".join(first), second=",".join(second))
    )


def undated(header: Row) -> InputError:
    """Make the error for a wide table whose epochs have names or numbers, but no dates."""
    message = tr(
        "Line {line} seems to name epochs, but gives no dates: “{text}”. Write the date into the name of each "
        "column, such as 2024-03-31. To import one epoch, set COLUMNS, such as id,z or id,-,z for heights."
    )
    return InputError(message.format(line=header.line, text=excerpt(header.text)))


def _are_epochs(table: Table, columns: list[int]) -> bool:
    """Tell whether the header names epochs. `E1` and `E2` may be axes too, so there the values must agree."""
    names = [table.name(column) for column in columns]
    are_letters = all(re.match(r"[A-Za-z] ?\d", name) for name in names)
    return all(map(names_epoch, names)) and (not are_letters or hold_heights(table.rows[:_SAMPLE], columns))


def _are_heights(table: Table, columns: dict[str, int]) -> bool:
    """Tell whether the supposed north is the same height at another epoch, or the sigma of a height."""
    pairs = _pairs(table, columns["x"], columns["y"])
    are_sigmas = len(pairs) > 1 and all(0 < north < _LARGEST_SIGMA / 10 and abs(east) >= 1 for east, north in pairs)
    return are_sigmas or _are_close(pairs)


def _pairs(table: Table, first: int, second: int) -> list[tuple[float, float]]:
    pairs = [(parse_number(row.cell(first)), parse_number(row.cell(second))) for row in table.rows[:_SAMPLE]]
    pairs = pairs[1:] if len(pairs) > 2 else pairs  # The first may be a header whose dates have become day numbers.
    return [(one, other) for one, other in pairs if one is not None and other is not None]


def _are_close(pairs: list[tuple[float, float]]) -> bool:
    """Tell whether most values differ as little as a benchmark between two epochs, and some differ at all."""
    changes = [abs(one - other) for one, other in pairs]
    if len(pairs) < 2 or min(abs(one) for one, _ in pairs) < 1:
        return False
    return any(0 < change < _LARGEST_SIGMA for change in changes) and median_high(changes) < _LARGEST_SIGMA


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
        if count in (4, 6) and count == len(measured.cells) - 1 and _largest(filled_cells(table, fifth)) > 1:
            roles = list("xyz"[: count // 2])
            raise two_systems(measured, ["id", *roles], ["id", *"-" * len(roles), *roles])
        raise unclear(measured)  # The fourth and fifth may as well be two sigmas.
    if (has_decimals[0] and not has_decimals[2]) or 0 < _largest(filled_cells(table, axes[2])) < _LARGEST_SIGMA:
        message = tr("Column {column} was read as the height. If it is a code or a standard deviation, set COLUMNS.")
        log.warn(message.format(column=axes[2] + 1))


def filled_cells(table: Table, column: int) -> list[str]:
    """Return the cells of a column that have a value."""
    return [cell for cell in table.column(column) if not is_missing(cell)]


def _is_fine(cell: str) -> bool:
    return bool(decimal_mark(cell)) or is_angle(cell)


def _are_angles(cells: list[str]) -> bool:
    sample = cells[:100]
    return 2 * sum(is_angle(cell) and len(cell) > 6 for cell in sample) > len(sample)


def _is_numeric(cells: list[str]) -> bool:
    return 2 * sum(map(is_number, cells)) > len(cells) or any(map(decimal_mark, cells))


def are_coordinates(cells: list[str]) -> bool:
    """Tell whether cells are numbers or angles."""
    return _is_numeric(cells) or _are_angles(cells)


def _is_mostly_decimal(cells: list[str]) -> bool:
    numbers = [cell for cell in cells if is_number(cell) and not re.match(r"0\d", cell)]
    return len(numbers) >= 0.9 * len(cells) and 2 * sum(bool(decimal_mark(cell)) for cell in numbers) > len(cells)


def _largest(cells: list[str]) -> float:
    return max((abs(parse_number(cell) or 0) for cell in cells), default=0)
