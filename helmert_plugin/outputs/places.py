"""A local file or a table in one: the files that belong to it, and whether two names mean the same data."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsRasterFileWriter

from ..core.errors import OutputError
from ..core.text import tr
from .failures import opened, without_password

# What GDAL or QGIS reads together with a vector file. GDAL's own list of a dataset's files leaves out several.
_BY_EXTENSION = {
    ".shp": (".shx", ".dbf", ".prj", ".cpg", ".qpj", ".qix", ".sbn", ".sbx", ".idm"),
    ".tab": (".dat", ".map", ".id", ".ind"),
    ".mif": (".mid",),
    ".gml": (".xsd", ".gfs"),
    ".csv": (".csvt",),
}
# Added to the whole name, so that they can belong to no other file.
_BY_NAME = ("-wal", "-shm", "-journal", ".aux.xml", ".ovr", ".msk")


@dataclass(frozen=True)
class Place:
    """A file, or one table in it. `query` is the SQL by which an input may read other tables of the file."""

    path: Path
    table: str = ""
    query: str = ""

    def __str__(self) -> str:
        return f"{self.path}|layername={self.table}" if self.table else str(self.path)

    def overlaps(self, other: object) -> bool:
        """Tell whether writing this place would replace the other."""
        if not isinstance(other, Place):
            return False
        if self.table and other.table:
            is_read = self.table.lower() == other.table.lower() or mentions(other.query, self.table)
            return is_read and same_file(self.path, other.path)
        return any(same_file(file, other.path) for file in (self.path, *self.parts()))

    def parts(self) -> list[Path]:
        """Return the names that the format keeps for the other files of this dataset, in both cases of letters."""
        suffix = self.path.suffix.lower()
        suffixes = (suffix, *_BY_EXTENSION[suffix]) if suffix in _BY_EXTENSION else ()
        names = (self.path.with_suffix(cased) for suffix in suffixes for cased in (suffix, suffix.upper()))
        return [name for name in names if name != self.path]

    def companions(self) -> list[Path]:
        """Return the files that would be read together with a new file of this name, but describe the older one."""
        names = {Path(f"{name}{ending}") for name in (self.path, self.path.resolve()) for ending in _BY_NAME}
        if self._has_main_file():
            names.update(self.parts(), self._raster_files())
        return sorted(name for name in names - {self.path} if name.is_file())

    def require_writable(self) -> None:
        """Raise OutputError if the file cannot be made or replaced."""
        folder = self.path.resolve().parent
        older = [file for file in (self.path, *self.parts()) if file.exists()]
        if not folder.is_dir():
            message = tr("Cannot write {path}: its folder does not exist. Create it, or choose another.")
        elif self.path.is_dir():
            message = tr("Cannot write {path}: it is a folder. Give a file name.")
        elif self.path.exists() and not self.path.is_file():
            raise unsafe(self.path)
        elif not all(os.access(name, os.W_OK) for name in (folder, *older)):
            message = tr("Cannot write {path}: permission is denied. Choose another place.")
        elif older and not self._has_main_file():
            raise in_the_way(self.path, older[0])
        else:
            return
        raise OutputError(message.format(path=self.path))

    def _has_main_file(self) -> bool:
        suffix = self.path.suffix.lower()
        return any(file.is_file() for file in (self.path, *self.parts()) if file.suffix.lower() == suffix)

    def _raster_files(self) -> list[Path]:
        """Ask GDAL for a raster's world file, header and the like. What it lists for a VRT is other people's data."""
        if not QgsRasterFileWriter.driverForExtension(self.path.suffix):
            return []
        with opened(self.path, gdal.OF_RASTER) as dataset:
            if dataset is None or dataset.GetDriver().ShortName == "VRT":
                return []
            # GDAL passes over the world file of a raster that holds its own place, but a CAD program reads it.
            suffix = self.path.suffix
            worlds = map(self.path.with_suffix, (f"{suffix[:2]}{suffix[-1]}w", f"{suffix}w"))
            files = [*map(Path, dataset.GetFileList() or ()), *worlds]
            return [file for file in files if file.with_suffix("") == self.path.with_suffix("")]


def same_file(first: Path, second: Path) -> bool:
    """See through links. Files that are yet to be made count as one if some file system would take them for one."""
    if first.exists() or second.exists():
        return first.exists() and second.exists() and first.samefile(second)
    return str(first.resolve()).lower() == str(second.resolve()).lower()


def mentions(query: str, table: str) -> bool:
    """Tell whether SQL may read a table."""
    return bool(re.search(rf"(?<!\w){re.escape(table)}(?!\w)", query, re.IGNORECASE))


def in_the_way(path: Path, file: Path) -> OutputError:
    """Make the error for an output whose format needs the name of a file that is not part of an older output."""
    message = tr(
        "Cannot write {path}: its format needs the name of the file {file}. Move that file, or choose another name."
    )
    return OutputError(message.format(path=path, file=file.name))


def unsafe(destination: object) -> OutputError:
    """Make the error for a kind of destination that cannot be staged."""
    message = tr(
        "Cannot write {path}: a failed run could not be taken back there. Choose a file, a temporary layer, "
        "or a table in GeoPackage, SpatiaLite or PostGIS."
    )
    return OutputError(message.format(path=without_password(destination)))
