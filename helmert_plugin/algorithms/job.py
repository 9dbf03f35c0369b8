"""The outputs of a run."""

from __future__ import annotations

import itertools
import sqlite3
from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsVectorLayer,
)

from ..core.errors import OutputError
from ..core.text import tr
from ..display.saving import remove_style
from ..layers.destinations import Place
from ..layers.fields import make_fields, renamed
from ..layers.heights import MissingHeights
from ..layers.read_back import require_whole
from ..layers.spatial_index import WORTH_FROM, add_spatial_index, gdal_is_slow
from .run import Run

Style = Callable[[QgsVectorLayer], None]


class Job(Run):
    """A run that all writing goes through, so that it can be undone if it fails."""

    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        self.styles: list[tuple[str, Style]] = []
        self._written: list[str] = []

    def wants(self, name: str) -> bool:
        """Tell whether the user asked for an output."""
        return bool(self._destination(name))

    def check_destinations(self) -> None:
        """Refuse outputs that cannot be written, or that would replace an input or each other."""
        inputs = self._input_places()
        outputs: list[Place] = []
        for definition in self.algorithm.destinationParameterDefinitions():
            value = self.parameters.get(definition.name())
            if isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping():
                raise OutputError(tr("Cannot append to an existing layer. Write a new layer, then merge the two."))
            place = self._place(definition.name())
            if place is None:
                continue
            try:
                place.require_writable()
            except OSError as error:
                raise _unwritable(place.path, error.strerror) from error
            if any(place.overlaps(other) for other in inputs):
                message = tr("The output {path} would replace an input. Choose another file or layer name.")
                raise OutputError(message.format(path=place.path))
            if any(place.overlaps(other) for other in outputs):
                message = tr(
                    "Two outputs go to {path}, and one would replace the other. Choose two files, "
                    "or use “Save to GeoPackage” with two layer names."
                )
                raise OutputError(message.format(path=place.path))
            outputs.append(place)

    def write_layer(
        self,
        name: str,
        fields: QgsFields,
        wkb_type: Any,
        crs: QgsCoordinateReferenceSystem,
        batches: Iterable[list[QgsFeature]],
        style: Style | None = None,
    ) -> None:
        """Write an output layer, if it is wanted, from batches that are made as they are needed."""
        place = self._place(name)
        if place and place.is_geopackage:
            fields = make_fields(renamed(fields, _is_reserved, self))
        own_index = False
        if place and place.is_geopackage and not place.table and gdal_is_slow():
            batches, own_index = _at_least(batches, WORTH_FROM)
        options = {"layerOptions": ["SPATIAL_INDEX=NO"]} if own_index else {}
        is_new = place is not None and not place.exists()
        try:
            sink, destination = self.algorithm.parameterAsSink(
                self.parameters, name, self.context, fields, wkb_type, crs, **options
            )
        except QgsProcessingException as error:
            if place and is_new:
                place.remove()
            raise _unwritable(self._destination(name), error) from error
        if sink is None:
            return
        self._written.append(destination)
        if (temporary := self.context.temporaryLayerStore().mapLayer(destination)) is not None:
            temporary.setCrs(crs)  # QGIS 3.22 gives WGS 84 to a temporary layer that is made with no CRS.
        heights = MissingHeights(place.path if place else Path(), wkb_type)
        sizes: list[int] = []
        try:
            add = _add_alongside if own_index else _add
            if not (add(sink, self._prepared(batches, heights, sizes)) and sink.flushBuffer()):
                raise _unwritable(destination, sink.lastError())
        finally:
            del sink  # Closes the file, which a traceback's reference would keep open.
        if closed := place and Place.of_destination(destination):
            require_whole(closed, sum(sizes))
        heights.restore()
        if place and own_index:
            try:
                add_spatial_index(place.path, self.check_cancel)
            except (sqlite3.Error, OSError) as error:
                raise _unwritable(destination, error) from error
        if place and not style:
            remove_style(place.path, place.table)
        self.check_cancel()
        self.results[name] = destination
        if style:
            self.styles.append((destination, style))

    def write_text(self, name: str, make_text: Callable[[], str]) -> None:
        """Write an output file, if it is wanted."""
        if not self.wants(name):
            return
        path, text = self.get("FileOutput", name), make_text()
        try:
            with open(path, "w", encoding="utf-8", errors="replace") as file:
                self._written.append(path)
                file.write(text)
        except OSError as error:
            raise _unwritable(path, error.strerror) from error
        self.results[name] = path

    def discard(self) -> None:
        """Take back all that this run has written."""
        to_load = self.context.layersToLoadOnCompletion()
        self.context.setLayersToLoadOnCompletion(
            {key: details for key, details in to_load.items() if key not in self._written}
        )
        store = self.context.temporaryLayerStore()
        for destination in self._written:
            if store.mapLayer(destination):
                store.removeMapLayer(destination)
            elif place := Place.of_destination(destination):
                place.remove()

    def _prepared(
        self, batches: Iterable[list[QgsFeature]], heights: MissingHeights, sizes: list[int]
    ) -> Iterator[list[QgsFeature]]:
        for batch in batches:
            self.check_cancel()
            heights.prepare(batch)
            sizes.append(len(batch))
            yield batch

    def _destination(self, name: str) -> str:
        value = self.parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        if isinstance(value, QgsProperty):
            value = value.valueAsString(self.context.expressionContext())[0]
        return str(value) if value else ""

    def _place(self, name: str) -> Place | None:
        place = Place.of_destination(self._destination(name))
        if place and not place.path.suffix and not place.table and not place.path.is_dir():
            extension = self.algorithm.parameterDefinition(name).defaultFileExtension()
            return Place(Path(f"{place.path}.{extension}"))
        return place

    def _input_places(self) -> list[Place]:
        kinds = {definition.name(): definition.type() for definition in self.algorithm.parameterDefinitions()}
        files = [self.get("File", name) for name, kind in kinds.items() if kind == "file"]
        layers = [self.layer(name) for name, kind in kinds.items() if kind == "source"]
        places = [Place.of_layer(layer) for layer in layers if layer is not None]
        return [Place(Path(file)) for file in files if file] + [place.named() for place in places if place]


def _is_reserved(field: QgsField) -> bool:
    """Tell a field that a GeoPackage would take for its own key or geometry."""
    constraints = field.constraints()
    is_key = field.isNumeric() and constraints.constraints() & constraints.Constraint.ConstraintUnique
    return bool(field.name().lower() == "geom" or (field.name().lower() == "fid" and not is_key))


def _add(sink: QgsFeatureSink, batches: Iterable[list[QgsFeature]]) -> bool:
    """Write batches until one fails."""
    try:
        return all(sink.addFeatures(batch, QgsFeatureSink.Flag.FastInsert) for batch in batches)
    finally:
        del sink  # A traceback's reference would keep the file open.


def _add_alongside(sink: QgsFeatureSink, batches: Iterable[list[QgsFeature]]) -> bool:
    """Let GDAL write each batch while Python makes the next. Only for a new file, which no one else has open."""
    try:
        with ThreadPoolExecutor(1) as writer:
            written = writer.submit(bool, True)
            for batch in batches:
                if not written.result():
                    return False
                written = writer.submit(_add, sink, [batch])
            return written.result()
    finally:
        del sink


def _at_least(batches: Iterable[list[QgsFeature]], count: int) -> tuple[Iterable[list[QgsFeature]], bool]:
    """Look ahead to tell whether there are `count` features, and return all the batches still."""
    stream, ahead = iter(batches), []
    for batch in stream:
        ahead.append(batch)
        count -= len(batch)
        if count <= 0 or len(ahead) > 15:  # Many small batches are huge geometries, which are not to pile up.
            break
    return itertools.chain(ahead, stream), count <= 0


def _unwritable(path: object, reason: object) -> OutputError:
    message = tr("Cannot write {path}: {reason}. Close any program that uses it, or choose another place or format.")
    return OutputError(message.format(path=path, reason=str(reason).rstrip(". ")))
