"""Keep a layer's style with its file."""

from __future__ import annotations

import contextlib
import hashlib
import os
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsProviderRegistry, QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument

from ...core.text import tr

_NAME = "Helmert"
_SEAL = b"<!-- Written by Helmert, which replaces this file only while it is unchanged: "


def save_style(layer: QgsVectorLayer) -> str:
    """Store the style inside a GeoPackage, or as a .qml beside another file. Return what went wrong."""
    if layer.providerType() != "ogr":
        return ""
    path = Path(QgsProviderRegistry.instance().decodeUri("ogr", layer.source())["path"])
    if path.suffix.lower() == ".gpkg":
        reason = _store_style(layer)
        # Writing switched the file to a write-ahead log. The connections that QGIS holds cannot read
        # that, and the layer would yield no features, with no error.
        layer.reload()
    elif "|layername=" in layer.source():
        reason = ""  # One .qml would style every table of the file.
    else:
        reason = _write_style_file(layer, path) if layer.isSpatial() else ""
    return tr("The style was not saved with {path}: {reason}").format(path=path, reason=reason) if reason else ""


def own_style_file(path: Path) -> Path | None:
    """Find the .qml that this plugin wrote for a file. One that a user has made or changed is not ours."""
    style = path.with_suffix(".qml")
    with contextlib.suppress(OSError):
        if style.is_file() and (content := style.read_bytes()) == _sealed(content.rpartition(_SEAL)[0], path):
            return style
    return None


def delete_stored_style(dataset: gdal.Dataset, table: str) -> None:
    """Delete the style that this plugin stored with an earlier table of this name, and no other.

    A style outlives its table, and QGIS 3.22 opens a dialog before it replaces one, even headless. Its own
    `listStylesInDatabase` can crash on a file that has changed since QGIS opened it.
    """
    if (styles := dataset.GetLayerByName("layer_styles")) is not None:
        ours = [row for row in styles if row["styleName"] == _NAME and row["f_table_name"].lower() == table.lower()]
        for row in ours:
            styles.DeleteFeature(row.GetFID())


def _sealed(content: bytes, path: Path) -> bytes:
    """Add a checksum. It covers the file's extension, since `a.shp` and `a.geojson` both look for `a.qml`."""
    checksum = hashlib.sha256(content + path.suffix.lower().encode()).hexdigest()
    return content + _SEAL + checksum.encode() + b" -->\n"


def _write_style_file(layer: QgsVectorLayer, path: Path) -> str:
    style = path.with_suffix(".qml")
    if os.path.lexists(style) and not own_style_file(path):
        return tr("{file} is another style, and was left as it is.").format(file=style.name)
    document = QDomDocument()
    if reason := layer.exportNamedStyle(document):
        return str(reason)
    try:
        style.write_bytes(_sealed(bytes(document.toByteArray(2)), path))
    except OSError as error:
        with contextlib.suppress(OSError):
            style.unlink()
        return str(error.strerror)
    return ""


def _store_style(layer: QgsVectorLayer) -> str:
    if hasattr(layer, "saveStyleToDatabaseV2"):  # From QGIS 3.44, which deprecates the other.
        results, reason = layer.saveStyleToDatabaseV2(_NAME, "", True, "")
        only_sld = results == layer.SaveStyleResult.SldGenerationFailed  # QGIS reads back the QML alone.
        return "" if only_sld else str(reason or "")
    return str(layer.saveStyleToDatabase(_NAME, "", True, "") or "")
