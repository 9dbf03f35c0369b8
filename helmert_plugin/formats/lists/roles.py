"""Which column is which: from COLUMNS, else from the header, else from the values."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ...core.errors import InputError
from ...core.text import tr
from ..limits import excerpt
from ..reader_log import ReaderLog
from .names import names_axes, read_header, read_name
from .numbers import decimal_mark, is_missing, is_number, parse_number
from .rows import Row, unclear
from .table import Table

_ROLES = {"e": "x", "n": "y", "se": "sx", "sn": "sy", **{role: role for role in ("x", "y", "z", "sx", "sy", "sz")}}
_HIGHEST_GROUND = 10_000


@dataclass(frozen=True)
class Layout:
    """The column of each role (`id`, `x` for east, `y`, `z`, `sx`, `sy`, `sz`), and the names known for columns."""

    columns: dict[str, int]
    names: list[str]

    def name(self, column: int) -> str:
        """Return a column's name, or the empty string."""
        return self.names[column] if column < len(self.names) else ""


def find_layout(table: Table, given: str, log: ReaderLog) -> Layout:
    """Give the columns their roles, and log what had to be assumed."""
    names = list(table.header.cells) if table.header else []
    kinds = read_header(names)
    if given.strip():
        columns, words = _from_words(given, table)
        names += [""] * (len(words) - len(names))
        for column, word in enumerate(words):
            if word not in ("", "-") and (column not in columns.values() or read_name(word).unit):
                names[column] = word
        return Layout(_with_sigmas(columns, kinds, table, len(words)), names)

    by_name = names_axes(names)
    columns = _with_sigmas(_from_header(kinds, table) if by_name else _from_values(kinds, table, log), kinds, table, 0)
    if not by_name or kinds[columns["x"]] == "x":
        swap = {"x": "y", "y": "x"}
        if {"sx", "sy"} & set(kinds):
            swap.update(sx="sy", sy="sx")
        roles = {column: swap.get(role, role) for role, column in columns.items()}
        message = tr(
            "Column {east} was assumed to be east and column {north} north. Many countries call north X, and PNEZD "
            "files put it first. If this list has them the other way round, set COLUMNS to {swapped}."
        )
        is_doubtful = columns["y"] < columns["x"] or (names and not by_name)
        swapped = ",".join(roles.get(column, "-") for column in range(max(roles) + 1))
        say = log.warn if is_doubtful else log.info
        say(message.format(east=columns["x"] + 1, north=columns["y"] + 1, swapped=swapped))
    return Layout(columns, names)


def _from_words(given: str, table: Table) -> tuple[dict[str, int], list[str]]:
    given = given.strip()
    if re.fullmatch("p?(ne|en)z?d?", given, re.IGNORECASE):
        words = [letter.replace("d", "description") for letter in given.lower()]
    else:
        words = [word.strip() for word in re.split("[,;]" if re.search("[,;]", given) else r"\s+(?![\[(])", given)]
    kinds = read_header(words)
    roles = [_ROLES.get(kind, "") for kind in kinds]
    if (id_column := _best_id(kinds)) is not None:
        roles[id_column] = "id"
    columns = {role: column for column, role in enumerate(roles) if role}
    width = max(table.width, len(table.header.cells) if table.header else 0)
    if len(columns) < sum(map(bool, roles)) or not {"x", "y"} <= set(columns) or max(columns.values()) >= width:
        message = tr(
            "COLUMNS is “{columns}”, but it must name x and y once each, and the list has {count} columns. "
            "Write one of id, x, y, z, sx, sy, sz or - for each column, such as id,y,x,z."
        )
        raise InputError(message.format(columns=excerpt(given), count=width))
    return columns, words


def _best_id(kinds: list[str]) -> int | None:
    return min(((kind, i) for i, kind in enumerate(kinds) if kind.startswith("id")), default=("", None))[1]


def _from_header(kinds: list[str], table: Table) -> dict[str, int]:
    pairs = [pair for pair in ("en", "xy") if set(pair) <= set(kinds)]
    wanted = dict(zip("xyz", pairs[0] + "z"))
    if len(pairs) > 1 or any(kinds.count(kind) > 1 for kind in wanted.values()):
        raise unclear(_telling_row(table))
    columns = {role: kinds.index(kind) for role, kind in wanted.items() if kind in kinds}
    id_column = _best_id(kinds)
    if id_column is None and 0 not in columns.values() and not kinds[0].startswith("s"):
        id_column = 0
    return columns if id_column is None else {"id": id_column, **columns}


def _with_sigmas(columns: dict[str, int], kinds: list[str], table: Table, start: int) -> dict[str, int]:
    """Add the sigmas that the header names from column `start` on. Each goes with the axis of its own name."""
    axis_named = {kinds[columns[axis]]: axis for axis in "xy" if columns[axis] < len(kinds)}
    found = dict(columns)
    for column, kind in enumerate(kinds):
        if column < start or kind not in ("sx", "sy", "sz", "se", "sn"):
            continue
        role = "s" + axis_named[kind[1]] if kind[1] in axis_named else _ROLES[kind]
        if role in found:
            raise unclear(_telling_row(table))
        found[role] = column
    # Under Northing, Easting, sx, sy the letters say one thing and the order another.
    are_foreign = "x" not in axis_named and {"sx", "sy"} <= set(kinds[start:])
    if are_foreign and (found["sx"] < found["sy"]) != (found["x"] < found["y"]):
        raise unclear(_telling_row(table))
    return found


def _from_values(kinds: list[str], table: Table, log: ReaderLog) -> dict[str, int]:
    """Take the columns as ID, east, north and height, where no other reading is as likely."""
    first, east, north, height = (_filled(table, column) for column in range(4))
    if not _is_numeric(east):
        raise unclear(table.rows[0])
    if _is_numeric(north):
        columns = {"id": 0, "x": 1, "y": 2}
        # IDs such as 66.301 are usual, and so are lists of east, north and height with no ID.
        is_id = not _is_mostly_decimal(first) or _largest(first) < _HIGHEST_GROUND < _largest(north)
        is_clear = is_id or _best_id(kinds) == 0
    else:
        columns, is_clear = {"x": 0, "y": 1}, _is_mostly_decimal(first)
    if not is_clear:
        raise unclear(table.rows[0])
    if "id" in columns and _is_numeric(height) and kinds[3:4] in ([], [""], ["z"]):
        columns["z"] = 3
        _check_height(table, "z" in kinds, log)
    for role, column in columns.items():
        kind = kinds[column] if column < len(kinds) else ""
        if _ROLES.get(kind, "id" if kind.startswith("id") else role) != role:
            raise unclear(_telling_row(table))
    return columns


def _check_height(table: Table, is_named: bool, log: ReaderLog) -> None:
    """Refuse three numbers after the ID that may be something else than east, north and height."""
    has_decimals = [any(map(decimal_mark, table.column(column))) for column in (1, 2, 3)]
    # A code before the coordinates, or numbers cut in two at a decimal comma or between thousands.
    is_cut = table.separator == "," and not any(has_decimals) and _is_numeric(_filled(table, 4))
    if is_cut or (has_decimals[2] and has_decimals[0] != has_decimals[1]):
        raise unclear(table.rows[0])
    if is_named:
        return
    if measured := next((row for row in table.rows if decimal_mark(row.cell(4))), None):
        raise unclear(measured)  # The fourth and fifth may as well be two sigmas.
    if (has_decimals[0] and not has_decimals[2]) or 0 < _largest(_filled(table, 3)) < 0.1:
        log.warn(tr("Column 4 was read as the height. If it is a code or a standard deviation, set COLUMNS."))


def _filled(table: Table, column: int) -> list[str]:
    return [cell for cell in table.column(column) if not is_missing(cell)]


def _telling_row(table: Table) -> Row:
    return table.header or table.rows[0]


def _is_numeric(cells: list[str]) -> bool:
    return 2 * sum(map(is_number, cells)) > len(cells) or any(map(decimal_mark, cells))


def _is_mostly_decimal(cells: list[str]) -> bool:
    numbers = [cell for cell in cells if is_number(cell) and not re.match(r"0\d", cell)]
    return len(numbers) >= 0.9 * len(cells) and 2 * sum(bool(decimal_mark(cell)) for cell in numbers) > len(cells)


def _largest(cells: list[str]) -> float:
    return max((abs(parse_number(cell) or 0) for cell in cells), default=0)
