"""Reading a closed output back. GDAL writes much of a file as it closes it, and QGIS reports no failure there."""

from __future__ import annotations

import os
import struct
import zipfile
from pathlib import Path

from osgeo import gdal

from ..core.errors import OutputError
from ..core.text import tr
from .destinations import Place

# Text formats are told by their last line, since GDAL would parse all of the file, deaf to Cancel.
_ENDINGS = {".geojson": b"\n}", ".gml": b"FeatureCollection>", ".kml": b"</kml>"}


def require_whole(place: Place, count: int) -> None:
    """Raise OutputError if a file that was given `count` features is cut short. Rarer formats pass unread."""
    try:
        whole = count == 0 or _is_whole(place, count)
    except (OSError, RuntimeError, struct.error):
        whole = False
    if not whole:
        message = tr("Cannot write {path}: it came out incomplete. Free some disk space, or choose another place.")
        raise OutputError(message.format(path=place.path))


def _is_whole(place: Place, count: int) -> bool:
    suffix = place.path.suffix.lower()
    if suffix == ".gpkg":
        return _table_holds(place, count)
    if suffix == ".shp":
        return _shapefile_holds(place.path, count)
    if suffix in (".xlsx", ".ods"):
        return zipfile.is_zipfile(place.path)
    if suffix == ".csv":
        return _line_ends(place.path) > count and _tail(place.path).endswith(b"\n")
    return suffix not in _ENDINGS or _tail(place.path).rstrip().endswith(_ENDINGS[suffix])


def _table_holds(place: Place, count: int) -> bool:
    dataset = gdal.OpenEx(str(place.path), gdal.OF_VECTOR)
    layer = None if dataset is None else dataset.GetLayer(place.table or 0)
    return layer is not None and layer.GetFeatureCount() >= count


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
