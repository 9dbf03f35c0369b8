"""Coordinate lists as surveyors save them.

A file becomes rows (`decoding` and `splitting`, or `workbook`), the rows a table (`table`, `spacing`), and the
table, once its columns have roles (`names`, `roles`, `fitting`), points (`reading`, `strays`).
"""

from ..point_list import PointList
from ..reader_log import ReaderLog
from .reading import read_list

__all__ = ["PointList", "ReaderLog", "read_list"]
