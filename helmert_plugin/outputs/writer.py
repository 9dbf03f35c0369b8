"""Write the outputs of a run to staging places, and put them in place when the whole run has succeeded."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any, Callable, TypeVar

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFields,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ..core.log import Feedback
from .containers import TableStage
from .destinations import Destination, read_destination, require_apart, require_safe
from .failures import writing
from .features import LayerContent, fill
from .layer_files import write_layer_file, write_server_table
from .places import Place
from .postgis import ServerStage, ServerTable
from .read_back import require_whole_file, require_whole_raster
from .sources import Source, file_sources, layer_sources
from .staging import FileStage, Stage, commit
from .styling import Style

_Staged = TypeVar("_Staged", bound=FileStage)


class Writer:
    """All writing goes through this. `results` holds the value of each output by its name.

    Nothing is at its destination before `commit`, and `close` must follow in any case.
    """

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
        self._destinations: dict[str, Destination | None] = {}
        self._inputs: list[Source] = []
        self._keys: frozenset[str] = frozenset()
        self._stages: list[Stage] = []
        self._uncommitted: list[str] = []

    @property
    def files(self) -> list[Path]:
        """The files that the run writes."""
        return [stage.destination for stage in self._stages if isinstance(stage, FileStage)]

    def wants(self, name: str) -> bool:
        """Tell whether the user asked for an output."""
        return self._destination(name) is not None

    def check_destinations(self, layers: Sequence[QgsMapLayer], files: Sequence[str]) -> None:
        """Refuse outputs that cannot be written, or that would replace an input or each other."""
        names = [definition.name() for definition in self.algorithm.destinationParameterDefinitions()]
        destinations = [destination for destination in map(self._destination, names) if destination]
        if any(destination.place for destination in destinations):
            project = self.context.project()
            self._inputs = [source for layer in layers for source in layer_sources(layer, project)]
            self._inputs += [source for file in files for source in file_sources(file)]
            self._keys = _key_names([layer for layer in layers if isinstance(layer, QgsVectorLayer)])
            require_safe(destinations, self._inputs, project)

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
        if (destination := self._destination(name)) is None:
            return
        if destination.place is None and wkb_type == QgsWkbTypes.Type.Unknown:  # A memory layer holds one type only.
            destination = Destination(Place(Path(QgsProcessingUtils.generateTempFilename(f"{name}.gpkg"))), "GPKG")
        content, place = LayerContent(fields, wkb_type, crs, self._cancellable(batches), self._keys), destination.place
        with writing(place or name):
            if place is None:
                result = self._write_temporary(name, content)
            elif isinstance(place, ServerTable):
                self._stages.append(on_server := ServerStage(place))
                result = write_server_table(content, on_server, destination.options)
            else:
                staged = self._stage_table(place) if place.table else Place(self._stage(FileStage, place.path).path)
                write_layer_file(content, destination, staged, self.context.transformContext(), self.log)
                result = str(place)
        if place is not None:
            self._load_on_completion(name, result, QgsProcessingUtils.LayerHint.Vector)
        self.log.check_cancel()
        self.results[name] = result
        if style:
            self.styles.append((result, style))

    def write_text(self, name: str, make_text: Callable[[], str]) -> None:
        """Write an output file of text, if it is wanted."""
        self.write_file(name, lambda path: path.write_text(make_text(), encoding="utf-8", errors="replace"))

    def write_file(self, name: str, write: Callable[[Path], object]) -> None:
        """Write an output file, if it is wanted. What `write` leaves beside the path that it is given goes with it."""
        destination = self._destination(name)
        if destination is None or not isinstance(place := destination.place, Place):
            return
        with writing(place):
            staged = self._stage(FileStage, place.path).path
            write(staged)
            require_whole_file(staged, place.path)
        if self.algorithm.parameterDefinition(name).type() == "rasterDestination":
            require_whole_raster(staged, place.path, self.log)
            self._load_on_completion(name, str(place), QgsProcessingUtils.LayerHint.Raster)
        self.log.check_cancel()
        self.results[name] = str(place)

    def commit(self) -> None:
        """Put all outputs in place, or none."""
        taken: list[Source] = []
        for stage in self._stages:
            if isinstance(stage, FileStage):  # Only now is it known which files each format has made.
                with writing(stage):
                    places = [Place(file) for file in stage.touched()]
                    for place in places:
                        require_apart(place, self._inputs, taken)
                taken += places
        commit(self._stages, self.log.check_cancel)
        self._uncommitted.clear()

    def close(self) -> None:
        """Delete the staging places, and all that was not committed."""
        for stage in self._stages:
            stage.close()
        if self._uncommitted:
            to_load = self.context.layersToLoadOnCompletion()
            self.context.setLayersToLoadOnCompletion(
                {key: details for key, details in to_load.items() if key not in self._uncommitted}
            )
            for key in self._uncommitted:
                self.context.temporaryLayerStore().removeMapLayer(key)

    def _destination(self, name: str) -> Destination | None:
        if name not in self._destinations:
            definition, value = self.algorithm.parameterDefinition(name), self.parameters.get(name)
            self._destinations[name] = definition and read_destination(definition, value, self.context)
        return self._destinations[name]

    def _write_temporary(self, name: str, content: LayerContent) -> str:
        sink, key = self.algorithm.parameterAsSink(
            self.parameters, name, self.context, content.fields, content.wkb_type, content.crs
        )
        self._uncommitted.append(key)
        # QGIS 3.22 gives WGS 84 to a temporary layer that is made with no CRS.
        self.context.temporaryLayerStore().mapLayer(key).setCrs(content.crs)
        try:
            fill(sink, content.batches)
        finally:
            del sink  # It must not outlive its layer in a traceback.
        return str(key)

    def _stage(self, kind: type[_Staged], path: Path) -> _Staged:
        self._stages.append(stage := kind(path))
        stage.open()
        return stage

    def _stage_table(self, place: Place) -> Place:
        """Put the tables of one file into one stage, so that one transaction takes them all."""
        stages = (stage for stage in self._stages if isinstance(stage, TableStage))
        stage = next((stage for stage in stages if stage.is_for(place.path)), None)
        stage = stage or self._stage(TableStage, place.path)
        stage.tables.append(place.table)
        return Place(stage.path, place.table)

    def _load_on_completion(self, name: str, result: str, hint: Any) -> None:
        value = self.parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition) and value.destinationProject:
            title = value.destinationName or self.algorithm.parameterDefinition(name).description()
            details = QgsProcessingContext.LayerDetails(title, value.destinationProject, name, hint)
            self.context.addLayerToLoadOnCompletion(result, details)
            self._uncommitted.append(result)

    def _cancellable(self, batches: Iterable[list[QgsFeature]]) -> Iterator[list[QgsFeature]]:
        for batch in batches:
            self.log.check_cancel()
            yield batch


def _key_names(layers: Sequence[QgsVectorLayer]) -> frozenset[str]:
    """Name the fields that are the key of every input that has them. A copy of a key, as after a merge, may repeat."""
    keys: set[str] = set()
    others: set[str] = set()
    for layer in layers:
        for index, name in enumerate(layer.fields().names()):
            (keys if layer.primaryKeyAttributes() == [index] else others).add(name.lower())
    return frozenset(keys - others)
