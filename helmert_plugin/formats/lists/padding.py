"""Lists whose author has pressed the tab key twice to line the values up, which shifts the cells."""

from __future__ import annotations

from dataclasses import replace

from ...core.text import tr
from ..reader_log import ReaderLog
from .names import read_header
from .numbers import decimal_mark
from .roles import ROLES
from .rows import Row, misfit
from .table import Table


def close_gaps(table: Table, log: ReaderLog) -> Table:
    """Take a run of tabs as one where that makes all rows alike. Refuse a value that has slipped from its name."""
    if table.separator == "\t" and _is_padded(table):
        log.warn(tr("Several tabs in a row were read as one. Check that the values are in the right columns."))
        return replace(table, header=table.header and _closed(table.header), rows=list(map(_closed, table.rows)))
    names = table.header.cells if table.header else []
    for column, (name, kind) in enumerate(zip(names, read_header(names)[1:])):
        if column and not name and kind in ROLES and not all(table.column(column)):
            for row in table.rows:
                if decimal_mark(row.cell(column)) and len(row.cells) < table.width:
                    raise misfit(row)
    return table


def _is_padded(table: Table) -> bool:
    lines = [table.header, *table.rows] if table.header else table.rows
    if len({tuple(map(bool, row.cells)) for row in lines}) == 1:
        return False
    if len({sum(map(bool, row.cells)) for row in lines}) > 1:
        return False
    if len({tuple(bool(decimal_mark(cell)) for cell in row.cells if cell) for row in table.rows}) > 1:
        return False
    if header := table.header:  # A blank remark beside a filled column with no name is no sign of padding.
        places = [column for column, kind in enumerate(read_header(header.cells)) if kind in ROLES]
        return any(len(row.cells) > len(header.cells) or not all(map(row.cell, places)) for row in table.rows)
    # With no names to go by, a blank after the coordinates may be a missing height. One before them is padding.
    return len({tuple([i for i, cell in enumerate(row.cells) if cell][:3]) for row in lines}) > 1


def _closed(row: Row) -> Row:
    return row._replace(cells=[cell for cell in row.cells if cell])
