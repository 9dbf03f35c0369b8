"""Replace tables of a GeoPackage or SQLite file, and leave its other tables alone.

The file itself is never replaced, since QGIS or another program may have it open. The tables are written to a file
of their own first, and then copied in by one transaction.
"""

from __future__ import annotations

import contextlib
from pathlib import Path
from typing import Callable

from osgeo import gdal, ogr

from ..core.errors import OutputError
from ..core.text import tr
from ..display.map.saving import delete_stored_style
from ..formats.gdal_failures import gdal_failures
from ..formats.lists.gdal_options import gdal_options
from .failures import strict_gdal, unwritable
from .places import in_the_way
from .staging import FileStage

_CANCEL_EVERY = 2000
_IS_SPATIALITE = "SELECT name FROM sqlite_master WHERE name = 'geometry_columns_auth'"
_FORGET_DROPPED = (
    "DELETE FROM geometry_columns WHERE lower(f_table_name) NOT IN (SELECT lower(name) FROM sqlite_master)"
)


def require_container(path: Path, driver: str) -> None:
    """Refuse a table in an existing file that is no database of that kind."""
    if has_content(path):
        with gdal_failures():
            found = gdal.IdentifyDriverEx(str(path))
        if found is None or found.ShortName != driver:
            raise unwritable(path, tr("it is not a {format} file").format(format=driver))


class TableStage(FileStage):
    """The tables that a run writes to one file. If there is no such file yet, theirs is moved into place."""

    def __init__(self, destination: Path) -> None:
        super().__init__(destination)
        self.tables: list[str] = []
        self._dataset: gdal.Dataset | None = None
        self._merges, self._committed = has_content(destination), False

    @property
    def can_undo(self) -> bool:
        """A committed transaction is final."""
        return not self._merges

    def is_for(self, path: Path) -> bool:
        """Tell whether a name means this stage's file."""
        known = self.destination
        return path.samefile(known) if path.exists() and known.exists() else path.resolve() == known.resolve()

    def touched(self) -> list[Path]:
        """No file is replaced."""
        return []

    def prepare(self, check_cancel: Callable[[], None]) -> None:
        """Copy the tables in, in a transaction that stays open."""
        if not self._merges:
            super().prepare(check_cancel)
            return
        # GDAL's thread builds the index of a large table in another file, which a transaction cannot let go of.
        unthreaded = gdal_options(OGR_GPKG_ALLOW_THREADED_RTREE="NO")
        with unthreaded, strict_gdal():
            staged = gdal.OpenEx(str(self.path), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
            flags = gdal.OF_VECTOR | gdal.OF_UPDATE | gdal.OF_VERBOSE_ERROR
            self._dataset = gdal.OpenEx(str(self.destination), flags)
            # The changes stay in memory until the commit, so that even a killed run leaves the file as it was.
            self._dataset.ReleaseResultSet(self._dataset.ExecuteSQL("PRAGMA cache_spill = OFF"))
            self._dataset.StartTransaction()
            for table in self.tables:
                delete_stored_style(self._dataset, table)
                _drop(table, self._dataset)
                _copy(staged.GetLayerByName(table), self._dataset, check_cancel)

    def swap(self) -> None:
        """Commit."""
        if self._dataset is not None:
            with strict_gdal():
                self._dataset.CommitTransaction()
            self._committed = True
        elif has_content(self.destination):  # Someone else has made it during the run.
            raise in_the_way(self.destination, self.destination)
        else:
            super().swap()

    def undo(self) -> None:
        """Say so if the tables are in place, which takes a second database whose commit fails after this one's."""
        if self._committed:
            message = tr("The run failed after it had replaced its tables in {path}. Run it again.")
            raise OutputError(message.format(path=self))
        super().undo()

    def close(self) -> None:
        """Roll back what is not committed."""
        with gdal_failures():
            if self._dataset is not None and not self._committed:
                with contextlib.suppress(RuntimeError):
                    self._dataset.RollbackTransaction()
                with contextlib.suppress(RuntimeError):
                    # On closing, GDAL would go on to finish the tables that it has just taken back.
                    self._dataset.ReleaseResultSet(self._dataset.ExecuteSQL("PRAGMA query_only = ON"))
                if hasattr(self._dataset, "Close") and hasattr(gdal, "ExceptionMgr"):  # From GDAL 3.8.
                    # If Close raises what it could not do, GDAL 3.10 frees the dataset a second time and crashes.
                    with gdal.ExceptionMgr(useExceptions=False):
                        self._dataset.Close()
            self._dataset = None
        super().close()


def has_content(path: Path) -> bool:
    """Tell whether there is a file that tables must be copied into."""
    return path.exists() and path.stat().st_size > 0


def _drop(table: str, dataset: gdal.Dataset) -> None:
    """Drop a table if there is one, with its entry in SpatiaLite's list of geometries.

    That list holds names in lower case, so GDAL misses the entry of a name with a capital. The next table of that
    name would inherit the older CRS and type of geometry, and a spatial index that does not exist.
    """
    older = dataset.GetLayerByName(table)  # SQLite lists a table with no geometry only once it is asked for.
    names = [dataset.GetLayer(index).GetName() for index in range(dataset.GetLayerCount())]
    if older is None or older.GetName() not in names:
        return
    dataset.DeleteLayer(names.index(older.GetName()))
    result = dataset.ExecuteSQL(_IS_SPATIALITE)
    is_spatialite = result.GetNextFeature() is not None
    dataset.ReleaseResultSet(result)
    if is_spatialite:
        dataset.ExecuteSQL(_FORGET_DROPPED)


def _copy(source: ogr.Layer, dataset: gdal.Dataset, check_cancel: Callable[[], None]) -> None:
    """Copy a table. GDAL's CopyLayer and VectorTranslate would commit on their own."""
    options = ["LAUNDER=NO", f"FID={source.GetFIDColumn()}"]
    if column := source.GetGeometryColumn():
        options.append(f"GEOMETRY_NAME={column}")
    table = dataset.CreateLayer(source.GetName(), source.GetSpatialRef(), source.GetGeomType(), options)
    table.CreateFields(source.schema)
    definition, columns = table.GetLayerDefn(), list(range(len(source.schema)))
    for count, feature in enumerate(source):
        if count % _CANCEL_EVERY == 0:
            check_cancel()
        copy = ogr.Feature(definition)
        copy.SetFromWithMap(feature, True, columns)
        copy.SetFID(feature.GetFID())
        if table.CreateFeature(copy) != ogr.OGRERR_NONE:
            raise OSError(gdal.GetLastErrorMsg())
    table.SyncToDisk()  # Builds the spatial index inside the transaction.
