"""Keep a layer's style with its file."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProviderRegistry, QgsVectorLayer

from ..core.text import tr


def save_style(layer: QgsVectorLayer) -> str:
    """Store the style inside a GeoPackage, or as a .qml beside another file. Return what went wrong."""
    if layer.providerType() != "ogr":
        return ""
    path = Path(QgsProviderRegistry.instance().decodeUri("ogr", layer.source())["path"])
    if path.suffix.lower() == ".gpkg":
        reason = layer.saveStyleToDatabase("Helmert", "", True, "")
    else:
        message, saved = layer.saveNamedStyle(str(path.with_suffix(".qml")))
        reason = "" if saved else message
    return tr("The style was not saved with {path}: {reason}").format(path=path, reason=reason) if reason else ""
