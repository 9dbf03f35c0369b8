"""Field parameters whose dialog starts on the field with the likeliest name.

QGIS starts on a layer's first field. In a GeoPackage that is `fid`, which would join the points by their row.
A default value cannot help: it is a single name, and QGIS falls back to it over the user's choice. So the
parameter stays an ordinary one, for models, batches and scripts, and only the toolbox's dialog is steered.
"""

from __future__ import annotations

import contextlib
import importlib
from collections.abc import Sequence
from typing import Any

from qgis.core import Qgis, QgsMapLayerProxyModel, QgsProcessingParameterField
from qgis.PyQt import sip

from ...inputs.field_names import likeliest
from .base import Algorithm

_NAMES = "helmert_likely_names"


def likely_field(
    name: str, label: str, layer: str, names: Sequence[str], *, optional: bool = False
) -> QgsProcessingParameterField:
    """Make a field parameter of the input `layer`. Names come best first, in lower case, letters only."""
    parameter = QgsProcessingParameterField(name, label, None, layer, optional=optional)
    parameter.setMetadata({_NAMES: list(names)})
    return parameter


class PreselectingAlgorithm(Algorithm):
    """An algorithm with `likely_field` parameters."""

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        if (dialog_class := _dialog_class()) is None:
            return None  # QGIS then makes its usual dialog.
        dialog = dialog_class(self, parent=parent)
        wrappers = getattr(dialog.mainWidget(), "wrappers", {})
        for parameter in self.parameterDefinitions():
            if _NAMES in parameter.metadata() and parameter.name() in wrappers:
                layer = wrappers[parameter.parentLayerParameterName()]
                _offer_points_and_tables(layer.wrappedWidget())
                _follow(layer, wrappers[parameter.name()].wrappedWidget(), parameter.metadata()[_NAMES])
        return dialog


def _dialog_class() -> Any:
    """Find the toolbox's dialog, which is no stable API: QGIS 4.2 has renamed it."""
    for module, name in (("algorithm_widget", "AlgorithmWidget"), ("AlgorithmDialog", "AlgorithmDialog")):
        with contextlib.suppress(ImportError, AttributeError):
            return getattr(importlib.import_module(f"processing.gui.{module}"), name)
    return None


def _offer_points_and_tables(widget: Any) -> None:
    """A parameter can allow tables only by allowing every vector layer, the arrows of the last run included."""
    from qgis.gui import QgsMapLayerComboBox
    from qgis.PyQt.QtWidgets import QComboBox

    if Qgis.QGIS_VERSION_INT >= 33400:
        kinds = Qgis.LayerFilters(Qgis.LayerFilter.PointLayer | Qgis.LayerFilter.NoGeometry)
    else:
        kinds = QgsMapLayerProxyModel.Filter.PointLayer | QgsMapLayerProxyModel.Filter.NoGeometry
    box = widget.findChild(QComboBox)
    if box is not None and box.inherits("QgsMapLayerComboBox"):
        sip.cast(box, QgsMapLayerComboBox).setFilters(kinds)


def _follow(layer_wrapper: Any, widget: Any, names: Sequence[str]) -> None:
    """Choose now, and whenever the box gets other fields. While they stay the same, so does the user's choice."""
    from qgis.gui import QgsFieldComboBox

    offered: list[str] = []

    def choose(*_: object) -> None:
        box = sip.cast(widget, QgsFieldComboBox)  # PyQGIS hands it over as a plain QComboBox.
        fields = box.fields()
        if fields.names() != offered:
            offered[:] = fields.names()
            box.setField(likeliest(fields.names(), names))

    if widget.inherits("QgsFieldComboBox"):
        layer_wrapper.widgetValueHasChanged.connect(choose)
        choose()
