"""Write the outputs of a run, and take them back if it fails."""

from __future__ import annotations

import tempfile
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
)

from ..core.errors import OutputError
from ..core.log import Feedback
from ..core.text import tr
from ..display.map.saving import remove_style
from .destinations import Place
from .features import make_fields, renamed
from .heights import MissingHeights
from .read_back import require_whole
from .styling import Style


class Writer:
    """All writing goes through this. `results` holds the value of each output by its name."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        log: Feedback,
    ) -> None:
        self.algorithm, self.parameters, self.context, self.log = algorithm, parameters, context, log
        self.results: dict[str, Any] = {}
        self.styles: list[tuple[str, Style]] = []
        self._written: list[str] = []

    def wants(self, name: str) -> bool:
        """Tell whether the user asked for an output."""
        return bool(self._destination(name))

    def check_destinations(self, layers: Sequence[QgsMapLayer], files: Sequence[str]) -> None:
        """Refuse outputs that cannot be written, or that would replace an input or each other."""
        inputs = [Place(Path(file)) for file in files]
        inputs += [place.named() for place in map(Place.of_layer, layers) if place]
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
            fields = make_fields(renamed(fields, _is_reserved, self.log))
        is_new = place is not None and not place.exists()
        try:
            sink, destination = self.algorithm.parameterAsSink(
                self.parameters, name, self.context, fields, wkb_type, crs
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
            if not (_add(sink, self._prepared(batches, heights, sizes)) and sink.flushBuffer()):
                raise _unwritable(destination, sink.lastError())
        finally:
            del sink  # Closes the file, which a traceback's reference would keep open.
        if closed := place and Place.of_destination(destination):
            require_whole(closed, sum(sizes))
        heights.restore()
        if place and not style:
            remove_style(place.path, place.table)
        self.log.check_cancel()
        self.results[name] = destination
        if style:
            self.styles.append((destination, style))

    def write_text(self, name: str, make_text: Callable[[], str]) -> None:
        """Write an output file of text, if it is wanted."""
        self.write_file(name, lambda path: path.write_text(make_text(), encoding="utf-8", errors="replace"))

    def write_file(self, name: str, write: Callable[[Path], object]) -> None:
        """Write an output file, if it is wanted. What `write` leaves beside the path that it is given goes with it."""
        if not self.wants(name):
            return
        path = Path(self.algorithm.parameterAsFileOutput(self.parameters, name, self.context))
        try:
            with tempfile.TemporaryDirectory(dir=path.parent) as folder:
                write(Path(folder, path.name))
                self.log.check_cancel()
                for file in Path(folder).iterdir():
                    self._written.append(str(file.replace(path.with_name(file.name))))
        except OSError as error:
            raise _unwritable(path, error.strerror) from error
        self.results[name] = str(path)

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
            self.log.check_cancel()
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


def _unwritable(path: object, reason: object) -> OutputError:
    message = tr("Cannot write {path}: {reason}. Close any program that uses it, or choose another place or format.")
    return OutputError(message.format(path=path, reason=str(reason).rstrip(". ")))
