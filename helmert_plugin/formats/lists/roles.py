"""Which column is which: from COLUMNS, else from the header, else from the values."""

from __future__ import annotations

import re

from ...core.errors import InputError
from ...core.text import tr
from ..limits import excerpt
from ..reader_log import ReaderLog
from .guessing import guess_columns, is_measured, repeats_height, two_systems, undated
from .layout import Layout
from .names import names_axes, names_height, names_sigma, names_time, read_header, read_name
from .rows import Row, unclear
from .table import Table
from .times import time_columns

ROLES = {"e": "x", "n": "y", "se": "sx", "sn": "sy", **{role: role for role in ("x", "y", "z", "sx", "sy", "sz")}}


def find_layout(table: Table, given: str, log: ReaderLog) -> Layout:
    """Give the columns their roles."""
    names = list(table.header.cells) if table.header else []
    kinds = read_header(names)
    if given:
        columns, words = _from_words(given, table)
        names += [""] * (len(words) - len(names))
        for column, word in enumerate(words):
            if word not in ("", "-") and (column not in columns.values() or read_name(word).unit):
                names[column] = word
        return Layout(_with_sigmas(columns, kinds, table, len(words)), names)
    if names_axes(names) or _lists_heights(table, names):
        columns = _from_header(kinds, table)
        if "x" not in columns and repeats_height(table, columns["z"]):
            raise undated(table.telling_row)
        return Layout(_with_sigmas(columns, kinds, table, 0), names, "x" in columns and kinds[columns["x"]] == "x")

    times = time_columns(table, log)
    columns = guess_columns(table, kinds, times, log)
    for role, column in columns.items():
        kind = kinds[column] if column < len(kinds) else ""
        if ROLES.get(kind, "id" if kind.startswith("id") else role) != role:
            raise unclear(table.telling_row)
    return Layout(_with_sigmas(columns, kinds, table, 0), names, "x" in columns, times)


def given_roles(given: str) -> tuple[list[str], list[str]]:
    """Return the role of each column that COLUMNS lists, which is empty for an attribute, and the words."""
    if re.fullmatch("p?(ne|en)z?d?", given, re.IGNORECASE):
        words = [letter.replace("d", "description") for letter in given.lower()]
    else:
        words = [word.strip() for word in re.split("[,;]" if re.search("[,;]", given) else r"\s+(?![\[(])", given)]
    kinds = read_header(words)
    roles = [ROLES.get(kind, "") for kind in kinds]
    if (id_column := best_id(kinds)) is not None:
        roles[id_column] = "id"
    return roles, words


def wrong_columns(given: str, count: int) -> InputError:
    """Make the error for COLUMNS that do not fit the list."""
    message = tr(
        "COLUMNS is “{columns}”, but it must name x and y once each, or z alone, and the list has {count} columns. "
        "Write one of id, x, y, z, sx, sy, sz or - for each column, such as id,y,x,z."
    )
    return InputError(message.format(columns=excerpt(given), count=count))


def best_id(kinds: list[str]) -> int | None:
    """Return the column whose name is likeliest that of the ID."""
    # Beside “Benchmark”, a column “No” is a running number.
    ranked = [(kind, column) for column, kind in enumerate(kinds) if kind.startswith("id")]
    ranked = [(kind, column) for kind, column in ranked if kind != "id3" or "id5" not in kinds]
    return min(ranked, default=("", None))[1]


def sigma_role(kind: str, axis_named: dict[str, str]) -> str:
    """Return the role of a sigma, which goes with the axis of its own name."""
    return "s" + axis_named[kind[1]] if kind[1] in axis_named else ROLES.get(kind, "")


def _from_words(given: str, table: Table) -> tuple[dict[str, int], list[str]]:
    roles, words = given_roles(given)
    columns = {role: column for column, role in enumerate(roles) if role}
    width = max(table.width, len(table.header.cells) if table.header else 0)
    axes = "".join(axis for axis in "xyz" if axis in columns)
    if roles.count("z") > 1 and "x" not in roles and table.header:
        raise undated(table.header)
    if len(columns) < sum(map(bool, roles)) or axes not in ("xy", "xyz", "z") or max(columns.values()) >= width:
        raise wrong_columns(given, width)
    return columns, words


def _lists_heights(table: Table, names: list[str]) -> bool:
    """Tell whether a header names a height, and no two other columns may be coordinates with unknown names."""
    if not names_height(names):
        return False
    kinds = read_header(names)
    unknown = [
        column
        for column in range(1, table.width)
        if column >= len(names) or not (kinds[column] or names_time(names[column]) or names_sigma(names[column]))
    ]
    return sum(is_measured(table, column) for column in unknown) < 2


def _from_header(kinds: list[str], table: Table) -> dict[str, int]:
    pairs = [pair for pair in ("en", "xy") if set(pair) <= set(kinds)]
    wanted = dict(zip("xyz", pairs[0] + "z")) if pairs else {"z": "z"}
    id_column = best_id(kinds)
    if id_column is None and kinds[0] not in ROLES and not kinds[0].startswith("s"):
        id_column = 0
    if len(pairs) > 1 or any(kinds.count(kind) > 1 for kind in wanted.values()):
        raise _doubled(table.telling_row, kinds, id_column)
    columns = {role: kinds.index(kind) for role, kind in wanted.items() if kind in kinds}
    return columns if id_column is None else {"id": id_column, **columns}


def _doubled(header: Row, kinds: list[str], id_column: int | None) -> InputError:
    """Make the error for a header that names an axis twice."""
    roles = [ROLES[kind] if kind in tuple("enxyz") else "-" for kind in kinds]
    plan = [column for column, role in enumerate(roles) if role in "xy"]
    if id_column is None or len(plan) != 4 or roles[plan[0]] == roles[plan[1]] or id_column > plan[0]:
        return unclear(header)
    roles[id_column], cut = "id", plan[2]
    return two_systems(header, roles[:cut], [role if role == "id" else "-" for role in roles[:cut]] + roles[cut:])


def _with_sigmas(columns: dict[str, int], kinds: list[str], table: Table, start: int) -> dict[str, int]:
    """Add the sigmas that the header names from column `start` on."""
    if "x" not in columns:
        sigmas = [c for c, kind in enumerate(kinds) if c >= start and (kind == "sz" or names_sigma(table.name(c)))]
        return {"sz": sigmas[0], **columns} if len(sigmas) == 1 else columns
    axis_named = {kinds[columns[axis]]: axis for axis in "xy" if columns[axis] < len(kinds)}
    found = dict(columns)
    for column, kind in enumerate(kinds):
        if column < start or kind not in ("sx", "sy", "sz", "se", "sn"):
            continue
        role = sigma_role(kind, axis_named)
        if role in found:
            raise unclear(table.telling_row)
        found[role] = column
    # Under Northing, Easting, sx, sy the letters say one thing and the order another.
    are_foreign = "x" not in axis_named and {"sx", "sy"} <= set(kinds[start:])
    if are_foreign and (found["sx"] < found["sy"]) != (found["x"] < found["y"]):
        raise unclear(table.telling_row)
    return found
