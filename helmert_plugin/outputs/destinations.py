"""Read the destination of an output, and refuse it if it cannot be written without a loss."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingDestinationParameter,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameters,
    QgsProject,
    QgsProperty,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ..core.errors import OutputError
from ..core.text import tr
from .containers import require_container
from .failures import unwritable, writing
from .places import Place, unsafe
from .postgis import ServerTable
from .sources import Source, own_source

_PROVIDER = re.compile(r"(\w{2,}):(?://)?(.*)", re.DOTALL)  # One letter is a drive of Windows.
_CONTAINERS = ("GPKG", "SQLite")
# A format of several files is written under its main extension alone, which QGIS adds to a name such as `a.dbf`.
_MAIN_EXTENSIONS = {"ESRI Shapefile": ".shp", "MapInfo File": ".tab"}


@dataclass(frozen=True)
class Destination:
    """Where an output goes. `place` is None for a temporary layer, and `driver` is GDAL's for a layer in a file."""

    place: Place | ServerTable | None
    driver: str = ""
    is_spatialite: bool = False
    options: dict[str, Any] = field(default_factory=dict)


def read_destination(
    definition: QgsProcessingDestinationParameter, value: Any, context: QgsProcessingContext
) -> Destination | None:
    """Evaluate a parameter's value, once for the whole run. An output that is not wanted gives None."""
    options = {}
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        if value.useRemapping():
            raise OutputError(tr("Cannot append to an existing layer. Write a new layer, then merge the two."))
        value, options = value.sink, value.createOptions
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext())[0]
    text = str(value or definition.defaultValue() or "")
    if not text:
        return None
    if definition.type() == "sink":
        return _layer_destination(text, definition.defaultFileExtension(), options)
    text = QgsProcessingParameters.parameterAsFileOutput(definition, text, context)
    if _PROVIDER.match(text) or text.startswith("/vsi"):
        raise unsafe(text)
    path = Path(text)
    if definition.type() != "fileDestination" and not path.suffix and not path.is_dir():
        path = Path(f"{path}.{definition.defaultFileExtension()}")
    return Destination(Place(path))


def require_safe(destinations: Iterable[Destination], inputs: Sequence[Source], project: QgsProject | None) -> None:
    """Refuse outputs that cannot be written, or that would replace an input, unsaved edits or each other."""
    layers = project.mapLayers().values() if project else ()
    edited = [layer for layer in layers if isinstance(layer, QgsVectorLayer) and layer.isEditable()]
    outputs: list[Source] = []
    for destination in destinations:
        if (place := destination.place) is None:
            continue
        with writing(place):
            require_apart(place, inputs, outputs)
            place.require_writable()
            if isinstance(place, Place) and place.table:
                require_container(place.path, destination.driver)
            for layer in edited:
                if place.overlaps(own_source(layer)):
                    raise unwritable(place, tr("the layer “{layer}” is being edited").format(layer=layer.name()))
        outputs.append(place)


def require_apart(place: Source, inputs: Sequence[Source], outputs: Sequence[Source]) -> None:
    """Refuse a place that is one of the inputs, or one of the other outputs."""
    if any(place.overlaps(other) for other in inputs):
        message = tr("The output {path} would replace an input. Choose another file or layer name.")
        raise OutputError(message.format(path=place))
    if any(place.overlaps(other) or other.overlaps(place) for other in outputs):
        message = tr(
            "Two outputs go to {path}, and one would replace the other. Choose two files, "
            "or use “Save to GeoPackage” with two layer names."
        )
        raise OutputError(message.format(path=place))


def _layer_destination(text: str, extension: str, options: dict[str, Any]) -> Destination:
    """Understand the forms that Processing does, and `file|layername=table`, which it gives as a result."""
    provider, address = match.groups() if (match := _PROVIDER.match(text)) else ("", text)
    if text == QgsProcessing.TEMPORARY_OUTPUT or provider == "memory":
        return Destination(None)
    if provider in ("postgres", "postgis"):
        return Destination(ServerTable.of_uri(address), options=options)
    uri = QgsDataSourceUri(address if provider else "")
    name, _, table = (uri.database() or address).partition("|layername=")
    table = uri.table() or table or options.get("layerName", "")
    if provider not in ("", "ogr", "spatialite") or name.startswith("/vsi") or _PROVIDER.match(name) or "|" in name:
        raise unsafe(text)
    path = Path(name)
    if provider == "spatialite":
        return Destination(Place(path, table or path.stem), "SQLite", True, options)
    if not _driver(path) and not path.is_dir():
        path = Path(f"{path}.{'gpkg' if path.suffix else extension}")
    driver = _driver(path)
    if (main := _MAIN_EXTENSIONS.get(driver)) and path.suffix.lower() != main:
        path = Path(f"{path}{main}")
    if driver == "ESRI Shapefile":
        path = path.with_suffix(path.suffix.lower())  # GDAL writes no other.
    if driver in _CONTAINERS:
        table = table.partition("|")[0] or (path.stem if provider else "")
    elif table:
        raise unsafe(text)
    return Destination(Place(path, table), driver, options=options)


def _driver(path: Path) -> str:
    return QgsVectorFileWriter.driverForExtension(path.suffix) if path.suffix else ""
