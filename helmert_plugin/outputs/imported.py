"""The points of a list as QGIS fields and features."""

from __future__ import annotations

import re
import struct
from collections.abc import Iterator
from typing import Any, Callable

from qgis.core import QgsFeature, QgsFields, QgsWkbTypes

from ..formats.lists.names import read_name
from ..formats.lists.numbers import decimal_mark, is_missing, parse_number
from ..formats.point_list import PointList
from .features import attribute_values, free_name, make_feature, make_field, make_fields

_BATCH = 5000
_RESERVED = ("point_id", "sx", "sy", "sz")
_WKB = {2: (1, "<BI2d"), 3: (1001, "<BI3d")}


def list_wkb_type(points: PointList) -> Any:
    """Return PointZ if any point has a height, else Point."""
    return QgsWkbTypes.Type.PointZ if points.points.shape[1] == 3 else QgsWkbTypes.Type.Point


def list_fields(points: PointList) -> tuple[QgsFields, list[list[Any]]]:
    """Return the fields and, for each, its values."""
    kinds = {"point_id": "String", **dict.fromkeys(points.sigmas, "Double")}
    columns = [[point_id or None for point_id in points.ids], *map(attribute_values, points.sigmas.values())]
    for name, cells in points.others:
        kind, values = _typed(name, cells)
        name = " ".join(name.split())
        if name.lower() in (*_RESERVED, *map(str.lower, kinds)):
            name = free_name(name, kinds)
        kinds[name] = kind
        columns.append(values)
    return make_fields(make_field(name, kind) for name, kind in kinds.items()), columns


def list_batches(
    points: PointList, columns: list[list[Any]], progress: Callable[[float], None]
) -> Iterator[list[QgsFeature]]:
    """Make the features, a batch at a time. A point with no height has NaN for Z."""
    code, layout = _WKB[points.points.shape[1]]
    for start in range(0, len(points.ids), _BATCH):
        progress(start / len(points.ids))
        part = slice(start, start + _BATCH)
        rows = zip(points.points[part].tolist(), *(column[part] for column in columns))
        yield [make_feature(struct.pack(layout, 1, code, *point), attributes) for point, *attributes in rows]


def _typed(name: str, cells: list[str]) -> tuple[str, list[Any]]:
    """Make a column numeric if that loses nothing. Names, codes and numbers such as 007 stay text."""
    filled = [cell for cell in cells if not is_missing(cell)]
    if filled and not read_name(name).kind.startswith(("id", "text")):
        if all(re.fullmatch(r"0|-?[1-9][0-9]{0,8}", cell) for cell in filled):
            return "Int", [None if is_missing(cell) else int(cell) for cell in cells]
        are_numbers = all(parse_number(cell) is not None and not re.match(r"0\d", cell) for cell in filled)
        if are_numbers and len(set(map(decimal_mark, filled)) - {""}) == 1:
            return "Double", [parse_number(cell) for cell in cells]
    return "String", [cell or None for cell in cells]
