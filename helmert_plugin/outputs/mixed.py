"""Layers whose features have several types of geometry. QGIS's writer would drop every Z and M of such a layer."""

from __future__ import annotations

from pathlib import Path

from osgeo import gdal
from qgis.core import QgsFeature, QgsVectorFileWriter, QgsVectorLayer

from ..core.text import tr
from .failures import strict_gdal
from .features import LayerContent, fill
from .places import Place


def fill_table(table: Place, content: LayerContent) -> None:
    """Fill an empty table of a GeoPackage or SQLite file through its provider, which changes no geometry."""
    layer = QgsVectorLayer(str(table), "", "ogr", QgsVectorLayer.LayerOptions(False))
    try:
        if not layer.isValid():
            raise OSError(tr("it cannot be read back"))
        columns = [content.fields.lookupField(name) for name in layer.fields().names()]  # The table's key is first.
        fill(layer.dataProvider(), (_rearranged(batch, columns) for batch in content.batches))
    finally:
        del layer  # Closes the file, which a traceback's reference would keep open.


def translate(table: Path, name: str, options: QgsVectorFileWriter.SaveVectorOptions) -> None:
    """Copy a GeoPackage into another format, and delete it."""
    with strict_gdal():
        gdal.VectorTranslate(
            name,
            str(table),
            options=["-unsetFid"],
            format=options.driverName,
            layerName=Path(name).stem,
            datasetCreationOptions=options.datasourceOptions,
            layerCreationOptions=options.layerOptions,
        )
    table.unlink()


def _rearranged(batch: list[QgsFeature], columns: list[int]) -> list[QgsFeature]:
    for feature in batch:
        values = feature.attributes()
        feature.setAttributes([values[column] if column >= 0 else None for column in columns])
    return batch
