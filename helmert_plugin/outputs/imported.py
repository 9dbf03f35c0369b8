"""The points of a list as QGIS fields and features."""

from __future__ import annotations

import math
import re
import struct
from collections.abc import Iterator
from typing import Any, Callable

import numpy as np
from qgis.core import QgsFeature, QgsFields, QgsWkbTypes

from ..formats.lists.names import read_name
from ..formats.lists.numbers import decimal_mark, is_missing, parse_number
from ..formats.point_list import PointList
from .features import attribute_values, free_name, make_feature, make_field, make_fields

_BATCH = 5000
_RESERVED = ("point_id", "sx", "sy", "sz")
_WKB = {2: (1, "<BI2d"), 3: (1001, "<BI3d")}


def list_wkb_type(points: PointList) -> Any:
    """Return no geometry for heights alone, PointZ if any point has a height, else Point."""
    types = QgsWkbTypes.Type
    return (types.NoGeometry, types.Point, types.PointZ)[points.points.shape[1] - 1]


def list_fields(points: PointList) -> tuple[QgsFields, list[list[Any]]]:
    """Return the fields and, for each, its values. A column of the file whose name is taken gets a number."""
    first = {"point_id": _text(points.ids)}
    dimension = points.points.shape[1]
    if dimension == 1 or (dimension == 3 and np.isnan(points.points[:, 0]).any()):
        first["z"] = ("Double", attribute_values(points.points[:, -1]))
    first.update({name: ("Double", attribute_values(values)) for name, values in points.sigmas.items()})
    texts = {"code": points.codes, "epoch": points.epochs, "adjusted": [points.adjusted] * len(points.ids)}
    last = {name: _text(cells) for name, cells in texts.items() if cells and any(cells)}
    for name, cells in points.others:
        column, name = _typed(name, cells), " ".join(name.split())
        if name.lower() in (*_RESERVED, *map(str.lower, first), *last):
            name = free_name(name, [*first, *last])
        first[name] = column
    columns = {**first, **last}
    fields = make_fields(make_field(name, kind) for name, (kind, _) in columns.items())
    return fields, [values for _, values in columns.values()]


def list_batches(
    points: PointList, columns: list[list[Any]], progress: Callable[[float], None]
) -> Iterator[list[QgsFeature]]:
    """Make the features, a batch at a time. A point with no height has NaN for Z."""
    for start in range(0, len(points.ids), _BATCH):
        progress(start / len(points.ids))
        part = slice(start, start + _BATCH)
        rows = zip(points.points[part].tolist(), *(column[part] for column in columns))
        yield [make_feature(_wkb(point), attributes) for point, *attributes in rows]


def _wkb(point: list[float]) -> bytes | None:
    if len(point) == 1 or math.isnan(point[0]):
        return None
    code, layout = _WKB[len(point)]
    return struct.pack(layout, 1, code, *point)


def _text(cells: list[str]) -> tuple[str, list[Any]]:
    return "String", [cell or None for cell in cells]


def _typed(name: str, cells: list[str]) -> tuple[str, list[Any]]:
    """Make a column numeric if that loses nothing. Names, codes and numbers such as 007 stay text."""
    filled = [cell for cell in cells if not is_missing(cell)]
    if filled and not read_name(name).kind.startswith(("id", "text")):
        if all(re.fullmatch(r"0|-?[1-9][0-9]{0,8}", cell) for cell in filled):
            return "Int", [None if is_missing(cell) else int(cell) for cell in cells]
        are_numbers = all(parse_number(cell) is not None and not re.match(r"0\d", cell) for cell in filled)
        if are_numbers and len(set(map(decimal_mark, filled)) - {""}) == 1:
            return "Double", [parse_number(cell) for cell in cells]
    return _text(cells)
