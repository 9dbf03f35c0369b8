"""The fields that stand in for the geometry in a format that holds none."""

from __future__ import annotations

import numpy as np

from .table import Field, ResultTable


def coordinate_table() -> ResultTable:
    """Return the fields of a point: the layer's first and second map axis, and the height."""
    return ResultTable(*(Field(f"hm_{axis}", "Double", axis, np.empty(0)) for axis in "xyz"))


def wkt_table() -> ResultTable:
    """Return the field of any other geometry."""
    return ResultTable(Field("hm_wkt", "String", "WKT", np.empty(0)))
