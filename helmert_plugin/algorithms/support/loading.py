"""How outputs appear in the project that loads them: their names, their order and which are shown."""

from __future__ import annotations

from typing import Callable

from qgis.core import (
    QgsLayerTreeLayer,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
)
from qgis.PyQt import sip

from .run import Run

Arrangement = Callable[[QgsLayerTreeLayer, QgsLayerTreeLayer], None]

# A post-processor stops working once Python holds no reference to it.
_waiting: list[_Arranger] = []


def name_output(run: Run, output: str, name: str) -> None:
    """Name a temporary output, unless the user or a model has done so."""
    destination, usual = run.writer.results[output], run.algorithm.parameterDefinition(output).description()
    if (layer := run.context.temporaryLayerStore().mapLayer(destination)) is not None:
        if run.context.willLoadLayerOnCompletion(destination):
            details = run.context.layerToLoadOnCompletionDetails(destination)
            details.name = name if details.name == usual else details.name
        if layer.name() in (usual, "output"):
            layer.setName(name)


def arrange(run: Run, main: str, other: str, arrangement: Arrangement) -> None:
    """Arrange two outputs in the layer tree, if both are loaded. QGIS loads them in the order of their sources."""
    destinations = [run.writer.results.get(name, "") for name in (main, other)]
    if all(map(run.context.willLoadLayerOnCompletion, destinations)):
        _waiting[:] = [arranger for arranger in _waiting if not (arranger.done or sip.isdeleted(arranger))]
        loaded = ["", ""]
        for index, destination in enumerate(destinations):
            _waiting.append(arranger := _Arranger(loaded, index, arrangement))
            run.context.layerToLoadOnCompletionDetails(destination).setPostProcessor(arranger)


def put_above(main: QgsLayerTreeLayer, other: QgsLayerTreeLayer) -> None:
    """Draw the main layer over the other."""
    group = other.parent()
    siblings = group.children()
    if main in siblings and siblings.index(main) > siblings.index(other):
        moved = main.clone()
        moved.setExpanded(False)  # The panel opens a legend only when this changes.
        group.insertChildNode(siblings.index(other), moved)
        group.removeChildNode(main)
        moved.setExpanded(True)


def show_alone(main: QgsLayerTreeLayer, other: QgsLayerTreeLayer) -> None:
    """Switch the other layer off."""
    other.setItemVisibilityChecked(False)


class _Arranger(QgsProcessingLayerPostProcessorInterface):
    """Notes the ID of its layer. The second of a pair to be called arranges both."""

    def __init__(self, loaded: list[str], index: int, arrangement: Arrangement) -> None:
        super().__init__()
        self._loaded, self._index, self._arrangement = loaded, index, arrangement
        self.done = False

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        self._loaded[self._index] = layer.id()
        if (project := layer.project()) is not None:
            main, other = (project.layerTreeRoot().findLayer(key) for key in self._loaded)
            if main is not None and other is not None:
                self._arrangement(main, other)
        self.done = True
