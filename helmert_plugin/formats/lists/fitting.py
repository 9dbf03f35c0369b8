"""Check that each row has its values in the columns of the layout."""

from __future__ import annotations

from dataclasses import replace

from .numbers import decimal_mark, is_number
from .roles import Layout
from .rows import Row, misfit
from .spacing import SPACES
from .table import Table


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
        has_surplus = named and len(row.cells) > named and (is_number if tail >= named else decimal_mark)(words[0])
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
        if column > max(layout.columns["x"], layout.columns["y"]) and following and all(map(is_number, following)):
            slips[column] = any(map(decimal_mark, following))
    return slips
