"""Where an output goes: whether it may be written, and how it is taken back."""

from __future__ import annotations

import contextlib
import os
from dataclasses import dataclass
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsDataSourceUri, QgsMapLayer, QgsProcessing, QgsProviderRegistry

from ..core.errors import OutputError
from ..core.text import tr

_SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".prj", ".cpg", ".qix", ".qpj", ".qml")


@dataclass(frozen=True)
class Place:
    """A local file, or one table in it."""

    path: Path
    table: str = ""

    @classmethod
    def of_destination(cls, text: str) -> Place | None:
        """Read a Processing destination. Temporary layers and database servers give None."""
        if text.startswith("ogr:"):
            uri = QgsDataSourceUri(text[4:])
            return cls(Path(uri.database() or text[4:]), uri.table())
        scheme, colon, _ = text.partition(":")
        is_provider = bool(colon) and len(scheme) > 1 and scheme.isalnum()
        if not text or text == QgsProcessing.TEMPORARY_OUTPUT or is_provider or text.startswith("/vsi"):
            return None
        path, _, table = text.partition("|layername=")
        return cls(Path(path), table)

    @classmethod
    def of_layer(cls, layer: QgsMapLayer) -> Place | None:
        """Find the file that a layer reads."""
        parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
        return cls(Path(parts["path"]), parts.get("layerName") or "") if parts.get("path") else None

    @property
    def is_geopackage(self) -> bool:
        """Whether the file is a GeoPackage."""
        return self.path.suffix.lower() == ".gpkg"

    def overlaps(self, other: Place) -> bool:
        """Tell whether writing one place would replace the other."""
        if self.path.exists() and other.path.exists():
            same_file = self.path.samefile(other.path)
        else:
            same_file = os.path.normcase(self.path.resolve()) == os.path.normcase(other.path.resolve())
        return same_file and (not self.table or not other.table or self.table.lower() == other.table.lower())

    def named(self) -> Place:
        """Name the table that a bare GeoPackage path opens: its first."""
        tables = [] if self.table or not self.is_geopackage else self._tables()
        return Place(self.path, tables[0]) if tables else self

    def exists(self) -> bool:
        """Tell whether the table, or else the file, is there."""
        return self.table.lower() in map(str.lower, self._tables()) if self.table else self.path.exists()

    def _tables(self) -> list[str]:
        with contextlib.suppress(RuntimeError):
            if self.path.is_file() and (dataset := gdal.OpenEx(str(self.path), gdal.OF_VECTOR)):
                return [dataset.GetLayer(index).GetName() for index in range(dataset.GetLayerCount())]
        return []

    def require_writable(self) -> None:
        """Raise OutputError if the file cannot be made or replaced."""
        folder = self.path.absolute().parent
        if not folder.is_dir():
            message = tr("Cannot write {path}: its folder does not exist. Create it, or choose another.")
        elif self.path.is_dir():
            message = tr("Cannot write {path}: it is a folder. Give a file name.")
        elif not os.access(self.path if self.path.exists() else folder, os.W_OK):
            message = tr("Cannot write {path}: permission is denied. Choose another place.")
        else:
            return
        raise OutputError(message.format(path=self.path))

    def remove(self) -> None:
        """Delete the table, or else the file with its companions."""
        with contextlib.suppress(OSError, RuntimeError):
            if self.table:
                if self.exists() and (dataset := gdal.OpenEx(str(self.path), gdal.OF_VECTOR | gdal.OF_UPDATE)):
                    dataset.DeleteLayer(self.table)
            elif self.path.suffix.lower() == ".shp":
                for suffix in _SHAPEFILE_PARTS:
                    self.path.with_suffix(suffix).unlink(missing_ok=True)
            elif self.path.is_file():
                self.path.unlink()
