"""Wide tables: one row a point, and for each epoch a height or a group of coordinates."""

from __future__ import annotations

import re
from itertools import zip_longest

import numpy as np

from ...core.text import listing, tr
from ..reader_log import ReaderLog
from .dates import is_date, iso_dates, split_date
from .layout import Layout, Part
from .names import names_axes, names_epoch, names_sigma, names_time, read_header, read_name, unit_of
from .numbers import decimal_mark, is_missing, is_number, parse_number
from .roles import ROLES, best_id, given_roles, sigma_role, wrong_columns
from .rows import Row, cite, misfit, unclear
from .spacing import SPACES
from .table import Table

# Points that shift by more than this between “X 1965” and “X 2000” are in two systems, not at two epochs.
_LARGEST_SHIFT = 100


def split_epochs(table: Table, given: str, log: ReaderLog) -> list[Part]:
    """Return a part for each epoch, or none if the table is not wide. COLUMNS makes it wide by repeating a role."""
    if not (table.is_dated or given):
        _check_title(table, log)
    if table.header is None:
        return []
    if not table.is_dated:
        return [] if given else _split_benchmarks(table, table.header)
    dates, names = map(list, zip(*map(split_date, table.header.cells)))
    roles = given_roles(given)[0] if given else _named_roles(table, dates, names)
    own = [column for column, role in enumerate(roles) if role in ("x", "y", "z") and roles.count(role) > 1]
    if not own:
        if not given and "z" not in roles:
            (log.info if "x" in roles else log.warn)(_as_heights(roles, dates))
        return []
    groups = _group(roles, dates)
    empty = [row for row in table.rows if _is_blank(row, own)]
    if not groups or len(empty) == len(table.rows):
        raise wrong_columns(given, len(dates)) if given else unclear(table.header)
    _check_rows(table, table.header)
    _check_unused(table, table.header, roles, log)
    if empty:
        log.warn(tr("These lines were not read as points: {lines}.").format(lines=cite(empty)))

    labels = [name if role else cell for name, cell, role in zip_longest(names, table.header.cells, roles)]
    is_assumed = not given and "x" in read_header(names)
    parts = []
    for epoch, group in zip(iso_dates(list(groups)), groups.values()):
        measured = [column for column in group.values() if column in own]
        rows = [row for row in table.rows if not _is_blank(row, measured)]
        parts.append(Part(Layout(group, labels, is_assumed), rows, epoch))
    if not given:
        _check_shifts(table, table.header, parts)
    return parts


def _as_heights(roles: list[str], dates: list[str]) -> str:
    suggested = ",".join(role or ("z" if date else "-") for role, date in zip(roles, dates))
    message = tr("If the columns with dates hold the heights of epochs, set COLUMNS to {columns}.")
    return message.format(columns=suggested)


def _check_title(table: Table, log: ReaderLog) -> None:
    """Speak up about a line that has a date over each column of values, but was taken for a title."""
    above = [row for row in table.skipped if row.line < table.rows[0].line and not row.is_comment]
    if title := table.header or (above and above[-1]):
        dates = [split_date(cell)[0] for cell in title.cells[1:]]
        if len(dates) == table.width - 1 > 1 and all(dates) and not names_axes(title.cells):
            log.warn(_as_heights(["id", *[""] * len(dates)], ["", *dates]))


def _group(roles: list[str], dates: list[str]) -> dict[str, dict[str, int]]:
    """Return the column of each role for each date, or nothing if the epochs do not have the same coordinates."""
    if len(roles) > len(dates):
        return {}
    shared: dict[str, int] = {}
    groups: dict[str, dict[str, int]] = {}
    latest = ""
    for column, (role, date) in enumerate(zip(roles, dates)):
        latest = date or latest
        if role and roles.count(role) == 1 and (not date or role in ("id", "x", "y")):
            shared[role] = column
        elif role:
            epoch = latest if role.startswith("s") else date  # A sigma with no date goes with the value before it.
            if not epoch or groups.setdefault(epoch, {}).setdefault(role, column) != column:
                return {}
    groups = {date: {**shared, **group} for date, group in groups.items()}
    shapes = {"".join(axis for axis in "xyz" if axis in group) for group in groups.values()}
    return groups if shapes == {"z"} or shapes <= {"xy", "xyz"} else {}


def _is_blank(row: Row, columns: list[int]) -> bool:
    return all(is_missing(row.cell(column)) for column in columns)


def _named_roles(table: Table, dates: list[str], names: list[str]) -> list[str]:
    """Read the roles from the header. A bare date heads a height, unless the header names the axes apart from it."""
    kinds = read_header(names)
    is_bare = [bool(date) and _is_remark(name, dates.count(date) == 1) for date, name in zip(dates, names)]
    if not names_axes(names):
        kinds = [
            "z" if bare else "sz" if names_sigma(name) else kind for bare, name, kind in zip(is_bare, names, kinds)
        ]
    east, north = "en" if {"e", "n"} <= set(kinds) else "xy"
    axes = {east: "x", north: "y"}
    roles = [sigma_role(kind, axes) if kind.startswith("s") else ROLES.get(kind, "") for kind in kinds]
    dated = [role for role, date in zip(roles, dates) if date]
    roles = [role if date or dated.count(role) < 2 else "" for role, date in zip(roles, dates)]
    id_column = best_id(kinds)
    if id_column is None and not roles[0] and not dates[0] and any(table.column(0)):
        id_column = 0
    return ["id" if column == id_column else role for column, role in enumerate(roles)]


def _is_remark(name: str, is_alone: bool) -> bool:
    """Tell whether what stands beside a date is at most a unit or the name of an epoch.

    `is_alone` says that no other column has this date. Otherwise `E1` is an easting.
    """
    if is_alone and (names_epoch(name) or re.fullmatch(r"r\.?", name)):  # Polish dates end in “r.”, for the year.
        return True
    if read_name(name).kind:
        return False
    words = re.findall(r"[^\W\d_]+", re.split(r"[\[(]", name)[0])
    return all(unit_of(word) or names_time(word) for word in words)


def _split_benchmarks(table: Table, header: Row) -> list[Part]:
    """Read a table that is turned the other way: one row an epoch, and one column of heights a benchmark."""
    names = header.cells[1:]
    are_ids = all(any(map(str.isdigit, name)) and read_name(name).kind in ("", "r") for name in names)
    if len(names) < 2 or not are_ids or not all(is_date(row.cells[0]) for row in table.rows):
        return []
    _check_rows(table, header)
    parts = []
    for row, epoch in zip(table.rows, iso_dates(table.column(0))):
        rows = [row._replace(cells=[name, cell]) for name, cell in zip(names, row.cells[1:]) if not is_missing(cell)]
        parts.append(Part(Layout({"id": 0, "z": 1}, []), rows, epoch))
    return parts


def _check_rows(table: Table, header: Row) -> None:
    """Refuse a row in which it is not known to which epoch a value belongs."""
    width = len(header.cells)
    if table.separator == SPACES and table.is_aligned and table.width != width:
        raise misfit(header)
    must_be_full = table.separator == SPACES and not table.is_aligned
    for row in table.rows:
        if len(row.cells) > width or (must_be_full and len(row.cells) < width):
            raise misfit(row)


def _check_unused(table: Table, header: Row, roles: list[str], log: ReaderLog) -> None:
    """Speak up about a column of measurements that is no epoch, as its date may be mistyped or missing."""
    doubtful = []
    dates = [split_date(name)[0] for name in header.cells]
    epochs = {date for date, role in zip(dates, roles) if role and date}
    for column, (name, role) in enumerate(zip(header.cells, roles)):
        if not role and any(map(decimal_mark, table.column(column))):
            if not name:
                raise unclear(header)
            is_numbered = any(map(str.isdigit, name)) and dates[column] not in epochs
            if read_name(name).kind in ROLES or names_epoch(name) or is_numbered:
                doubtful.append(f"“{name}”")
    if doubtful:
        message = tr("These columns have no readable date in their name, and were kept as attributes: {columns}.")
        log.warn(message.format(columns=listing(doubtful)))


def _check_shifts(table: Table, header: Row, parts: list[Part]) -> None:
    for first, later in zip(parts, parts[1:]):
        for before, after in zip(first.layout.plan, later.layout.plan):
            pairs = [pair for pair in zip(table.column(before), table.column(after)) if all(map(is_number, pair))]
            shifts = [abs((parse_number(one) or 0) - (parse_number(other) or 0)) for one, other in pairs[:100]]
            if shifts and np.median(shifts) > _LARGEST_SHIFT:
                raise unclear(header)
