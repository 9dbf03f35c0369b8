"""The cells of a list as numbers, in the unit of its coordinates."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator

import numpy as np

from ...core.errors import InputError
from ...core.text import decimal, listing, tr
from ..limits import excerpt
from ..reader_log import ReaderLog
from .degrees import hemisphere, read_angle
from .layout import Layout, Part
from .names import METRES, read_name
from .numbers import decimal_mark, is_missing, parse_number
from .rows import Row
from .table import Table


def read_values(table: Table, parts: list[Part], form: str, layer_unit: str, log: ReaderLog) -> dict[str, np.ndarray]:
    """Return the values of each role, part after part. `form` is that of the angles, and empty for a grid."""
    roles = dict.fromkeys(role for part in parts for role in part.layout.columns if role != "id")
    marks: dict[str, tuple[int, str]] = {}
    converted: dict[str, str] = {}
    ignored: list[str] = []
    blocks = []
    for index, part in enumerate(parts):
        span = (0.6 + 0.4 * step / len(parts) for step in (index, index + 1))
        values: dict[str, list[float]] = {role: [] for role in roles}
        for row in log.track(part.rows, len(part.rows), *span):
            for role in roles:
                column = part.layout.columns.get(role)
                values[role].append(math.nan if column is None else _value(row, column, role, form))
                if column is not None:
                    marks.setdefault(decimal_mark(row.cell(column)), (row.line, row.cell(column)))
        block = {role: np.array(column, float) for role, column in values.items()}
        for axis in "xy" if form else "":
            block[axis] *= hemisphere(table, part, axis)
        _convert_sigmas(block, table, part.layout, layer_unit, converted, ignored)
        blocks.append(block)
    _check_marks(marks, parts, table.separator, log)
    if converted:
        message = tr(
            "The standard deviations in {columns} were converted to {unit}, the unit of the coordinates. "
            "In the analysis, leave their unit at layer units."
        )
        log.warn(message.format(columns=listing(list(converted)), unit=next(iter(converted.values()))))
    if ignored:
        message = tr("The list says {text}, but those values were not converted. The layer's unit is taken as {unit}.")
        quoted = [f"“{excerpt(text)}”" for text in dict.fromkeys(ignored)]
        log.warn(message.format(text=listing(quoted), unit=layer_unit))
    return {role: np.concatenate([block[role] for block in blocks]) for role in roles}


def _value(row: Row, column: int, role: str, form: str) -> float:
    cell, is_plan = row.cell(column), role in ("x", "y")
    value = read_angle(row, column, role, form) if form and is_plan else parse_number(cell)
    if value is None and (is_plan or not is_missing(cell)):
        message = tr(
            "Line {line} has “{value}” in column {column}, where a number must be: “{text}”. Correct the "
            "value, set COLUMNS, or begin the line with # to leave it out."
        )
        raise InputError(message.format(line=row.line, value=excerpt(cell), column=column + 1, text=excerpt(row.text)))
    return math.nan if value is None else value


def _cells(parts: list[Part]) -> Iterator[str]:
    for part in parts:
        for role, column in part.layout.columns.items():
            if role != "id":
                yield from (row.cell(column) for row in part.rows)


def _check_marks(marks: dict[str, tuple[int, str]], parts: list[Part], separator: str, log: ReaderLog) -> None:
    """Refuse two decimal marks in one list, and log the one. `marks` has the first line and cell with each."""
    if "." in marks and "," in marks:
        (line, first), (other_line, other) = sorted((marks["."], marks[","]))
        message = tr(
            "Line {line} has “{value}” and line {other_line} has “{other}”, so a point or comma may mark decimals or "
            "thousands. Use one decimal mark throughout."
        )
        raise InputError(message.format(line=line, value=first, other_line=other_line, other=other))
    for mark in set(marks) - {""}:
        # Nothing in 1,250 and 980 proves that the comma does not group thousands.
        cells = (cell for cell in _cells(parts) if not is_missing(cell))
        may_group = all(re.fullmatch(r"-?(0|[1-9]\d{0,2}([.,]\d{3})?)", cell) for cell in cells)
        is_doubtful = may_group and (mark == separator or not is_missing(marks.get("", (0, ""))[1]))
        line, cell = marks[mark]
        message = tr("The decimal mark is “{mark}”: “{text}” in line {line} was read as {value}.")
        say = log.warn if is_doubtful else log.info
        say(message.format(mark=mark, text=cell, line=line, value=decimal(parse_number(cell) or 0, ".15g")))


def _convert_sigmas(
    values: dict[str, np.ndarray],
    table: Table,
    layout: Layout,
    layer_unit: str,
    converted: dict[str, str],
    ignored: list[str],
) -> None:
    """Bring sigmas to the unit of the coordinates. Note their names, and each unit that is named but not applied."""
    names = {role: layout.name(column) for role, column in layout.columns.items() if role != "id"}
    units = {role: read_name(name).unit for role, name in names.items()}
    list_unit = named if (named := units["x" if layout.plan else "z"]) in METRES else layer_unit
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
            converted[names[role]] = list_unit
