"""Write a layer to a staged file or table, as its format needs it, and check what was written."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateTransformContext,
    QgsDataSourceUri,
    QgsFeature,
    QgsField,
    QgsVectorFileWriter,
    QgsVectorLayerExporter,
    QgsWkbTypes,
)

from ..core.log import Feedback
from ..core.text import tr
from ..formats.gdal_failures import gdal_failures
from .containers import has_content
from .destinations import Destination
from .features import LayerContent, fill, make_fields, renamed
from .heights import MissingHeights
from .mixed import fill_table, translate
from .places import Place
from .plain_tables import with_coordinates, without_formulas
from .postgis import ServerStage
from .read_back import ReadBack, not_held

_WITHOUT_GEOMETRY = ("CSV", "XLSX", "ODS")
# The names of a table's key and of its geometry.
_OWN_COLUMNS = {"GPKG": ("fid", "geom"), "SQLite": ("ogc_fid", "geometry")}
# MapInfo lays 2e9 steps over a table's bounds. Bounds this far beyond the data leave room to edit it.
_MAPINFO_MARGIN = 0.05
_MAPINFO_LEAST_MARGIN = {False: 1000.0, True: 0.01}  # In a grid's unit, and in degrees.


def write_layer_file(
    content: LayerContent,
    destination: Destination,
    staged: Place,
    transforms: QgsCoordinateTransformContext,
    log: Feedback,
) -> None:
    """Write and check a file, or a table in one."""
    driver = destination.driver
    if driver == "ESRI Shapefile" and content.wkb_type == QgsWkbTypes.Type.Unknown:
        raise not_held(destination.place, tr("it holds only one type of geometry"))
    if driver == "ESRI Shapefile" and content.wkb_type == QgsWkbTypes.Type.NoGeometry:
        raise not_held(destination.place, tr("it needs a geometry, and this table has none"))
    content = _fitted(content, driver, log)
    options = _options(destination, staged)
    if driver == "SQLite" and content.wkb_type == QgsWkbTypes.Type.NoGeometry and not staged.table:
        options.datasourceOptions = ["METADATA=NO"]  # In a file with a list of geometries, GDAL sees no other tables.
    if driver == "MapInfo File":
        content = replace(content, batches=list(content.batches))
        options.layerOptions = [*options.layerOptions, *_bounds(content)]
    shown = Path(str(destination.place))
    heights = MissingHeights(staged.path, shown, driver, content.wkb_type)
    check = ReadBack(staged, shown, driver, content)

    def noted(batch: list[QgsFeature]) -> list[QgsFeature]:
        check.note(batch)
        heights.prepare(batch)
        return batch

    content = replace(content, batches=map(noted, content.batches))
    with _usual_name(staged.path, driver) as name:
        write = _write_mixed if content.wkb_type == QgsWkbTypes.Type.Unknown else _write
        write(name, content, transforms, options)
    heights.restore()
    check.require_same(transforms, log)
    check.warn_of_lost_epoch(log)


def write_server_table(content: LayerContent, stage: ServerStage, options: dict[str, Any]) -> str:
    """Write a table on a server. Return the URI that it will have."""
    if content.wkb_type == QgsWkbTypes.Type.Unknown:  # QGIS makes a flat column for it, and may not open that again.
        raise not_held(stage, tr("it holds only one type of geometry"))
    uri = QgsDataSourceUri(stage.destination.uri)
    is_spatial = content.wkb_type != QgsWkbTypes.Type.NoGeometry
    uri.setGeometryColumn((uri.geometryColumn() or "geom") if is_spatial else "")
    table = replace(stage.destination, uri=uri.uri(False))
    sink = QgsVectorLayerExporter(
        table.layer_uri(stage.table), "postgres", content.fields, content.wkb_type, content.crs, False, options
    )
    try:
        if sink.errorMessage():
            raise OSError(sink.errorMessage())
        fill(sink, content.batches)
    finally:
        del sink
    return f"postgres://{table.layer_uri(table.table)}"


def _write(
    name: str,
    content: LayerContent,
    transforms: QgsCoordinateTransformContext,
    options: QgsVectorFileWriter.SaveVectorOptions,
) -> None:
    sink = QgsVectorFileWriter.create(name, content.fields, content.wkb_type, content.crs, transforms, options)
    try:
        if sink.hasError() != QgsVectorFileWriter.WriterError.NoError:
            raise OSError(sink.errorMessage().replace(name, Path(name).name))
        fill(sink, content.batches)
    finally:
        with gdal_failures() as failures:
            del sink  # Closes the file, which a traceback's reference would keep open.
    if failures:
        raise OSError(failures[0])


def _write_mixed(
    name: str,
    content: LayerContent,
    transforms: QgsCoordinateTransformContext,
    options: QgsVectorFileWriter.SaveVectorOptions,
) -> None:
    """Let QGIS's writer make only the empty table. Other formats are made from a GeoPackage."""
    if options.driverName in _OWN_COLUMNS:
        _write(name, replace(content, batches=()), transforms, options)
        fill_table(Place(Path(name), options.layerName), content)
    else:
        between = QgsVectorFileWriter.SaveVectorOptions()
        between.driverName, between.fileEncoding = "GPKG", "UTF-8"
        between.layerOptions = ["FID=helmert_key", "GEOMETRY_NAME=helmert_geometry", "SPATIAL_INDEX=NO"]
        _write_mixed(f"{name}.gpkg", content, transforms, between)
        translate(Path(f"{name}.gpkg"), name, options)


@contextmanager
def _usual_name(path: Path, driver: str) -> Iterator[str]:
    """Give a file its driver's own extension for a while. QGIS would add it anyway, as in `a.json.geojson`."""
    metadata = QgsVectorFileWriter.MetaData()
    QgsVectorFileWriter.driverMetadata(driver, metadata)
    extensions = metadata.ext.split()
    is_usual = not extensions or path.suffix[1:].lower() in extensions
    usual = path if is_usual else Path(f"{path}.{extensions[0]}")
    if not is_usual and path.exists():
        path.rename(usual)
    yield str(usual)
    if not is_usual and usual.exists():
        usual.rename(path)


def _fitted(content: LayerContent, driver: str, log: Feedback) -> LayerContent:
    """Change the fields where the format would lose or misread something."""
    if driver in _WITHOUT_GEOMETRY:
        return without_formulas(with_coordinates(content, log), driver)
    if driver not in _OWN_COLUMNS:
        return content
    key, geometry = _OWN_COLUMNS[driver]

    def is_reserved(field: QgsField) -> bool:
        name = field.name().lower()
        return name == geometry or (name == key and not (field.isNumeric() and name in content.keys))

    return replace(content, fields=make_fields(renamed(content.fields, is_reserved, log)))


def _options(destination: Destination, staged: Place) -> QgsVectorFileWriter.SaveVectorOptions:
    """Return the settings that Processing would use, but with names left in their case and UTF-8 by default."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName = destination.driver, staged.table
    encoding = destination.options.get("fileEncoding") or "System"
    options.fileEncoding = "UTF-8" if encoding.lower() == "system" else encoding
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(destination.driver)
    options.layerOptions = QgsVectorFileWriter.defaultLayerOptions(destination.driver)
    if destination.driver == "SQLite":
        options.datasourceOptions = ["SPATIALITE=YES"] if destination.is_spatialite else options.datasourceOptions
        options.layerOptions = ["LAUNDER=NO"]
    if staged.table and isinstance(destination.place, Place) and has_content(destination.place.path):
        others = [option for option in options.layerOptions if not option.startswith("SPATIAL_INDEX=")]
        options.layerOptions = [*others, "SPATIAL_INDEX=NO"]  # The table will be copied, and the copy gets the index.
    if staged.path.exists():
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    return options


def _bounds(content: LayerContent) -> list[str]:
    """Fit MapInfo's grid of whole numbers to the data. Its default bounds round to a centimetre."""
    boxes = [
        feature.geometry().boundingBox() for batch in content.batches for feature in batch if feature.hasGeometry()
    ]
    if not boxes:
        return []
    low = min(box.xMinimum() for box in boxes), min(box.yMinimum() for box in boxes)
    high = max(box.xMaximum() for box in boxes), max(box.yMaximum() for box in boxes)
    margin = max(
        _MAPINFO_MARGIN * max(high[0] - low[0], high[1] - low[1]), _MAPINFO_LEAST_MARGIN[content.crs.isGeographic()]
    )
    return [f"BOUNDS={low[0] - margin},{low[1] - margin},{high[0] + margin},{high[1] + margin}"]
