"""Keep a layer's style with its file."""

from __future__ import annotations

import contextlib
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsProviderRegistry, QgsVectorLayer

from ...core.text import tr
from .drawing import VARIABLE

_NAME = "Helmert"
_MARKS = (VARIABLE.encode(), b"hm_status")


def save_style(layer: QgsVectorLayer) -> str:
    """Store the style inside a GeoPackage, or as a .qml beside another file. Return what went wrong."""
    if layer.providerType() != "ogr":
        return ""
    path = Path(QgsProviderRegistry.instance().decodeUri("ogr", layer.source())["path"])
    if path.suffix.lower() == ".gpkg":
        reason = _delete_earlier_style(layer) or _store_style(layer)
        # Writing switched the file to a write-ahead log. The connections that QGIS holds cannot read
        # that, and the layer would yield no features, with no error.
        layer.reload()
    else:
        message, saved = layer.saveNamedStyle(str(path.with_suffix(".qml")))
        reason = "" if saved else message
    return tr("The style was not saved with {path}: {reason}").format(path=path, reason=reason) if reason else ""


def remove_style(path: Path, table: str) -> None:
    """Delete the style that this plugin saved with an earlier layer in this place, and no other."""
    with contextlib.suppress(OSError, RuntimeError):
        if path.suffix.lower() != ".gpkg":
            style = path.with_suffix(".qml")
            if any(mark in style.read_bytes() for mark in _MARKS):
                style.unlink()
        elif table and (dataset := gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE)):
            styles = dataset.GetLayerByName("layer_styles")
            rows = () if styles is None else styles
            for number in [row.GetFID() for row in rows if (row["f_table_name"], row["styleName"]) == (table, _NAME)]:
                styles.DeleteFeature(number)


def _store_style(layer: QgsVectorLayer) -> str:
    if hasattr(layer, "saveStyleToDatabaseV2"):  # From QGIS 3.44, which deprecates the other.
        results, reason = layer.saveStyleToDatabaseV2(_NAME, "", True, "")
        only_sld = results == layer.SaveStyleResult.SldGenerationFailed  # QGIS reads back the QML alone.
        return "" if only_sld else str(reason or "")
    return str(layer.saveStyleToDatabase(_NAME, "", True, "") or "")


def _delete_earlier_style(layer: QgsVectorLayer) -> str:
    """Make room: a style outlives its table, and QGIS 3.22 opens a dialog before it replaces one, even headless."""
    own, keys, names = layer.listStylesInDatabase()[:3]
    for key, name in zip(keys[: max(own, 0)], names):
        if name == _NAME:
            deleted, reason = layer.deleteStyleFromDatabase(key)
            if not deleted:
                return str(reason)
    return ""
