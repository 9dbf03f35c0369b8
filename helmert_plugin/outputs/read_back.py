"""Read a closed output back. A format may round or drop coordinates, and a full disk may go unreported."""

from __future__ import annotations

import math
import os
import struct
import zipfile
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsFeature,
    QgsUnitTypes,
    QgsWkbTypes,
)

from ..core.errors import OutputError
from ..core.log import Feedback
from ..core.text import tr
from ..crs.vertices import Vertices
from .failures import opened, strict_gdal
from .features import LayerContent, make_feature
from .places import Place

TOLERANCE = 0.0001  # In metres: the last digit of a precise list of coordinates.
_BATCH = 2000
_CELLS_A_READ = 1 << 22

# These drivers keep every digit, so it is enough to see that the file is whole. Every other format is read in full.
_EXACT = ("GPKG", "SQLite", "ESRI Shapefile", "CSV", "XLSX", "ODS", "GeoJSON", "GML")
# Text formats are told by their last line, since GDAL would parse all of the file, deaf to Cancel.
_ENDINGS = {"GeoJSON": b"\n}", "GML": b"FeatureCollection>", ".pdf": b"%%EOF", ".dxf": b"EOF"}


def require_whole_file(path: Path, shown: Path) -> None:
    """Raise OutputError if a file that is no layer is missing or cut short."""
    ending = _ENDINGS.get(path.suffix.lower(), b"")
    if not path.is_file() or not _tail(path).rstrip(b"\0\r\n ").endswith(ending):
        raise _incomplete(shown)


def require_whole_raster(path: Path, shown: Path, log: Feedback) -> None:
    """Read every cell. GDAL 3.10 reports no failure when the disk fills under a GeoTIFF."""
    try:
        with strict_gdal():
            raster = gdal.OpenEx(str(path), gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR)
            if raster.GetDriver().ShortName == "VRT":  # Its cells are the input's.
                return
            width, height = raster.RasterXSize, raster.RasterYSize
            step = max(1, _CELLS_A_READ // (width * raster.RasterCount))
            for row in range(0, height, step):
                log.check_cancel()
                raster.ReadRaster(0, row, width, min(step, height - row))
    except (OSError, RuntimeError) as error:
        raise _incomplete(shown) from error


class ReadBack:
    """Notes the features that go into a file, and compares the file with them. Messages name the file as `shown`."""

    def __init__(self, place: Place, shown: Path, driver: str, content: LayerContent) -> None:
        self._place, self._shown, self._driver = place, shown, driver
        self._crs, self._is_spatial = content.crs, content.wkb_type != QgsWkbTypes.Type.NoGeometry
        self._count = 0
        self._vertices = [np.empty((0, 3))]

    def note(self, batch: list[QgsFeature]) -> None:
        """Note features before they are written."""
        self._count += len(batch)
        if self._driver not in _EXACT:
            self._vertices.append(Vertices(batch).xyz)

    def require_same(self, transforms: QgsCoordinateTransformContext, log: Feedback) -> None:
        """Raise OutputError unless the closed file holds all features, with their coordinates."""
        if self._driver in _EXACT:
            try:
                whole = self._count == 0 or self._is_whole()
            except (OSError, RuntimeError, struct.error):
                whole = False
            if not whole:
                raise _incomplete(self._shown)
        elif self._count:
            self._compare(transforms, log)

    def warn_of_lost_epoch(self, log: Feedback) -> None:
        """Warn if the file has lost the date for which its coordinates hold."""
        if math.isnan(epoch := self._crs.coordinateEpoch()) or not self._is_spatial:
            return
        with opened(self._place.path, gdal.OF_VECTOR) as dataset:
            layer = None if dataset is None else dataset.GetLayer(self._place.table or 0)
            system = None if layer is None else layer.GetSpatialRef()
            if not (hasattr(system, "GetCoordinateEpoch") and system and system.GetCoordinateEpoch()):  # From GDAL 3.4.
                message = tr("{path} does not hold the coordinate epoch {epoch}. Set it in the layer's CRS.")
                log.warn(message.format(path=self._shown, epoch=epoch))

    def _is_whole(self) -> bool:
        path = self._place.path
        if self._driver in ("GPKG", "SQLite"):
            with opened(path, gdal.OF_VECTOR) as dataset:
                layer = None if dataset is None else dataset.GetLayer(self._place.table or 0)
                return layer is not None and layer.GetFeatureCount() == self._count
        if self._driver == "ESRI Shapefile":
            return _shapefile_holds(path, self._count)
        if self._driver == "CSV":
            return _line_ends(path) > self._count and _tail(path).endswith(b"\n")
        if self._driver in _ENDINGS:
            return _tail(path).rstrip().endswith(_ENDINGS[self._driver])
        return zipfile.is_zipfile(path)

    def _compare(self, transforms: QgsCoordinateTransformContext, log: Feedback) -> None:
        with opened(self._place.path, gdal.OF_VECTOR) as dataset:
            layers = [] if dataset is None else list(map(dataset.GetLayer, range(dataset.GetLayerCount())))
            layer = max(layers, key=lambda layer: layer.GetFeatureCount(), default=None)
            if layer is None:
                raise not_held(self._shown, tr("it cannot be read back"))
            features, system = _features(layer, log), layer.GetSpatialRef()
            crs = QgsCoordinateReferenceSystem.fromWkt(system.ExportToWkt() if system else "")
        if len(features) != self._count:
            reason = tr("it holds {found} of the {count} features")
            raise not_held(self._shown, reason.format(found=len(features), count=self._count))
        written = np.concatenate(self._vertices)
        if not self._agree(written, features) and crs.isValid() and self._crs.isValid() and crs != self._crs:
            _transform(features, QgsCoordinateTransform(crs, self._crs, transforms))
            if self._agree(written, features):
                message = tr("The format of {path} holds only {crs}, so the coordinates were converted to it.")
                log.warn(message.format(path=self._shown, crs=crs.description()))
        if not self._agree(written, features):
            raise not_held(self._shown, tr("it does not hold all coordinates and heights to 0.1 mm"))

    def _agree(self, written: np.ndarray, features: list[QgsFeature]) -> bool:
        """Compare each axis in sorted order, since a format may reorder the features or turn a ring around."""
        metres = QgsUnitTypes.decodeDistanceUnit("meters")[0]
        across = TOLERANCE / QgsUnitTypes.fromUnitToUnitFactor(self._crs.mapUnits(), metres)
        for ours, theirs, tolerance in zip(written.T, Vertices(features).xyz.T, (across, across, TOLERANCE)):
            ours, theirs = (np.sort(values[~np.isnan(values)]) for values in (ours, theirs))
            if len(ours) and (len(ours) != len(theirs) or np.abs(ours - theirs).max() > tolerance):
                return False
        return True


def not_held(place: object, reason: str) -> OutputError:
    """Make the error for a format that cannot hold a layer."""
    message = tr("Cannot write {path} in this format: {reason}. Save to a GeoPackage or a CSV file.")
    return OutputError(message.format(path=place, reason=reason))


def _incomplete(path: Path) -> OutputError:
    message = tr("Cannot write {path}: it came out incomplete. Free some disk space, or choose another place.")
    return OutputError(message.format(path=path))


def _features(layer: ogr.Layer, log: Feedback) -> list[QgsFeature]:
    features: list[QgsFeature] = []
    layer.ResetReading()
    for row in layer:
        if len(features) % _BATCH == 0:
            log.check_cancel()
        shape = row.GetGeometryRef()
        features.append(make_feature(None if shape is None else bytes(shape.ExportToIsoWkb(ogr.wkbNDR)), []))
    return features


def _transform(features: list[QgsFeature], transform: QgsCoordinateTransform) -> None:
    for feature in features:
        geometry = feature.geometry()
        try:
            geometry.transform(transform)
        except QgsCsException:
            return
        feature.setGeometry(geometry)


def _shapefile_holds(path: Path, count: int) -> bool:
    """Compare the three files' sizes with their headers: GDAL reads a short .dbf without complaint."""
    shapes, index, table = (path.with_suffix(suffix) for suffix in (".shp", ".shx", ".dbf"))
    with shapes.open("rb") as first, table.open("rb") as second:
        (words,) = struct.unpack(">24xI", first.read(28))
        rows, header, row = struct.unpack("<4xIHH", second.read(12))
    sizes = {shapes: 2 * words, index: 100 + 8 * count, table: header + rows * row}
    return rows >= count and row > 0 and all(file.stat().st_size >= size for file, size in sizes.items())


def _line_ends(path: Path) -> int:
    with path.open("rb") as file:
        return sum(chunk.count(b"\n") for chunk in iter(lambda: file.read(1 << 20), b""))


def _tail(path: Path) -> bytes:
    with path.open("rb") as file:
        file.seek(max(0, file.seek(0, os.SEEK_END) - 64))
        return file.read()
