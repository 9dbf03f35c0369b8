"""Check that each row has its values in the columns of the layout."""

from __future__ import annotations

from dataclasses import replace

from ...core.text import listing, tr
from ..reader_log import ReaderLog
from .layout import Layout
from .numbers import decimal_mark, holds_coordinates, is_missing, is_number, parse_number
from .rows import Row, misfit
from .spacing import SPACES
from .table import Table

_LARGER_THAN_SIGMAS = 50  # Also than those in mm.


def in_own_system(table: Table, layout: Layout, log: ReaderLog) -> Table:
    """Leave out, with a warning, the points of a side-by-side list that have coordinates in the other system only."""
    plan = layout.plan
    lacking = [row for row in table.rows if plan and all(is_missing(row.cell(column)) for column in plan)]
    if not lacking or len(lacking) == len(table.rows) or "id" not in layout.columns:
        return table
    whole = max(table.rows, key=lambda row: sum(map(is_number, row.cells)))
    spare = [c for c, cell in enumerate(whole.cells) if c not in layout.columns.values() and is_number(cell)]
    foreign = {row.line: row for row in lacking if holds_coordinates([row.cell(column) for column in spare])}
    if foreign:
        message = tr("These points have no coordinates in columns {east} and {north}, and were left out: {ids}.")
        ids = [row.cell(layout.columns["id"]) for row in foreign.values()]
        log.warn(message.format(east=min(plan) + 1, north=max(plan) + 1, ids=listing(ids)))
    return replace(table, rows=[row for row in table.rows if row.line not in foreign])


def fit_rows(table: Table, layout: Layout) -> Table:
    """Refuse rows whose values may have slipped, and join the words of a description parted by spaces."""
    named = len(layout.names) if table.header else 0
    if table.separator != SPACES:
        if named and (row := next((row for row in table.rows if len(row.cells) > named), None)):
            raise misfit(row)
        return table

    last_role = max(layout.columns.values())
    tail = max(len(layout.names) - 1, last_role + 1)
    is_free = not named and len(layout.names) <= tail
    while is_free and any(cells := table.column(tail)) and all(is_number(cell) for cell in cells if cell):
        tail += 1
    slips = {} if table.is_aligned else _slips(table, layout)
    has_optional_before = not table.is_aligned and last_role >= len(layout.columns)
    rows = []
    for row in table.rows:
        words = [cell for cell in row.cells[tail:] if cell]
        is_value = not words or (is_number if tail >= named else decimal_mark)(words[0])
        has_surplus = named and len(row.cells) > named and is_value
        last = len(row.cells) - 1
        may_have_slipped = last in slips and (slips[last] or not decimal_mark(row.cells[last]))
        if has_surplus or may_have_slipped or (has_optional_before and last < last_role):
            raise misfit(row)
        rows.append(Row(row.line, row.text, [*row.cells[:tail], " ".join(words)]) if words else row)
    return replace(table, rows=rows)


def _slips(table: Table, layout: Layout) -> dict[int, bool]:
    """Find the columns in which a short row must not end, as its last value may belong to the next column.

    The value tells whether that holds for a number with decimals too, and not only for a whole one.
    """
    slips = {}
    for column in layout.columns.values():
        following = [cell for cell in table.column(column + 1) if cell]
        is_optional = column > max(layout.plan, default=0) and not _begins_system(table, column + 1)
        if is_optional and following and all(map(is_number, following)):
            slips[column] = any(map(decimal_mark, following))
    return slips


def _begins_system(table: Table, column: int) -> bool:
    """Tell whether a second system begins at a column: rows have both its plan coordinates, or neither."""
    pairs = [(row.cell(column), row.cell(column + 1)) for row in table.rows if row.cell(column)]
    return all(all(map(decimal_mark, pair)) for pair in pairs) and any(
        all(abs(parse_number(cell) or 0) > _LARGER_THAN_SIGMAS for cell in pair) for pair in pairs
    )
