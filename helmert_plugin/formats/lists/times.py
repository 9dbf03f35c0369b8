"""Columns of time among those where a list with no known header has its coordinates."""

from __future__ import annotations

from collections import defaultdict
from statistics import median

from ...core.text import tr
from ..reader_log import ReaderLog
from .dates import is_clock, is_date, is_time
from .guessing import are_coordinates, filled_cells, is_measured
from .names import names_time
from .numbers import parse_number
from .rows import unclear
from .table import Table

_SAMPLE = 5000
_NORTH, _HEIGHT = 2, 3  # Their columns in a list with no times.
_NOISE = 0.1  # A coordinate of one point may drift by this much, in metres. As years, it is five weeks.


def time_columns(table: Table, log: ReaderLog) -> list[int]:
    """Find the columns of dates, times of day and decimal years."""
    found: list[int] = []
    for column in range(min(table.width, _HEIGHT + 3)):
        cells = filled_cells(table, column)[:_SAMPLE]
        if not cells:
            continue
        are_times = all(map(is_time, cells))
        is_dated = all(map(is_date, cells)) or (are_times and names_time(table.name(column)))
        if is_dated or (column - 1 in found and all(map(is_clock, cells))):
            found.append(column)
        elif 0 < column <= _HEIGHT + 1 and not found and _is_epoch(table, column, are_times, log):
            if column <= _HEIGHT:
                message = tr("Column {column} was read as the epoch. If it is a coordinate, set COLUMNS.")
                log.warn(message.format(column=column + 1))
            found.append(column)
    # Before numbers, the date of a single station's series stands in for its ID.
    after = next(column for column in range(len(found) + 1) if column not in found)
    return found[1:] if 0 in found and are_coordinates(filled_cells(table, after)) else found


def _is_epoch(table: Table, column: int, are_years: bool, log: ReaderLog) -> bool:
    """Tell whether a column of numbers holds years. Refuse one that behaves like time but is not plainly so.

    The range alone says nothing, as many local grids begin at 2000. But a coordinate differs between points and
    hardly between the rows of one point, and time does the opposite.
    """
    if not are_years and column > _NORTH:
        return False
    by_point = defaultdict(list)
    for row in table.rows[:_SAMPLE]:
        if (value := parse_number(row.cell(column))) is None:
            return False
        by_point[row.cells[0]].append(value)
    values = [value for own in by_point.values() for value in own]
    series = [own for own in by_point.values() if len(own) > 1]
    if not (series or are_years):
        return False
    others = sum(is_measured(table, other) for other in range(1, _HEIGHT + 2) if other != column)
    displaces_plan = column <= _NORTH and others > 1
    spread = max(values) - min(values)
    changes = [max(own) - min(own) if len(set(own)) == len(own) else 0 for own in series]
    if others and series and median(changes) >= spread / 2 > 0:
        is_shared = len(by_point) > 1 and 2 * len(set(values)) <= len(values)
        if is_shared and are_years:
            return True
        steps = [later - earlier for own in series for earlier, later in zip(own, own[1:])]
        is_steady = are_years and spread > _NOISE and (min(steps) > 0 or max(steps) < 0)
        if (is_shared and displaces_plan and spread > _NOISE) or (is_steady and column <= _HEIGHT):
            raise unclear(table.rows[0])
    elif others and are_years and column <= _HEIGHT and len(by_point) > 1 and any(value % 1 for value in values):
        if column == _NORTH and displaces_plan:  # Nobody writes a year between east and north.
            return False
        if spread == 0 and displaces_plan:
            raise unclear(table.rows[0])
        if spread == 0 or (spread < 1 and len(by_point) > 2 and displaces_plan):
            message = tr("Column {column} was read as a coordinate, but it may hold decimal years. If so, set COLUMNS.")
            log.warn(message.format(column=column + 1))
    return False
