"""Read a coordinate list from its file to its points."""

from __future__ import annotations

import math
import re
from collections import Counter
from pathlib import Path

import numpy as np

from ...core.errors import InputError
from ...core.text import listing, tr
from ..limits import excerpt
from ..point_list import PointList
from ..reader_log import ReaderLog
from ..survey_file import SurveyFile
from .fitting import fit_rows
from .names import METRES, read_name
from .numbers import decimal_mark, is_missing, parse_number
from .roles import Layout, find_layout
from .rows import Row, cite
from .spacing import SPACES
from .splitting import split_lines
from .strays import check_strays
from .table import Table, find_table
from .workbook import read_sheet


def read_list(
    path: Path, log: ReaderLog, *, columns: str = "", encoding: str = "", sheet: str = "", unit: str = "m"
) -> PointList:
    """Read a text or xlsx list, or raise InputError. `unit` is the layer's, a key of `METRES`."""
    table = find_table(*_read_rows(path, encoding.strip(), sheet.strip(), log), log)
    layout = find_layout(table, columns, log)
    log.progress(0.6)
    table = fit_rows(table, layout)
    others = {
        column: layout.name(column) or f"column_{column + 1}"
        for column in range(max(table.width, len(layout.names)))
        if column not in layout.columns.values() and (layout.name(column) or any(table.column(column)))
    }
    _log_roles(table, layout, others, log)
    values = _read_numbers(table, layout, log)
    _convert_units(values, table, layout, unit, log)

    if "z" in values and (lacking := [row.line for row, z in zip(table.rows, values["z"]) if math.isnan(z)]):
        message = tr("The points in these lines have no height, and get none: {lines}.")
        log.warn(message.format(lines=listing(lacking)))
        if len(lacking) == len(table.rows):
            del values["z"]
    points = np.column_stack([values[axis] for axis in "xyz" if axis in values])
    check_strays(table.rows, points, (layout.columns["x"], layout.columns["y"]), log)
    return PointList(
        _read_ids(table, layout, log),
        points,
        {role: values[role] for role in ("sx", "sy", "sz") if role in values},
        [(name, table.column(column)) for column, name in others.items()],
    )


def _read_rows(path: Path, encoding: str, sheet: str, log: ReaderLog) -> tuple[list[Row], str]:
    """Return the rows and their separator, which is empty for a sheet."""
    file = SurveyFile.load(path, encoding)
    if file.data.startswith(b"PK\x03\x04"):
        rows, sheet = read_sheet(path, sheet, log)
        log.info(tr("The list was read from the sheet “{sheet}”.").format(sheet=sheet))
        return rows, ""
    rows, separator = split_lines(file.lines(log), log)
    name = {SPACES: tr("spaces"), "\t": tr("tabs")}.get(separator, f"“{separator}”")
    log.info(tr("Columns are separated by {separator}.").format(separator=name))
    return rows, separator


def _log_roles(table: Table, layout: Layout, others: dict[int, str], log: ReaderLog) -> None:
    labels = {"id": "point_id", "x": tr("east (x)"), "y": tr("north (y)"), "z": tr("height (z)")}
    roles = {column: labels.get(role, role) for role, column in layout.columns.items()}
    roles.update(dict.fromkeys(others, tr("attribute")))
    described = [
        f"{column + 1} “{excerpt(name)}” → {role}" if (name := table.name(column)) else f"{column + 1} → {role}"
        for column, role in sorted(roles.items())
    ]
    log.info(tr("The columns were read as: {columns}.").format(columns=", ".join(described)))


def _read_numbers(table: Table, layout: Layout, log: ReaderLog) -> dict[str, np.ndarray]:
    columns = {role: column for role, column in layout.columns.items() if role != "id"}
    values: dict[str, list[float]] = {role: [] for role in columns}
    marks: dict[str, tuple[int, str]] = {}
    for row in log.track(table.rows, len(table.rows), 0.6, 1.0):
        for role, column in columns.items():
            cell = row.cell(column)
            value = parse_number(cell)
            if value is None and (role in ("x", "y") or not is_missing(cell)):
                message = tr(
                    "Line {line} has “{value}” in column {column}, where a number must be: “{text}”. Correct the "
                    "value, set COLUMNS, or begin the line with # to leave it out."
                )
                raise InputError(
                    message.format(line=row.line, value=excerpt(cell), column=column + 1, text=excerpt(row.text))
                )
            values[role].append(math.nan if value is None else value)
            marks.setdefault(decimal_mark(cell), (row.line, cell))
    if "." in marks and "," in marks:
        (line, first), (other_line, other) = sorted((marks["."], marks[","]))
        message = tr(
            "Line {line} has “{value}” and line {other_line} has “{other}”, so a point or comma may mark decimals or "
            "thousands. Use one decimal mark throughout."
        )
        raise InputError(message.format(line=line, value=first, other_line=other_line, other=other))
    for mark in set(marks) - {""}:
        # Nothing in 1,250 and 980 proves that the comma does not group thousands.
        cells = (cell for column in columns.values() for cell in table.column(column) if not is_missing(cell))
        may_group = all(re.fullmatch(r"-?(0|[1-9]\d{0,2}([.,]\d{3})?)", cell) for cell in cells)
        is_doubtful = may_group and (mark == table.separator or not is_missing(marks.get("", (0, ""))[1]))
        line, cell = marks[mark]
        message = tr("The decimal mark is “{mark}”: “{text}” in line {line} was read as {value}.")
        say = log.warn if is_doubtful else log.info
        say(message.format(mark=mark, text=cell, line=line, value=parse_number(cell)))
    return {role: np.array(column) for role, column in values.items()}


def _convert_units(
    values: dict[str, np.ndarray], table: Table, layout: Layout, layer_unit: str, log: ReaderLog
) -> None:
    """Bring sigmas to the unit of the coordinates, and warn of each unit that is named but not applied."""
    names = {role: layout.name(layout.columns[role]) for role in values}
    units = {role: read_name(name).unit for role, name in names.items()}
    list_unit = units["x"] if units["x"] in METRES else layer_unit
    converted, ignored = [], []
    for role, unit in units.items():
        if not role.startswith("s"):
            ignored += [names[role]] if unit in METRES and unit != layer_unit else []
        elif not unit:
            ignored += [row.text for row in table.skipped[:100] if re.search(r"(?<![a-z])[cm]m\b", row.text)]
        elif unit not in METRES:
            ignored.append(names[role])
        elif unit != list_unit:
            with np.errstate(over="ignore"):
                values[role] /= METRES[list_unit] / METRES[unit]
            converted.append(names[role])
    if converted:
        message = tr(
            "The standard deviations in {columns} were converted to {unit}, the unit of the coordinates. "
            "In the analysis, leave their unit at layer units."
        )
        log.warn(message.format(columns=listing(converted), unit=list_unit))
    if ignored:
        message = tr("The list says {text}, but those values were not converted. The layer's unit is taken as {unit}.")
        quoted = [f"“{excerpt(text)}”" for text in dict.fromkeys(ignored)]
        log.warn(message.format(text=listing(quoted), unit=layer_unit))


def _read_ids(table: Table, layout: Layout, log: ReaderLog) -> list[str]:
    if "id" not in layout.columns:
        log.warn(tr("The list has no ID column, so the points were numbered from 1. If it has one, set COLUMNS."))
        return [str(number) for number in range(1, len(table.rows) + 1)]
    ids = table.column(layout.columns["id"])
    counts = Counter(ids)
    if len(counts) > 1 and sum(count > 1 for count in counts.values()) > len(counts) / 2:
        counts = Counter()  # Most points come again, as in a list of many epochs.
    if unusable := [row for row, point_id in zip(table.rows, ids) if not point_id or counts[point_id] > 1]:
        log.warn(tr("The ID is missing or repeated in these lines: {lines}.").format(lines=cite(unusable)))
    return ids
