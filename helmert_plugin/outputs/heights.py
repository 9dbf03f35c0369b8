"""Writing points that have no height, which is a NaN for Z, to formats that do not take one as it is."""

from __future__ import annotations

import math
import struct
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsWkbTypes

from ..core.errors import OutputError
from ..core.text import tr
from ..crs.vertices import Vertices

# Through the others the point would come back with a height of 0 (GML), or with no geometry (GeoJSON).
_DRIVERS_WITH_NAN = ("GPKG", "SQLite", "FlatGeobuf")
_HEADER = 100
_Z_IN_RECORD = 28


class MissingHeights:
    """GDAL reads a NaN from a Shapefile but will not write one: write a stand-in, and put NaN over it afterwards.

    GDAL's only other way, OGR_SHAPE_ALLOW_NON_FINITE_COORDINATES, is meant for its tests and is read once a process.
    """

    def __init__(self, path: Path, shown: Path, driver: str, wkb_type: Any) -> None:
        self.path, self._shown = path, shown
        may_have_z = QgsWkbTypes.hasZ(wkb_type) or wkb_type == QgsWkbTypes.Type.Unknown
        self._watched = may_have_z and driver not in _DRIVERS_WITH_NAN
        self._mendable = driver == "ESRI Shapefile" and QgsWkbTypes.flatType(wkb_type) == QgsWkbTypes.Type.Point
        self._count = 0
        self._rows: list[int] = []

    def prepare(self, batch: list[QgsFeature]) -> None:
        """Make the next features writable, or refuse them."""
        if not self._watched:
            return
        vertices = Vertices(batch)
        xyz = vertices.xyz
        missing = vertices.has_z & np.isnan(xyz[:, 2]) & ~np.isnan(xyz[:, 0])
        if missing.any():
            if not self._mendable:
                raise self._cannot_hold()
            # A real height keeps the range in the file's header true.
            xyz[missing, 2] = 0 if np.isnan(xyz[:, 2]).all() else np.nanmin(xyz[:, 2])
            vertices.move(xyz)
            self._rows += (self._count + vertices.owners[missing]).tolist()
        self._count += len(batch)

    def restore(self) -> None:
        """Mend the closed file."""
        if not self._rows:
            return
        try:
            index = np.fromfile(self.path.with_suffix(".shx"), ">i4", offset=_HEADER)[::2]
            with self.path.with_suffix(".shp").open("r+b") as file:
                for row in self._rows:
                    file.seek(2 * int(index[row]) + _Z_IN_RECORD)
                    file.write(struct.pack("<d", math.nan))
        except OSError as error:
            raise self._cannot_hold() from error

    def _cannot_hold(self) -> OutputError:
        message = tr("Points with no height cannot be written to {path} beside points with one. Save to a GeoPackage.")
        return OutputError(message.format(path=self._shown))
