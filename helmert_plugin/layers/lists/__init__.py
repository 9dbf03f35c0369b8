"""Coordinate lists as surveyors save them.

A file becomes rows (`decoding` and `splitting`, or `workbook`), the rows a table (`table`, `spacing`), and the
table, once its columns have roles (`names`, `roles`, `fitting`), points (`reading`, `strays`) and features
(`features`).
"""

from .features import list_batches, list_fields, list_wkb_type
from .reading import PointList, read_list
from .rows import Log

__all__ = [
    "Log",
    "PointList",
    "list_batches",
    "list_fields",
    "list_wkb_type",
    "read_list",
]
