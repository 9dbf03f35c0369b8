"""Writing points that have no height, which is a NaN for Z, to formats that do not take one as it is."""

from __future__ import annotations

import math
import struct
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...core.errors import OutputError
from ...core.text import tr
from .reading import PointList

# Through the others the point would come back with a height of 0 (GML), or with no geometry (GeoJSON).
_FORMATS_WITH_NAN = ("", ".gpkg", ".sqlite", ".fgb")
_SHP_HEADER = 100
_SHP_Z_IN_RECORD = 28


def writable_to(points: PointList, path: Path) -> PointList:
    """Return the points as GDAL can write them to `path`. Call `restore_missing_heights` once it has."""
    suffix = path.suffix.lower()
    if suffix in _FORMATS_WITH_NAN or not np.isnan(points.points).any():
        return points
    if suffix != ".shp":
        raise _cannot_hold(path)
    # GDAL reads a NaN from a Shapefile but will not write one. A height of the list keeps the header's range true.
    return replace(points, points=np.nan_to_num(points.points, nan=np.nanmin(points.points[:, 2])))


def restore_missing_heights(points: PointList, path: Path) -> None:
    """Put NaN over the stand-in heights in a finished Shapefile, whose point records all have one size."""
    missing = np.flatnonzero(np.isnan(points.points).any(axis=1)).tolist()
    if path.suffix.lower() != ".shp" or not missing:
        return
    try:
        with path.with_suffix(".shp").open("r+b") as file:
            size, rest = divmod(file.seek(0, 2) - _SHP_HEADER, len(points.ids))
            if rest or size < _SHP_Z_IN_RECORD + 8:
                raise _cannot_hold(path)
            for row in missing:
                file.seek(_SHP_HEADER + row * size + _SHP_Z_IN_RECORD)
                file.write(struct.pack("<d", math.nan))
    except OSError as error:
        raise _cannot_hold(path) from error


def _cannot_hold(path: Path) -> OutputError:
    message = tr(
        "Points with no height cannot be written to {path} beside points with one. Save to a GeoPackage, or leave "
        "z out of COLUMNS."
    )
    return OutputError(message.format(path=path))
