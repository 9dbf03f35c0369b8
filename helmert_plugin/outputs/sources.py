"""Find the files and tables that an input really reads, so that no output replaces one."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Union

from osgeo import gdal
from qgis.core import QgsMapLayer, QgsProject, QgsProviderRegistry, QgsVectorLayer, QgsVirtualLayerDefinition
from qgis.PyQt.QtCore import QUrl

from .failures import opened
from .places import Place
from .postgis import ServerTable

Source = Union[Place, ServerTable]

_VIEWS = "SELECT name, sql FROM sqlite_master WHERE type = 'view'"


def layer_sources(layer: QgsMapLayer, project: QgsProject | None) -> Iterator[Source]:
    """Yield all that a layer reads: its own data, what lies behind a VRT or a virtual layer, and its joins."""
    waiting, seen = [layer], set()
    while waiting:
        if (layer := waiting.pop()) is None or layer.id() in seen:
            continue
        seen.add(layer.id())
        yield from _sources(layer.providerType(), layer.source())
        if isinstance(layer, QgsVectorLayer):
            waiting += [join.joinLayer() for join in layer.vectorJoins()]
            waiting += [project.mapLayer(other.layerId()) for other in layer.dependencies() if project]


def file_sources(name: str) -> list[Source]:
    """Return a file, or the archive that holds it, with the other files of its format."""
    place = Place(_on_disk(name))
    return [place, *(Place(part) for part in place.parts() if part.exists())]


def own_source(layer: QgsMapLayer) -> Source | None:
    """Return the file or table that holds a layer's features."""
    return next(_sources(layer.providerType(), layer.source()), None)


def layer_file(layer: QgsMapLayer) -> Path | None:
    """Return the file that a layer names, without opening it."""
    name = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path")
    return Path(name) if name else None


def _sources(provider: str, source: str) -> Iterator[Source]:
    if provider == "postgres":
        yield ServerTable.of_uri(source)
    elif provider == "ogr" and source.upper().startswith("PG:"):
        yield ServerTable.of_gdal_source(source)
    elif provider == "virtual":
        for embedded in QgsVirtualLayerDefinition.fromUrl(QUrl.fromEncoded(source.encode())).sourceLayers():
            if not embedded.isReferenced():
                yield from _sources(embedded.provider(), embedded.source())
    elif (parts := QgsProviderRegistry.instance().decodeUri(provider, source)).get("path"):
        name = "".join(parts.get(key) or "" for key in ("vsiPrefix", "path", "vsiSuffix"))
        if provider == "gdal":
            yield from _dataset_files(name, source, gdal.OF_RASTER)
        elif provider not in ("ogr", "spatialite"):
            yield from file_sources(name)
        elif (driver := _driver(name)) in ("GPKG", "SQLite") and Path(name).is_file():
            yield _table(Path(name), parts.get("layerName") or parts.get("layerId") or 0, parts.get("subset") or "")
        elif driver == "OGR_VRT" or Path(name).is_dir():
            yield from _dataset_files(name, name, gdal.OF_VECTOR)
        else:  # Not opened, since GDAL would parse the whole of a text file.
            yield from file_sources(name)


def _driver(name: str) -> str:
    driver = gdal.IdentifyDriverEx(name, gdal.OF_VECTOR) if _on_disk(name).exists() else None
    return driver.ShortName if driver else ""


def _dataset_files(name: str, source: str, flags: int) -> list[Source]:
    """Ask GDAL which files it reads."""
    with opened(source, flags) as dataset:
        files = (dataset.GetFileList() if dataset else None) or []
    nested = [file for file in files if file != name and file.lower().endswith(".vrt")]
    behind = [place for file in nested for place in _dataset_files(file, file, flags)]
    return [place for file in (name, *files) for place in file_sources(file)] + behind


def _table(path: Path, layer: str | int, subset: str) -> Place:
    """Name the table that GDAL opens for a name or a number. If there is none, all of the file counts."""
    with opened(path, gdal.OF_VECTOR) as dataset:
        if dataset is None or (table := dataset.GetLayer(layer)) is None:
            return Place(path)
        name, result = table.GetName(), dataset.ExecuteSQL(_VIEWS)
        views = {row["name"].lower(): row["sql"] for row in result or ()}
        dataset.ReleaseResultSet(result)
    # A view may rest on other views.
    return Place(path, name, " ".join([subset, *views.values()]) if subset or name.lower() in views else "")


def _on_disk(name: str) -> Path:
    """Find the archive in a name such as `/vsizip/survey.zip/points.shp`."""
    if not name.startswith("/vsi"):
        return Path(name)
    path = Path(re.sub(r"^(/vsi\w+/\{?)+|\}", "", name))
    return next((part for part in (path, *path.parents) if part.is_file()), path)
