"""Read a coordinate list from its file to its points."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace

import numpy as np

from ...core.text import listing, tr
from ..formulas import unescape_formula
from ..limits import excerpt
from ..point_list import PointList
from ..reader_log import ReaderLog
from ..settings import ListSettings
from ..survey_file import SurveyFile
from .dates import find_epochs
from .degrees import angle_form, join_angles, log_angles, may_be_degrees, settle_axes
from .fitting import fit_rows, in_own_system
from .layout import Part
from .names import names_axes, read_header
from .padding import close_gaps
from .roles import find_layout, given_roles
from .rows import Row, cite
from .spacing import SPACES
from .splitting import split_lines
from .strays import check_strays
from .table import Table, find_table
from .values import read_values
from .wide import split_epochs
from .workbook import is_workbook, read_sheet


def read_list(file: SurveyFile, settings: ListSettings, log: ReaderLog) -> PointList:
    """Read a text list or a workbook, or raise InputError."""
    table, parts = _find_parts(file, settings, log)
    parts = [part for part in parts if part.rows]
    form = angle_form(table, parts[0], settings)
    parts = [replace(part, layout=settle_axes(part, form)) for part in parts]
    others = _other_columns(parts)
    _log_axes(table, parts, form, log)
    _log_roles(table, parts, others, log)

    values = read_values(table, parts, form, settings.unit, log)
    rows = [row for part in parts for row in part.rows]
    plan = parts[0].layout.plan
    if "z" in values and (lacking := [row.line for row, z in zip(rows, values["z"]) if np.isnan(z)]):
        message = tr("The points in these lines have no height, and get none: {lines}.")
        log.warn(message.format(lines=listing(sorted(set(lacking)))))
        if plan and len(lacking) == len(rows):
            del values["z"]
    points = np.column_stack([values[axis] for axis in "xyz" if axis in values])
    for part, own in zip(parts, np.split(points, np.cumsum([len(part.rows) for part in parts]))):
        check_strays(part.rows, own, part.layout.plan, log)
    if plan:
        log_angles(parts[0], form, points, settings, log)

    as_typed = unescape_formula if table.separator else str  # A workbook tells text from formulas by itself.
    ids = [as_typed(point_id) for point_id in _read_ids(table, parts, log)]
    attributes = [(as_typed(name), [as_typed(row.cell(column)) for row in rows]) for column, name in others.items()]
    return PointList(
        ids,
        points,
        {role: values[role] for role in ("sx", "sy", "sz") if role in values},
        attributes,
        epochs=_read_epochs(table, parts, others),
        kind="geographic" if form else "grid",
    )


def _find_parts(file: SurveyFile, settings: ListSettings, log: ReaderLog) -> tuple[Table, list[Part]]:
    given = settings.columns.strip()
    heights_alone = bool(given) and not {"x", "y"} & set(given_roles(given)[0])
    table = find_table(*_read_rows(file, settings.sheet.strip(), log), log, heights_alone=heights_alone)
    table = close_gaps(table, log)
    if parts := split_epochs(table, given, log):
        return table, parts
    table = join_angles(table, given)
    layout = find_layout(table, given, log)
    log.progress(0.6)
    table = fit_rows(in_own_system(table, layout, log) if given else table, layout)
    return table, [Part(layout, table.rows)]


def _read_rows(file: SurveyFile, sheet: str, log: ReaderLog) -> tuple[list[Row], str]:
    """Return the rows and their separator, which is empty for a sheet."""
    if is_workbook(file):
        rows, sheet = read_sheet(file, sheet, log)
        log.info(tr("The list was read from the sheet “{sheet}”.").format(sheet=sheet))
        return rows, ""
    rows, separator = split_lines(file.lines(log), log)
    name = {SPACES: tr("spaces"), "\t": tr("tabs")}.get(separator, f"“{separator}”")
    log.info(tr("Columns are separated by {separator}.").format(separator=name))
    return rows, separator


def _other_columns(parts: list[Part]) -> dict[int, str]:
    """Return the name of each column that has no role."""
    layout, rows = parts[0].layout, [row for part in parts for row in part.rows]
    used = {column for part in parts for column in part.layout.columns.values()}
    return {
        column: layout.name(column) or f"column_{column + 1}"
        for column in range(max(len(layout.names), *(len(row.cells) for row in rows)))
        if column not in used and (layout.name(column) or any(row.cell(column) for row in rows))
    }


def _log_axes(table: Table, parts: list[Part], form: str, log: ReaderLog) -> None:
    """Say so if the order of the axes was assumed, and give the COLUMNS that swaps them."""
    layout = parts[0].layout
    if not layout.is_assumed:
        return
    swap = {"x": "y", "y": "x"}
    if {"sx", "sy"} & set(read_header(layout.names)):
        swap.update(sx="sy", sy="sx")
    roles = {column: swap.get(role, role) for part in parts for role, column in part.layout.columns.items()}
    message = tr(
        "Column {east} was assumed to be east and column {north} north. Many countries call north X, and PNEZD "
        "files put it first. If this list has them the other way round, set COLUMNS to {swapped}."
    )
    east, north = layout.plan
    is_doubtful = north < east or (not names_axes(layout.names) and (table.header or form or may_be_degrees(parts[0])))
    swapped = ",".join(roles.get(column, "-") for column in range(max(roles) + 1))
    (log.warn if is_doubtful else log.info)(message.format(east=east + 1, north=north + 1, swapped=swapped))


def _log_roles(table: Table, parts: list[Part], others: dict[int, str], log: ReaderLog) -> None:
    if epochs := [part.epoch for part in parts if part.epoch]:
        log.info(tr("The table has one row for each point and epoch. Epochs: {epochs}.").format(epochs=listing(epochs)))
        if not parts[0].layout.names:
            return
    labels = {"id": "point_id", "x": tr("east (x)"), "y": tr("north (y)"), "z": tr("height (z)")}
    roles = {column: labels.get(role, role) for part in parts for role, column in part.layout.columns.items()}
    roles.update(dict.fromkeys(others, tr("attribute")))
    described = [
        f"{column + 1} “{excerpt(name)}” → {role}" if (name := table.name(column)) else f"{column + 1} → {role}"
        for column, role in sorted(roles.items())
    ]
    log.info(tr("The columns were read as: {columns}.").format(columns=", ".join(described)))


def _read_ids(table: Table, parts: list[Part], log: ReaderLog) -> list[str]:
    if (column := parts[0].layout.columns.get("id")) is None:
        log.warn(tr("The list has no ID column, so the points were numbered from 1. If it has one, set COLUMNS."))
        numbers = {row.line: str(number) for number, row in enumerate(table.rows, 1)}
        return [numbers[row.line] for part in parts for row in part.rows]
    unusable = {}
    for part in parts:
        counts = Counter(row.cell(column) for row in part.rows)
        if not part.epoch and len(counts) > 1 and sum(count > 1 for count in counts.values()) > len(counts) / 2:
            counts = Counter()  # Most points come again, as in a list of many epochs.
        unusable.update({row.line: row for row in part.rows if not row.cell(column) or counts[row.cell(column)] > 1})
    if unusable:
        log.warn(
            tr("The ID is missing or repeated in these lines: {lines}.").format(lines=cite(list(unusable.values())))
        )
    return [row.cell(column) for part in parts for row in part.rows]


def _read_epochs(table: Table, parts: list[Part], others: dict[int, str]) -> list[str] | None:
    if parts[0].epoch:
        return [part.epoch for part in parts for _ in part.rows]
    if "epoch" in map(str.lower, others.values()):  # That column is the field.
        return None
    times = parts[0].layout.time_columns
    return find_epochs([("time" if column in times else name, table.column(column)) for column, name in others.items()])
