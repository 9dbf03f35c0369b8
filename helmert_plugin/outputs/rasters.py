"""Give a raster a new place as a virtual copy, and write that copy to a file of any GDAL format."""

from __future__ import annotations

import errno
import os
from pathlib import Path
from typing import Any, Callable

import numpy as np
from osgeo import gdal, osr
from qgis.core import QgsRasterFileWriter

from ..core.errors import HelmertError, OutputError
from ..core.progress import Progress
from ..core.text import tr
from .failures import opened, strict_gdal

Plan = Callable[[np.ndarray], np.ndarray]  # Takes (n, 2) positions to (n, 2) positions.

# What QGIS assumes of an image with no georeferencing: x is the column, and y is minus the row.
UNPLACED = (0.0, 1.0, 0.0, 0.0, 0.0, -1.0)
_OLD_PLACE = ("RPC", "GEOLOCATION")  # Domains of metadata that would put the image back where it was.
_FILES_OWN = ("", "IMAGE_STRUCTURE", "SUBDATASETS", "DERIVED_SUBDATASETS", "xml:VRT", "vrt_sources", "_DEBUG_")
_OPTIONS = {"GTiff": ["COMPRESS=DEFLATE", "TILED=YES", "BIGTIFF=IF_SAFER"]}
_SAME_PLACE = 0.001  # Pixels. A format that puts a corner farther from its place has not kept the georeferencing.


def on_ground(geotransform: Any, pixels: np.ndarray) -> np.ndarray:
    """Return the map coordinates of (n, 2) columns and rows."""
    matrix = np.reshape(geotransform, (2, 3))
    return matrix[:, 0] + pixels @ matrix[:, 1:].T


def corners(raster: gdal.Dataset) -> np.ndarray:
    """Return the column and the row of the four corners."""
    return np.array([[0, 0], [1, 0], [0, 1], [1, 1]], float) * [raster.RasterXSize, raster.RasterYSize]


def has_gcps_only(raster: gdal.Dataset) -> bool:
    """Tell whether ground control points are what places the raster."""
    return raster.GetGeoTransform(can_return_null=True) is None and raster.GetGCPCount() > 0


def bands(raster: gdal.Dataset) -> list[gdal.Band]:
    """Return all bands."""
    return [raster.GetRasterBand(number + 1) for number in range(raster.RasterCount)]


def virtual_copy(raster: gdal.Dataset) -> gdal.Dataset:
    """Return a raster that reads the cells of another, which must stay open."""
    copy = gdal.GetDriverByName("VRT").CreateCopy("", raster)
    for domain in set(_OLD_PLACE) & set(copy.GetMetadataDomainList() or ()):
        copy.SetMetadata({}, domain)
    return copy


def relocated(raster: gdal.Dataset, plan: Plan, matrix: np.ndarray, reference: osr.SpatialReference) -> gdal.Dataset:
    """Return the same cells under an affine `plan`, whose 2 × 2 `matrix` is given too."""
    copy = virtual_copy(raster)
    if points := raster.GetGCPs():
        places = plan(np.array([[point.GCPX, point.GCPY] for point in points])).tolist()
        moved = [
            gdal.GCP(x, y, point.GCPZ, point.GCPPixel, point.GCPLine, point.Info, point.Id)
            for point, (x, y) in zip(points, places)
        ]
        copy.SetGCPs(moved, reference.ExportToWkt(["FORMAT=WKT2_2018"]) if reference.GetName() else "")
    if not has_gcps_only(raster):
        old = np.reshape(raster.GetGeoTransform(can_return_null=True) or UNPLACED, (2, 3))
        copy.SetGeoTransform(np.column_stack([plan(old[None, :, 0])[0], matrix @ old[:, 1:]]).ravel().tolist())
        copy.SetSpatialRef(reference if reference.GetName() else None)
    return copy


def write_raster(path: Path, raster: gdal.Dataset, original: gdal.Dataset, progress: Progress) -> None:
    """Write `raster` with the metadata of `original`, in the format that the extension names, and check it."""
    name = QgsRasterFileWriter.driverForExtension(path.suffix)
    driver = gdal.GetDriverByName(name) if name else None
    if driver is None:
        raise _cannot_hold(path)
    stops: list[HelmertError] = []

    def report(share: float, *_: object) -> int:
        try:
            progress(share)
        except HelmertError as error:  # An exception cannot pass through GDAL.
            stops.append(error)
        return int(not stops)

    try:
        with strict_gdal():
            file = driver.CreateCopy(str(path), raster, False, _OPTIONS.get(name, []), callback=report)
            try:
                if file is not None:
                    _copy_domains(original, file)
            finally:
                del file  # Closes it.
    finally:
        if stops:
            raise stops[0]
    with opened(path, gdal.OF_RASTER) as written:
        if written is None:
            raise OSError(errno.EIO, os.strerror(errno.EIO))
        if not _is_same(written, raster):
            raise _cannot_hold(path)


def _copy_domains(original: gdal.Dataset, file: gdal.Dataset) -> None:
    """Copy the named domains of metadata. GDAL's own copy takes only the default one."""
    for old, new in zip([original, *bands(original)], [file, *bands(file)]):
        for domain in sorted(set(old.GetMetadataDomainList() or ()) - {*_FILES_OWN, *_OLD_PLACE}):
            if items := old.GetMetadata_List(domain):
                new.SetMetadata(items, domain)


def _is_same(written: gdal.Dataset, raster: gdal.Dataset) -> bool:
    """Tell whether a file has the raster's place, and bands that hold its values."""
    if (corners(written) != corners(raster)).any() or written.RasterCount < raster.RasterCount:
        return False
    for old, new in zip(bands(raster), bands(written)):
        lost_gaps = old.GetMaskFlags() != gdal.GMF_ALL_VALID and new.GetMaskFlags() == gdal.GMF_ALL_VALID
        if lost_gaps or not _holds(new.DataType, old.DataType):
            return False
    if has_gcps_only(raster):
        return bool(written.GetGCPCount() == raster.GetGCPCount())
    wanted, found = raster.GetGeoTransform(), written.GetGeoTransform()
    miss = np.abs(on_ground(found, corners(raster)) - on_ground(wanted, corners(raster))).max()
    return bool(miss <= _SAME_PLACE * np.hypot(wanted[1], wanted[4]))


def _holds(new: int, old: int) -> bool:
    """Tell whether one of GDAL's types of cell has every value of another."""
    wide, narrow = (gdal.GetDataTypeName(kind).lower().replace("byte", "uint8") for kind in (new, old))
    return new == old or (not (wide + narrow).count("c") and bool(np.can_cast(narrow, wide)))  # c is for complex.


def _cannot_hold(path: Path) -> OutputError:
    message = tr("The format of {name} cannot hold this raster's values and position. Save to a GeoTIFF.")
    return OutputError(message.format(name=path.name))
