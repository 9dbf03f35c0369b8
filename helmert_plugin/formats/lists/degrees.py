"""Lists of latitude and longitude: how their angles are written, and which column is which."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ...core.errors import InputError
from ...core.text import decimal, tr
from ..limits import excerpt
from ..reader_log import ReaderLog
from ..settings import ListSettings
from .angles import is_angle, parse_angle
from .layout import Layout, Part
from .names import names_degrees, names_south_or_west, read_header
from .numbers import decimal_mark, is_number, parse_number
from .roles import given_roles
from .rows import Row, unclear
from .table import Table

_PACKED_NAME = re.compile(r"(?<![a-z])(?:[dg]+[.,]m+s+|d\.?m\.?s|gms|packed|sexagesimal)(?![a-z])", re.IGNORECASE)
_PACKED_TITLE = re.compile(r"\bd+\.m+s+\b", re.IGNORECASE)
_SAMPLE = 200
_FEWEST_POINTS = 3  # Six unrelated decimal degrees all look like minutes and seconds in 0.36⁶ = 0.2 % of lists.
_FINER_THAN_METRES, _WIDEST = 6, 5  # Few grids have this many decimals and fit in so few metres.


def join_angles(table: Table, given: str) -> Table:
    """Make one cell of each angle whose degrees, minutes, seconds or letter stand in cells of their own."""
    sample = table.rows[:_SAMPLE]
    for start in range(min(table.width, 4)):
        for width in (4, 3, 2):
            if 2 * sum(_joined(row, start, width) is not row for row in sample) > len(sample):
                return _join_all(table, given, start, width)
    return table


def angle_form(table: Table, part: Part, settings: ListSettings) -> str:
    """Return how the plan coordinates are written: `spelled`, `packed`, `decimal`, or empty for a grid."""
    layout = part.layout
    cells = _cells(part)
    if not cells:
        return ""
    is_hinted = any(_PACKED_NAME.search(layout.name(column)) for column in layout.plan)
    is_hinted = is_hinted or any(_PACKED_TITLE.search(row.text) for row in table.skipped[:_SAMPLE])
    values = [abs(parse_number(cell) or 0) for cell in cells]
    is_in_range = 2 * sum(value <= 360 for value in values) > len(values)
    if settings.angles == "packed" or (settings.angles == "automatic" and is_hinted and is_in_range):
        return "packed"
    if 2 * sum(not is_number(cell) and bool(parse_angle(cell)) for cell in cells) > len(cells):
        return "spelled"
    is_named = all(names_degrees(layout.name(column)) for column in layout.plan)
    if settings.crs_angles not in ("", "degree") or not (
        is_named or settings.crs_angles or settings.angles == "decimal"
    ):
        return ""
    return "decimal" if is_in_range or settings.angles == "decimal" else ""


def settle_axes(part: Part, form: str) -> Layout:
    """Let the letters N, S, E and W, or a value over 90, say which of two unnamed angles is the longitude."""
    layout = part.layout
    if not (form and layout.is_assumed):
        return layout
    east, north = ([a for row in part.rows[:_SAMPLE] if (a := parse_angle(row.cell(c)))] for c in layout.plan)
    is_east = [any(angle.axis == "x" or abs(angle.degrees) > 90 for angle in side) for side in (east, north)]
    if is_east[0]:
        return replace(layout, is_assumed=False)
    if is_east[1]:
        swap = {"x": "y", "y": "x"}
        columns = {swap.get(role, role): column for role, column in layout.columns.items()}
        if "sx" in columns or "sy" in columns:
            raise unclear(part.rows[0])
        return replace(layout, columns=columns, is_assumed=False)
    if form != "decimal" and not layout.name(layout.columns["x"]):
        raise unclear(part.rows[0])
    return layout


def read_angle(row: Row, column: int, axis: str, form: str) -> float | None:
    """Return a cell in degrees. Refuse one that is no angle of its axis, and give None for a damaged number."""
    cell, largest = row.cell(column), 90 if axis == "y" else 360
    value = parse_number(cell)
    if value is None:
        angle = parse_angle(cell, packed=form == "packed")
    else:  # A plain number among spelled angles may be decimal, packed, or the rest of a damaged line.
        angle = parse_angle(f"{value:.12f}", packed=True) if form == "packed" else None
    if form == "decimal":
        if value is None or abs(value) <= largest:
            return value
    elif angle and angle.axis in ("", axis) and abs(angle.degrees) <= largest:
        return angle.degrees
    message = tr(
        "Line {line} has “{value}” in column {column}, which cannot be a {axis}: “{text}”. Correct the value, or "
        "set COLUMNS or ANGLES."
    )
    name = tr("longitude") if axis == "x" else tr("latitude")
    raise InputError(
        message.format(line=row.line, value=excerpt(cell), column=column + 1, axis=name, text=excerpt(row.text))
    )


def hemisphere(table: Table, part: Part, axis: str) -> int:
    """Return -1 if only the header says that an axis counts to the south or the west, else 1."""
    column = part.layout.columns[axis]
    if not names_south_or_west(table.name(column)):
        return 1
    angles = [angle for row in part.rows if (angle := parse_angle(row.cell(column))) and not angle.axis]
    signs = {angle.degrees > 0 for angle in angles if angle.degrees}
    if True in signs and (False in signs or len(angles) < len(part.rows)):
        raise unclear(table.telling_row)
    return -1 if True in signs else 1


def may_be_degrees(part: Part) -> bool:
    """Tell whether plain numbers have the size and the many decimals of a latitude and a longitude."""
    cells = _cells(part)
    sizes = [abs(parse_number(cell) or 0) for cell in cells]
    is_in_range = bool(cells) and max(sizes) <= 180 and min(max(sizes[::2]), max(sizes[1::2])) <= 90
    return (
        is_in_range
        and _decimals(cells) >= _FINER_THAN_METRES
        and max(np.ptp(sizes[::2]), np.ptp(sizes[1::2])) < _WIDEST
    )


def log_angles(part: Part, form: str, points: np.ndarray, settings: ListSettings, log: ReaderLog) -> None:
    """Show how an angle was read, and warn of plain numbers that may be angles in another form."""
    cells, layout = _cells(part), part.layout
    if form in ("packed", "spelled"):
        message = tr("The angle “{text}” in line {line} was read as {value} degrees.")
        log.info(message.format(text=cells[0], line=part.rows[0].line, value=decimal(points[0, 0], ".9f")))
    elif not form and np.abs(points[:, :2]).max() > 400 and all(names_degrees(layout.name(c)) for c in layout.plan):
        message = tr("The header names latitude and longitude, but “{text}” is no angle. It was read as a length.")
        log.warn(message.format(text=max(cells, key=lambda cell: abs(parse_number(cell) or 0))))
    elif settings.angles == "automatic" and (form or may_be_degrees(part)) and _may_be_packed(cells):
        message = tr(
            "The coordinates were read as decimal numbers, but they may be DD.MMSS: in all of them, as in "
            "“{text}”, the minutes and seconds would be under 60. Set ANGLES to say which they are."
        )
        log.warn(message.format(text=cells[0]))


def _may_be_packed(cells: list[str]) -> bool:
    has_seconds = len(cells) >= 2 * _FEWEST_POINTS and _decimals(cells) > 2
    return has_seconds and all(parse_angle(cell, packed=True) for cell in cells)


def _decimals(cells: list[str]) -> int:
    return max(len(cell.rpartition(mark)[2]) if (mark := decimal_mark(cell)) else 0 for cell in cells)


def _cells(part: Part) -> list[str]:
    return [row.cell(column) for row in part.rows[:_SAMPLE] for column in part.layout.plan]


def _joined(row: Row, start: int, width: int) -> Row:
    """Join two runs of `width` cells, if both make an angle. Else return the same row."""
    end = start + 2 * width
    if len(row.cells) < end or not all(row.cells[start:end]):
        return row
    angles = [" ".join(row.cells[first : first + width]) for first in (start, start + width)]
    are_bare_pairs = width == 2 and all(map(is_number, row.cells[start:end]))
    if are_bare_pairs or not all(is_angle(angle) and parse_angle(angle) for angle in angles):
        return row
    return row._replace(cells=[*row.cells[:start], *angles, *row.cells[end:]])


def _join_all(table: Table, given: str, start: int, width: int) -> Table:
    """Join the angles of all rows, unless COLUMNS or the header puts the coordinates elsewhere."""
    header, lost = table.header, 2 * (width - 1)
    if given:
        roles = given_roles(given)[0]
        if set(roles[start : start + 2]) != {"x", "y"} or len(roles) > table.width - lost:
            return table
    if header:
        kinds = read_header(header.cells)
        if set(kinds[start : start + 2 * width : width]) in ({"e", "n"}, {"x", "y"}):
            names = header.cells
            header = header._replace(cells=[*names[: start + 1], names[start + width], *names[start + 2 * width :]])
        elif len(header.cells) > table.width - lost:
            return table
    return replace(table, header=header, rows=[_joined(row, start, width) for row in table.rows], is_aligned=False)
