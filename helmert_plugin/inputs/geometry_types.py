"""The geometry type that holds all the features of a layer.

Where a file does not declare one type, as in DXF and in many GeoJSON and KML files, QGIS gives the layer the type of
its first feature, and still returns all the others.
"""

from __future__ import annotations

from typing import Any

from osgeo import gdal, ogr
from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingFeatureSource,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ..core.progress import Progress
from ..crs.quiet import quiet_gdal


def common_type(source: QgsProcessingFeatureSource, layer: QgsVectorLayer | None, progress: Progress) -> Any:
    """Return the layer's own type, or Unknown if its features have several. `layer` is the one behind `source`."""
    stated = source.wkbType()
    if stated != QgsWkbTypes.Type.Unknown and (layer is None or _declares_type(layer)):
        return stated
    request, found = QgsFeatureRequest().setNoAttributes(), set()
    for feature in source.getFeatures(request, QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks):
        progress(0)
        if feature.hasGeometry():
            found.add(feature.geometry().wkbType())
        if len(found) > 1:
            return QgsWkbTypes.Type.Unknown
    return found.pop() if found else stated


def _declares_type(layer: QgsVectorLayer) -> bool:
    if layer.providerType() != "ogr":
        return True
    parts, declared = QgsProviderRegistry.instance().decodeUri("ogr", layer.source()), False
    with quiet_gdal():
        path = "".join(parts.get(key) or "" for key in ("vsiPrefix", "path", "vsiSuffix"))
        file = gdal.OpenEx(path, gdal.OF_VECTOR, open_options=parts.get("openOptions") or [])
        table = file and file.GetLayer(parts.get("layerName") or parts.get("layerId") or 0)
        declared = table is not None and ogr.GT_Flatten(table.GetGeomType()) != ogr.wkbUnknown
    return declared
